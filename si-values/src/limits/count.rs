//! Integers of every type as one.

/// A value of any integer type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Count {
    pub negative: bool,
    pub size: u128,
}

impl Count {
    pub const ZERO: Self = Self::new(false, 0);

    #[inline]
    pub const fn new(negative: bool, size: u128) -> Self {
        Self {
            negative: negative && size != 0,
            size,
        }
    }

    #[inline]
    pub const fn signed(count: i128) -> Self {
        Self {
            negative: count < 0,
            size: count.unsigned_abs(),
        }
    }

    /// The two's complement, which `as` cuts to any integer type.
    #[inline]
    pub const fn bits(self) -> u128 {
        if self.negative {
            self.size.wrapping_neg()
        } else {
            self.size
        }
    }

    #[inline]
    pub const fn is_below(self, other: Self) -> bool {
        match (self.negative, other.negative) {
            (false, false) => self.size < other.size,
            (true, true) => self.size > other.size,
            (negative, _) => negative,
        }
    }

    /// The count, if it has at most 64 bits.
    #[inline]
    pub const fn short(self) -> Option<i128> {
        if self.size >> 64 == 0 {
            Some(self.bits() as i128)
        } else {
            None
        }
    }
}
