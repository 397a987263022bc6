//! What 128 bits cannot hold: π, ln 10, and the rounding of constants.
//!
//! It borrows the library's own long numbers, since num-bigint would add a tenth to every user's
//! clean build.

use super::value::Value;
use big::Big;

#[allow(dead_code)]
#[path = "../src/exact/big.rs"]
mod big;

/// The limbs after the point of π and ln 10. Their 4096 bits are more than the longest number that
/// the parser takes.
pub const LIMBS: usize = 64;

/// How many of them the rounding of a constant uses.
const SHORT_LIMBS: usize = 4;

/// No step of a series is above 1/√2, so two terms for each bit are enough.
const TERMS_PER_LIMB: usize = 128;

/// A numerator and a denominator.
type Fraction = (u64, u64);

/// π, by Euler's series: 2 (1 + 1/3 (1 + 2/5 (1 + ...))).
pub fn pi(limbs: usize) -> &'static [u64] {
    series(limbs, (2, 1), &|k| (k, 2 * k + 1))
}

/// ln 10, as 2 atanh(9/11).
pub fn ln10(limbs: usize) -> &'static [u64] {
    series(limbs, (18, 11), &|k| (81 * (2 * k - 1), 121 * (2 * k + 1)))
}

/// The sum of the terms that start with `first`, where the k-th is `step(k)` times the one before.
/// It has so many limbs after the point and one before it, least significant first.
fn series(limbs: usize, first: Fraction, step: &dyn Fn(u64) -> Fraction) -> &'static [u64] {
    // One more limb takes the rounding errors.
    let (sum, _) = Box::leak(Box::new([0; LIMBS + 2])).split_at_mut(limbs + 2);
    let mut k = (TERMS_PER_LIMB * (limbs + 1)) as u64;
    while k > 0 {
        k -= 1;
        sum[limbs + 1] += 1;
        // The steps that are still to come shrink the lower limbs away.
        let lowest: usize = k as usize / TERMS_PER_LIMB;
        scale(&mut sum[lowest..], if k == 0 { first } else { step(k) });
    }
    &sum[1..]
}

fn scale(limbs: &mut [u64], (numerator, denominator): Fraction) {
    let mut carry: u128 = 0;
    let mut index: usize = 0;
    while index < limbs.len() {
        carry += limbs[index] as u128 * numerator as u128;
        limbs[index] = carry as u64;
        carry >>= 64;
        index += 1;
    }
    while index > 0 {
        index -= 1;
        let wide: u128 = carry << 64 | limbs[index] as u128;
        limbs[index] = (wide / denominator as u128) as u64;
        carry = wide % denominator as u128;
    }
}

/// The float nearest to a value that is not zero, unless that float is infinite or subnormal.
pub fn nearest_f64(value: &Value) -> Option<f64> {
    let mut numerator: Big = side(value, 1);
    let denominator: Big = side(value, -1);

    // The quotient gets 64 or 65 bits.
    let two: i32 = numerator.top() - denominator.top();
    numerator.two += 64 - two;
    let quotient: u128 = numerator.divide(&denominator);
    // The last bit stands for the remainder, so that only a true tie looks like one.
    let marked: u128 = quotient | u128::from(!numerator.is_zero());

    let mut nearest: f64 = marked as f64 / 2_f64.powi(64) * 2_f64.powi(two);
    for ratio in value.ratios {
        nearest *= ratio.numerator.signum() as f64;
    }
    nearest.is_normal().then_some(nearest)
}

/// The product of all that is above the line, for a `sign` of 1, or of all that is below it.
fn side(value: &Value, sign: i32) -> Big {
    let mut product = Big::new(1);
    for ratio in value.ratios {
        let part: i128 = if sign > 0 {
            ratio.numerator
        } else {
            ratio.denominator
        };
        product.multiply_by(&Big::new(part.unsigned_abs()));
    }
    product.multiply_by_ten((sign * value.ten).max(0) as u32);
    for _ in 0..sign * value.pi {
        product.multiply(pi(SHORT_LIMBS), -64 * SHORT_LIMBS as i32);
    }
    for _ in 0..sign * value.ln10 {
        product.multiply(ln10(SHORT_LIMBS), -64 * SHORT_LIMBS as i32);
    }
    product
}
