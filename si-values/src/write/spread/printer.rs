//! The whole text: a line or else each value with its own unit, and then any coverage factor.

use super::line::{Line, Shown, plus_minus};
use super::subject::WithSpread;
use super::{tolerance, uncertainty};
use crate::buffer::Show;
use crate::exact::{Digits, Rounding, Width};
use crate::spread::Spread;
use crate::unit::Compound;
use crate::write::amount::Amount;
use crate::write::number::{NumberStyle, Precision, write_number};
use crate::write::padding::{pad, spare};
use crate::write::style::Style;
use core::fmt::{self, Alignment, Formatter, Write};

/// Tables give a coverage factor to so many digits (GUM, table G.2).
const DIGITS_OF_K: i32 = 3;

impl WithSpread {
    /// Prints it with the formatter's flags.
    #[inline]
    pub fn print(mut self, f: &mut Formatter<'_>) -> fmt::Result {
        self.style = self.style.with_flags(f);
        let mut line: Option<Line> = match self.spread {
            Spread::Uncertainty(size) => uncertainty::line(&self, size),
            Spread::Limits { min, max } => tolerance::line(&self, min, max),
        };
        if let Some(line) = line.as_mut().filter(|_| self.options.bare) {
            line.unit = Compound::ONE;
        }
        let line: Option<&Line> = line.as_ref();
        if f.sign_aware_zero_pad() && line.is_some() {
            self.style.number.zeros = spare(f, &|out| self.write(line, out))?;
        }
        pad(f, Alignment::Right, &|out| self.write(line, out))
    }

    #[inline]
    fn write(&self, line: Option<&Line>, out: &mut dyn Write) -> fmt::Result {
        match line {
            Some(line) => {
                line.write(&self.style, out)?;
                if !self.options.bare {
                    self.style.write_suffix(out)?;
                }
            }
            None => self.write_apart(out)?,
        }
        let is_concise: bool = line.is_some_and(|line| matches!(line.shown, Shown::LastDigits(_)));
        match self.spread {
            // Without its k, a ± would read as a tolerance.
            Spread::Uncertainty(_) if !is_concise => self.write_coverage_factor(out),
            Spread::Uncertainty(_) | Spread::Limits { .. } => Ok(()),
        }
    }

    /// `NaN m ± 1 mm` or `1 V (1e-100 V to inf V)`.
    #[inline]
    fn write_apart(&self, out: &mut dyn Write) -> fmt::Result {
        let mut style: Style = self.style;
        style.number.precision = Precision::Shortest;
        let shown = |amount: Amount, unit: Option<Compound>| {
            Show(move |f| match &unit {
                Some(unit) => amount.print_in(unit, &style, f),
                None => amount.print_in_multiple(&style, f),
            })
        };
        write!(out, "{}", shown(self.value, self.unit))?;
        match self.spread {
            Spread::Uncertainty(size) => {
                let sign: &str = if style.is_latex() {
                    r" $\pm$ "
                } else {
                    plus_minus(&style)
                };
                write!(out, "{sign}{}", shown(self.value.difference(size), None))
            }
            Spread::Limits { min, max } => {
                let min = shown(self.value.with_value(min), self.unit);
                let max = shown(self.value.with_value(max), self.unit);
                write!(out, " ({min} to {max})")
            }
        }
    }

    #[inline]
    fn write_coverage_factor(&self, out: &mut dyn Write) -> fmt::Result {
        let factor: f64 = self.options.coverage_factor.unwrap_or(1.0);
        let [before, after] = if self.style.is_latex() {
            [r", $k = \num{", "}$"]
        } else {
            [", k = ", ""]
        };
        out.write_str(before)?;
        if factor.is_finite() {
            let mut digits = Digits::of_float(factor, Width::F64);
            digits.round(DIGITS_OF_K, Rounding::TiesToEven);
            let style = NumberStyle {
                comma: self.style.number.comma,
                ..NumberStyle::default()
            };
            write_number(&digits, &style, out)?;
        } else {
            out.write_str(if factor.is_nan() { "NaN" } else { "inf" })?;
        }
        out.write_str(after)
    }
}
