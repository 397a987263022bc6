//! Whole numbers in limbs of 16 bits, whose products a Cortex-M0 makes in one instruction.

use core::cmp::Ordering;

pub(super) const LIMB_BITS: u32 = u16::BITS;
/// The most decimal digits that always fit a limb, and the power of ten that has so many zeros.
pub(super) const LIMB_DIGITS: u32 = 4;
pub(super) const DECIMAL_LIMB: u32 = 10_u32.pow(LIMB_DIGITS);

/// A whole number of up to `N` limbs, the lowest first.
#[derive(Clone, Copy)]
pub(super) struct Long<const N: usize> {
    /// Those from `len` on are zero.
    limbs: [u16; N],
    len: u8,
    /// Whether a result did not fit, after which the value means nothing.
    pub has_overflowed: bool,
}

impl<const N: usize> Long<N> {
    pub const ZERO: Self = Self {
        limbs: [0; N],
        len: 0,
        has_overflowed: false,
    };

    /// Gives zero a value. It works in place, since a copy would take stack.
    #[inline(never)]
    pub const fn fill(&mut self, mut size: u128) {
        while size != 0 {
            self.push(size as u16);
            size >>= LIMB_BITS;
        }
    }

    const fn push(&mut self, limb: u16) {
        if (self.len as usize) < N {
            self.limbs[self.len as usize] = limb;
            self.len += 1;
        } else {
            self.has_overflowed = true;
        }
    }

    pub fn limbs(&self) -> &[u16] {
        &self.limbs[..N.min(self.len.into())]
    }

    /// The limb at an index, which may lie past those held.
    pub const fn limb(&self, index: usize) -> u32 {
        if index < N {
            self.limbs[index] as u32
        } else {
            0
        }
    }

    pub const fn is_zero(&self) -> bool {
        self.len == 0
    }

    /// The position of the leading one, counted from 1.
    #[inline(never)]
    pub const fn bits(&self) -> u32 {
        let Some(top) = (self.len as usize).checked_sub(1) else {
            return 0;
        };
        top as u32 * LIMB_BITS + u32::BITS - self.limb(top).leading_zeros()
    }

    /// `self · factor + addend`, for a factor from 1 to 2^16 and an addend below 2^16.
    #[inline(never)]
    pub fn multiply_add(&mut self, factor: u32, addend: u32) {
        let mut carry: u32 = addend;
        for limb in &mut self.limbs[..N.min(self.len.into())] {
            carry += u32::from(*limb) * factor;
            *limb = carry as u16;
            carry >>= LIMB_BITS;
        }
        if carry != 0 {
            self.push(carry as u16);
        }
    }

    #[inline(never)]
    pub fn multiply_by_two(&mut self, mut power: u32) {
        while power > 0 && !self.has_overflowed {
            let step: u32 = power.min(LIMB_BITS);
            self.multiply_add(1 << step, 0);
            power -= step;
        }
    }

    #[inline(never)]
    pub fn multiply_by_ten(&mut self, mut power: u32) {
        const POWERS: [u16; LIMB_DIGITS as usize + 1] = [1, 10, 100, 1000, 10_000];
        while power > 0 && !self.has_overflowed {
            let step: u32 = power.min(LIMB_DIGITS);
            self.multiply_add(POWERS[step as usize].into(), 0);
            power -= step;
        }
    }

    /// Multiplies by a number that is not zero.
    #[inline(never)]
    pub fn multiply(&mut self, factor: &[u16]) {
        if factor == [1] {
            return;
        }
        // From the top down, so that no partial product lands on a limb that is still to be read.
        for index in (0..self.limbs().len()).rev() {
            let limb: u16 = core::mem::take(&mut self.limbs[index]);
            self.add_product(factor, limb.into(), index);
        }
    }

    /// Adds `other · factor`, moved up by `offset` limbs.
    #[inline(never)]
    pub fn add_product(&mut self, other: &[u16], factor: u32, offset: usize) {
        let mut carry: u32 = 0;
        let mut index: usize = offset;
        let mut rest = other.iter();
        while rest.len() > 0 || carry != 0 {
            let Some(limb) = self.limbs.get_mut(index) else {
                self.has_overflowed = true;
                return;
            };
            carry += u32::from(*limb) + rest.next().map_or(0, |&part| u32::from(part) * factor);
            *limb = carry as u16;
            carry >>= LIMB_BITS;
            index += 1;
        }
        self.len = self.len.max(index as u8);
        self.trim();
    }

    /// Subtracts `other · factor`, moved up by `offset` limbs, which must not be more than it has.
    #[inline(never)]
    pub fn subtract_product(&mut self, other: &[u16], factor: u32, offset: usize) {
        let mut owed: u32 = 0;
        let mut rest = other.iter();
        let held: &mut [u16] = &mut self.limbs[..N.min(self.len.into())];
        for limb in held.get_mut(offset..).unwrap_or_default() {
            owed += rest.next().map_or(0, |&part| u32::from(part) * factor);
            let (difference, borrows) = limb.overflowing_sub(owed as u16);
            *limb = difference;
            owed = (owed >> LIMB_BITS) + u32::from(borrows);
        }
        self.trim();
    }

    fn trim(&mut self) {
        while self.len > 0 && self.limb(usize::from(self.len) - 1) == 0 {
            self.len -= 1;
        }
    }

    /// Compares it, without its `offset` lowest limbs, with another number.
    #[inline(never)]
    pub fn compare(&self, other: &[u16], offset: usize) -> Ordering {
        let own: &[u16] = self.limbs().get(offset..).unwrap_or_default();
        if own.len() != other.len() {
            return own.len().cmp(&other.len());
        }
        own.iter().rev().cmp(other.iter().rev())
    }
}
