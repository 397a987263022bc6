//! The square root, in integers.

const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
const BIAS: i32 = f64::MAX_EXP - 1;

/// The float nearest to the root, as IEEE 754 asks of the hardware.
#[inline]
pub(super) const fn square_root(number: f64) -> f64 {
    if number < 0.0 {
        return f64::NAN;
    }
    if number == 0.0 || !number.is_finite() {
        return number;
    }

    // The number is mantissa × 2^exponent. A subnormal one has no leading 1.
    let bits: u64 = number.to_bits();
    let biased = (bits >> FRACTION_BITS) as i32;
    let mut mantissa = (bits % (1 << FRACTION_BITS)) as u128;
    let mut exponent: i32 = 1 - BIAS - FRACTION_BITS as i32;
    if biased > 0 {
        mantissa |= 1 << FRACTION_BITS;
        exponent += biased - 1;
    }

    // Fill the integer, as far as leaves an exponent that can be halved.
    let room = mantissa.leading_zeros() as i32;
    let shift: i32 = room - (exponent - room).rem_euclid(2);
    let square: u128 = mantissa << shift;
    let half_exponent: i32 = (exponent - shift) / 2;

    // Of the root's 64 bits, the last stands for all that follow, so `as` rounds the true root.
    let root: u128 = square.isqrt();
    let is_inexact: bool = root * root != square;
    let scale = f64::from_bits(((half_exponent + BIAS) as u64) << FRACTION_BITS);
    (root | is_inexact as u128) as f64 * scale
}
