//! A float, printed in the automatic multiple or in a given unit.

use super::amount::Amount;
use super::multiple::multiple;
use super::number::{Notation, Number, Precision};
use super::plain::write_plain;
use super::style::Style;
use crate::exact::Digits;
use crate::tables::{KindRow, Listed};
use crate::unit::Compound;
use core::fmt::{self, Formatter};

impl Amount {
    /// What `{}` prints.
    #[inline]
    pub fn print(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.print_without_flags(f) {
            Some(result) => result,
            None => self.print_in_multiple(&Style::of(self.kind), f),
        }
    }

    /// The short cut for an everyday number of a named kind.
    #[inline]
    fn print_without_flags(&self, f: &mut Formatter<'_>) -> Option<fmt::Result> {
        let has_flags =
            f.width().is_some() || f.precision().is_some() || f.alternate() || f.sign_plus();
        if has_flags || self.kind.is_gauge() || Number::unless_finite(self.value).is_some() {
            return None;
        }
        let mut digits = self.digits();
        let unit: &Listed = multiple(self.row?, &digits);
        digits.shift(-i32::from(unit.ten));
        let symbols: &str = if unit.terms.is_empty() { "" } else { unit.text };
        write_plain(&digits, symbols, f)
    }

    /// Prints it in the largest multiple that leaves 1 or, for `{:e}`, in the coherent unit.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    pub fn print_in_multiple(&self, style: &Style, f: &mut Formatter<'_>) -> fmt::Result {
        let mut style = style.with_flags(f);
        let mut unit = Compound::coherent_of(self.row, self.kind);
        if let Some(number) = Number::unless_finite(self.value) {
            return style.print(number, &unit, f);
        }
        let mut digits = self.digits();
        match self.row {
            Some(row) if style.number.notation != Notation::Exponent => {
                unit = Compound::of(round_to_multiple(row, &mut digits, &mut style).terms);
            }
            _ => style.number.round_in_multiple(&mut digits),
        }
        style.print(Number::Finite(&digits), &unit, f)
    }

    /// Prints it in a unit that fits its kind.
    #[inline]
    pub fn print_in(&self, unit: &Compound, style: &Style, f: &mut Formatter<'_>) -> fmt::Result {
        let mut style = style.with_flags(f);
        if let Some(number) = Number::unless_finite(self.value) {
            return style.print(number, unit, f);
        }
        let mut digits: Digits = match self.shortest_in(unit) {
            Ok(digits) => digits,
            Err(too_long) if style.number.precision != Precision::Shortest => too_long.leading,
            // No short decimal in that unit gives this value back, so a multiple stands in for it.
            Err(_) => return self.print_in_multiple(&style, f),
        };
        style.number.round_in_given_unit(&mut digits);
        style.print(Number::Finite(&digits), unit, f)
    }
}

/// Takes digits from the coherent unit to their multiple, and rounds them there.
#[inline]
fn round_to_multiple(
    row: &'static KindRow,
    digits: &mut Digits,
    style: &mut Style,
) -> &'static Listed {
    let unit: &Listed = multiple(row, digits);
    let asked = style.number;
    digits.shift(-i32::from(unit.ten));
    style.number.round_in_multiple(digits);

    // Rounding may carry the value up to the next multiple, and then it is rounded in that one.
    digits.shift(unit.ten.into());
    let larger: &Listed = multiple(row, digits);
    if digits.is_zero() || larger.ten == unit.ten {
        digits.shift(-i32::from(unit.ten));
        return unit;
    }
    style.number = asked;
    digits.shift(-i32::from(larger.ten));
    style.number.round_in_multiple(digits);
    larger
}
