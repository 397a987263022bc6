//! Digits as text.

use crate::exact::{Digits, Rounding};
use core::cmp::Ordering;
use core::fmt::{self, Write};

/// The places of the point in `0.d₁d₂… · 10^point` for 10⁻⁴ and for just below 10⁷.
const LEAST_PLAIN_POINT: i32 = -3;
const GREATEST_PLAIN_POINT: i32 = 7;

/// Digits are grouped in threes, counted from the decimal marker.
const GROUP: i32 = 3;

/// What stands before a unit.
#[derive(Clone, Copy)]
pub(super) enum Number<'a> {
    /// Digits that are already rounded.
    Finite(&'a Digits),
    Infinity,
    MinusInfinity,
    Nan,
}

impl Number<'_> {
    /// What stands for a float that has no digits.
    #[inline]
    pub(super) fn unless_finite(value: f64) -> Option<Self> {
        // Comparing the bits links no routines for floats on a processor that has none.
        let size: u64 = value.abs().to_bits();
        match size.cmp(&f64::INFINITY.to_bits()) {
            Ordering::Less => None,
            Ordering::Equal if value.is_sign_negative() => Some(Self::MinusInfinity),
            Ordering::Equal => Some(Self::Infinity),
            Ordering::Greater => Some(Self::Nan),
        }
    }
}

/// How many digits are written.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Precision {
    #[default]
    Shortest,
    Decimals(u16),
    Significant(u16),
}

/// Whether a number takes an exponent.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Notation {
    /// From 10⁷ up and below 10⁻⁴.
    #[default]
    BySize,
    Exponent,
    Plain,
}

/// How a number is written.
#[derive(Clone, Copy, Debug, Default)]
pub struct NumberStyle {
    pub precision: Precision,
    pub rounding: Rounding,
    pub notation: Notation,
    /// Whether an exponent follows `E`, and not `e`.
    pub capital: bool,
    pub comma: bool,
    /// What sets groups of three digits apart.
    pub group: Option<char>,
    pub plus: bool,
    /// How many zeros pad the number on the left.
    pub zeros: usize,
}

impl NumberStyle {
    fn has_exponent(&self, digits: &Digits) -> bool {
        match self.notation {
            Notation::BySize => !is_of_plain_size(digits),
            Notation::Exponent => true,
            Notation::Plain => false,
        }
    }

    fn counts_decimals_at_any_size(&self) -> bool {
        matches!(self.precision, Precision::Decimals(_)) && self.notation == Notation::BySize
    }

    /// Rounds a number in a unit of the caller's choice. Decimals count from the point, as for a
    /// float, so that a column shows 12345678.00 and 0.00, and not 1.23e7 and 1.00e-14.
    pub(super) fn round_in_given_unit(&mut self, digits: &mut Digits) {
        if self.counts_decimals_at_any_size() {
            self.notation = Notation::Plain;
        }
        self.round(digits);
    }

    /// Rounds a number in the automatic multiple. If it takes an exponent, decimals count in the
    /// mantissa, so that no value becomes 0.
    #[inline]
    pub(super) fn round_in_multiple(&mut self, digits: &mut Digits) {
        // Rounding may carry it up to 10⁻⁴, where it would lose its exponent and its digits.
        if self.counts_decimals_at_any_size() && digits.point < LEAST_PLAIN_POINT {
            self.notation = Notation::Exponent;
        }
        self.round(digits);
    }

    fn round(&self, digits: &mut Digits) {
        digits.round(self.count(digits), self.rounding);
    }

    /// How many of the digits stand before the decimal marker.
    fn point(&self, digits: &Digits) -> i32 {
        if self.has_exponent(digits) {
            1
        } else {
            digits.point
        }
    }

    /// How many digits the precision asks for.
    fn count(&self, digits: &Digits) -> i32 {
        match self.precision {
            Precision::Shortest => digits.len(),
            Precision::Decimals(decimals) => self.point(digits) + i32::from(decimals),
            Precision::Significant(count) => count.into(),
        }
    }

    /// Whether the digits are written as a bare 1, which takes the singular.
    pub(super) fn shows_one(&self, digits: &Digits) -> bool {
        digits.is_one() && self.count(digits) == 1
    }
}

#[inline]
pub(super) fn is_of_plain_size(digits: &Digits) -> bool {
    digits.point >= LEAST_PLAIN_POINT && digits.point <= GREATEST_PLAIN_POINT
}

/// Writes digits that are already rounded, with the zeros that the precision asks for.
pub fn write_number(digits: &Digits, style: &NumberStyle, out: &mut dyn Write) -> fmt::Result {
    if digits.negative {
        out.write_char('-')?;
    } else if style.plus {
        out.write_char('+')?;
    }
    for _ in 0..style.zeros {
        out.write_char('0')?;
    }
    let point: i32 = style.point(digits);
    // A number below 1 starts with the zero before its marker.
    let first: i32 = (point - 1).min(0);
    for index in first..style.count(digits).max(point) {
        if index == point {
            out.write_char(if style.comma { ',' } else { '.' })?;
        } else if let Some(separator) = style.group {
            if index > first && (index - point) % GROUP == 0 {
                out.write_char(separator)?;
            }
        }
        out.write_char((b'0' + digits.digit(index)).into())?;
    }
    if style.has_exponent(digits) {
        out.write_char(if style.capital { 'E' } else { 'e' })?;
        write_integer(digits.point - 1, out)?;
    }
    Ok(())
}

/// What `{}` writes, without the kilobyte of flash that its flags take.
pub(super) fn write_integer(integer: i32, out: &mut dyn Write) -> fmt::Result {
    if integer < 0 {
        out.write_char('-')?;
    }
    write_natural(integer.unsigned_abs(), out)
}

pub(super) fn write_natural(natural: u32, out: &mut dyn Write) -> fmt::Result {
    if natural >= 10 {
        write_natural(natural / 10, out)?;
    }
    out.write_char((b'0' + (natural % 10) as u8).into())
}
