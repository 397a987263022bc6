//! From exact numbers to whole ones.

use super::big::{Big, limbs_of};
use super::number::Exact;
use super::words::divide;

/// A whole number that stands for the size of an exact one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Whole {
    pub size: u128,
    /// Whether nothing was dropped or added.
    pub is_exact: bool,
}

impl Exact {
    /// The size without its fraction, if that is below 2^128.
    #[inline(never)]
    pub const fn whole_part(&self) -> Option<Whole> {
        let mut value = *self;
        value.take_whole_part()
    }

    /// The nearest whole size, with ties to even, if that is below 2^128.
    #[inline]
    pub const fn nearest_whole(&self) -> Option<Whole> {
        let Some(below) = self.whole_part() else {
            return None;
        };
        let mut halfway = Self::new(below.size);
        halfway.numerator.multiply_add(2, 1);
        halfway.shift_binary(-1);
        halfway.negative = self.negative;
        let mut order = self.compare(&halfway);
        if self.negative {
            order = order.reverse();
        }
        let goes_up = order.is_gt() || (order.is_eq() && below.size % 2 == 1);
        match below.size.checked_add(goes_up as u128) {
            Some(size) => Some(Whole { size, ..below }),
            None => None,
        }
    }

    /// The whole part without a copy. Of a number that is no root, the fraction is left.
    pub(super) const fn take_whole_part(&mut self) -> Option<Whole> {
        self.settle();
        if !self.is_below_power_of_two(u128::BITS as i32) {
            return None;
        }
        if self.root != 1 {
            return Some(self.whole_root());
        }
        let size: u128 = self.numerator.divide(&self.denominator);
        Some(Whole {
            size,
            is_exact: self.is_zero(),
        })
    }

    /// Whether the size of a settled number is below `2^power`.
    const fn is_below_power_of_two(&mut self, power: i32) -> bool {
        self.shift_binary(-power);
        let order = self.numerator.compare(&self.denominator);
        self.shift_binary(power);
        order.is_lt()
    }

    /// The whole part of a settled root below 2^128, by Newton's method.
    ///
    /// From above, no step falls short of the whole part, so the first guess that is not too large
    /// is it. That takes about ten steps.
    #[inline(never)]
    const fn whole_root(&self) -> Whole {
        let mut guess: u128 = self.power_of_two_above();
        loop {
            let mut divisor = Big::new(guess);
            divisor.raise(self.root - 1);
            divisor.multiply_by(&self.denominator);
            let mut trial = divisor;
            trial.multiply(&limbs_of(guess), 0);
            let order = trial.compare_cut(&self.numerator);
            if order.is_le() {
                return Whole {
                    size: guess,
                    is_exact: order.is_eq(),
                };
            }
            trial = self.numerator;
            let excess: u128 = guess - trial.divide(&divisor);
            guess -= divide(excess - 1, self.root as u128).quotient + 1;
        }
    }

    /// The least power of two that the exponents show to be above a settled root, or the most that
    /// a `u128` holds.
    const fn power_of_two_above(&self) -> u128 {
        let bits_under_root: i32 = self.numerator.top() - self.denominator.top() + 1;
        if self.is_zero() || bits_under_root <= 0 {
            return 0;
        }
        match 1_u128.checked_shl((bits_under_root as u32).div_ceil(self.root)) {
            Some(power) => power,
            None => u128::MAX,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tables::Factor;

    fn square_root(square: u128) -> Exact {
        let factor = Factor {
            numerator: square,
            denominator: 1,
            ten: 0,
            pi: 0,
            ln10: 0,
        };
        let mut root = Exact::new(1);
        root.multiply(&factor, 0, 3);
        root
    }

    fn pair(whole: Option<Whole>) -> Option<(u128, bool)> {
        whole.map(|whole| (whole.size, whole.is_exact))
    }

    #[test]
    fn a_root_has_the_whole_part_of_the_integer_root() {
        let large = u128::from(u64::MAX).pow(2);
        for square in (0..200).chain([large - 1, large, large + 1, u128::MAX]) {
            let root = square.isqrt();
            assert_eq!(
                pair(square_root(square).whole_part()),
                Some((root, root * root == square))
            );
        }
    }

    #[test]
    fn the_root_of_two_has_its_published_digits() {
        let mut root = square_root(2);
        root.shift_decimal(38);
        let digits = 141_421_356_237_309_504_880_168_872_420_969_807_856;
        assert_eq!(pair(root.whole_part()), Some((digits, false)));
        root.shift_decimal(1);
        assert_eq!(root.whole_part(), None);
    }

    #[test]
    fn a_tie_goes_to_the_even_size() {
        for (halves, nearest) in [(1, 0), (3, 2), (5, 2), (-5, 2), (-7, 4)] {
            assert_eq!(
                pair(Exact::fraction(halves, 2).nearest_whole()),
                Some((nearest, false))
            );
        }
    }
}
