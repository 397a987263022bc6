//! What a scaled integer means, in exact rationals.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use si::scaled::ScaledInteger;
use std::fmt::{Debug, Display};
use std::ops::{Bound, RangeBounds, RangeInclusive};

/// A type's keys, worked out by hand in the coherent unit.
pub struct Model {
    pub step: BigRational,
    pub origin: BigRational,
    pub counts: RangeInclusive<BigInt>,
    /// The declared limits, where one lies beyond the last count.
    pub limits: (Bound<BigRational>, Bound<BigRational>),
}

pub trait Modelled: ScaledInteger + Copy + PartialEq + Debug + Display {
    fn model() -> &'static Model;
    fn of(count: &BigInt) -> Self;
    fn big(self) -> BigInt;

    fn value(self) -> BigRational {
        Self::model().value(&self.big())
    }

    /// The count that a value rounds to, if it is in range.
    fn rounded(value: &BigRational, direction: Direction) -> Option<Self> {
        let count: Option<BigInt> = Self::model().rounded(value, direction);
        count.as_ref().map(Self::of)
    }

    fn clamped(value: &BigRational) -> Self {
        let model: &Model = Self::model();
        Self::of(&model.clamp(nearest_even(&model.place(value))))
    }

    /// The ends, the counts around zero, and a seeded sample of every length.
    fn samples(number: usize) -> Vec<Self> {
        let model: &Model = Self::model();
        let (least, greatest) = model.counts.clone().into_inner();
        let bits = least.bits().max(greatest.bits()) as u32;
        let mut counts: Vec<BigInt> = vec![&least + 1, &greatest - 1, least, greatest];
        counts.extend([-1, 0, 1].map(BigInt::from));
        let mut rng = fastrand::Rng::with_seed(number as u64);
        while counts.len() < number {
            let size = BigInt::from(rng.u128(..) >> (u128::BITS - rng.u32(1..=bits)));
            let count: BigInt = if rng.bool() { size } else { -size };
            counts.extend(model.counts.contains(&count).then_some(count));
        }
        counts.retain(|count| model.counts.contains(count));
        counts.iter().map(Self::of).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    Nearest,
    Floor,
    Ceil,
}

impl Model {
    /// Fractions are left unreduced, since reducing them would take most of the tests' time.
    pub fn value(&self, count: &BigInt) -> BigRational {
        let Self { step, origin, .. } = self;
        let numerator = count * step.numer() * origin.denom() + origin.numer() * step.denom();
        BigRational::new_raw(numerator, step.denom() * origin.denom())
    }

    pub fn place(&self, value: &BigRational) -> BigRational {
        quotient(&difference(value, &self.origin), &self.step)
    }

    pub fn clamp(&self, count: BigInt) -> BigInt {
        count.clamp(self.counts.start().clone(), self.counts.end().clone())
    }

    fn rounded(&self, value: &BigRational, direction: Direction) -> Option<BigInt> {
        let place: BigRational = self.place(value);
        let count: BigInt = match (direction, self.step.is_positive()) {
            (Direction::Nearest, _) => nearest_even(&place),
            (Direction::Floor, true) | (Direction::Ceil, false) => place.floor().to_integer(),
            (Direction::Ceil, true) | (Direction::Floor, false) => place.ceil().to_integer(),
        };
        if self.counts.contains(&count) {
            return Some(count);
        }
        let has_limits: bool = self.limits != (Bound::Unbounded, Bound::Unbounded);
        let is_in_gap: bool = has_limits && self.limits.contains(value);
        (is_in_gap && direction == Direction::Nearest).then(|| self.clamp(count))
    }
}

pub fn ratio(numerator: i128, denominator: i128) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

pub fn product(first: &BigRational, second: &BigRational) -> BigRational {
    BigRational::new_raw(
        first.numer() * second.numer(),
        first.denom() * second.denom(),
    )
}

pub fn quotient(dividend: &BigRational, divisor: &BigRational) -> BigRational {
    assert!(!divisor.is_zero());
    product(dividend, &divisor.recip())
}

pub fn difference(first: &BigRational, second: &BigRational) -> BigRational {
    let numerator = first.numer() * second.denom() - second.numer() * first.denom();
    BigRational::new_raw(numerator, first.denom() * second.denom())
}

pub fn nearest_even(value: &BigRational) -> BigInt {
    let below: BigInt = value.floor().to_integer();
    let twice_the_rest: BigInt = (value.numer() - &below * value.denom()) * 2;
    let is_tie: bool = &twice_the_rest == value.denom();
    let goes_up: bool = &twice_the_rest > value.denom() || (is_tie && below.bit(0));
    below + u8::from(goes_up)
}

/// π to 100 decimals.
pub fn pi() -> BigRational {
    let digits = "31415926535897932384626433832795028841971693993751\
                  058209749445923078164062862089986280348253421170679";
    BigRational::new(digits.parse().unwrap(), BigInt::from(10).pow(100))
}
