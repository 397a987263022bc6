//! Between exact numbers and decimal digits.

use super::digits::{CAPACITY, Digits};
use super::float::Width;
use super::number::Exact;
use super::short::quick;

/// How many digits one long division gives.
const CHUNK: usize = 15;

/// The start of a number's decimal expansion.
#[derive(Clone, Copy)]
pub struct Expansion {
    pub digits: Digits,
    /// Whether the digits are all of the number.
    pub is_complete: bool,
}

impl Exact {
    /// The leading 90 digits or so, or about 15 of a root.
    #[inline(never)]
    pub fn expansion(&self) -> Expansion {
        let mut digits = Digits::ZERO;
        digits.negative = self.negative;
        let mut is_complete = true;
        if !self.is_zero() {
            let mut rest = *self;
            is_complete = rest.expand_into(&mut digits);
        }
        Expansion {
            digits,
            is_complete,
        }
    }

    /// Uses up a number that is not zero, and returns whether all of it went into the digits.
    fn expand_into(&mut self, digits: &mut Digits) -> bool {
        self.settle();
        let ten: i32 = CHUNK as i32 - self.log2().signum() * decades(self.log2().abs());
        self.shift_decimal(ten);
        let Some(first) = self.take_whole_part() else {
            return false;
        };
        digits.append(first.size, 0);
        digits.point = digits.len() - ten;
        let mut is_complete = first.is_exact;
        while self.root == 1 && !is_complete && digits.as_slice().len() + CHUNK <= CAPACITY {
            self.numerator.multiply_by_ten(CHUNK as u32);
            digits.append(self.numerator.divide(&self.denominator), CHUNK);
            is_complete = self.is_zero();
        }
        digits.trim();
        is_complete
    }
}

impl Digits {
    pub fn exact(&self) -> Exact {
        let mut exact = Exact::from_digits(self.as_slice().iter().copied());
        exact.negative = self.negative;
        exact.shift_decimal(self.point - self.len());
        exact
    }

    /// The nearest float, which may be infinite or zero.
    #[inline]
    pub fn to_float(self, width: Width) -> f64 {
        match self.round_quickly(width) {
            Some(value) => value,
            None => self.round_exactly(width),
        }
    }

    #[inline]
    fn round_quickly(&self, width: Width) -> Option<f64> {
        let mut whole: u64 = 0;
        for &digit in self.as_slice() {
            whole = whole.checked_mul(10)?.checked_add(digit.into())?;
        }
        let size: f64 = quick(whole, 1, self.point - self.len(), width)?;
        Some(if self.negative { -size } else { size })
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    fn round_exactly(&self, width: Width) -> f64 {
        self.exact().round_saturating(width)
    }
}

/// The decimal logarithm of `2^bits`, rounded down, for no more than 70 000 bits either way.
pub(super) fn decades(bits: i32) -> i32 {
    const LOG10_OF_2: i32 = 30_103;
    const SCALE: i32 = 100_000;
    bits.saturating_mul(LOG10_OF_2).div_euclid(SCALE)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_seventh_repeats_and_an_eighth_ends() {
        let seventh = Exact::fraction(1, 7).expansion();
        assert_eq!(
            seventh.digits.as_slice()[..84],
            [1, 4, 2, 8, 5, 7].repeat(14)
        );
        assert!(!seventh.is_complete && seventh.digits.point == 0);
        let eighth = Exact::fraction(-1, 8000).expansion();
        assert_eq!(
            (eighth.digits.as_slice(), eighth.digits.point),
            (&[1, 2, 5][..], -3)
        );
        assert!(eighth.is_complete && eighth.digits.negative);
    }

    #[test]
    fn pi_has_its_published_digits() {
        let published = b"314159265358979323846264338327950288419716939937510582097494459230781640";
        let digits = Exact {
            pi: 1,
            ..Exact::new(1)
        }
        .expansion()
        .digits;
        assert_eq!(digits.as_slice()[..72], published.map(|byte| byte - b'0'));
    }
}
