//! The value of a count as a fraction of whole numbers, worked out at compile time.

use super::count::Count;
use super::scale::Scale;
use crate::exact::{Exact, Fraction, Word, greatest_common_divisor, length_of};
use crate::unit::Compound;

/// `(slope · count + intercept) / divisor`, whose divisor is above zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Linear {
    pub slope: i128,
    pub intercept: i128,
    pub divisor: i128,
}

impl Linear {
    /// The value of a count in a unit. `None` if it is irrational, or its numbers are too long.
    #[inline]
    pub const fn in_unit(scale: &Scale<'_>, unit: &Compound) -> Option<Self> {
        let mut step: Exact = scale.coherent_step();
        unit.scale(&mut step, -1);
        let mut origin: Exact = scale.value(Count::ZERO);
        unit.convert_to(&mut origin, scale.kind);
        match (step.as_fraction(), origin.as_fraction()) {
            (Some(step), Some(origin)) => Self::new(step, origin),
            _ => None,
        }
    }

    /// `step · count + origin`, over the least common denominator.
    #[inline]
    pub const fn new(step: Fraction, origin: Fraction) -> Option<Self> {
        let shared = greatest_common_divisor(step.denominator as u128, origin.denominator as u128);
        let step_factor: i128 = origin.denominator / shared as i128;
        let origin_factor: i128 = step.denominator / shared as i128;
        match (
            step.numerator.checked_mul(step_factor),
            origin.numerator.checked_mul(origin_factor),
            step.denominator.checked_mul(step_factor),
        ) {
            (Some(slope), Some(intercept), Some(divisor)) => Some(Self {
                slope,
                intercept,
                divisor,
            }),
            _ => None,
        }
    }

    /// The size that no numerator passes for counts up to this size, or else `u128::MAX`.
    #[inline]
    pub const fn reach(&self, size: u128) -> u128 {
        let product: u128 = self.slope.unsigned_abs().saturating_mul(size);
        product.saturating_add(self.intercept.unsigned_abs())
    }

    /// How many bits hold the size of those numerators.
    #[inline]
    pub const fn length(&self, size: u128) -> u32 {
        match self.reach(size) {
            // The intercept has at most 127 bits, which the product has too or makes up for.
            u128::MAX => length_of(self.slope.unsigned_abs()) + length_of(size) + 2,
            reach => length_of(reach),
        }
    }

    #[inline(always)]
    pub fn numerator<W: Word>(&self, count: Count) -> W {
        let product: W = W::of(self.slope).times(count.word());
        product.plus(W::of(self.intercept))
    }
}
