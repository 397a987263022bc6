//! Correct rounding of a short fraction times π, in pairs of floats.

use super::float::Width;
use super::short::{exact_floats, exact_product, in_width};
use core::f64::consts::PI;

/// The product of two floats that have at most so many bits is exact.
const HEAD_BITS: u32 = f64::MANTISSA_DIGITS / 2;

/// π less the `f64` nearest to it.
const REST_OF_PI: f64 = 1.224_646_799_147_353_2e-16;
const HEAD_OF_PI: f64 = head(PI);
const TAIL_OF_PI: f64 = (PI - HEAD_OF_PI) + REST_OF_PI;

/// Tails are below 2⁻²⁴ of the result, so their few roundings come to less than 2⁻⁷⁴ of it.
const MARGIN: f64 = 1.0 / (1_u128 << 70) as f64;

/// The float nearest to `numerator / denominator · 10^ten · π`, where the denominator is short and
/// the result is not next to a tie.
#[inline]
pub fn quick_times_pi(numerator: u64, denominator: u64, ten: i32, width: Width) -> Option<f64> {
    let [mut above, mut below, power] = exact_floats(numerator, denominator, ten)?;
    if ten < 0 {
        below *= power;
    } else {
        above = exact_product(above, power)?;
    }
    if below >= f64::from(1_u32 << HEAD_BITS) {
        return None;
    }

    // The product and the difference are exact, so the tail is rounded once.
    let head: f64 = head(above / below);
    let tail: f64 = (above - head * below) / below;

    let large: f64 = head * HEAD_OF_PI;
    let small: f64 = head * TAIL_OF_PI + tail * PI;
    let doubt: f64 = large * MARGIN;
    let value: f64 = large + (small - doubt);
    if value != large + (small + doubt) {
        return None;
    }
    in_width(value, width)
}

/// The leading bits of a float.
#[inline]
const fn head(value: f64) -> f64 {
    f64::from_bits(value.to_bits() & u64::MAX << (f64::MANTISSA_DIGITS - HEAD_BITS))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::wide;

    #[test]
    fn the_standard_constants_come_out() {
        use core::{f32, f64};
        let third = quick_times_pi(60, 18, -1, Width::F64);
        assert_eq!(third, Some(f64::consts::FRAC_PI_3));
        let sixth = quick_times_pi(3, 180, 1, Width::F32);
        assert_eq!(sixth, Some(f32::consts::FRAC_PI_6.into()));
        assert_eq!(quick_times_pi(0, 180, 0, Width::F64), Some(0.0));
    }

    #[test]
    fn long_fractions_are_declined() {
        assert_eq!(quick_times_pi(1, 1 << 26, 0, Width::F64), None);
        assert_eq!(quick_times_pi(1, 1, -8, Width::F64), None);
        assert_eq!(quick_times_pi(1 << 50, 1, 1, Width::F64), None);
    }

    #[test]
    fn it_agrees_with_whole_numbers_of_128_bits() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut compared: u32 = 0;
        for _ in 0..100_000 {
            let numerator = rng.u64(..) >> rng.u32(11..64);
            let denominator = (rng.u64(..) >> rng.u32(38..64)).max(1);
            let ten = rng.i32(-7..8);
            for width in [Width::F64, Width::F32] {
                let quick = quick_times_pi(numerator, denominator, ten, width);
                let whole = wide(numerator.into(), denominator, ten, true, width);
                if let (Some(quick), Some(whole)) = (quick, whole) {
                    assert_eq!(quick, whole, "{numerator}/{denominator} e{ten}");
                    compared += 1;
                }
            }
        }
        assert!(compared > 100_000, "{compared}");
    }
}
