//! Integers of every type as one.

use crate::exact::Word;

/// A value of any integer type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Count {
    pub negative: bool,
    pub size: u128,
}

impl Count {
    pub const ZERO: Self = Self::new(false, 0);

    #[inline(always)]
    pub const fn new(negative: bool, size: u128) -> Self {
        Self {
            negative: negative && size != 0,
            size,
        }
    }

    #[inline(always)]
    pub const fn signed(count: i128) -> Self {
        Self {
            negative: count < 0,
            size: count.unsigned_abs(),
        }
    }

    /// The two's complement, which `as` cuts to any integer type.
    #[inline(always)]
    pub const fn bits(self) -> u128 {
        if self.negative {
            self.size.wrapping_neg()
        } else {
            self.size
        }
    }

    #[inline(always)]
    pub const fn is_below(self, other: Self) -> bool {
        match (self.negative, other.negative) {
            (false, false) => self.size < other.size,
            (true, true) => self.size > other.size,
            (negative, _) => negative,
        }
    }

    /// One more, if any integer has that.
    #[inline(always)]
    pub const fn next(self) -> Option<Self> {
        if self.negative {
            return Some(Self::new(true, self.size - 1));
        }
        match self.size.checked_add(1) {
            Some(size) => Some(Self::new(false, size)),
            None => None,
        }
    }

    /// The count in a word, which must hold it.
    #[inline(always)]
    pub fn word<W: Word>(self) -> W {
        W::extend(self.bits(), self.negative)
    }
}
