//! Floats and digits from a quotient of two words, and floats as words.

use super::digits::{Digits, Rounding};
use super::float::Width;
use super::word::{Divided, Word};

impl Width {
    /// How many bits a mantissa has.
    #[inline]
    pub const fn precision(self) -> u32 {
        self.layout().fraction_bits as u32 + 1
    }

    /// Whether all sizes from `2^least` to `2^greatest` are normal floats.
    #[inline]
    pub const fn spans(self, least: i32, greatest: i32) -> bool {
        let layout = self.layout();
        least - layout.fraction_bits >= layout.least_exponent
            && greatest - layout.fraction_bits <= layout.greatest_exponent
    }

    /// An integer that orders floats as their values do, with NaN beyond the infinities. Comparing
    /// such ranks links no routines for floats.
    #[inline(always)]
    pub const fn rank(self, value: f64) -> i64 {
        let size: i64 = match self {
            Self::F32 => (value as f32).abs().to_bits() as i64,
            Self::F64 => value.abs().to_bits() as i64,
        };
        if self.has_sign(value) { -size } else { size }
    }

    #[inline(always)]
    const fn has_sign(self, value: f64) -> bool {
        match self {
            Self::F32 => (value as f32).is_sign_negative(),
            Self::F64 => value.is_sign_negative(),
        }
    }

    /// The float that has a [`rank`](Self::rank).
    #[inline(always)]
    pub const fn at_rank(self, rank: i64) -> f64 {
        let size: u64 = rank.unsigned_abs();
        let sign = (rank < 0) as u64;
        match self {
            Self::F32 => f32::from_bits(size as u32 | (sign as u32) << (u32::BITS - 1)) as f64,
            Self::F64 => f64::from_bits(size | sign << (u64::BITS - 1)),
        }
    }

    /// The size of a finite float, times `factor · 2^two`. `None` if that reaches `2^most_bits`.
    ///
    /// The word must hold so many bits, and a mantissa times the factor.
    #[inline(always)]
    pub fn scale<W: Word>(
        self,
        value: f64,
        factor: W,
        two: i32,
        most_bits: u32,
    ) -> Option<Divided<W>> {
        let binary = self.decode(value);
        let product: W = W::of(binary.mantissa.into()).times(factor);
        let power: i32 = binary.exponent + two;
        let fits: bool = product.length() as i32 + power <= most_bits as i32;
        fits.then(|| product.shifted(power))
    }

    /// The float nearest to `numerator / divisor · 2^two`, which must be normal or zero.
    ///
    /// The divisor is above zero, and the word must hold it times `2^(precision + 1)`.
    #[inline(always)]
    pub fn nearest<W: Word>(self, numerator: W, divisor: W, two: i32) -> f64 {
        if numerator.is_zero() {
            return 0.0;
        }
        // The quotient gets one or two bits more than a mantissa has.
        let size: W = numerator.size();
        let shift = (self.precision() + 1 + divisor.length()) as i32 - size.length() as i32;
        let dividend: Divided<W> = size.shifted(shift);
        let quotient: Divided<W> = dividend.whole.divide(divisor);
        let mut is_exact: bool = dividend.rest.is_zero() && quotient.rest.is_zero();
        let mut halves = quotient.whole.low_bits() as u64;
        let mut exponent: i32 = two - shift + 1;
        if halves >> (self.precision() + 1) != 0 {
            is_exact &= halves % 2 == 0;
            halves /= 2;
            exponent += 1;
        }
        let below: u64 = halves / 2;
        let goes_up: bool = halves % 2 == 1 && (!is_exact || below % 2 == 1);
        // The leading one adds to the biased exponent, and so does a mantissa that rounding doubled.
        let layout = self.layout();
        let field = i64::from(exponent - layout.least_exponent) << layout.fraction_bits;
        let rank: i64 = field + below as i64 + i64::from(goes_up);
        self.at_rank(rank.negated_if(numerator.is_negative()))
    }
}

impl Digits {
    /// Sets digits that are zero to those of `numerator / divisor`, for a divisor above zero.
    ///
    /// A decimal that ends does so within `places` after the point, and is kept whole. Another is
    /// rounded to as many digits as `kept` gives for its point. The word must hold ten times either term.
    #[inline]
    pub fn set_to_quotient<W: Word>(
        &mut self,
        numerator: W,
        divisor: W,
        mut places: u32,
        kept: impl Fn(i32) -> i32,
    ) {
        self.negative = numerator.is_negative();
        let mut rest: W = numerator.size();
        // What the next digit counts. Taking it away is quicker than dividing, on a small processor.
        let mut place: W = divisor;
        while tenfold(place) <= rest {
            place = tenfold(place);
            self.point += 1;
            places += 1;
        }
        while !rest.is_zero() {
            let mut digit: u8 = 0;
            while rest >= place {
                rest = rest.minus(place);
                digit += 1;
            }
            if self.is_zero() && digit == 0 {
                self.point -= 1;
            } else {
                self.push(digit);
            }
            if places == 0 && !rest.is_zero() && self.len() > kept(self.point) {
                // More digits would follow, so this is no tie.
                return self.round(kept(self.point), Rounding::TiesAway);
            }
            rest = tenfold(rest);
            places = places.saturating_sub(1);
        }
    }
}

#[inline(always)]
fn tenfold<W: Word>(number: W) -> W {
    number.raised(2).plus(number).raised(1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quotient_rounds_as_a_division_of_floats_does() {
        for numerator in (-(1_i32 << 24)..1 << 24).step_by(40_009) {
            for divisor in [1, 3, 1000, 13_650, 16_777_215] {
                let single: f64 = Width::F32.nearest(numerator.into(), i64::from(divisor), -3);
                assert_eq!(single, (numerator as f32 / divisor as f32 / 8.0).into());
                let double: f64 = Width::F64.nearest(numerator.into(), i128::from(divisor), 0);
                assert_eq!(double, f64::from(numerator) / f64::from(divisor));
            }
        }
    }

    #[test]
    fn a_long_numerator_rounds_as_a_cast_does() {
        for size in [(1_i64 << 24) + 1, (1 << 24) + 3, (1 << 60) + (1 << 36) + 1] {
            assert_eq!(Width::F32.nearest(size, 1, 0), (size as f32).into());
        }
    }
}
