//! The digits of a value and of its spread before one unit, and their text.

use crate::exact::Digits;
use crate::unit::Compound;
use crate::write::latex::write_latex_unit;
use crate::write::number::{
    Notation, NumberStyle, Precision, is_of_plain_size, write_integer, write_number,
};
use crate::write::spelling::UnitStyle;
use crate::write::style::Style;
use crate::write::unit::write_after_number;
use core::fmt::{self, Write};

/// The most places that the digits of a line are spread over. Two floats take 34 side by side.
pub(super) const MOST_PLACES: i32 = 40;

pub(super) struct Line {
    pub value: Digits,
    pub shown: Shown,
    /// The power of ten of the last digit, if all the numbers are filled up to it.
    pub last_place: Option<i32>,
    pub exponent: Exponent,
    pub unit: Compound,
}

pub(super) enum Shown {
    /// `9.81(2)`
    LastDigits(Digits),
    /// `9.81 ± 0.02`
    PlusMinus(Digits),
    /// `10 +0.2/-0.1`
    Pair { upper: Digits, lower: Digits },
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Exponent {
    None,
    /// It follows the parentheses.
    Shared(i32),
    /// Each number has its own, since their sizes are far apart.
    Each,
}

impl Exponent {
    /// That of a line whose largest number is this.
    #[inline]
    pub(super) fn of(largest: &Digits, notation: Notation) -> Self {
        match notation {
            Notation::Plain => Self::None,
            Notation::BySize if is_of_plain_size(largest) => Self::None,
            Notation::BySize | Notation::Exponent => Self::Shared(largest.point - 1),
        }
    }

    /// The power of ten that is taken out of the numbers.
    #[inline]
    pub(super) const fn ten(self) -> i32 {
        match self {
            Self::Shared(ten) => ten,
            Self::None | Self::Each => 0,
        }
    }
}

/// The one whose first digit stands further left.
#[inline]
pub(super) fn larger<'a>(first: &'a Digits, second: &'a Digits) -> &'a Digits {
    let is_second: bool = first.is_zero() || (!second.is_zero() && second.point > first.point);
    if is_second { second } else { first }
}

/// The power of ten of the last digit that either holds.
#[inline]
pub(super) fn last_place(first: &Digits, second: &Digits) -> i32 {
    let held = [first, second].into_iter().filter(|it| !it.is_zero());
    held.map(|digits| digits.point - digits.len())
        .min()
        .unwrap_or(0)
}

#[inline]
pub(super) const fn plus_minus(style: &Style) -> &'static str {
    match (style.is_latex(), style.unit.ascii) {
        (true, _) => r" \pm ",
        (false, true) => " +/- ",
        (false, false) => " ± ",
    }
}

impl Line {
    #[inline]
    pub(super) fn write(&self, style: &Style, out: &mut dyn Write) -> fmt::Result {
        if style.is_latex() {
            return self.write_latex(style, out);
        }
        let has_unit: bool = !self.unit.terms().is_empty();
        let is_enclosed: bool = !matches!(self.shown, Shown::LastDigits(_))
            && (has_unit || self.exponent != Exponent::None);
        if is_enclosed {
            out.write_char('(')?;
        }
        self.write_numbers(style, out)?;
        if is_enclosed {
            out.write_char(')')?;
        }
        self.write_exponent(style, out)?;
        let unit_style = UnitStyle {
            plural: true,
            ..style.unit
        };
        write_after_number(&self.unit, unit_style, out)
    }

    /// siunitx would set any ± as digits in parentheses, and only its latest versions read a pair.
    #[inline]
    fn write_latex(&self, style: &Style, out: &mut dyn Write) -> fmt::Result {
        let has_unit: bool = !self.unit.terms().is_empty();
        out.write_str(if has_unit { r"\qty" } else { r"\num" })?;
        out.write_str(match self.shown {
            Shown::LastDigits(_) => "{",
            Shown::PlusMinus(_) => "[separate-uncertainty]{",
            Shown::Pair { .. } => "[parse-numbers=false]{",
        })?;
        // The document's own settings decide the groups.
        let mut style: Style = *style;
        style.number.group = None;
        self.write_numbers(&style, out)?;
        match (&self.shown, self.exponent) {
            (Shown::Pair { .. }, Exponent::Shared(ten)) => write!(out, r" \times 10^{{{ten}}}")?,
            _ => self.write_exponent(&style, out)?,
        }
        out.write_char('}')?;
        if has_unit {
            write_latex_unit(&self.unit, out)?;
        }
        Ok(())
    }

    #[inline]
    fn write_numbers(&self, style: &Style, out: &mut dyn Write) -> fmt::Result {
        let size = NumberStyle {
            plus: false,
            zeros: 0,
            ..style.number
        };
        self.write_number(&self.value, style.number, out)?;
        match &self.shown {
            Shown::LastDigits(uncertainty) => {
                let mut digits: Digits = *uncertainty;
                digits.shift(self.decimals() - self.exponent.ten());
                let whole = NumberStyle {
                    notation: Notation::Plain,
                    ..NumberStyle::default()
                };
                out.write_char('(')?;
                write_number(&digits, &whole, out)?;
                out.write_char(')')
            }
            Shown::PlusMinus(deviation) => {
                out.write_str(plus_minus(style))?;
                self.write_number(deviation, size, out)
            }
            Shown::Pair { upper, lower } => {
                let [before, between, after] = if style.is_latex() {
                    ["^{", "}_{", "}"]
                } else {
                    [" ", "/", ""]
                };
                let signed = NumberStyle { plus: true, ..size };
                out.write_str(before)?;
                self.write_number(upper, signed, out)?;
                out.write_str(between)?;
                self.write_number(lower, signed, out)?;
                out.write_str(after)
            }
        }
    }

    #[inline]
    fn decimals(&self) -> i32 {
        let ten: i32 = self.exponent.ten();
        self.last_place.map_or(0, |place| (ten - place).max(0))
    }

    #[inline]
    fn write_number(
        &self,
        digits: &Digits,
        mut style: NumberStyle,
        out: &mut dyn Write,
    ) -> fmt::Result {
        let mut digits: Digits = *digits;
        digits.shift(-self.exponent.ten());
        style.notation = match self.exponent {
            Exponent::Each => Notation::BySize,
            Exponent::None | Exponent::Shared(_) => Notation::Plain,
        };
        style.precision = match self.last_place {
            Some(_) => Precision::Decimals(self.decimals().try_into().unwrap_or(u16::MAX)),
            None => Precision::Shortest,
        };
        write_number(&digits, &style, out)
    }

    #[inline]
    fn write_exponent(&self, style: &Style, out: &mut dyn Write) -> fmt::Result {
        let Exponent::Shared(ten) = self.exponent else {
            return Ok(());
        };
        out.write_char(if style.number.capital { 'E' } else { 'e' })?;
        write_integer(ten, out)
    }
}
