//! The short arithmetic of scaled integers, in machine words.

use super::{Count, Scaled};
use si_values::exact::{Exact, Width, quick};

/// `(slope · count + intercept) / divisor`, in numbers so short that no 64-bit count overflows an `i128`.
#[derive(Clone, Copy)]
pub struct Line {
    slope: i128,
    intercept: i128,
    divisor: i128,
}

impl Line {
    const fn new(slope: &Exact, intercept: &Exact) -> Option<Self> {
        let (Some((a, b)), Some((c, d))) = (slope.small_fraction(), intercept.small_fraction())
        else {
            return None;
        };
        let line = if b == d {
            Self {
                slope: a,
                intercept: c,
                divisor: b,
            }
        } else {
            Self {
                slope: a * d,
                intercept: c * b,
                divisor: b * d,
            }
        };
        if (line.slope.abs() | line.intercept.abs() | line.divisor) >> 62 == 0 {
            Some(line)
        } else {
            None
        }
    }

    /// From the counts of one type to those of another.
    pub const fn between(from: &Scaled, to: &Scaled) -> Option<Self> {
        let (mut slope, mut intercept) = (from.coherent_step(), from.exact(Count::new(false, 0)));
        slope.divide(&to.coherent_step());
        to.place(&mut intercept);
        Self::new(&slope, &intercept)
    }

    /// From counts to the coherent unit.
    pub const fn of(scaled: &Scaled) -> Option<Self> {
        Self::new(&scaled.coherent_step(), &scaled.exact(Count::new(false, 0)))
    }

    /// `None` if the count is too long.
    #[inline]
    fn numerator_at(self, count: Count) -> Option<i128> {
        Some(self.slope * count.short()? + self.intercept)
    }

    /// The whole part of the value at a count, and a rest of its sign that is zero if it is whole.
    #[inline]
    pub(super) fn at(self, count: Count) -> Option<(i128, i128)> {
        let product: i128 = self.numerator_at(count)?;
        Some((product / self.divisor, product % self.divisor))
    }

    /// The float nearest to the value at a count, where one division gives it.
    #[inline]
    pub(super) fn float_at(self, count: Count, width: Width) -> Option<f64> {
        let product: i128 = self.numerator_at(count)?;
        let size = quick(
            u64::try_from(product.abs()).ok()?,
            self.divisor as u64,
            0,
            width,
        )?;
        Some(if product < 0 { -size } else { size })
    }

    /// The nearest count, where floats are precise enough to leave no doubt of it.
    #[inline]
    pub(super) fn clearly_nearest(self, value: f64) -> Option<Count> {
        let [slope, intercept, divisor] =
            [self.slope, self.intercept, self.divisor].map(|part| part as i64 as f64);
        let estimate: f64 = (value * divisor - intercept) / slope;
        let whole = (estimate + 0.5_f64.copysign(estimate)) as i64;
        // Below 2^36 counts, a few roundings move the estimate by far less than 0.001.
        let is_small =
            ((value * divisor).abs() + intercept.abs()) / slope.abs() < (1_u64 << 36) as f64;
        (is_small && (estimate - whole as f64).abs() < 0.499).then(|| Count::signed(whole.into()))
    }
}
