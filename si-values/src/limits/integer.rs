//! The integer types that hold counts.

use super::count::Count;

/// An integer type of up to 128 bits.
#[derive(Clone, Copy, Debug)]
pub struct Integer {
    pub is_signed: bool,
    pub bits: u32,
}

impl Integer {
    pub const fn max(self) -> Count {
        let value_bits: u32 = self.bits - self.is_signed as u32;
        match u128::MAX.checked_shr(u128::BITS - value_bits) {
            Some(size) => Count::new(false, size),
            None => Count::ZERO,
        }
    }

    pub const fn min(self) -> Count {
        if self.is_signed {
            Count::new(true, self.max().size + 1)
        } else {
            Count::ZERO
        }
    }

    /// The size of the count that is furthest from zero.
    #[inline]
    pub const fn largest_size(self) -> u128 {
        if self.is_signed {
            self.min().size
        } else {
            self.max().size
        }
    }

    #[inline]
    pub const fn bytes(self) -> usize {
        (self.bits / u8::BITS) as usize
    }

    /// The count whose two's complement, in this type, is `bits`.
    #[inline]
    pub const fn count_of(self, bits: u128) -> Count {
        if !self.is_signed {
            return Count::new(false, bits);
        }
        let spare: u32 = u128::BITS - self.bits;
        Count::signed((bits << spare) as i128 >> spare)
    }
}
