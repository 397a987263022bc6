//! Second names for operations, with flags and tuples where the first names have words.

use super::digits::Digits;
use super::number::Exact;

impl Exact {
    /// [`Self::new`], with a sign.
    pub const fn whole(negative: bool, size: u128) -> Self {
        let mut number = Self::new(size);
        number.negative = negative;
        number
    }

    /// [`Self::shift_binary`] and [`Self::shift_decimal`].
    pub const fn shift(&mut self, two: i32, ten: i32) {
        self.shift_binary(two);
        self.shift_decimal(ten);
    }

    /// [`Self::multiply_by_whole`], with a sign.
    pub const fn times(&mut self, negative: bool, size: u128) {
        self.negative ^= negative;
        self.multiply_by_whole(size);
    }

    /// [`Self::increase_by`] or [`Self::decrease_by`].
    pub const fn add(&mut self, other: &Self, subtract: bool) {
        if subtract {
            self.decrease_by(other);
        } else {
            self.increase_by(other);
        }
    }

    /// [`Self::whole_part`].
    pub const fn floor(&self) -> Option<(u128, bool)> {
        match self.whole_part() {
            Some(whole) => Some((whole.size, whole.is_exact)),
            None => None,
        }
    }

    /// [`Self::nearest_whole`].
    pub const fn nearest(&self) -> Option<(u128, bool)> {
        match self.nearest_whole() {
            Some(whole) => Some((whole.size, whole.is_exact)),
            None => None,
        }
    }

    /// [`Self::short_fraction`].
    pub const fn small_fraction(&self) -> Option<(i128, i128)> {
        match self.short_fraction() {
            Some(fraction) => Some((fraction.numerator, fraction.denominator)),
            None => None,
        }
    }
}

impl Digits {
    /// [`Exact::expansion`].
    pub fn of_exact(exact: &Exact) -> (Self, bool) {
        let expansion = exact.expansion();
        (expansion.digits, expansion.is_complete)
    }
}
