//! Fractions of 128 bits. num-rational has these, for a seventh more of a user's clean build.

/// A fraction in lowest terms, whose denominator is positive.
#[derive(Clone, Copy)]
pub struct Ratio {
    pub numerator: i128,
    pub denominator: i128,
}

impl Ratio {
    pub const fn whole(numerator: i128) -> Self {
        Self {
            numerator,
            denominator: 1,
        }
    }

    /// One over a ratio that is not zero.
    pub const fn reciprocal(self) -> Self {
        Self {
            numerator: self.denominator * self.numerator.signum(),
            denominator: self.numerator.abs(),
        }
    }

    /// The product, unless it overflows.
    pub fn times(self, other: Self) -> Option<Self> {
        // Cancelling first keeps the product in lowest terms.
        let first: i128 = gcd(self.numerator, other.denominator);
        let second: i128 = gcd(other.numerator, self.denominator);
        Some(Self {
            numerator: (self.numerator / first).checked_mul(other.numerator / second)?,
            denominator: (self.denominator / second).checked_mul(other.denominator / first)?,
        })
    }
}

fn gcd(mut a: i128, mut b: i128) -> i128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a.abs()
}

#[cfg(test)]
mod tests {
    use super::Ratio;

    #[test]
    fn products_are_in_lowest_terms() {
        let minus_six_35ths = Ratio::whole(6)
            .times(Ratio::whole(-35).reciprocal())
            .unwrap();
        let fourteen_ninths = Ratio::whole(14)
            .times(Ratio::whole(9).reciprocal())
            .unwrap();
        let product = minus_six_35ths.times(fourteen_ninths).unwrap();
        assert_eq!((product.numerator, product.denominator), (-4, 15));
        assert!(Ratio::whole(i128::MAX).times(Ratio::whole(2)).is_none());
    }
}
