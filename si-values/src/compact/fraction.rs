//! Fractions of long numbers.

use super::long::{DECIMAL_LIMB, LIMB_BITS, LIMB_DIGITS, Long};
use crate::exact::{Digits, Whole};

/// A fraction whose two terms have up to `N` limbs each. Operations work in place.
pub(super) struct Fraction<const N: usize> {
    /// Zero has a sign too, as a float's has.
    pub negative: bool,
    pub above: Long<N>,
    pub below: Long<N>,
}

impl<const N: usize> Fraction<N> {
    /// A place for `set` or `fill`. A constructor would have its result copied, which doubles the stack.
    pub const UNSET: Self = Self {
        negative: false,
        above: Long::ZERO,
        below: Long::ZERO,
    };

    /// Gives a fraction that is unset a whole value.
    pub fn set(&mut self, negative: bool, size: u128) {
        self.negative = negative;
        self.above.fill(size);
        self.below.multiply_add(1, 1);
    }

    /// Gives a fraction that is unset the value of some digits.
    pub fn fill(&mut self, digits: &Digits) {
        self.set(digits.negative, 0);
        for &digit in digits.as_slice() {
            self.above.multiply_add(10, digit.into());
        }
        self.shift_decimal(digits.point - digits.len());
    }

    pub fn is_zero(&self) -> bool {
        self.above.is_zero()
    }

    pub fn has_overflowed(&self) -> bool {
        self.above.has_overflowed || self.below.has_overflowed
    }

    /// The binary logarithm of its size, which is wrong by less than 1.
    pub fn log2(&self) -> i32 {
        self.above.bits() as i32 - self.below.bits() as i32
    }

    /// The term that grows when the fraction is multiplied by something to this power.
    fn term(&mut self, power: i32) -> &mut Long<N> {
        if power < 0 {
            &mut self.below
        } else {
            &mut self.above
        }
    }

    pub fn shift_binary(&mut self, power: i32) {
        self.term(power).multiply_by_two(power.unsigned_abs());
    }

    pub fn shift_decimal(&mut self, power: i32) {
        self.term(power).multiply_by_ten(power.unsigned_abs());
    }

    /// Adds a whole number that is not zero. It is never inlined, so that only an offset takes the
    /// room of a third term on the stack.
    #[inline(never)]
    pub fn add(&mut self, negative: bool, size: &[u16]) {
        let mut addend: Long<N> = self.below;
        addend.multiply(size);
        self.above.has_overflowed |= addend.has_overflowed;
        if negative == self.negative {
            return self.above.add_product(addend.limbs(), 1, 0);
        }
        if self.above.compare(addend.limbs(), 0).is_lt() {
            addend.subtract_product(self.above.limbs(), 1, 0);
            addend.has_overflowed = self.above.has_overflowed;
            self.above = addend;
            self.negative = negative;
        } else {
            self.above.subtract_product(addend.limbs(), 1, 0);
            self.negative &= !self.is_zero();
        }
    }

    /// Makes the top bit of the denominator's last limb a one, which [`Self::take_limb`] needs.
    fn align(&mut self) {
        let spare: u32 = self.below.bits().wrapping_neg() % LIMB_BITS;
        self.above.multiply_by_two(spare);
        self.below.multiply_by_two(spare);
    }

    /// Takes the highest limb of the whole part, which is the one at `offset`.
    #[inline(never)]
    fn take_limb(&mut self, offset: usize) -> u32 {
        let divisor: &[u16] = self.below.limbs();
        let Some(&leading) = divisor.last() else {
            return 0;
        };
        let top: usize = offset + divisor.len();
        let dividend: u32 = self.above.limb(top) << LIMB_BITS | self.above.limb(top - 1);
        // With the divisor rounded up, the estimate is never too large, and at most 3 too small.
        let mut limb: u32 = dividend / (u32::from(leading) + 1);
        if limb > 0 {
            self.above.subtract_product(divisor, limb, offset);
        }
        while self.above.compare(divisor, offset).is_ge() {
            self.above.subtract_product(divisor, 1, offset);
            limb += 1;
        }
        limb
    }

    /// Takes the size of the whole part, if that is below 2^128 and nothing has overflowed.
    #[inline(never)]
    pub fn take_whole(&mut self) -> Option<u128> {
        self.align();
        if self.has_overflowed() {
            return None;
        }
        let limbs: usize = (self.above.limbs().len() + 1).saturating_sub(self.below.limbs().len());
        let mut whole: u128 = 0;
        for offset in (0..limbs).rev() {
            if whole >> (u128::BITS - LIMB_BITS) != 0 {
                return None;
            }
            whole = whole << LIMB_BITS | u128::from(self.take_limb(offset));
        }
        Some(whole)
    }

    /// Uses it up for the nearest whole size, with ties to even, if that is below 2^128.
    pub fn take_nearest_whole(&mut self) -> Option<Whole> {
        let below: u128 = self.take_whole()?;
        let is_exact: bool = self.is_zero();
        self.shift_binary(1);
        let order = self.above.compare(self.below.limbs(), 0);
        let goes_up: bool = order.is_gt() || (order.is_eq() && below % 2 == 1);
        let size: u128 = below.checked_add(goes_up.into())?;
        (!self.has_overflowed()).then_some(Whole { size, is_exact })
    }

    /// Uses it up for at least `count` digits, and returns whether they are all of it. If they are
    /// not, a last 1 stands for the rest, so that they round as the fraction does.
    #[inline(never)]
    pub fn take_digits(&mut self, count: i32, digits: &mut Digits) -> bool {
        digits.clear();
        digits.negative = self.negative;
        if self.is_zero() {
            return true;
        }
        digits.point = decades_above(self.log2() + 1);
        self.shift_decimal(-digits.point);
        self.align();
        while !self.is_zero() && digits.len() < count {
            self.above.multiply_add(DECIMAL_LIMB, 0);
            let mut chunk: u32 = self.take_limb(0);
            for _ in 0..LIMB_DIGITS {
                // For four digits this is `chunk / 1000`, which would be a call without a divider.
                let digit: u32 = (chunk * 8389) >> 23;
                chunk = (chunk - 1000 * digit) * 10;
                digits.push_or_skip_zero(digit as u8);
            }
        }
        if !self.is_zero() {
            digits.push_or_skip_zero(1);
        }
        digits.trim();
        self.is_zero()
    }
}

/// The exponent of the least power of ten that is above `2^bits`.
#[inline]
const fn decades_above(bits: i32) -> i32 {
    /// The decimal logarithm of 2, times 2^20.
    const LOG_OF_TWO: i32 = 315_653;
    ((bits * LOG_OF_TWO) >> 20) + 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_estimate_of_decades_holds_for_every_length() {
        for bits in -1500..=1500 {
            let wanted = (f64::from(bits) * core::f64::consts::LOG10_2).floor() as i32 + 1;
            assert_eq!(decades_above(bits), wanted, "{bits}");
        }
    }

    #[test]
    fn quotients_are_those_of_machine_words() {
        let sizes = [
            1,
            3,
            0x7fff,
            0x8000,
            0xffff,
            0x1_0000,
            0x8000_0001,
            0xffff_ffff_ffff,
            u128::MAX >> 3,
            u128::MAX,
        ];
        for above in sizes {
            for below in sizes {
                let mut divisor = Long::<8>::ZERO;
                divisor.fill(below);
                let mut fraction = Fraction::<12>::UNSET;
                fraction.set(false, above);
                fraction.below.multiply(divisor.limbs());
                assert_eq!(fraction.take_whole(), Some(above / below));
                assert_eq!(fraction.is_zero(), above % below == 0);
            }
        }
    }

    #[test]
    fn what_does_not_fit_has_no_whole_part() {
        let mut fraction = Fraction::<12>::UNSET;
        fraction.set(false, u128::MAX);
        fraction.shift_binary(1);
        assert_eq!(fraction.take_whole(), None);
        let mut fraction = Fraction::<12>::UNSET;
        fraction.set(false, 1);
        fraction.shift_decimal(-999);
        assert_eq!(fraction.take_whole(), None);
    }
}
