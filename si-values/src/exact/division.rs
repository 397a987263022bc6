//! Long division, for words that the processor cannot divide.
//!
//! The compiler's routines are made for speed on large processors. On a Cortex-M0 they take more
//! steps than these, a kilobyte or more of flash, and most of a driver's stack.

/// The bits of a dividend that are divided at a time.
pub(super) const LIMB_BITS: u32 = u32::BITS;

/// Declares a step of a long division whose divisor leaves the highest bit of its type clear.
macro_rules! limb_division {
    ($name:ident: $rest:ty) => {
        /// Divides the rest so far, followed by a limb. It leaves the new rest.
        #[inline(never)]
        pub(super) fn $name(rest_so_far: &mut $rest, mut limb: u32, divisor: $rest) -> u32 {
            const LEAP: u32 = 4;
            let mut rest: $rest = *rest_so_far;
            if rest == 0 && <$rest>::from(limb) < divisor {
                *rest_so_far = limb.into();
                return 0;
            }
            let mut left: u32 = LIMB_BITS;
            // The quotient's leading zeros are passed over several at a time.
            while left > 0 && rest < divisor >> LEAP {
                rest = rest << LEAP | <$rest>::from(limb >> (LIMB_BITS - LEAP));
                limb = limb << LEAP | ((1 << LEAP) - 1);
                left -= LEAP;
            }
            // The dividend leaves the limb on the left. The borrows enter it on the right, and are
            // the quotient's complement.
            while left > 0 {
                rest = rest << 1 | <$rest>::from(limb >> (LIMB_BITS - 1));
                rest = rest.wrapping_sub(divisor);
                let borrow: $rest = rest >> (<$rest>::BITS - 1);
                rest = rest.wrapping_add(divisor & borrow.wrapping_neg());
                limb = limb << 1 | borrow as u32;
                left -= 1;
            }
            *rest_so_far = rest;
            !limb
        }
    };
}

limb_division!(divide_limb_by_short: u32);
limb_division!(divide_limb_by_long: u64);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_limb_divides_as_the_operators_do() {
        for divisor in [1, 2, 15, 16, 17, 4095, 1 << 20, u32::MAX / 2] {
            for high in [0, divisor / 17, divisor / 16, divisor - 1] {
                for limb in [0, 1, 0x1234_5678, u32::MAX] {
                    let dividend = u64::from(high) << LIMB_BITS | u64::from(limb);
                    let wanted = (dividend / u64::from(divisor), dividend % u64::from(divisor));
                    let mut rest: u32 = high;
                    let whole: u32 = divide_limb_by_short(&mut rest, limb, divisor);
                    assert_eq!((whole.into(), rest.into()), wanted);
                    let mut rest: u64 = high.into();
                    let whole: u32 = divide_limb_by_long(&mut rest, limb, divisor.into());
                    assert_eq!((whole.into(), rest), wanted);
                }
            }
        }
    }
}
