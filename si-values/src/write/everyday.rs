//! Choosing among the units of daily use, which are no powers of ten: min, h and d.

use super::amount::Amount;
use super::number::{NumberStyle, Precision};
use super::style::{Style, print_digits};
use crate::exact::Digits;
use crate::tables::{Listed, everyday_units};
use crate::unit::Compound;
use core::fmt::{self, Formatter};

impl Amount {
    /// Prints it in the largest everyday unit of its kind that leaves at least 1, or else in the
    /// smallest. A kind that has none takes its multiple.
    #[inline]
    pub fn print_everyday(&self, style: &Style, f: &mut Formatter<'_>) -> fmt::Result {
        let units: &[Listed] = everyday_units(self.kind.id);
        if units.is_empty() {
            return self.print_in_multiple(style, f);
        }
        if !self.value.is_finite() || self.value == 0.0 {
            return self.print_in(&Compound::of(plainest(units).terms), style, f);
        }
        let index: usize = self.largest_that_leaves_one(units);
        let unit = Compound::of(units[index].terms);
        if let Some(next) = units.get(index + 1) {
            let next = Compound::of(next.terms);
            if let Some(digits) = self.carried(&unit, &next, style.with_flags(f).number) {
                return print_digits(digits, &next, *style, f);
            }
        }
        self.print_in(&unit, style, f)
    }

    /// The everyday unit of a finite value before any rounding, if its kind has such units.
    #[inline]
    pub(super) fn everyday_unit(&self) -> Option<Compound> {
        let unit: &Listed = match everyday_units(self.kind.id) {
            [] => return None,
            units if self.value == 0.0 => plainest(units),
            units => &units[self.largest_that_leaves_one(units)],
        };
        Some(Compound::of(unit.terms))
    }

    #[inline]
    fn largest_that_leaves_one(&self, units: &[Listed]) -> usize {
        let mut index: usize = units.len() - 1;
        while index > 0
            && !self
                .digits_in(&Compound::of(units[index].terms))
                .reaches_one()
        {
            index -= 1;
        }
        index
    }

    /// The digits in the next unit, if rounding carries them there, as it does 59.97 min.
    #[inline]
    fn carried(&self, unit: &Compound, next: &Compound, mut style: NumberStyle) -> Option<Digits> {
        if style.precision == Precision::Shortest {
            return None;
        }
        let mut digits: Digits = self.digits_in(unit);
        style.round_in_given_unit(&mut digits);
        let mut rounded = digits.exact();
        unit.convert_from(&mut rounded, self.kind);
        next.convert_to(&mut rounded, self.kind);
        let in_next: Digits = rounded.expansion().digits;
        in_next.reaches_one().then_some(in_next)
    }
}

/// The unit for a value that has no size: the first without a prefix, so 0 s and not 0 ns.
#[inline]
fn plainest(units: &[Listed]) -> &Listed {
    let has_no_prefix = |unit: &&Listed| unit.terms.iter().all(|term| term.prefix == 0);
    units.iter().find(has_no_prefix).unwrap_or(&units[0])
}
