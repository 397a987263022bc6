//! A number with its unit.

use super::number::{NumberStyle, Precision, write_number};
use super::padding::{length, pad};
use super::unit::{UnitStyle, write_after_number, write_siunitx};
use crate::exact::Digits;
use crate::unit::Compound;
use core::fmt::{self, Alignment, Formatter, Write};

#[derive(Clone, Copy, Default)]
pub struct Style {
    pub number: NumberStyle,
    pub unit: UnitStyle,
    pub latex: bool,
}

impl Style {
    /// The style with the formatter's flags added.
    pub fn with_flags(mut self, f: &Formatter<'_>) -> Self {
        if let (Precision::Shortest, Some(decimals)) = (self.number.precision, f.precision()) {
            self.number.precision =
                Precision::Decimals(u16::try_from(decimals).unwrap_or(u16::MAX));
        }
        self.number.plus = f.sign_plus();
        self.unit.ascii |= f.alternate();
        self.number.group = self
            .number
            .group
            .filter(|_| !self.latex)
            .map(|sign| if self.unit.ascii { ' ' } else { sign });
        self
    }

    /// Writes a number that is already rounded, or `Err` with one that is not finite, and its unit.
    fn write(
        mut self,
        number: Result<&Digits, f64>,
        unit: &Compound,
        out: &mut dyn Write,
    ) -> fmt::Result {
        let shows_decimals = matches!(
            self.number.precision,
            Precision::Decimals(1..) | Precision::Significant(2..)
        );
        self.unit.plural =
            shows_decimals || !number.is_ok_and(|n| (n.len(), n.digit(0), n.point) == (1, 1, 1));
        if self.latex {
            out.write_str(if unit.terms().is_empty() {
                r"\num{"
            } else {
                r"\qty{"
            })?;
        }
        match number {
            Ok(digits) => write_number(digits, &self.number, out),
            Err(value) if value.is_nan() => out.write_str("NaN"),
            Err(value) => out.write_str(if value < 0.0 {
                "-inf"
            } else if self.number.plus {
                "+inf"
            } else {
                "inf"
            }),
        }?;
        if !self.latex {
            return write_after_number(unit, self.unit, out);
        }
        out.write_str(if unit.terms().is_empty() { "" } else { "}{" })?;
        write_siunitx(unit, out)?;
        out.write_char('}')
    }

    pub fn print(
        mut self,
        number: Result<&Digits, f64>,
        unit: &Compound,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        if let (true, Ok(_), Some(width)) = (f.sign_aware_zero_pad(), number, f.width()) {
            self.number.zeros = width.saturating_sub(length(&|out| self.write(number, unit, out))?);
        }
        pad(f, Alignment::Right, &|out| self.write(number, unit, out))
    }
}

/// Prints digits that are not yet rounded, in a given unit.
pub fn print_digits(
    mut digits: Digits,
    unit: &Compound,
    style: Style,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let mut style = style.with_flags(f);
    style.number.round(&mut digits, true);
    style.print(Ok(&digits), unit, f)
}
