//! Signed integers of several widths behind one interface.
//!
//! Whoever picks a width has proved that the numbers fit it, so nothing here checks for overflow.

use super::division::{LIMB_BITS, divide_limb_by_long, divide_limb_by_short};

/// A signed integer in two's complement.
pub trait Word: Copy + Ord {
    /// With the sign.
    const BITS: u32;

    /// The number whose lowest 128 bits are these, and whose others are all set if it is negative.
    fn extend(bits: u128, negative: bool) -> Self;

    /// The lowest 128 bits.
    fn low_bits(self) -> u128;

    /// The same for a number that is not negative, which tells the compiler that no more are set.
    #[inline(always)]
    fn low_size(self) -> u128 {
        self.low_bits() & (u128::MAX >> u128::BITS.saturating_sub(Self::BITS - 1))
    }

    /// How many bits a number has that is not negative.
    fn length(self) -> u32;

    fn plus(self, other: Self) -> Self;

    fn minus(self, other: Self) -> Self;

    fn times(self, other: Self) -> Self;

    /// Multiplies by `2^bits`, for fewer bits than it has.
    fn raised(self, bits: u32) -> Self;

    /// Shifts zeros in on the left, for fewer bits than it has.
    fn lowered(self, bits: u32) -> Self;

    /// Divides a number that is not negative by one above zero.
    fn divide(self, divisor: Self) -> Divided<Self>;

    #[inline(always)]
    fn of(number: i128) -> Self {
        Self::extend(number as u128, number < 0)
    }

    #[inline(always)]
    fn is_zero(self) -> bool {
        self == Self::of(0)
    }

    #[inline(always)]
    fn is_negative(self) -> bool {
        self < Self::of(0)
    }

    #[inline(always)]
    fn negated_if(self, negate: bool) -> Self {
        if negate {
            Self::of(0).minus(self)
        } else {
            self
        }
    }

    #[inline(always)]
    fn size(self) -> Self {
        self.negated_if(self.is_negative())
    }

    /// Multiplies a number that is not negative by `2^power`. The rest is 1 if any bit is lost.
    #[inline(always)]
    fn shifted(self, power: i32) -> Divided<Self> {
        if power >= 0 {
            return Divided {
                whole: self.raised(power as u32),
                rest: Self::of(0),
            };
        }
        let bits: u32 = power.unsigned_abs().min(Self::BITS - 1);
        let whole: Self = self.lowered(bits);
        Divided {
            whole,
            rest: Self::of((whole.raised(bits) != self).into()),
        }
    }
}

/// A quotient without its fraction, and what is left over.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Divided<W> {
    pub whole: W,
    pub rest: W,
}

macro_rules! word {
    ($($signed:ty: $unsigned:ty),*) => {$(
        impl Word for $signed {
            const BITS: u32 = <$signed>::BITS;

            #[inline(always)]
            fn extend(bits: u128, _: bool) -> Self {
                bits as Self
            }

            #[inline(always)]
            fn low_bits(self) -> u128 {
                self as u128
            }

            #[inline(always)]
            fn length(self) -> u32 {
                // A small processor would count the zeros of both halves.
                if Self::BITS == u64::BITS && usize::BITS < u64::BITS {
                    let high = (self as u64 >> u32::BITS) as u32;
                    let (half, below) = if high == 0 { (self as u32, 0) } else { (high, u32::BITS) };
                    return below + u32::BITS - half.leading_zeros();
                }
                Self::BITS - self.leading_zeros()
            }

            #[inline(always)]
            fn plus(self, other: Self) -> Self {
                self.wrapping_add(other)
            }

            #[inline(always)]
            fn minus(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }

            #[inline(always)]
            fn times(self, other: Self) -> Self {
                self.wrapping_mul(other)
            }

            #[inline(always)]
            fn raised(self, bits: u32) -> Self {
                self.wrapping_shl(bits)
            }

            #[inline(always)]
            fn lowered(self, bits: u32) -> Self {
                (self as $unsigned).wrapping_shr(bits) as Self
            }

            #[inline(always)]
            fn divide(self, divisor: Self) -> Divided<Self> {
                if const { Self::BITS > u32::BITS && usize::BITS < u64::BITS } {
                    return divide_by_limbs(self, divisor);
                }
                // `checked_div` links no panic.
                let whole = (self as $unsigned).checked_div(divisor as $unsigned);
                let whole = whole.unwrap_or(0) as Self;
                Divided { whole, rest: self.minus(whole.times(divisor)) }
            }
        }
    )*};
}

word!(i32: u32, i64: u64, i128: u128);

/// Long division, with the rest in the narrowest type. A constant divisor links only its own way.
#[inline(always)]
pub(super) fn divide_by_limbs<W: Word>(dividend: W, divisor: W) -> Divided<W> {
    if divisor <= W::of(i32::MAX.into()) {
        limb_by_limb(dividend, divisor.low_bits() as u32, divide_limb_by_short)
    } else if divisor <= W::of(i64::MAX.into()) {
        limb_by_limb(dividend, divisor.low_bits() as u64, divide_limb_by_long)
    } else {
        divide_by_shifts(dividend, divisor)
    }
}

#[inline(always)]
fn limb_by_limb<W: Word, Rest: Copy + Default + Into<i128>>(
    mut dividend: W,
    divisor: Rest,
    step: impl Fn(&mut Rest, u32, Rest) -> u32,
) -> Divided<W> {
    let mut rest = Rest::default();
    for _ in 0..W::BITS / LIMB_BITS {
        let limb = dividend.lowered(W::BITS - LIMB_BITS).low_bits() as u32;
        let whole: u32 = step(&mut rest, limb, divisor);
        dividend = dividend.raised(LIMB_BITS).plus(W::of(whole.into()));
    }
    Divided {
        whole: dividend,
        rest: W::of(rest.into()),
    }
}

/// Long division, which takes a step for each bit of the quotient.
#[inline(never)]
fn divide_by_shifts<W: Word>(dividend: W, divisor: W) -> Divided<W> {
    let steps: u32 = dividend.length().saturating_sub(divisor.length());
    let mut taken: W = divisor.raised(steps);
    let mut whole = W::of(0);
    let mut rest: W = dividend;
    for _ in 0..steps + 1 {
        whole = whole.raised(1);
        if rest >= taken {
            rest = rest.minus(taken);
            whole = whole.plus(W::of(1));
        }
        taken = taken.lowered(1);
    }
    Divided { whole, rest }
}

/// How many bits a size has.
#[inline]
pub const fn length_of(size: u128) -> u32 {
    u128::BITS - size.leading_zeros()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn limbs_and_shifts_divide_as_the_operators_do() {
        let sizes = [
            1,
            2,
            9,
            10,
            1 << 31,
            1 << 32,
            i64::MAX.into(),
            1 << 63,
            3_i128.pow(75),
            i128::MAX,
        ];
        for dividend in sizes.into_iter().chain([0]) {
            for divisor in sizes {
                let Divided { whole, rest } = divide_by_limbs(dividend, divisor);
                assert_eq!((whole, rest), (dividend / divisor, dividend % divisor));
            }
        }
    }

    #[test]
    fn a_shift_tells_whether_it_lost_a_bit() {
        for (power, whole, rest) in [(2, 48, 0), (-2, 3, 0), (-3, 1, 1), (-900, 0, 1)] {
            assert_eq!(12_i32.shifted(power), Divided { whole, rest });
        }
    }
}
