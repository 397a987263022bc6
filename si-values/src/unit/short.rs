//! Factors that fit machine words, as nearly all do.

use super::compound::Compound;
use crate::exact::checked_product;
use crate::tables::{Factor, Term};

/// `up / down · 10^(sixths_of_ten / 6) · π^pi`.
#[derive(Clone, Copy, PartialEq)]
pub struct ShortFactor {
    pub up: u64,
    pub down: u64,
    pub sixths_of_ten: i32,
    pub pi: i32,
}

impl ShortFactor {
    pub const ONE: Self = Self {
        up: 1,
        down: 1,
        sixths_of_ten: 0,
        pi: 0,
    };

    /// Multiplies by a term, if the product is short too.
    pub fn multiply(&mut self, term: &Term) -> Option<()> {
        let factor: Factor = term.row.factor();
        let prefix = term.prefix();
        let ten: i32 = i32::from(factor.ten) + i32::from(prefix.ten);
        self.sixths_of_ten += ten * i32::from(term.sixths);

        let is_rational: bool = factor.pi == 0 && factor.ln10 == 0;
        if is_rational && factor.numerator == 1 && factor.denominator == 1 && prefix.two == 0 {
            return Some(());
        }
        if term.sixths % 6 != 0 || factor.ln10 != 0 {
            return None;
        }
        let binary_prefix: u64 = 1_u64.checked_shl(prefix.two.into())?;
        let mut up: u64 = checked_product(factor.numerator.try_into().ok()?, binary_prefix)?;
        let mut down: u64 = u64::try_from(factor.denominator).ok()?;
        let power: i8 = term.sixths / 6;
        if power < 0 {
            core::mem::swap(&mut up, &mut down);
        }
        for _ in 0..power.unsigned_abs() {
            self.up = checked_product(self.up, up)?;
            self.down = checked_product(self.down, down)?;
        }
        self.pi += i32::from(factor.pi) * i32::from(power);
        Some(())
    }

    /// The power of ten, if it is whole.
    pub fn ten(&self) -> Option<i32> {
        (self.sixths_of_ten % 6 == 0).then_some(self.sixths_of_ten / 6)
    }

    /// The power of ten, if that is all there is to it.
    #[inline]
    pub fn only_ten(&self) -> Option<i32> {
        self.ten()
            .filter(|_| self.up == 1 && self.down == 1 && self.pi == 0)
    }
}

impl Compound {
    /// The factor, if it is a short fraction.
    pub fn short_factor(&self) -> Option<ShortFactor> {
        let mut factor = ShortFactor {
            down: self.divisor.into(),
            ..ShortFactor::ONE
        };
        for term in self.terms() {
            factor.multiply(term)?;
        }
        if self.counts_turns {
            factor.down = factor.down.checked_mul(2)?;
            factor.pi -= 1;
        }
        Some(factor)
    }
}
