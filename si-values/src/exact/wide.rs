//! An integer that holds any sum of a few products of three 128-bit numbers.

use super::word::{Divided, Word, divide_by_limbs};
use core::cmp::Ordering;

const LIMBS: usize = 13;
const LIMB_BITS: u32 = u32::BITS;
const LIMBS_IN_U128: usize = (u128::BITS / LIMB_BITS) as usize;

/// 416 bits in two's complement, least significant limb first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wide([u32; LIMBS]);

impl Wide {
    /// Adds limb by limb, after `flip` is applied to the other's by exclusive or.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    fn add(mut self, other: &Self, flip: u32) -> Self {
        let mut carry = u64::from(flip & 1);
        for (limb, other) in self.0.iter_mut().zip(&other.0) {
            carry += u64::from(*limb) + u64::from(other ^ flip);
            *limb = carry as u32;
            carry >>= LIMB_BITS;
        }
        self
    }

    /// The number whose bit 0 is this one's bit `from`, with zeros beyond its ends.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    fn starting_at(&self, from: i32) -> Self {
        let limb = |index: i32| u64::from(*self.0.get(index as usize).unwrap_or(&0));
        let bit: i32 = from.rem_euclid(LIMB_BITS as i32);
        let mut moved = Self([0; LIMBS]);
        for (place, index) in moved.0.iter_mut().zip(from.div_euclid(LIMB_BITS as i32)..) {
            *place = ((limb(index + 1) << LIMB_BITS | limb(index)) >> bit) as u32;
        }
        moved
    }
}

impl Word for Wide {
    const BITS: u32 = LIMBS as u32 * LIMB_BITS;

    #[inline]
    fn extend(mut bits: u128, negative: bool) -> Self {
        let mut limbs = [if negative { u32::MAX } else { 0 }; LIMBS];
        for limb in &mut limbs[..LIMBS_IN_U128] {
            *limb = bits as u32;
            bits >>= LIMB_BITS;
        }
        Self(limbs)
    }

    #[inline]
    fn low_bits(self) -> u128 {
        let limbs = self.0[..LIMBS_IN_U128].iter();
        limbs.rfold(0, |bits, &limb| bits << LIMB_BITS | u128::from(limb))
    }

    #[inline]
    fn length(self) -> u32 {
        match self.0.iter().rposition(|&limb| limb != 0) {
            Some(last) => (last as u32 + 1) * LIMB_BITS - self.0[last].leading_zeros(),
            None => 0,
        }
    }

    #[inline]
    fn plus(self, other: Self) -> Self {
        self.add(&other, 0)
    }

    #[inline]
    fn minus(self, other: Self) -> Self {
        self.add(&other, u32::MAX)
    }

    #[inline]
    fn times(self, other: Self) -> Self {
        let mut product = [0; LIMBS];
        for (row, &factor) in self.0.iter().enumerate() {
            if factor == 0 {
                continue;
            }
            let mut carry: u64 = 0;
            for (place, &limb) in product[row..].iter_mut().zip(&other.0) {
                carry += u64::from(factor) * u64::from(limb) + u64::from(*place);
                *place = carry as u32;
                carry >>= LIMB_BITS;
            }
        }
        Self(product)
    }

    #[inline]
    fn raised(self, bits: u32) -> Self {
        self.starting_at(-(bits as i32))
    }

    #[inline]
    fn lowered(self, bits: u32) -> Self {
        self.starting_at(bits as i32)
    }

    #[inline]
    fn divide(self, divisor: Self) -> Divided<Self> {
        divide_by_limbs(self, divisor)
    }

    #[inline]
    fn is_negative(self) -> bool {
        (self.0[LIMBS - 1] as i32) < 0
    }
}

impl Ord for Wide {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let by_sign: Ordering = other.is_negative().cmp(&self.is_negative());
        by_sign.then_with(|| self.0.iter().rev().cmp(other.0.iter().rev()))
    }
}

impl PartialOrd for Wide {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_product_of_three_divides_into_its_factors() {
        let largest = Wide::extend(u128::MAX, false);
        let square: Wide = largest.times(largest);
        let cube: Wide = square.times(Wide::of(i128::MIN));
        assert!(cube < Wide::of(-1) && square.length() == 256);
        let Divided { whole, rest } = cube.size().plus(Wide::of(7)).divide(square);
        assert_eq!((whole.low_bits(), rest), (1 << 127, Wide::of(7)));
        assert_eq!(cube.size().lowered(127), square);
    }
}
