//! A number with its unit.

use super::latex::write_latex;
use super::names::write_names;
use super::number::{Number, NumberStyle, Precision, write_number};
use super::padding::{pad, spare};
use super::spelling::{Names, UnitStyle};
use super::symbols::{write_space, write_symbols};
use crate::exact::Digits;
use crate::tables::{AnyKind, KindId};
use crate::unit::Compound;
use core::fmt::{self, Alignment, Formatter, Write};

type UnitWriter = fn(&Compound, UnitStyle, &mut dyn Write) -> fmt::Result;
type SuffixWriter = fn(&Style, &mut dyn Write) -> fmt::Result;
type LatexWriter = fn(Number<'_>, &NumberStyle, &Compound, &mut dyn Write) -> fmt::Result;

/// How a quantity is written.
///
/// It holds the functions for names and for LaTeX, so that only a program that asks links them.
#[derive(Clone, Copy, Default)]
pub struct Style {
    pub number: NumberStyle,
    pub unit: UnitStyle,
    /// What follows the last unit: the word of a gauge pressure.
    suffix: Option<SuffixWriter>,
    names: Option<UnitWriter>,
    latex: Option<LatexWriter>,
}

impl Style {
    /// The default for the values of a kind.
    #[inline]
    pub fn of(kind: AnyKind) -> Self {
        Self {
            suffix: kind.is_gauge().then_some(write_gauge),
            ..Self::default()
        }
    }

    /// Rounds to so many significant digits, at least 1.
    #[inline]
    pub fn use_significant(&mut self, digits: usize) {
        self.number.precision = Precision::Significant(saturated(digits.max(1)));
    }

    #[inline]
    pub fn use_groups(&mut self) {
        const NARROW_NO_BREAK_SPACE: char = '\u{202f}';
        self.number.group = Some(NARROW_NO_BREAK_SPACE);
    }

    #[inline]
    pub fn use_names(&mut self, names: Names) {
        self.unit.names = Some(names);
        self.names = Some(write_names);
    }

    #[inline]
    pub fn use_latex(&mut self) {
        self.latex = Some(write_latex);
    }

    /// The style with the formatter's flags added.
    #[inline(never)]
    pub(super) fn with_flags(mut self, f: &Formatter<'_>) -> Self {
        if let (Precision::Shortest, Some(decimals)) = (self.number.precision, f.precision()) {
            self.number.precision = Precision::Decimals(saturated(decimals));
        }
        self.number.plus = f.sign_plus();
        self.unit.ascii |= f.alternate();
        if self.unit.ascii && self.number.group.is_some() {
            self.number.group = Some(' ');
        }
        self
    }

    #[inline]
    pub(super) const fn is_latex(&self) -> bool {
        self.latex.is_some()
    }

    /// What stands between the parts of a sum.
    #[inline]
    pub(super) fn space(&self) -> char {
        if self.latex.is_some() { '~' } else { ' ' }
    }

    pub(super) fn write(
        &self,
        number: Number<'_>,
        unit: &Compound,
        out: &mut dyn Write,
    ) -> fmt::Result {
        if let Some(write_latex) = self.latex {
            return write_latex(number, &self.number, unit, out);
        }
        let mut unit_style = UnitStyle {
            plural: true,
            ..self.unit
        };
        match number {
            Number::Finite(digits) => {
                unit_style.plural = !self.number.shows_one(digits);
                write_number(digits, &self.number, out)?;
            }
            Number::Infinity if self.number.plus => out.write_str("+inf")?,
            Number::Infinity => out.write_str("inf")?,
            Number::MinusInfinity => out.write_str("-inf")?,
            Number::Nan => out.write_str("NaN")?,
        }
        write_space(unit, unit_style, out)?;
        let write_unit: UnitWriter = self.names.unwrap_or(write_symbols);
        write_unit(unit, unit_style, out)
    }

    /// Writes a number and its unit with the formatter's width.
    #[inline(never)]
    pub(super) fn print(
        &self,
        number: Number<'_>,
        unit: &Compound,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        match number {
            Number::Finite(_) => self.print_finite(&|style, out| style.write(number, unit, out), f),
            Number::Infinity | Number::MinusInfinity | Number::Nan => {
                pad(f, Alignment::Right, &|out| {
                    self.write(number, unit, out)?;
                    self.write_suffix(out)
                })
            }
        }
    }

    /// The same for any text that starts with digits, before which `{:08}` puts zeros.
    pub(super) fn print_finite(
        mut self,
        write: &dyn Fn(&Self, &mut dyn Write) -> fmt::Result,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let write = |style: &Self, out: &mut dyn Write| {
            write(style, out)?;
            style.write_suffix(out)
        };
        if f.sign_aware_zero_pad() {
            self.number.zeros = spare(f, &|out| write(&self, out))?;
        }
        pad(f, Alignment::Right, &|out| write(&self, out))
    }

    pub(super) fn write_suffix(&self, out: &mut dyn Write) -> fmt::Result {
        self.suffix.map_or(Ok(()), |write| write(self, out))
    }
}

#[inline]
fn write_gauge(style: &Style, out: &mut dyn Write) -> fmt::Result {
    let gauge = AnyKind::named(KindId::GAUGE_PRESSURE);
    out.write_char(style.space())?;
    out.write_str(gauge.suffix().trim_ascii_start())
}

fn saturated(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
}

/// Prints digits that are not yet rounded, in a given unit.
pub fn print_digits(
    mut digits: Digits,
    unit: &Compound,
    style: Style,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let mut style = style.with_flags(f);
    style.number.round_in_given_unit(&mut digits);
    style.print(Number::Finite(&digits), unit, f)
}
