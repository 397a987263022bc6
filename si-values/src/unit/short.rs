//! Factors that fit machine words, as nearly all do.

use crate::tables::Term;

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
    #[inline]
    pub fn multiply(&mut self, term: &Term) -> Option<()> {
        let (factor, prefix) = (&term.row.factor, term.prefix());
        self.sixths_of_ten +=
            (i32::from(factor.ten) + i32::from(prefix.ten)) * i32::from(term.sixths);
        if factor.numerator | factor.denominator == 1
            && (factor.pi, factor.ln10, prefix.two) == (0, 0, 0)
        {
            return Some(());
        }
        (term.sixths % 6 == 0 && factor.ln10 == 0).then_some(())?;
        let numerator = u64::try_from(factor.numerator)
            .ok()?
            .checked_mul(1_u64.checked_shl(prefix.two.into())?)?;
        let denominator = u64::try_from(factor.denominator).ok()?;
        let (up, down) = if term.sixths < 0 {
            (denominator, numerator)
        } else {
            (numerator, denominator)
        };
        for _ in 0..term.sixths.unsigned_abs() / 6 {
            (self.up, self.down) = (self.up.checked_mul(up)?, self.down.checked_mul(down)?);
        }
        self.pi += i32::from(factor.pi) * i32::from(term.sixths / 6);
        Some(())
    }

    /// The power of ten, if it is whole.
    #[inline]
    pub fn ten(&self) -> Option<i32> {
        (self.sixths_of_ten % 6 == 0).then_some(self.sixths_of_ten / 6)
    }

    /// The power of ten, if that is all there is to it.
    pub fn only_ten(&self) -> Option<i32> {
        self.ten()
            .filter(|_| (self.up, self.down, self.pi) == (1, 1, 0))
    }
}
