//! Prints the counts of one type in one unit.

use core::fmt;
use si_values::exact::Digits;
use si_values::limits::{Count, Decimal};
use si_values::write::{Suffix, print_before, write_before};

/// It is made at compile time, and links no table.
#[derive(Clone, Copy)]
pub struct Printer {
    pub decimal: Decimal,
    pub suffix: Suffix,
}

impl Printer {
    #[inline(always)]
    pub(crate) fn print(&self, count: Count, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut digits = Digits::ZERO;
        self.decimal.set(count, &mut digits);
        print_before(&mut digits, &self.suffix, f)
    }

    /// Writes what `{}` prints, and links nothing of the flags.
    #[inline]
    pub(crate) fn write(&self, count: Count, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_before(&self.decimal.digits(count), &self.suffix, f)
    }
}
