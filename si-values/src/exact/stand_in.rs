//! Short fractions that round as a long or an irrational number does.
//!
//! Rounding `k · x` only ever compares `x` with fractions whose denominator is about `k`. Between
//! two neighbours among those fractions, every number gives the same answers, and the simplest is
//! their mediant. A continued fraction finds the neighbours.

use super::big::Big;
use super::fraction::Fraction;
use super::number::Exact;

/// No term of a fraction is larger, so that a mediant fits an `i128`.
const LARGEST_TERM: u128 = (1 << 126) - 1;
/// Euclid's algorithm sees so many limbs, which keeps it quick in the compiler's interpreter. What
/// it finds is then checked against all of them.
const LEADING_LIMBS: usize = 7;

/// A fraction of sizes.
#[derive(Clone, Copy)]
struct Terms {
    above: u128,
    below: u128,
}

/// Where a size lies among the fractions with a bounded denominator.
enum Place {
    On(Terms),
    Between(Terms, Terms),
}

impl Terms {
    /// Adds the other's terms so many times. `None` if the numerator gets too large.
    #[inline]
    const fn advanced(self, other: Self, times: u128) -> Option<Self> {
        let above: u128 = other.above.saturating_mul(times).saturating_add(self.above);
        if above > LARGEST_TERM {
            return None;
        }
        Some(Self {
            above,
            below: self.below + other.below * times,
        })
    }

    #[inline]
    const fn signed(self, negative: bool) -> Fraction {
        let size = self.above as i128;
        Fraction {
            numerator: if negative { -size } else { size },
            denominator: self.below as i128,
        }
    }
}

impl Exact {
    /// The value in lowest terms, if it is a fraction whose terms fit.
    #[inline]
    pub const fn as_fraction(&self) -> Option<Fraction> {
        if let Some(fraction) = self.short_fraction() {
            return Some(fraction);
        }
        if self.pi != 0 || self.ln10 != 0 {
            return None;
        }
        match self.place(LARGEST_TERM) {
            Some(Place::On(terms)) => Some(terms.signed(self.negative)),
            Some(Place::Between(..)) | None => None,
        }
    }

    /// A fraction that compares as this number does with every fraction whose denominator is at
    /// most `finest`. Its own denominator is at most twice that.
    #[inline]
    pub const fn stand_in(&self, finest: u128) -> Option<Fraction> {
        if let Some(fraction) = self.short_fraction() {
            if fraction.denominator as u128 <= finest {
                return Some(fraction);
            }
        }
        if finest > LARGEST_TERM {
            return self.as_fraction();
        }
        let terms: Terms = match self.place(finest) {
            Some(Place::On(terms)) => terms,
            Some(Place::Between(one, other)) => Terms {
                above: one.above + other.above,
                below: one.below + other.below,
            },
            None => return None,
        };
        Some(terms.signed(self.negative))
    }

    /// The power of two that the size of a number other than zero is at least, and less than twice.
    #[inline]
    pub const fn binade(&self) -> i32 {
        let mut size: Self = self.settled_size();
        let mut power: i32 = size.log2() + 2;
        size.shift_binary(-power);
        while size.numerator.compare(&size.denominator).is_lt() {
            size.shift_binary(1);
            power -= 1;
        }
        power
    }

    #[inline]
    const fn settled_size(&self) -> Self {
        let mut size = *self;
        size.negative = false;
        size.settle();
        size
    }

    /// `None` for a root, and if the numerators do not fit.
    #[inline]
    const fn place(&self, finest: u128) -> Option<Place> {
        if self.root != 1 {
            return None;
        }
        let size: Self = self.settled_size();
        let found = euclid(leading(&size.numerator), leading(&size.denominator), finest);
        let holds: bool = match found {
            Some(Place::On(terms)) => size.side_of_terms(terms) == 0,
            Some(Place::Between(one, other)) => {
                size.side_of_terms(one) * size.side_of_terms(other) < 0
            }
            None => false,
        };
        if holds { found } else { None }
    }

    /// The sign of this settled size less the fraction.
    #[inline]
    const fn side_of_terms(&self, terms: Terms) -> i8 {
        self.compare(&Self::fraction(terms.above as i128, terms.below)) as i8
    }
}

#[inline]
const fn leading(big: &Big) -> Big {
    let dropped: usize = big.limbs().len().saturating_sub(LEADING_LIMBS);
    let two: i32 = big.two + (dropped as u32 * u64::BITS) as i32;
    Big::from_limbs(big.limbs().split_at(dropped).1, two)
}

/// Follows the convergents of `dividend / divisor` until a denominator would pass `finest`.
#[inline]
const fn euclid(mut dividend: Big, mut divisor: Big, finest: u128) -> Option<Place> {
    let mut earlier = Terms { above: 0, below: 1 };
    let mut latest = Terms { above: 1, below: 0 };
    while !divisor.is_zero() {
        let is_huge: bool = dividend.top() - divisor.top() >= u128::BITS as i32;
        let quotient: u128 = if is_huge {
            u128::MAX
        } else {
            dividend.divide(&divisor)
        };
        let room: u128 = match (finest - earlier.below).checked_div(latest.below) {
            Some(room) => room,
            None => u128::MAX,
        };
        let times: u128 = if quotient < room { quotient } else { room };
        let Some(next) = earlier.advanced(latest, times) else {
            return None;
        };
        if times < quotient {
            return Some(Place::Between(latest, next));
        }
        earlier = latest;
        latest = next;
        core::mem::swap(&mut dividend, &mut divisor);
    }
    Some(Place::On(latest))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn terms(fraction: Option<Fraction>) -> Option<(i128, i128)> {
        fraction.map(|fraction| (fraction.numerator, fraction.denominator))
    }

    #[test]
    fn pi_has_its_known_convergents() {
        let mut pi = Exact::new(1);
        pi.pi = 1;
        // The neighbours are 3 and 22/7, then 333/106 and 22/7, then 333/106 and 355/113.
        assert_eq!(terms(pi.stand_in(7)), Some((25, 8)));
        assert_eq!(terms(pi.stand_in(112)), Some((355, 113)));
        assert_eq!(terms(pi.stand_in(113)), Some((688, 219)));
        assert_eq!((pi.as_fraction(), pi.binade()), (None, 1));
    }

    #[test]
    fn a_long_fraction_is_reduced_or_replaced() {
        let large: i128 = 3_i128.pow(70);
        let mut long = Exact::fraction(-large, 7);
        long.multiply_by_whole(u128::MAX);
        long.divide(&Exact::new(u128::MAX));
        assert_eq!(terms(long.as_fraction()), Some((-large, 7)));
        let tiny = Exact::fraction(1, large as u128);
        assert_eq!(terms(tiny.stand_in(100)), Some((1, 101)));
        assert_eq!(Exact::fraction(1, 8).binade(), -3);
    }
}
