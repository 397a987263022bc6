//! A number before a unit whose text is known, which links nothing that writes units.

use super::number::{is_of_plain_size, write_integer, write_number};
use super::padding::pad;
use super::style::Style;
use crate::exact::Digits;
use core::fmt::{self, Alignment, Formatter, Write};

/// A unit as it follows a number, with the space if it takes one.
#[derive(Clone, Copy)]
pub struct Suffix {
    pub unicode: &'static str,
    /// For `{:#}`.
    pub ascii: &'static str,
}

impl Suffix {
    #[inline]
    pub fn text(&self, f: &Formatter<'_>) -> &'static str {
        if f.alternate() {
            self.ascii
        } else {
            self.unicode
        }
    }
}

/// Prints what stands for a number that has no digits, such as `NaN`.
#[inline(never)]
pub fn print_word_before(word: &str, suffix: &Suffix, f: &mut Formatter<'_>) -> fmt::Result {
    let unit: &str = suffix.text(f);
    pad(f, Alignment::Right, &|out| {
        out.write_str(word)?;
        out.write_str(unit)
    })
}

/// Rounds and prints digits as [`print_digits`](super::print_digits) does in the default style.
#[inline(always)]
pub fn print_before(digits: &mut Digits, suffix: &Suffix, f: &mut Formatter<'_>) -> fmt::Result {
    let has_flags: bool =
        f.width().is_some() || f.precision().is_some() || f.sign_plus() || f.alternate();
    if has_flags {
        print_in_style(digits, suffix, f)
    } else {
        write_before(digits, suffix, f)
    }
}

/// The same without flags. With no style and no buffer, it needs hardly any stack.
#[inline(always)]
pub fn write_before(digits: &Digits, suffix: &Suffix, f: &mut Formatter<'_>) -> fmt::Result {
    if digits.negative {
        f.write_char('-')?;
    }
    let has_exponent: bool = !is_of_plain_size(digits);
    let point: i32 = if has_exponent { 1 } else { digits.point };
    for index in (point - 1).min(0)..digits.len().max(point) {
        if index == point {
            f.write_char('.')?;
        }
        f.write_char((b'0' + digits.digit(index)).into())?;
    }
    if has_exponent {
        f.write_char('e')?;
        write_integer(digits.point - 1, f)?;
    }
    f.write_str(suffix.unicode)
}

#[inline(never)]
fn print_in_style(digits: &mut Digits, suffix: &Suffix, f: &mut Formatter<'_>) -> fmt::Result {
    let mut style: Style = Style::default().with_flags(f);
    style.number.round_in_given_unit(digits);
    let unit: &str = suffix.text(f);
    let write = |style: &Style, out: &mut dyn Write| {
        write_number(digits, &style.number, out)?;
        out.write_str(unit)
    };
    style.print_finite(&write, f)
}
