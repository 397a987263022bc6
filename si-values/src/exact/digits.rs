//! Decimal digits, and rounding them.

use super::words::{take_last_digit, take_last_short_digit};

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

pub(super) const CAPACITY: usize = 96;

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

    /// `size · 10^ten`, with a sign.
    pub fn new(negative: bool, size: u128, ten: i32) -> Self {
        let mut number = Self::ZERO;
        number.negative = negative;
        number.append(size, 0);
        number.point = number.len() + ten;
        number.trim();
        number
    }

    /// The same, faster, for a size that is not zero and has at most 18 digits.
    pub(super) fn of_word(negative: bool, size: u64, mut ten: i32) -> Self {
        const BILLION: u64 = 1_000_000_000;
        let billions: u64 = size / BILLION;
        let mut upper = billions as u32;
        let mut lower = (size - billions * BILLION) as u32;
        let mut number = Self::ZERO;
        number.negative = negative;
        if lower == 0 {
            ten += 9;
        } else {
            // The digits come last first.
            while lower > 0 || (upper > 0 && number.len < 9) {
                number.push(take_last_short_digit(&mut lower));
            }
        }
        while upper > 0 {
            number.push(take_last_short_digit(&mut upper));
        }
        number.digits[..number.len].reverse();
        number.point = number.len() + ten;
        number.trim();
        number
    }

    #[inline]
    pub(super) fn push(&mut self, digit: u8) {
        self.digits[self.len] = digit;
        self.len += 1;
    }

    /// Appends a digit. A zero before the first is not held, and moves the point instead.
    #[inline]
    pub(crate) fn push_or_skip_zero(&mut self, digit: u8) {
        if self.len == 0 && digit == 0 {
            self.point -= 1;
        } else {
            self.push(digit);
        }
    }

    /// Makes it zero, in place.
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.len = 0;
        self.point = 1;
    }

    /// Appends the digits of `chunk`, with zeros before them up to `least_count` digits.
    pub(super) fn append(&mut self, mut chunk: u128, least_count: usize) {
        let start: usize = self.len;
        while chunk > 0 || self.len < start + least_count {
            self.push(take_last_digit(&mut chunk));
        }
        self.digits[start..self.len].reverse();
    }

    /// Drops trailing zeros.
    #[inline]
    pub(crate) fn trim(&mut self) {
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

    #[expect(clippy::len_without_is_empty, reason = "that is `is_zero`")]
    pub const fn len(&self) -> i32 {
        self.len as i32
    }

    #[inline]
    pub const fn is_zero(&self) -> bool {
        self.len == 0
    }

    #[inline]
    pub const fn is_whole(&self) -> bool {
        self.len() <= self.point
    }

    /// Whether the size is 1.
    pub const fn is_one(&self) -> bool {
        self.len == 1 && self.point == 1 && self.digits[0] == 1
    }

    /// Whether the size is 1 or more.
    #[inline]
    pub const fn reaches_one(&self) -> bool {
        !self.is_zero() && self.point > 0
    }

    /// The digit at an index, which may lie before or after those held.
    #[inline]
    pub fn digit(&self, index: i32) -> u8 {
        if index >= 0 && index < self.len() {
            self.digits[index as usize]
        } else {
            0
        }
    }

    /// Multiplies by a power of ten.
    #[inline]
    pub fn shift(&mut self, ten: i32) {
        if !self.is_zero() {
            self.point += ten;
        }
    }

    /// Keeps the first `count` digits. A count of zero or less is a place to the left of them.
    pub fn round(&mut self, count: i32, rounding: Rounding) {
        if count >= self.len() {
            return;
        }
        let is_tie = self.digit(count) == 5 && count + 1 == self.len();
        let goes_up = match rounding {
            Rounding::TiesToEven if is_tie => self.digit(count - 1) % 2 == 1,
            Rounding::TiesToEven | Rounding::TiesAway => self.digit(count) >= 5,
        };
        self.len = count.max(0) as usize;
        if goes_up {
            self.increment();
        }
        self.trim();
    }

    /// Adds 1 in the last place.
    fn increment(&mut self) {
        while self.digit(self.len() - 1) == 9 {
            self.len -= 1;
        }
        if self.len == 0 {
            self.push(1);
            self.point += 1;
        } else {
            self.digits[self.len - 1] += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_carries_and_settles_ties() {
        let cases: [(u128, i32, Rounding, &[u8], i32); 6] = [
            (1225, 3, Rounding::TiesToEven, &[1, 2, 2], 4),
            (1225, 3, Rounding::TiesAway, &[1, 2, 3], 4),
            (9995, 3, Rounding::TiesToEven, &[1], 5),
            (5, 0, Rounding::TiesToEven, &[], 1),
            (51, 0, Rounding::TiesToEven, &[1], 3),
            (99, -1, Rounding::TiesAway, &[], 1),
        ];
        for (size, count, rounding, held, point) in cases {
            let mut digits = Digits::new(false, size, 0);
            digits.round(count, rounding);
            assert_eq!((digits.as_slice(), digits.point), (held, point));
        }
    }
}
