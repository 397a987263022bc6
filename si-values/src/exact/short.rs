//! Correct rounding of short fractions in machine words, which spares most numbers the long ones.

use super::big::multiply_limbs;
use super::float::Width;
use super::words::{checked_power, checked_product, divide};

/// Those that an `f64` holds exactly.
const POWERS_OF_TEN: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

/// Every whole number below this is an `f64`.
const EXACT_LIMIT: u64 = 1 << f64::MANTISSA_DIGITS;

/// The float nearest to `numerator / denominator · 10^ten`, where one operation on two exact floats
/// gives it.
#[inline]
pub fn quick(numerator: u64, denominator: u64, ten: i32, width: Width) -> Option<f64> {
    let [above, below, power] = exact_floats(numerator, denominator, ten)?;
    let value: f64 = match (denominator, ten) {
        (1, ..0) => above / power,
        (1, _) => above * power,
        (_, ..0) => above / exact_product(below, power)?,
        (_, _) => exact_product(above, power)? / below,
    };
    in_width(value, width)
}

/// The numerator, the denominator and `10^|ten|`, if floats hold all three exactly.
#[inline]
pub(super) fn exact_floats(numerator: u64, denominator: u64, ten: i32) -> Option<[f64; 3]> {
    if numerator | denominator >= EXACT_LIMIT {
        return None;
    }
    let power: f64 = *POWERS_OF_TEN.get(ten.unsigned_abs() as usize)?;
    // Processors convert a signed integer faster.
    let above = numerator as i64 as f64;
    let below = denominator as i64 as f64;
    Some([above, below, power])
}

#[inline]
pub(super) fn exact_product(whole: f64, power: f64) -> Option<f64> {
    let product: f64 = whole * power;
    (product < EXACT_LIMIT as f64).then_some(product)
}

#[inline]
pub(super) fn in_width(value: f64, width: Width) -> Option<f64> {
    match width {
        Width::F32 => round_again(value),
        Width::F64 => Some(value),
    }
}

/// The nearest `f32` of an `f64` that was rounded itself, and is too large to be subnormal.
///
/// Rounding twice goes wrong only where the first lands on a tie of the second.
#[inline]
fn round_again(value: f64) -> Option<f64> {
    const SPACING: u64 = 1 << (f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS);
    let is_tie = value.to_bits() % SPACING == SPACING / 2;
    (!is_tie).then_some((value as f32).into())
}

/// The float nearest to `numerator / denominator · 10^ten`, times π if `has_pi`, where 128 bits
/// settle it.
#[cfg_attr(target_pointer_width = "64", inline)]
pub fn wide(
    numerator: u128,
    denominator: u64,
    ten: i32,
    has_pi: bool,
    width: Width,
) -> Option<f64> {
    let fives: u64 = checked_power(5, ten.unsigned_abs())?;
    if numerator == 0 {
        return Some(0.0);
    }
    let mut quotient = if ten < 0 {
        Leading::of(numerator, checked_product(denominator, fives)?)?
    } else {
        Leading::of(numerator.checked_mul(fives.into())?, denominator)?
    };
    quotient.two += ten;
    if has_pi {
        quotient.round_times_pi(width)
    } else {
        // The last bit stands for the remainder, so that only a true tie looks like one.
        let is_rest_lost: bool = !quotient.is_exact || quotient.bits % 2 == 1;
        let marked: i64 = (quotient.bits / 2) as i64 | i64::from(is_rest_lost);
        scaled(round_whole(marked, width), quotient.two + 1, width)
    }
}

/// The leading 63 or 64 bits of a quotient, which is about `bits · 2^two`.
struct Leading {
    bits: u64,
    two: i32,
    is_exact: bool,
}

impl Leading {
    /// `None` if the numerator takes all 128 bits.
    #[inline]
    fn of(numerator: u128, denominator: u64) -> Option<Self> {
        let raised_above: u32 = numerator.leading_zeros().checked_sub(1)?;
        let raised_below: u32 = denominator.leading_zeros();
        let above: u128 = numerator << raised_above;
        let below = u128::from(denominator << raised_below);
        let division = divide(above, below);
        Some(Self {
            bits: division.quotient as u64,
            two: raised_below as i32 - raised_above as i32,
            is_exact: division.remainder == 0,
        })
    }

    #[inline]
    fn round_times_pi(&self, width: Width) -> Option<f64> {
        /// π/4 · 2^64, rounded down.
        const QUARTER_PI: u64 = 0xc90f_daa2_2168_c234;
        /// Each factor is short of its true value by less than 1, and so the product's leading half
        /// by less than this.
        const SHORTFALL: u64 = 3;
        let product = (multiply_limbs(self.bits, QUARTER_PI, 0) >> u64::BITS) as u64;
        // The product is below 2^63.7, so each half of it is a signed integer.
        let low: i64 = (product / 2) as i64;
        let high: i64 = (product + SHORTFALL).div_ceil(2) as i64;
        let nearest: f64 = round_whole(low, width);
        if nearest != round_whole(high, width) {
            return None;
        }
        scaled(nearest, self.two + 3, width)
    }
}

/// Processors convert a signed integer faster.
#[inline]
fn round_whole(whole: i64, width: Width) -> f64 {
    match width {
        Width::F32 => (whole as f32).into(),
        Width::F64 => whole as f64,
    }
}

/// `value · 2^two`, if that is a normal float. No power here comes near the ends of an `f64`.
#[inline]
fn scaled(value: f64, two: i32, width: Width) -> Option<f64> {
    let biased_exponent = (f64::MAX_EXP - 1 + two) as u64;
    let product: f64 = value * f64::from_bits(biased_exponent << (f64::MANTISSA_DIGITS - 1));
    let is_normal = match width {
        Width::F32 => product >= f32::MIN_POSITIVE.into() && product <= f32::MAX.into(),
        Width::F64 => true,
    };
    is_normal.then_some(product)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_fractions_round_as_literals_do() {
        assert_eq!(quick(394, 1, -5, Width::F64), Some(0.00394));
        assert_eq!(quick(1, 3, 2, Width::F32), Some((100.0_f32 / 3.0).into()));
        assert_eq!(
            wide(123_456_789_012_345_678, 1, -25, false, Width::F64),
            Some(1.234_567_890_123_456_8e-8)
        );
        assert_eq!(
            wide(180, 180, 0, true, Width::F64),
            Some(core::f64::consts::PI)
        );
    }

    #[test]
    fn what_could_round_twice_is_declined() {
        assert_eq!(quick(1 << 53, 1, -1, Width::F64), None);
        assert_eq!(quick(1, 1, 23, Width::F64), None);
        assert_eq!(quick((1 << 24) + 1, 1, 0, Width::F32), None);
    }
}
