//! Digits as text.

use crate::exact::{Digits, Rounding};
use core::fmt::{self, Write};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Precision {
    #[default]
    Shortest,
    Decimals(u16),
    Significant(u16),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Notation {
    /// An exponent from 10⁷ up and below 10⁻⁴.
    #[default]
    BySize,
    Exponent,
    Plain,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct NumberStyle {
    pub precision: Precision,
    pub rounding: Rounding,
    pub notation: Notation,
    pub comma: bool,
    /// What sets groups of three digits apart.
    pub group: Option<char>,
    pub plus: bool,
    /// How many zeros pad the number on the left.
    pub zeros: usize,
}

impl NumberStyle {
    #[inline]
    fn has_exponent(&self, digits: &Digits) -> bool {
        match self.notation {
            Notation::BySize => !(-3..=7).contains(&digits.point),
            fixed => fixed == Notation::Exponent,
        }
    }

    /// Rounds to the precision. Decimals count from the point in a unit of the caller's choice, so that a column
    /// shows 0.00 and not 1.00e-14; with the automatic multiple they count in the mantissa, so no value is lost.
    pub fn round(&mut self, digits: &mut Digits, unit_is_chosen: bool) {
        let count: i32 = match self.precision {
            Precision::Shortest => return,
            Precision::Significant(count) => count.into(),
            Precision::Decimals(decimals) => {
                if digits.point < -3 {
                    self.notation = if unit_is_chosen {
                        Notation::Plain
                    } else {
                        Notation::Exponent
                    };
                }
                i32::from(decimals)
                    + if self.has_exponent(digits) {
                        1
                    } else {
                        digits.point
                    }
            }
        };
        digits.round(count, self.rounding);
    }
}

/// Writes digits that are already rounded, with the zeros that the precision asks for.
pub fn write_number(digits: &Digits, style: &NumberStyle, out: &mut dyn Write) -> fmt::Result {
    let has_exponent = style.has_exponent(digits);
    let point: i32 = if has_exponent { 1 } else { digits.point };
    let end: i32 = match style.precision {
        Precision::Shortest => digits.len(),
        Precision::Decimals(decimals) => point + i32::from(decimals),
        Precision::Significant(count) => count.into(),
    };
    if digits.negative || style.plus {
        out.write_char(if digits.negative { '-' } else { '+' })?;
    }
    (0..style.zeros).try_for_each(|_| out.write_char('0'))?;
    let first: i32 = if point > 0 { 0 } else { point - 1 };
    for index in first..end.max(point) {
        if index == point {
            out.write_char(if style.comma { ',' } else { '.' })?;
        } else if let Some(separator) = style
            .group
            .filter(|_| index > first && (index - point) % 3 == 0)
        {
            out.write_char(separator)?;
        }
        out.write_char((b'0' + digits.digit(index)).into())?;
    }
    if has_exponent {
        write!(out, "e{}", digits.point - 1)
    } else {
        Ok(())
    }
}

/// Writes what `write_number` does in the default style, and `after` behind it, in one call of the writer.
/// It is `None` for a number that takes an exponent.
#[inline]
pub fn write_short(
    digits: &Digits,
    after: &str,
    out: &mut fmt::Formatter<'_>,
) -> Option<fmt::Result> {
    let held: &[u8] = digits.as_slice();
    if NumberStyle::default().has_exponent(digits) || held.len() > 17 || after.len() > 24 {
        return None;
    }
    // The zeros that the digits do not overwrite are those of 1200 and of 0.0012.
    let mut text = [b'0'; 64];
    let start = usize::from(digits.negative);
    text[0] = if digits.negative { b'-' } else { b'0' };
    let (whole, fraction) = held.split_at(held.len().min(digits.point.max(0) as usize));
    let mut copy = |at: usize, run: &[u8]| {
        text[at..]
            .iter_mut()
            .zip(run)
            .for_each(|(byte, digit)| *byte = b'0' + digit)
    };
    copy(start, whole);
    let mut end: usize = start + digits.point.max(1) as usize;
    if !fraction.is_empty() {
        let first: usize = end + 1 + (-digits.point).max(0) as usize;
        copy(first, fraction);
        (text[end], end) = (b'.', first + fraction.len());
    }
    if !after.is_empty() {
        text[end] = b' ';
        text[end + 1..]
            .iter_mut()
            .zip(after.bytes())
            .for_each(|(slot, byte)| *slot = byte);
        end += 1 + after.len();
    }
    core::str::from_utf8(&text[..end])
        .ok()
        .map(|text| out.write_str(text))
}
