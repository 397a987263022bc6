//! Correct rounding of short fractions in machine words, which spares most numbers the long arithmetic.

use super::Width;

const POWERS_OF_TEN: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

/// The float nearest to `numerator / denominator · 10^ten`, where one operation on two exact floats gives it.
#[inline]
pub fn quick(numerator: u64, denominator: u64, ten: i32, width: Width) -> Option<f64> {
    const EXACT: f64 = (1_u64 << 53) as f64;
    if (numerator | denominator) >> 53 != 0 {
        return None;
    }
    let power: f64 = *POWERS_OF_TEN.get(ten.unsigned_abs() as usize)?;
    let (mut up, mut down) = (numerator as i64 as f64, denominator as i64 as f64);
    let value: f64 = if denominator == 1 {
        if ten < 0 { up / power } else { up * power }
    } else {
        *if ten < 0 { &mut down } else { &mut up } *= power;
        (up < EXACT && down < EXACT).then(|| up / down)?
    };
    match width {
        Width::F64 => Some(value),
        // Rounding twice goes wrong only where the first lands on a tie of the second. No value here is subnormal.
        Width::F32 => (value.to_bits() & 0x1fff_ffff != 0x1000_0000).then(|| (value as f32).into()),
    }
}

/// The float nearest to `numerator / denominator · 10^ten`, times π if `has_pi`, where 128 bits settle it.
pub fn wide(
    numerator: u128,
    denominator: u64,
    ten: i32,
    has_pi: bool,
    width: Width,
) -> Option<f64> {
    /// π · 2^62, rounded down.
    const PI: u128 = 0xc90f_daa2_2168_c234;
    let five: u64 = 5_u64.checked_pow(ten.unsigned_abs())?;
    let (up, down) = if ten < 0 {
        (numerator, denominator.checked_mul(five)?)
    } else {
        (numerator.checked_mul(five.into())?, denominator)
    };
    if up == 0 || up >> 127 != 0 {
        return (up == 0).then_some(0.0);
    }
    // With 127 bits above and 64 below, the quotient has 63 or 64.
    let (left, right) = (up.leading_zeros() - 1, down.leading_zeros());
    let (up, down) = (up << left, u128::from(down << right));
    let (quotient, mut two) = (up / down, ten - left as i32 + right as i32);
    let (low, high): (u64, u64) = if has_pi {
        // Each factor is short of its true value by less than 1, and so the product's leading half by less than 3.
        two += 2;
        let product = ((quotient * PI) >> 64) as u64;
        (product, product + 3)
    } else {
        // The last bit stands for the remainder, so that only a true tie looks like one.
        let marked = quotient as u64 | u64::from(quotient * down != up);
        (marked, marked)
    };
    let round = |bits: u64| -> f64 {
        if width == Width::F32 {
            (bits as f32).into()
        } else {
            bits as f64
        }
    };
    let value: f64 = round(low) * f64::from_bits(((1023 + two) as u64) << 52);
    let is_normal = width == Width::F64
        || (f64::from(f32::MIN_POSITIVE)..=f64::from(f32::MAX)).contains(&value);
    (round(low) == round(high) && is_normal).then_some(value)
}
