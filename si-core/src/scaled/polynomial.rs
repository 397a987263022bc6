//! Sums of counts and of their products, with whole coefficients.

use super::words::some;
use si_values::exact::{Word, greatest_common_divisor};
use si_values::limits::Count;

/// What an operation works on. The ones that it lacks are zero.
#[derive(Clone, Copy)]
pub(crate) struct Operands<T> {
    pub first: T,
    pub second: T,
    pub divisor: T,
}

/// What a coefficient multiplies.
#[derive(Clone, Copy)]
pub(super) enum Term {
    One,
    First,
    Second,
    Divisor,
    FirstBySecond,
}

const TERMS: usize = Term::FirstBySecond as usize + 1;

/// A coefficient for each [`Term`]. Whatever would overflow one gives `None`.
#[derive(Clone, Copy)]
pub(super) struct Polynomial([i128; TERMS]);

impl Polynomial {
    pub const ZERO: Self = Self([0; TERMS]);
    pub const ONE: Self = Self::ZERO.with(Term::One, 1);

    #[inline]
    pub const fn with(mut self, term: Term, coefficient: i128) -> Self {
        self.0[term as usize] = coefficient;
        self
    }

    /// `self · weight + other · other_weight`.
    #[inline]
    pub const fn blend(mut self, weight: i128, other: &Self, other_weight: i128) -> Option<Self> {
        let mut index: usize = 0;
        while index < TERMS {
            let mine: i128 = some!(self.0[index].checked_mul(weight));
            let theirs: i128 = some!(other.0[index].checked_mul(other_weight));
            self.0[index] = some!(mine.checked_add(theirs));
            index += 1;
        }
        Some(self)
    }

    /// The greatest divisor of all its coefficients.
    #[inline]
    pub const fn common_divisor(&self) -> u128 {
        let mut divisor: u128 = 0;
        let mut index: usize = 0;
        while index < TERMS {
            divisor = greatest_common_divisor(self.0[index].unsigned_abs(), divisor);
            index += 1;
        }
        divisor
    }

    #[inline]
    pub const fn divided_by(mut self, divisor: u128) -> Self {
        let mut index: usize = 0;
        while index < TERMS {
            self.0[index] /= divisor as i128;
            index += 1;
        }
        self
    }

    /// The size that neither it nor a partial sum passes for operands up to these sizes, or else
    /// `u128::MAX`.
    #[inline]
    pub const fn reach(&self, sizes: &Operands<u128>) -> u128 {
        let product: u128 = sizes.first.saturating_mul(sizes.second);
        let terms: [u128; TERMS] = [1, sizes.first, sizes.second, sizes.divisor, product];
        let mut reach: u128 = 0;
        let mut index: usize = 0;
        while index < TERMS {
            reach = reach.saturating_add(self.0[index].unsigned_abs().saturating_mul(terms[index]));
            index += 1;
        }
        reach
    }

    /// Its value, in a word that holds its reach. As a constant, it costs only the terms it has.
    #[inline(always)]
    pub fn at<W: Word>(&self, operands: &Operands<Count>) -> W {
        let mut sum = W::of(self.0[Term::One as usize]);
        let mut first_factor = W::of(self.0[Term::First as usize]);
        self.add_term(&mut first_factor, Term::FirstBySecond, operands.second);
        if self.has(Term::First) || self.has(Term::FirstBySecond) {
            sum = sum.plus(first_factor.times(operands.first.word()));
        }
        self.add_term(&mut sum, Term::Second, operands.second);
        self.add_term(&mut sum, Term::Divisor, operands.divisor);
        sum
    }

    #[inline(always)]
    fn has(&self, term: Term) -> bool {
        self.0[term as usize] != 0
    }

    #[inline(always)]
    fn add_term<W: Word>(&self, sum: &mut W, term: Term, count: Count) {
        if self.has(term) {
            *sum = sum.plus(W::of(self.0[term as usize]).times(count.word()));
        }
    }
}
