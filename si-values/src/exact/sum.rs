//! Sums, differences and order of exact numbers.

use super::number::Exact;
use core::cmp::Ordering;

/// What is kept of a root in a sum. No number that is rounded to a float goes this way.
const BITS_OF_A_ROOT: i32 = 120;

impl Exact {
    /// Adds a number.
    #[inline(never)]
    pub const fn increase_by(&mut self, other: &Self) {
        let mut addend = *other;
        self.absorb(&mut addend);
    }

    /// Subtracts a number.
    #[inline(never)]
    pub const fn decrease_by(&mut self, other: &Self) {
        let mut addend = *other;
        addend.negative = !addend.negative;
        self.absorb(&mut addend);
    }

    /// Adds a number, and uses it up.
    const fn absorb(&mut self, addend: &mut Self) {
        if addend.is_zero() {
            return;
        } else if self.is_zero() {
            *self = *addend;
            return;
        }
        // Powers of π and of ln 10 that both have stay outside the sum.
        let are_alike = self.pi == addend.pi && self.ln10 == addend.ln10;
        if !are_alike || self.root != 1 || addend.root != 1 {
            self.make_rational();
            addend.make_rational();
        }
        self.settle_ten();
        addend.settle_ten();
        self.numerator.multiply_by(&addend.denominator);
        addend.numerator.multiply_by(&self.denominator);
        self.denominator.multiply_by(&addend.denominator);
        if self.negative == addend.negative {
            return self.numerator.add(&addend.numerator);
        }
        match self.numerator.distance_to(&addend.numerator) {
            Ordering::Less => self.negative = addend.negative,
            Ordering::Equal => self.negative = false,
            Ordering::Greater => {}
        }
    }

    /// Leaves a plain fraction.
    const fn make_rational(&mut self) {
        self.settle();
        if self.root == 1 {
            return;
        }
        let scale: i32 = BITS_OF_A_ROOT - self.log2();
        self.shift_binary(scale);
        if let Some(whole) = self.take_whole_part() {
            self.set_size(whole.size);
        }
        self.shift_binary(-scale);
    }

    #[inline(never)]
    const fn set_size(&mut self, size: u128) {
        *self = Self {
            negative: self.negative,
            ..Self::new(size)
        };
    }

    pub const fn compare(&self, other: &Self) -> Ordering {
        if self.signum() < other.signum() {
            return Ordering::Less;
        } else if self.signum() > other.signum() {
            return Ordering::Greater;
        } else if self.is_zero() {
            return Ordering::Equal;
        }
        // In a quotient, equal powers cancel before they are multiplied out.
        let mut ratio = *self;
        ratio.divide(other);
        ratio.settle();
        let sizes = ratio.numerator.compare(&ratio.denominator);
        if self.negative {
            sizes.reverse()
        } else {
            sizes
        }
    }

    const fn signum(&self) -> i8 {
        if self.is_zero() {
            0
        } else if self.negative {
            -1
        } else {
            1
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fractions_add_up_with_their_signs() {
        let mut sum = Exact::fraction(1, 6);
        sum.decrease_by(&Exact::fraction(1, 2));
        assert!(sum.compare(&Exact::fraction(-1, 3)).is_eq());
        assert!(sum.compare(&Exact::fraction(-1, 4)).is_lt());
        sum.increase_by(&Exact::fraction(2, 6));
        assert!(sum.is_zero() && !sum.negative);
    }

    #[test]
    fn pi_lies_between_its_convergents() {
        let mut pi = Exact::new(1);
        pi.pi = 1;
        assert!(pi.compare(&Exact::fraction(333, 106)).is_gt());
        assert!(pi.compare(&Exact::fraction(355, 113)).is_lt());
    }
}
