//! Decimal digits, and rounding them.

use super::{Exact, Width};

/// How a decimal that lies halfway is rounded.
///
/// ```
/// use si::{Rounding, si};
/// let gap = si!(12.25 mm).display().significant(3);
/// assert_eq!(gap.to_string(), "12.2 mm");
/// assert_eq!(gap.rounding(Rounding::TiesAway).to_string(), "12.3 mm");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// To the even digit: rule A of ISO 80000-1.
    #[default]
    TiesToEven,
    /// Away from zero: rule B of ISO 80000-1.
    TiesAway,
}

const CAPACITY: usize = 96;

/// `0.d₁d₂… · 10^point`, without leading or trailing zeros. Zero has no digits, and its point is 1.
#[derive(Clone, Copy)]
pub struct Digits {
    pub negative: bool,
    digits: [u8; CAPACITY],
    len: usize,
    pub point: i32,
}

impl Digits {
    pub const ZERO: Self = Self {
        negative: false,
        digits: [0; CAPACITY],
        len: 0,
        point: 1,
    };

    /// `size · 10^ten`.
    pub fn new(negative: bool, size: u128, ten: i32) -> Self {
        let mut number = Self {
            negative,
            ..Self::ZERO
        };
        let count: u32 = size.checked_ilog10().map_or(0, |log| log + 1);
        number.append(size, count as usize);
        number.point = count as i32 + ten;
        number.trim();
        number
    }

    /// The shortest decimal that rounds to a finite float.
    #[inline]
    pub fn of_float(value: f64, width: Width) -> Self {
        let mut buffer = zmij::Buffer::new();
        let size: f64 = value.abs();
        let text: &str = if width == Width::F32 {
            buffer.format_finite(size as f32)
        } else {
            buffer.format_finite(size)
        };
        // The text is `123.45`, `0.0012` or `1.2e-7`, and an exponent takes at most five bytes.
        let exponent_at =
            (text.len().saturating_sub(5)..text.len()).find(|&at| text.as_bytes()[at] == b'e');
        let (mantissa, exponent) = text.split_at(exponent_at.unwrap_or(text.len()));
        let mantissa: &[u8] = mantissa.as_bytes();
        let (whole, fraction) = match mantissa.iter().position(|&byte| byte == b'.') {
            Some(at) => (&mantissa[..at], &mantissa[at + 1..]),
            None => (mantissa, &[][..]),
        };
        let mut number = Self {
            negative: value.is_sign_negative(),
            point: whole.len() as i32,
            ..Self::ZERO
        };
        if whole == b"0" {
            let zeros = fraction.iter().take_while(|&&byte| byte == b'0').count();
            number.point = -(zeros as i32);
            number.extend(&fraction[zeros..]);
        } else {
            number.extend(whole);
            number.extend(fraction);
        }
        number.point += exponent
            .get(1..)
            .and_then(|power| power.parse().ok())
            .unwrap_or(0);
        number.trim();
        number
    }

    /// The leading 90 digits or so of a number, and whether they are all of it.
    pub fn of_exact(exact: &Exact) -> (Self, bool) {
        const CHUNK: i32 = 15;
        let mut rest = *exact;
        rest.settle();
        if rest.is_zero() {
            return (
                Self {
                    negative: exact.negative,
                    ..Self::ZERO
                },
                true,
            );
        }
        let ten: i32 = CHUNK - (i64::from(rest.log2()) * 30_103 / 100_000) as i32;
        rest.shift(0, ten);
        rest.settle();
        let (first, mut is_all) = rest.floor().unwrap_or((0, false));
        let mut number = Self::new(exact.negative, first, -ten);
        if rest.root == 1 {
            number.len = (number.point + ten) as usize;
            rest.numerator.divide(&rest.denominator);
            while !is_all && number.len + CHUNK as usize <= CAPACITY {
                rest.numerator.multiply_by_ten(CHUNK as u32);
                number.append(rest.numerator.divide(&rest.denominator), CHUNK as usize);
                is_all = rest.is_zero();
            }
            number.trim();
        }
        (number, is_all)
    }

    #[inline]
    fn extend(&mut self, ascii: &[u8]) {
        self.digits[self.len..]
            .iter_mut()
            .zip(ascii)
            .for_each(|(digit, byte)| *digit = byte - b'0');
        self.len += ascii.len();
    }

    fn append(&mut self, mut chunk: u128, count: usize) {
        for digit in self.digits[self.len..self.len + count].iter_mut().rev() {
            (*digit, chunk) = ((chunk % 10) as u8, chunk / 10);
        }
        self.len += count;
    }

    #[inline]
    fn trim(&mut self) {
        while self.len > 0 && self.digits[self.len - 1] == 0 {
            self.len -= 1;
        }
        if self.len == 0 {
            self.point = 1;
        }
    }

    /// The digits that are held.
    #[inline]
    pub fn as_slice(&self) -> &[u8] {
        &self.digits[..self.len]
    }

    pub const fn len(&self) -> i32 {
        self.len as i32
    }

    pub const fn is_zero(&self) -> bool {
        self.len == 0
    }

    /// The digit at an index, which may lie before or after those held.
    #[inline]
    pub fn digit(&self, index: i32) -> u8 {
        if (0..self.len()).contains(&index) {
            self.digits[index as usize]
        } else {
            0
        }
    }

    /// Multiplies by a power of ten.
    #[inline]
    pub fn shift(&mut self, ten: i32) {
        self.point += if self.is_zero() { 0 } else { ten };
    }

    /// Keeps the first `count` digits. A count of zero or less is a place to the left of them.
    pub fn round(&mut self, count: i32, rounding: Rounding) {
        if count >= self.len() {
            return;
        }
        let is_tie = self.digit(count) == 5 && count + 1 == self.len();
        let stays = is_tie && rounding == Rounding::TiesToEven && self.digit(count - 1) % 2 == 0;
        let up = self.digit(count) >= 5 && !stays;
        self.len = count.max(0) as usize;
        if up {
            match self.digits[..self.len]
                .iter()
                .rposition(|&digit| digit != 9)
            {
                Some(last) => (self.digits[last], self.len) = (self.digits[last] + 1, last + 1),
                None => (self.digits[0], self.len, self.point) = (1, 1, self.point + 1),
            }
        }
        self.trim();
    }

    pub fn exact(&self) -> Exact {
        let mut exact = Exact::from_digits(self.digits[..self.len].iter().copied());
        exact.negative = self.negative;
        exact.shift(0, self.point - self.len());
        exact
    }

    /// The nearest float, which may be infinite or zero.
    pub fn to_float(self, width: Width) -> f64 {
        let short = (self.len <= 19).then(|| {
            self.digits[..self.len]
                .iter()
                .fold(0, |sum, &d| sum * 10 + u64::from(d))
        });
        match short.and_then(|size| super::quick(size, 1, self.point - self.len(), width)) {
            Some(size) if self.negative => -size,
            Some(size) => size,
            None => self.exact().round_saturating(width),
        }
    }
}
