//! The digits of a count in one unit, in the narrowest words that the type allows.

use super::count::Count;
use super::integer::Integer;
use super::linear::Linear;
use super::scale::{Scale, kept_digits};
use crate::exact::{Digits, Wide, Word, length_of};
use crate::unit::Compound;

/// A decimal that ends after more digits than this is left to the long numbers, which cut it.
const MOST_DIGITS: u32 = 80;

/// Gives what [`Scale::digits`] does. As a constant, it links only the arithmetic that it needs.
#[derive(Clone, Copy)]
pub struct Decimal {
    pub scale: &'static Scale<'static>,
    unit: &'static Compound,
    linear: Linear,
    /// After so many places, every decimal that ends has ended.
    places: u32,
    /// The place of the point in the digits of the step.
    step_point: i32,
    set: fn(&Self, &Count, &mut Digits),
}

impl Decimal {
    /// It holds for every count of `integer`, also those outside the limits.
    #[inline]
    pub const fn new(
        scale: &'static Scale<'static>,
        integer: Integer,
        unit: &'static Compound,
    ) -> Self {
        let long = Self {
            scale,
            unit,
            linear: Linear {
                slope: 0,
                intercept: 0,
                divisor: 1,
            },
            places: 0,
            step_point: 0,
            set: Self::set_by_long_numbers,
        };
        let Some(linear) = Linear::in_unit(scale, unit) else {
            return long;
        };
        let divisor = linear.divisor as u128;
        let places: u32 = ending_places(divisor);
        let numerator_bits: u32 = linear.length(integer.largest_size());
        // A digit takes more than three bits.
        let whole_digits: u32 = numerator_bits.saturating_sub(length_of(divisor)) / 3 + 1;
        if whole_digits + places > MOST_DIGITS {
            return long;
        }
        let either: u128 = linear.reach(integer.largest_size()) | divisor;
        Self {
            linear,
            places,
            step_point: point_of(linear.slope.unsigned_abs(), divisor),
            set: match length_of(either.saturating_mul(10)) {
                ..32 => Self::set_by_words::<i32>,
                32..64 => Self::set_by_words::<i64>,
                64..128 => Self::set_by_words::<i128>,
                _ => Self::set_by_words::<Wide>,
            },
            ..long
        }
    }

    #[inline(always)]
    pub fn digits(&self, count: Count) -> Digits {
        let mut digits = Digits::ZERO;
        self.set(count, &mut digits);
        digits
    }

    /// The same in digits that are zero, which spares the stack a copy.
    #[inline(always)]
    pub fn set(&self, count: Count, digits: &mut Digits) {
        (self.set)(self, &count, digits);
    }

    #[inline(always)]
    fn set_by_words<W: Word>(&self, count: &Count, digits: &mut Digits) {
        let numerator: W = self.linear.numerator(*count);
        let kept = |point: i32| kept_digits(point, self.step_point);
        digits.set_to_quotient(numerator, W::of(self.linear.divisor), self.places, kept);
    }

    #[inline]
    fn set_by_long_numbers(&self, count: &Count, digits: &mut Digits) {
        *digits = self.scale.digits(*count, self.unit);
    }
}

/// The larger of the powers of 2 and of 5 in a divisor.
#[inline]
const fn ending_places(mut divisor: u128) -> u32 {
    let twos: u32 = divisor.trailing_zeros();
    let mut fives: u32 = 0;
    while divisor % 5 == 0 {
        divisor /= 5;
        fives += 1;
    }
    if twos > fives { twos } else { fives }
}

/// The `point` of a fraction above zero, written as `0.d₁d₂… · 10^point`.
#[inline]
const fn point_of(numerator: u128, divisor: u128) -> i32 {
    if numerator >= divisor {
        (numerator / divisor).ilog10() as i32 + 1
    } else {
        -(((divisor - 1) / numerator).ilog10() as i32)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_point_moves_at_each_power_of_ten() {
        for (numerator, divisor, point) in [(10, 1, 2), (1, 1, 1), (1, 10, 0), (1, 11, -1)] {
            assert_eq!(point_of(numerator, divisor), point);
        }
    }
}
