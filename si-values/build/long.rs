//! What 128 bits cannot hold: π, ln 10, and the rounding of constants.
//!
//! It borrows the library's own long numbers, since num-bigint would add a tenth to every user's clean build.

use super::value::Value;
use big::Big;

#[allow(dead_code)]
#[path = "../src/exact/big.rs"]
mod big;

/// The limbs after the point of π and ln 10. Their 4096 bits are more than the longest number that the parser takes.
pub const LIMBS: usize = 64;

/// π, by Euler's series: 2 (1 + 1/3 (1 + 2/5 (1 + ...))).
pub fn pi(limbs: usize) -> Vec<u64> {
    series(limbs, (2, 1), &|k| (k, 2 * k + 1))
}

/// ln 10, as 2 atanh(9/11).
pub fn ln10(limbs: usize) -> Vec<u64> {
    series(limbs, (18, 11), &|k| (81 * (2 * k - 1), 121 * (2 * k + 1)))
}

/// The sum of the terms that start with `first`, where the k-th is `step(k)` times the one before. It has so many
/// limbs after the point and one before it, least significant first.
fn series(limbs: usize, first: (u64, u64), step: &dyn Fn(u64) -> (u64, u64)) -> Vec<u64> {
    // One more limb takes the rounding errors. No step is above 1/√2, so two terms for each bit are enough.
    let mut sum: Vec<u64> = vec![0; limbs + 2];
    for k in (0..128 * (limbs as u64 + 1)).rev() {
        let (up, down) = if k == 0 { first } else { step(k) };
        sum[limbs + 1] += 1;
        let mut carry: u128 = 0;
        for limb in &mut sum {
            carry += *limb as u128 * up as u128;
            (*limb, carry) = (carry as u64, carry >> 64);
        }
        for limb in sum.iter_mut().rev() {
            let wide: u128 = carry << 64 | *limb as u128;
            (*limb, carry) = ((wide / down as u128) as u64, wide % down as u128);
        }
    }
    sum.split_off(1)
}

/// The float nearest to a value that is not zero, unless that float is infinite or subnormal.
pub fn nearest_f64(value: &Value) -> Option<f64> {
    let (mut sides, mut sign): ([Big; 2], f64) = ([Big::new(1); 2], 1.0);
    for ratio in &value.ratios {
        sides[0].multiply_by(&Big::new(ratio.numer().unsigned_abs()));
        sides[1].multiply_by(&Big::new(ratio.denom().unsigned_abs()));
        sign *= ratio.numer().signum() as f64;
    }
    sides[usize::from(value.ten < 0)].multiply_by_ten(value.ten.unsigned_abs());
    for (constant, power) in [(pi as fn(usize) -> Vec<u64>, value.pi), (ln10, value.ln10)] {
        for _ in 0..power.abs() {
            sides[usize::from(power < 0)].multiply(&constant(4), -256);
        }
    }
    let [mut numerator, denominator] = sides;
    let two: i32 = numerator.top() - denominator.top();
    numerator.two += 64 - two;
    // The last bit stands for the remainder, so that only a true tie looks like one.
    let leading: u128 = numerator.divide(&denominator) | u128::from(!numerator.is_zero());
    Some(sign * (leading as f64 / 2_f64.powi(64)) * 2_f64.powi(two))
        .filter(|nearest| nearest.is_normal())
}
