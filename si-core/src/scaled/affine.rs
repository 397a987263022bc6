//! The short arithmetic of scaled integers, in machine words.

use si_values::exact::{Exact, Fraction, Width, quick};
use si_values::limits::{Count, Scale};

/// The bits that a coefficient may have, so that no count of 64 bits overflows an `i128`.
const COEFFICIENT_BITS: u32 = 62;
/// Below so many counts, a few roundings move an estimate by far less than 0.001.
const WELL_ESTIMATED: f64 = (1_u64 << 36) as f64;
/// An estimate that is this near to a count is clearly nearer to it than to any other.
const CLEARLY_NEAR: f64 = 0.499;

/// The map `(slope · count + intercept) / divisor`.
#[derive(Clone, Copy)]
pub(crate) struct Affine {
    slope: i128,
    intercept: i128,
    divisor: i128,
}

/// A quotient that was cut toward zero.
pub(super) struct Truncated {
    pub whole: i128,
    /// It has the sign of the quotient, and is zero if nothing was cut.
    pub rest: i128,
}

impl Affine {
    /// `None` if the numbers are too long.
    const fn new(slope: &Exact, intercept: &Exact) -> Option<Self> {
        let Some(Fraction {
            numerator: mut slope,
            denominator: slope_divisor,
        }) = slope.short_fraction()
        else {
            return None;
        };
        let Some(Fraction {
            numerator: mut intercept,
            denominator: mut divisor,
        }) = intercept.short_fraction()
        else {
            return None;
        };
        if slope_divisor != divisor {
            slope *= divisor;
            intercept *= slope_divisor;
            divisor *= slope_divisor;
        }
        if (slope.abs() | intercept.abs() | divisor) >> COEFFICIENT_BITS != 0 {
            return None;
        }
        Some(Self {
            slope,
            intercept,
            divisor,
        })
    }

    /// From the counts of one scale to those of another.
    pub const fn between(from: &Scale<'_>, to: &Scale<'_>) -> Option<Self> {
        let mut slope: Exact = from.coherent_step();
        slope.divide(&to.coherent_step());
        let mut intercept: Exact = from.value(Count::ZERO);
        to.to_counts(&mut intercept);
        Self::new(&slope, &intercept)
    }

    /// From counts to the coherent unit.
    pub(super) const fn to_coherent(scale: &Scale<'_>) -> Option<Self> {
        Self::new(&scale.coherent_step(), &scale.value(Count::ZERO))
    }

    /// `None` if the count is too long.
    #[inline]
    fn numerator_at(self, count: Count) -> Option<i128> {
        Some(self.slope * count.short()? + self.intercept)
    }

    #[inline]
    pub(super) fn at(self, count: Count) -> Option<Truncated> {
        let numerator: i128 = self.numerator_at(count)?;
        Some(Truncated {
            whole: numerator / self.divisor,
            rest: numerator % self.divisor,
        })
    }

    /// The float nearest to the value at a count, where one division gives it.
    #[inline]
    pub(super) fn float_at(self, count: Count, width: Width) -> Option<f64> {
        let numerator: i128 = self.numerator_at(count)?;
        let size = u64::try_from(numerator.abs()).ok()?;
        let size: f64 = quick(size, self.divisor as u64, 0, width)?;
        Some(if numerator < 0 { -size } else { size })
    }

    /// The count nearest to a value, where floats are precise enough to leave no doubt of it.
    #[inline]
    pub(super) fn clearly_nearest(self, value: f64) -> Option<Count> {
        let slope = self.slope as i64 as f64;
        let intercept = self.intercept as i64 as f64;
        let numerator: f64 = value * self.divisor as i64 as f64;
        let estimate: f64 = (numerator - intercept) / slope;
        let whole = (estimate + 0.5_f64.copysign(estimate)) as i64;
        let is_small: bool = (numerator.abs() + intercept.abs()) / slope.abs() < WELL_ESTIMATED;
        let is_clear: bool = (estimate - whole as f64).abs() < CLEARLY_NEAR;
        (is_small && is_clear).then(|| Count::signed(whole.into()))
    }
}
