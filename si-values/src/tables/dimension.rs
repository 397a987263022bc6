//! Dimensions as values.

use crate::buffer::Text;
use core::fmt::{self, Write};

/// The powers of the seven base quantities in a kind (ISO 80000-1, 3.7).
///
/// ```
/// assert_eq!(si::Force::DIMENSION.to_string(), "LMT⁻²");
/// assert_eq!(format!("{:#}", si::Force::DIMENSION), "L M T^-2");
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Dimension(
    /// In sixths, so that square and cube roots have exponents too.
    pub(crate) [i8; 7],
);

/// The greatest exponent, 12, in sixths.
pub const MAX_SIXTHS: i32 = 72;

const DIGITS: [char; 10] = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'];
pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

impl Dimension {
    pub(crate) const ONE: Self = Self([0; 7]);

    /// The exponents of L, M, T, I, Θ, N and J, as numerator and denominator in lowest terms.
    ///
    /// ```
    /// assert_eq!(si::Velocity::DIMENSION.exponents()[..3], [(1, 1), (0, 1), (-1, 1)]);
    /// ```
    #[must_use]
    pub fn exponents(&self) -> [(i8, u8); 7] {
        let mut exponents: [(i8, u8); 7] = [(0, 1); 7];
        for (axis, &sixths) in self.0.iter().enumerate() {
            exponents[axis] = lowest_terms(sixths);
        }
        exponents
    }

    /// The dimension with these sixths, if they all lie between −12 and 12.
    #[inline]
    pub(crate) fn from_sixths(sixths: [i32; 7]) -> Option<Self> {
        let mut dimension = Self::ONE;
        for (axis, &wide) in sixths.iter().enumerate() {
            if wide.abs() > MAX_SIXTHS {
                return None;
            }
            dimension.0[axis] = wide as i8;
        }
        Some(dimension)
    }

    /// `==`, for constants.
    pub(crate) const fn equals(self, other: Self) -> bool {
        let mut axis: usize = 0;
        while axis < self.0.len() && self.0[axis] == other.0[axis] {
            axis += 1;
        }
        axis == self.0.len()
    }
}

/// The numerator and the denominator of so many sixths.
pub fn lowest_terms(sixths: i8) -> (i8, u8) {
    match sixths % 6 {
        0 => (sixths / 6, 1),
        -3 | 3 => (sixths / 3, 2),
        -4 | -2 | 2 | 4 => (sixths / 2, 3),
        _ => (sixths, 6),
    }
}

/// Writes an exponent other than 1: `⁻²`, `^-2` or `^(1/2)`.
pub(crate) fn write_exponent(sixths: i8, ascii: bool, out: &mut dyn Write) -> fmt::Result {
    match lowest_terms(sixths) {
        (1, 1) => Ok(()),
        (whole, 1) if ascii => {
            out.write_char('^')?;
            write_integer(whole, '-', &DIGITS, out)
        }
        (whole, 1) => write_integer(whole, '⁻', &SUPERSCRIPTS, out),
        (numerator, denominator) => {
            out.write_str("^(")?;
            write_integer(numerator, '-', &DIGITS, out)?;
            out.write_char('/')?;
            write_integer(denominator as i8, '-', &DIGITS, out)?;
            out.write_char(')')
        }
    }
}

/// Writes up to two digits by hand, which spares firmware the integer code of `core::fmt`.
fn write_integer(whole: i8, minus: char, digits: &[char; 10], out: &mut dyn Write) -> fmt::Result {
    if whole < 0 {
        out.write_char(minus)?;
    }
    let size = usize::from(whole.unsigned_abs());
    if size > 9 {
        out.write_char(digits[size / 10 % 10])?;
    }
    out.write_char(digits[size % 10])
}

impl fmt::Display for Dimension {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if *self == Self::ONE {
            return f.pad("1");
        }
        let ascii: bool = f.alternate();
        let theta: &str = if ascii { "Theta" } else { "Θ" };
        let mut text = Text::<96>::EMPTY;
        let symbols: [&str; 7] = ["L", "M", "T", "I", theta, "N", "J"];
        for (axis, &sixths) in self.0.iter().enumerate() {
            if sixths == 0 {
                continue;
            }
            if ascii && !text.as_str().is_empty() {
                text.write_char(' ')?;
            }
            text.write_str(symbols[axis])?;
            write_exponent(sixths, ascii, &mut text)?;
        }
        f.pad(text.as_str())
    }
}

impl fmt::Debug for Dimension {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}
