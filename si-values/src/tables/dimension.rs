//! Dimensions as values.

use core::fmt::{self, Write};

/// The powers of the seven base quantities in a kind (ISO 80000-1, 3.7).
///
/// ```
/// assert_eq!(si::Force::DIMENSION.to_string(), "LMT⁻²");
/// assert_eq!(format!("{:#}", si::Force::DIMENSION), "L M T^-2");
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Dimension(pub(crate) [i8; 7]);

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
        self.0.map(lowest_terms)
    }

    /// The dimension with these sixths, if they all lie between −12 and 12.
    pub(crate) fn from_sixths(sixths: [i32; 7]) -> Option<Self> {
        sixths
            .iter()
            .all(|n| n.abs() <= 72)
            .then(|| Self(sixths.map(|n| n as i8)))
    }

    pub(crate) const fn equals(self, other: Self) -> bool {
        let (Self([a, b, c, d, e, f, g]), Self([h, i, j, k, l, m, n])) = (self, other);
        a == h && b == i && c == j && d == k && e == l && f == m && g == n
    }
}

pub(crate) fn lowest_terms(sixths: i8) -> (i8, u8) {
    let divisor: i8 = [6, 3, 2]
        .into_iter()
        .find(|divisor| sixths % divisor == 0)
        .unwrap_or(1);
    (sixths / divisor, (6 / divisor).unsigned_abs())
}

/// Writes an exponent other than 1: `⁻²`, `^-2` or `^(1/2)`.
pub(crate) fn write_exponent(sixths: i8, ascii: bool, out: &mut dyn Write) -> fmt::Result {
    match lowest_terms(sixths) {
        (1, 1) => Ok(()),
        (whole, 1) if ascii => write!(out, "^{whole}"),
        (whole, 1) => {
            let size = usize::from(whole.unsigned_abs());
            let signs = [
                (whole < 0, '⁻'),
                (size > 9, SUPERSCRIPTS[size / 10]),
                (true, SUPERSCRIPTS[size % 10]),
            ];
            signs
                .into_iter()
                .filter(|sign| sign.0)
                .try_for_each(|sign| out.write_char(sign.1))
        }
        (numerator, denominator) => write!(out, "^({numerator}/{denominator})"),
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ascii = f.alternate();
        let symbols = [
            "L",
            "M",
            "T",
            "I",
            if ascii { "Theta" } else { "Θ" },
            "N",
            "J",
        ];
        let mut text = crate::buffer::Text::<96>::EMPTY;
        for (symbol, sixths) in symbols.into_iter().zip(self.0).filter(|pair| pair.1 != 0) {
            text.write_str(if ascii && text.len() > 0 { " " } else { "" })?;
            text.write_str(symbol)?;
            write_exponent(sixths, ascii, &mut text)?;
        }
        f.pad(if text.len() == 0 { "1" } else { text.as_str() })
    }
}

impl fmt::Debug for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}
