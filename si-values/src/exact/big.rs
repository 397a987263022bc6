//! Non-negative binary numbers of up to 5120 bits. All of it is `const`, since scaled integers are checked at
//! compile time.

use core::cmp::Ordering;

/// Enough for the longest number that the parser takes, times the factor of a unit, to stay exact. Past it the
/// lowest limbs are dropped, which changes a value by less than one part in 2^5000.
const CAPACITY: usize = 80;

/// `limbs · 2^two`, least significant limb first. Limbs from `len` on are zero, and the one before is not.
#[derive(Clone, Copy)]
pub(super) struct Big {
    limbs: [u64; CAPACITY],
    len: usize,
    pub(super) two: i32,
}

impl Big {
    pub(super) const fn new(value: u128) -> Self {
        Self::from_limbs(&[value as u64, (value >> 64) as u64], 0)
    }

    pub(super) const fn from_limbs(mut limbs: &[u64], two: i32) -> Self {
        while let [rest @ .., 0] = limbs {
            limbs = rest;
        }
        let dropped = limbs.len().saturating_sub(CAPACITY);
        let mut big = Self {
            limbs: [0; CAPACITY],
            len: 0,
            two: two + 64 * dropped as i32,
        };
        while big.len + dropped < limbs.len() {
            big.limbs[big.len] = limbs[big.len + dropped];
            big.len += 1;
        }
        big
    }

    pub(super) const fn limbs(&self) -> &[u64] {
        self.limbs.split_at(self.len).0
    }

    pub(super) const fn is_zero(&self) -> bool {
        self.len == 0
    }

    const fn bits(&self) -> i32 {
        if self.len == 0 {
            0
        } else {
            64 * self.len as i32 - self.limbs[self.len - 1].leading_zeros() as i32
        }
    }

    /// The least `n` for which the value is below `2^n`.
    pub(super) const fn top(&self) -> i32 {
        self.bits() + self.two
    }

    /// The value, if it is a whole number that fits.
    pub(super) const fn small(&self) -> Option<u128> {
        if self.is_zero() {
            Some(0)
        } else if self.two >= 0 && self.top() <= 128 {
            Some((self.limbs[0] as u128 | (self.limbs[1] as u128) << 64) << self.two)
        } else {
            None
        }
    }

    /// The 64 bits whose lowest has the weight `2^from`.
    const fn window(&self, from: i32) -> u64 {
        let (index, bit) = ((from - self.two) >> 6, (from - self.two) & 63);
        ((self.limb(index) as u128 | (self.limb(index + 1) as u128) << 64) >> bit) as u64
    }

    const fn limb(&self, index: i32) -> u64 {
        if index >= 0 && (index as usize) < self.len {
            self.limbs[index as usize]
        } else {
            0
        }
    }

    /// Multiplies the limbs by `factor`, and adds `addend` to the lowest.
    pub(super) const fn multiply_add(&mut self, factor: u64, addend: u64) {
        let mut carry: u64 = addend;
        let mut index: usize = 0;
        while index < self.len {
            let wide = self.limbs[index] as u128 * factor as u128 + carry as u128;
            (self.limbs[index], carry) = (wide as u64, (wide >> 64) as u64);
            index += 1;
        }
        if carry != 0 {
            if self.len == CAPACITY {
                *self = Self::from_limbs(self.limbs.split_at(1).1, self.two + 64);
            }
            self.limbs[self.len] = carry;
            self.len += 1;
        }
    }

    /// Multiplies by `limbs · 2^two`.
    pub(super) const fn multiply(&mut self, limbs: &[u64], two: i32) {
        self.two += two;
        match *limbs {
            [1] | [1, 0] => {}
            [factor @ 1..=u64::MAX] | [factor @ 1..=u64::MAX, 0] => self.multiply_add(factor, 0),
            _ => self.multiply_long(limbs),
        }
    }

    const fn multiply_long(&mut self, limbs: &[u64]) {
        let mut product = [0_u64; 2 * CAPACITY];
        let mut i: usize = 0;
        while i < self.len {
            let (mut j, mut carry): (usize, u128) = (0, 0);
            while j < limbs.len() {
                carry += self.limbs[i] as u128 * limbs[j] as u128 + product[i + j] as u128;
                (product[i + j], carry) = (carry as u64, carry >> 64);
                j += 1;
            }
            product[i + j] = carry as u64;
            i += 1;
        }
        *self = Self::from_limbs(product.split_at(self.len + limbs.len()).0, self.two);
    }

    pub(super) const fn multiply_by(&mut self, other: &Self) {
        self.multiply(other.limbs(), other.two);
    }

    pub(super) const fn multiply_by_ten(&mut self, mut power: u32) {
        self.two += power as i32;
        while power > 0 {
            let step: u32 = if power < 27 { power } else { 27 };
            self.multiply_add(5_u64.pow(step), 0);
            power -= step;
        }
    }

    pub(super) const fn raise(&mut self, mut power: u32) {
        let base = *self;
        while power > 1 {
            self.multiply_by(&base);
            power -= 1;
        }
    }

    pub(super) const fn compare(&self, other: &Self) -> Ordering {
        let top = if self.is_zero() || (!other.is_zero() && other.top() > self.top()) {
            other.top()
        } else {
            self.top()
        };
        let mut from: i32 = top;
        while from > self.two || from > other.two {
            from -= 64;
            let (mine, theirs) = (self.window(from), other.window(from));
            if mine != theirs {
                return if mine < theirs {
                    Ordering::Less
                } else {
                    Ordering::Greater
                };
            }
        }
        Ordering::Equal
    }

    /// The same, for numbers that may have lost their lowest limbs: a difference as small as that loss is none.
    ///
    /// Only the sixth power of a long decimal gets so long. A decimal that is no tie is much further from one.
    pub(super) const fn compare_cut(&self, other: &Self) -> Ordering {
        let order = self.compare(other);
        if self.len < CAPACITY && other.len < CAPACITY {
            return order;
        }
        let gap = if order.is_lt() {
            other.combine(self, true)
        } else {
            self.combine(other, true)
        };
        if gap.is_zero() || self.top() - gap.top() > 64 * (CAPACITY as i32 - 4) {
            Ordering::Equal
        } else {
            order
        }
    }

    /// The sum or, if `subtract`, the difference, for which `other` must not be the larger.
    pub(super) const fn combine(&self, other: &Self, subtract: bool) -> Self {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { *other } else { *self };
        }
        let top: i32 = 1 + if self.top() > other.top() {
            self.top()
        } else {
            other.top()
        };
        let lowest: i32 = if self.two < other.two {
            self.two
        } else {
            other.two
        };
        let floor: i32 = top - 64 * CAPACITY as i32;
        let mut sum = Self {
            limbs: [0; CAPACITY],
            len: 0,
            two: if lowest > floor { lowest } else { floor },
        };
        let (mut index, mut carry): (usize, i128) = (0, 0);
        while sum.two + 64 * (index as i32) < top {
            let from: i32 = sum.two + 64 * index as i32;
            let theirs = other.window(from) as i128;
            carry += self.window(from) as i128 + if subtract { -theirs } else { theirs };
            (sum.limbs[index], carry) = (carry as u64, carry >> 64);
            index += 1;
            if sum.limbs[index - 1] != 0 {
                sum.len = index;
            }
        }
        sum
    }

    /// Leaves the remainder and returns the quotient, which must be below 2^128.
    pub(super) const fn divide(&mut self, divisor: &Self) -> u128 {
        let mut quotient: u128 = 0;
        // Each round divides the leading 126 bits by a little more than the leading 63, so it never takes too much.
        let leading_divisor = divisor.window(divisor.top() - 63) as u128 + 1;
        while self.compare(divisor).is_ge() {
            let from: i32 = self.top() - 126;
            let leading = self.window(from) as u128 | (self.window(from + 64) as u128) << 64;
            let shift: i32 = from - (divisor.top() - 63);
            let estimate = (leading / leading_divisor) >> if shift < 0 { -shift } else { 0 };
            let mut part = *divisor;
            let (times, shift) = (
                if estimate == 0 { 1 } else { estimate },
                if shift < 0 { 0 } else { shift },
            );
            part.multiply(&[times as u64], shift);
            *self = self.combine(&part, true);
            quotient += times << shift;
        }
        quotient
    }
}
