//! From exact numbers to fractions in machine words.

use super::big::max;
use super::number::Exact;
use super::words::divide;
use crate::tables::Factor;

/// The largest exponents that the factor of a unit may have.
const MOST_DECADES: i32 = 400;
const MOST_IRRATIONALS: i32 = 12;

/// The terms of a [`Fraction`] are so short that a sum of their products fits an `i128`.
const FRACTION_BITS: u32 = 62;

/// A fraction in lowest terms, whose denominator is above zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fraction {
    pub numerator: i128,
    pub denominator: i128,
}

impl Exact {
    /// The size as a factor in lowest terms, if it is short enough to be one.
    pub const fn factor(&self) -> Option<Factor> {
        let has_short_powers = self.ten.abs() <= MOST_DECADES
            && max(self.pi.abs(), self.ln10.abs()) <= MOST_IRRATIONALS;
        if self.root != 1 || !has_short_powers {
            return None;
        }
        let two: i32 = self.numerator.two - self.denominator.two;
        let mut above = self.numerator;
        above.two = max(two, 0);
        let mut below = self.denominator;
        below.two = max(-two, 0);
        let (Some(numerator), Some(denominator)) = (above.as_u128(), below.as_u128()) else {
            return None;
        };
        let divisor: u128 = greatest_common_divisor(numerator, denominator);
        Some(Factor {
            numerator: divide(numerator, divisor).quotient,
            denominator: divide(denominator, divisor).quotient,
            ten: self.ten as i16,
            pi: self.pi as i8,
            ln10: self.ln10 as i8,
        })
    }

    /// The value as a fraction, if it is a short one.
    #[inline]
    pub const fn short_fraction(&self) -> Option<Fraction> {
        if self.is_zero() {
            return Some(Fraction {
                numerator: 0,
                denominator: 1,
            });
        }
        let mut value = *self;
        value.settle_ten();
        let Some(factor) = value.factor() else {
            return None;
        };
        let is_short = (factor.numerator | factor.denominator) >> FRACTION_BITS == 0;
        if !is_short || factor.pi != 0 || factor.ln10 != 0 {
            return None;
        }
        let sign: i128 = if self.negative { -1 } else { 1 };
        Some(Fraction {
            numerator: sign * factor.numerator as i128,
            denominator: factor.denominator as i128,
        })
    }
}

pub const fn greatest_common_divisor(mut first: u128, mut second: u128) -> u128 {
    while second != 0 {
        let remainder: u128 = divide(first, second).remainder;
        first = second;
        second = remainder;
    }
    first
}
