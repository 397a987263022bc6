//! Non-negative binary numbers of up to 5120 bits.
//!
//! All of it is `const`, since scaled integers are checked at compile time. It imports nothing of
//! this crate, since the build script borrows it.

use core::cmp::Ordering;

/// Enough for the longest number that the parser takes, times the factor of a unit, to stay exact.
/// Past it the lowest limbs are dropped, which changes a value by less than one part in 2^5000.
const CAPACITY: usize = 80;
const LIMB_BITS: i32 = 64;

/// `limbs · 2^two`, least significant limb first.
#[derive(Clone, Copy)]
pub(super) struct Big {
    limbs: [u64; CAPACITY],
    /// How many limbs count. The last of them is not zero.
    len: usize,
    pub(super) two: i32,
}

#[derive(Clone, Copy)]
enum Operation {
    Add,
    Subtract,
}

impl Big {
    pub(super) const fn new(value: u128) -> Self {
        Self::from_limbs(&limbs_of(value), 0)
    }

    pub(super) const fn from_limbs(limbs: &[u64], two: i32) -> Self {
        let mut big = Self {
            limbs: [0; CAPACITY],
            len: 0,
            two,
        };
        big.set_limbs(limbs);
        big
    }

    /// Takes these limbs for its own, without the lowest ones if there are too many.
    #[inline(never)]
    const fn set_limbs(&mut self, mut limbs: &[u64]) {
        while let [rest @ .., 0] = limbs {
            limbs = rest;
        }
        let dropped = limbs.len().saturating_sub(CAPACITY);
        self.two += LIMB_BITS * dropped as i32;
        let kept: &[u64] = limbs.split_at(dropped).1;
        self.len = kept.len();
        let mut index: usize = 0;
        while index < kept.len() {
            self.limbs[index] = kept[index];
            index += 1;
        }
    }

    pub(super) const fn limbs(&self) -> &[u64] {
        self.limbs.split_at(self.len).0
    }

    pub(super) const fn is_zero(&self) -> bool {
        self.len == 0
    }

    /// The least `n` for which the value is below `2^n`.
    pub(super) const fn top(&self) -> i32 {
        match self.limbs().last() {
            Some(last) => self.two + LIMB_BITS * self.len as i32 - last.leading_zeros() as i32,
            None => self.two,
        }
    }

    /// The value, if it fits and no bit of it is held after the point.
    pub(super) const fn as_u128(&self) -> Option<u128> {
        if self.is_zero() || (self.two >= 0 && self.top() <= 128) {
            Some(self.window(0) as u128 | (self.window(LIMB_BITS) as u128) << LIMB_BITS)
        } else {
            None
        }
    }

    /// The 64 bits whose lowest has the weight `2^from`.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    const fn window(&self, from: i32) -> u64 {
        let index: i32 = (from - self.two) >> LIMB_BITS.ilog2();
        let bit: i32 = (from - self.two) & (LIMB_BITS - 1);
        if bit == 0 {
            return self.limb(index);
        }
        self.limb(index) >> bit | self.limb(index + 1) << (LIMB_BITS - bit)
    }

    const fn limb(&self, index: i32) -> u64 {
        // An index below zero becomes a huge one.
        let index = index as usize;
        if index < self.len && index < CAPACITY {
            self.limbs[index]
        } else {
            0
        }
    }

    /// Multiplies the limbs by a `factor` that is not zero, and adds `addend` to the lowest.
    pub(super) const fn multiply_add(&mut self, factor: u64, addend: u64) {
        let mut carry: u64 = addend;
        let mut index: usize = 0;
        while index < self.len {
            let wide = multiply_limbs(self.limbs[index], factor, carry);
            self.limbs[index] = wide as u64;
            carry = (wide >> LIMB_BITS) as u64;
            index += 1;
        }
        if carry != 0 {
            self.push(carry);
        }
    }

    /// Adds a most significant limb, for which the least one may have to go.
    const fn push(&mut self, limb: u64) {
        if self.len == CAPACITY {
            self.len = 0;
            while self.len + 1 < CAPACITY {
                self.limbs[self.len] = self.limbs[self.len + 1];
                self.len += 1;
            }
            self.two += LIMB_BITS;
        }
        self.limbs[self.len] = limb;
        self.len += 1;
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

    /// It is never inlined, so that only a long product takes its room on the stack.
    #[inline(never)]
    const fn multiply_long(&mut self, limbs: &[u64]) {
        // Terms this far below the limbs that are kept change them by less than 1 in all.
        const GUARD_LIMBS: usize = 4;
        let length: usize = self.len + limbs.len();
        let skipped: usize = length.saturating_sub(CAPACITY + GUARD_LIMBS);
        let mut product = [0_u64; 2 * CAPACITY];
        let mut row: usize = 0;
        while row < self.len {
            let mut carry: u64 = 0;
            let mut column: usize = skipped.saturating_sub(row);
            while column < limbs.len() {
                let term: u128 = multiply_limbs(self.limbs[row], limbs[column], carry);
                let wide = term + product[row + column] as u128;
                product[row + column] = wide as u64;
                carry = (wide >> LIMB_BITS) as u64;
                column += 1;
            }
            product[row + column] = carry;
            row += 1;
        }
        self.set_limbs(product.split_at(length).0);
    }

    pub(super) const fn multiply_by(&mut self, other: &Self) {
        self.multiply(other.limbs(), other.two);
    }

    /// Multiplies by `10^power`.
    pub(super) const fn multiply_by_ten(&mut self, mut power: u32) {
        const FIVES_IN_A_LIMB: u32 = u64::MAX.ilog(5);
        self.two += power as i32;
        while power >= FIVES_IN_A_LIMB {
            self.multiply_add(const { 5_u64.pow(FIVES_IN_A_LIMB) }, 0);
            power -= FIVES_IN_A_LIMB;
        }
        if power > 0 {
            self.multiply_add(5_u64.pow(power), 0);
        }
    }

    /// Raises it to a power of at least 1, by squaring.
    #[inline(never)]
    pub(super) const fn raise(&mut self, power: u32) {
        let base = *self;
        let mut bit: u32 = power.ilog2();
        while bit > 0 {
            bit -= 1;
            let root = *self;
            self.multiply_by(&root);
            if power >> bit & 1 == 1 {
                self.multiply_by(&base);
            }
        }
    }

    pub(super) const fn compare(&self, other: &Self) -> Ordering {
        let mut from: i32 = max(self.top(), other.top());
        while from > self.two || from > other.two {
            from -= LIMB_BITS;
            let mine: u64 = self.window(from);
            let theirs: u64 = other.window(from);
            if mine < theirs {
                return Ordering::Less;
            } else if mine > theirs {
                return Ordering::Greater;
            }
        }
        Ordering::Equal
    }

    /// The same where the lowest limbs may have been lost: a difference as small as that is none.
    ///
    /// Only the sixth power of a long decimal gets so long. A decimal that is no tie is much
    /// further from one.
    #[inline(never)]
    pub(super) const fn compare_cut(&self, other: &Self) -> Ordering {
        const TRUSTED_BITS: i32 = LIMB_BITS * (CAPACITY as i32 - 4);
        let order = self.compare(other);
        if self.len < CAPACITY && other.len < CAPACITY {
            return order;
        }
        let mut gap = *self;
        gap.distance_to(other);
        if gap.is_zero() || self.top() - gap.top() > TRUSTED_BITS {
            Ordering::Equal
        } else {
            order
        }
    }

    pub(super) const fn add(&mut self, other: &Self) {
        *self = self.combine(Operation::Add, other);
    }

    /// Leaves the larger of the two less the smaller, and returns how it compared with `other`.
    #[inline(never)]
    pub(super) const fn distance_to(&mut self, other: &Self) -> Ordering {
        let order = self.compare(other);
        *self = if order.is_lt() {
            other.combine(Operation::Subtract, self)
        } else {
            self.combine(Operation::Subtract, other)
        };
        order
    }

    #[inline(never)]
    const fn combine(&self, operation: Operation, other: &Self) -> Self {
        if self.is_zero() {
            return *other;
        } else if other.is_zero() {
            return *self;
        }
        let top: i32 = max(self.top(), other.top()) + 1;
        let lowest: i32 = -max(-self.two, -other.two);
        let mut from: i32 = max(lowest, top - LIMB_BITS * CAPACITY as i32);
        let mut result = Self::from_limbs(&[], from);
        let mut index: usize = 0;
        let mut carry: i128 = 0;
        while from < top {
            carry += self.window(from) as i128;
            match operation {
                Operation::Add => carry += other.window(from) as i128,
                Operation::Subtract => carry -= other.window(from) as i128,
            }
            result.limbs[index] = carry as u64;
            if carry as u64 != 0 {
                result.len = index + 1;
            }
            carry >>= LIMB_BITS;
            index += 1;
            from += LIMB_BITS;
        }
        result
    }

    /// Leaves the remainder and returns the quotient, which must be below 2^128.
    #[inline(never)]
    pub(super) const fn divide(&mut self, divisor: &Self) -> u128 {
        // Each round divides the leading 64 bits by a little more than the divisor's leading 32, so
        // that it never takes too much.
        let divisor_from: i32 = divisor.top() - 32;
        let leading_divisor: u64 = divisor.window(divisor_from) + 1;
        let mut quotient: u128 = 0;
        while self.compare(divisor).is_ge() {
            let from: i32 = max(self.top() - LIMB_BITS, divisor_from);
            let estimate: u64 = self.window(from) / leading_divisor;
            let times: u64 = if estimate == 0 { 1 } else { estimate };
            let mut taken = *divisor;
            taken.multiply(&[times], from - divisor_from);
            *self = self.combine(Operation::Subtract, &taken);
            quotient += (times as u128) << (from - divisor_from);
        }
        quotient
    }
}

/// `first · second + addend`, which a 32-bit processor has only once, since it is long there.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(super) const fn multiply_limbs(first: u64, second: u64, addend: u64) -> u128 {
    first as u128 * second as u128 + addend as u128
}

pub(super) const fn limbs_of(value: u128) -> [u64; 2] {
    [value as u64, (value >> LIMB_BITS) as u64]
}

/// `Ord::max` is not `const`.
pub(super) const fn max(first: i32, second: i32) -> i32 {
    if first > second { first } else { second }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_product_carries_through_its_limbs() {
        // (2^128 − 1)² = 2^256 − 2^129 + 1
        let mut square = Big::new(u128::MAX);
        square.raise(2);
        assert_eq!(square.limbs(), [1, 0, u64::MAX - 1, u64::MAX]);
    }

    #[test]
    fn a_division_leaves_its_remainder() {
        let mut divisor = Big::new(7);
        divisor.multiply_by_ten(300);
        for quotient in [0, 1, u64::MAX.into(), 3_u128.pow(80), u128::MAX] {
            let mut dividend = Big::new(quotient);
            dividend.multiply_by(&divisor);
            dividend.add(&Big::new(5));
            assert_eq!(dividend.divide(&divisor), quotient);
            assert!(dividend.compare(&Big::new(5)).is_eq());
        }
    }

    #[test]
    fn only_the_lowest_limbs_are_lost() {
        // 5^3000 has 6966 bits, and log₂ 10^3000 is 9965.8.
        let mut by_steps = Big::new(1);
        by_steps.multiply_by_ten(3000);
        let mut by_squares = Big::new(5);
        by_squares.raise(3000);
        by_squares.two += 3000;
        assert_eq!(by_steps.top(), 9966);
        assert!(by_steps.compare_cut(&by_squares).is_eq());
    }
}
