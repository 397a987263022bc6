//! Products and quotients of 128 bits.
//!
//! For each such operator a 32-bit processor gets up to a kilobyte of code, and a quotient takes it
//! thousands of steps. These functions are there once, and see when fewer bits will do.

use super::big::multiply_limbs;

/// A quotient, and what is left over.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Division {
    pub quotient: u128,
    pub remainder: u128,
}

/// `value · factor`, if its size is below 2^126.
#[inline(never)]
pub(super) fn product(value: i128, factor: u64) -> Option<i128> {
    if factor == 1 {
        return Some(value);
    }
    let size: u128 = value.unsigned_abs();
    if (size | u128::from(factor)) >> u32::BITS == 0 {
        let size = i128::from(size as u64 * factor);
        return Some(if value < 0 { -size } else { size });
    }
    let low: u128 = multiply_limbs(size as u64, factor, 0);
    let high: u128 = multiply_limbs(
        (size >> u64::BITS) as u64,
        factor,
        (low >> u64::BITS) as u64,
    );
    if high >> (126 - u64::BITS) != 0 {
        return None;
    }
    let size = (high << u64::BITS | u128::from(low as u64)) as i128;
    Some(if value < 0 { -size } else { size })
}

/// `value · 2^twos · 5^fives`, if its size is below 2^126.
#[inline(never)]
pub(super) fn times_powers(mut value: i128, mut twos: u32, mut fives: u32) -> Option<i128> {
    const FIVES_IN_A_WORD: u32 = u32::MAX.ilog(5);
    while fives > 0 {
        let step: u32 = fives.min(FIVES_IN_A_WORD);
        value = product(value, 5_u32.pow(step).into())?;
        fives -= step;
    }
    while twos > 0 {
        let step: u32 = twos.min(u32::BITS - 1);
        value = product(value, (1_u32 << step).into())?;
        twos -= step;
    }
    Some(value)
}

/// Divides by ten, and returns the digit that is left over.
#[inline(never)]
pub(super) fn take_last_digit(size: &mut u128) -> u8 {
    let Ok(mut short) = u32::try_from(*size) else {
        let division = divide(*size, 10);
        *size = division.quotient;
        return division.remainder as u8;
    };
    let digit: u8 = take_last_short_digit(&mut short);
    *size = short.into();
    digit
}

/// The same for 32 bits.
#[inline]
pub(super) fn take_last_short_digit(size: &mut u32) -> u8 {
    let tenth: u32 = if cfg!(target_pointer_width = "64") {
        *size / 10
    } else {
        tenth_by_shifts(*size)
    };
    let digit = (*size - tenth * 10) as u8;
    *size = tenth;
    digit
}

/// Shifts alone multiply by 0.8, which in binary is 0.1100 1100… What they drop comes to less than
/// 1 in the quotient.
fn tenth_by_shifts(size: u32) -> u32 {
    let mut eight_tenths: u32 = (size >> 1) + (size >> 2);
    eight_tenths += eight_tenths >> 4;
    eight_tenths += eight_tenths >> 8;
    eight_tenths += eight_tenths >> 16;
    let tenth: u32 = eight_tenths / 8;
    tenth + u32::from(size - tenth * 10 >= 10)
}

/// Divides by a number that is not zero.
#[cfg_attr(target_pointer_width = "64", inline)]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(super) const fn divide(dividend: u128, divisor: u128) -> Division {
    if (dividend | divisor) >> u64::BITS == 0 {
        Division {
            quotient: (dividend as u64 / divisor as u64) as u128,
            remainder: (dividend as u64 % divisor as u64) as u128,
        }
    } else if cfg!(target_pointer_width = "64") {
        Division {
            quotient: dividend / divisor,
            remainder: dividend % divisor,
        }
    } else {
        divide_bit_by_bit(dividend, divisor)
    }
}

#[inline]
const fn divide_bit_by_bit(dividend: u128, mut divisor: u128) -> Division {
    let mut bits: u32 = 1;
    while divisor <= dividend >> 1 {
        divisor <<= 1;
        bits += 1;
    }
    let mut division = Division {
        quotient: 0,
        remainder: dividend,
    };
    while bits > 0 {
        division.quotient <<= 1;
        if division.remainder >= divisor {
            division.remainder -= divisor;
            division.quotient |= 1;
        }
        divisor >>= 1;
        bits -= 1;
    }
    division
}

/// `a · b`, if it fits. On a small processor, each copy of this would take a hundred bytes.
#[cfg_attr(target_pointer_width = "64", inline)]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub fn checked_product(a: u64, b: u64) -> Option<u64> {
    a.checked_mul(b)
}

/// `base^exponent`, if it fits. `base` is more than 1.
#[inline]
pub fn checked_power(base: u64, exponent: u32) -> Option<u64> {
    (0..exponent).try_fold(1, |power, _| checked_product(power, base))
}

#[cfg(test)]
mod tests {
    use super::*;

    const SIZES: [u128; 8] = [
        1,
        9,
        10,
        0xffff_ffff,
        1 << 32,
        1 << 64,
        3_u128.pow(75),
        u128::MAX,
    ];

    #[test]
    fn quotients_are_those_of_the_operators() {
        for dividend in SIZES {
            for divisor in SIZES {
                let wanted = Division {
                    quotient: dividend / divisor,
                    remainder: dividend % divisor,
                };
                assert_eq!(divide(dividend, divisor), wanted);
                assert_eq!(divide_bit_by_bit(dividend, divisor), wanted);
            }
        }
    }

    #[test]
    fn shifts_divide_by_ten() {
        let spread = (0..=u32::MAX).rev().step_by(4099).map(u128::from);
        for size in spread.chain(0..1000).chain(SIZES) {
            let mut rest = size;
            let digit = take_last_digit(&mut rest);
            assert_eq!((rest, digit.into()), (size / 10, size % 10));
            assert_eq!(tenth_by_shifts(size as u32), size as u32 / 10);
        }
    }

    #[test]
    fn a_product_is_refused_before_it_overflows() {
        assert_eq!(product(-(1 << 70), 1 << 55), Some(-(1 << 125)));
        assert_eq!(product(1 << 70, 1 << 56), None);
        assert_eq!(times_powers(-3, 37, 37), Some(-3 * 10_i128.pow(37)));
        assert_eq!(times_powers(1, 1000, 0), None);
    }
}
