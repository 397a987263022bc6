//! Counts to and from floats in the coherent unit.

use super::counts::{Endpoint, Gap, Scaled};
use super::float_line::{FloatLine, Needs};
use super::rounding::{Direction, Rounded};
use super::words::in_words;
use core::marker::PhantomData;
use core::ops::RangeInclusive;
use si_values::exact::{Exact, Width};
use si_values::limits::{Count, End};

/// A scaled integer and a width of floats. Each pair gets its own constants and its own code.
pub(crate) trait FloatTask {
    const SCALED: &'static Scaled;
    const WIDTH: Width;
}

struct Plan<T>(PhantomData<T>);

impl<T: FloatTask> Plan<T> {
    const LINE: Option<FloatLine> = FloatLine::new(T::SCALED, T::WIDTH);
    const NEEDS: Needs = FloatLine::needs(&Self::LINE);
}

/// The float nearest to the value of a count.
#[inline(always)]
pub(crate) fn nearest_float<T: FloatTask>(count: Count) -> f64 {
    match const { &Plan::<T>::LINE } {
        Some(line) => in_words!(Plan::<T>::NEEDS.to_float, W => line.float_of::<W>(count)),
        None if const { Plan::<T>::LINE.is_none() } => {
            T::SCALED.scale().value(count).round_saturating(T::WIDTH)
        }
        None => f64::NAN,
    }
}

/// The count nearest to a float, with ties to even, or the end that it lies past. NaN counts as
/// lower than every value.
#[inline(always)]
pub(crate) fn nearest_to_float<T: FloatTask>(value: f64) -> Result<Count, End> {
    let rank: i64 = T::WIDTH.rank(value);
    let infinity: i64 = const { T::WIDTH.rank(f64::INFINITY) };
    let rounded: Rounded = match const { &Plan::<T>::LINE } {
        _ if rank.abs() >= infinity => {
            Rounded::far((rank == infinity) == T::SCALED.scale().step.negative)
        }
        None if const { Plan::<T>::LINE.is_none() } => {
            T::SCALED.round(Exact::from_float(value), Direction::Nearest)
        }
        None => Rounded::far(false),
        Some(line) => {
            in_words!(Plan::<T>::NEEDS.to_count, W => line.count_of::<W>(value, rank < 0))
        }
    };
    let end: End = match T::SCALED.admit_rounded(rounded) {
        Ok(count) => return Ok(count),
        Err(end) => end,
    };

    // A value that keeps a limit between two counts takes the one that keeps it too.
    let keeping: Option<RangeInclusive<i64>> = match end {
        End::Least => const { T::SCALED.ranks_keeping(&T::SCALED.least, T::WIDTH) },
        End::Greatest => const { T::SCALED.ranks_keeping(&T::SCALED.greatest, T::WIDTH) },
    };
    match keeping {
        Some(ranks) if !rounded.is_exact && ranks.contains(&rank) => {
            Ok(T::SCALED.endpoint(end).count)
        }
        Some(_) | None => Err(end),
    }
}

impl Scaled {
    /// The ranks of the floats that keep a limit with a gap, found by bisection.
    #[inline]
    const fn ranks_keeping(&self, end: &Endpoint, width: Width) -> Option<RangeInclusive<i64>> {
        let Some(Gap {
            parts_floats: true, ..
        }) = end.gap
        else {
            return None;
        };
        let is_lower: bool = end.bound.relation.is_lower();
        let infinity: i64 = width.rank(f64::INFINITY);
        let mut good: i64 = if is_lower { infinity } else { -infinity };
        let mut bad: i64 = -good;
        while good.abs_diff(bad) > 1 {
            let middle = ((good as i128 + bad as i128) / 2) as i64;
            if end
                .bound
                .admits(width.at_rank(middle), self.scale().kind, width)
            {
                good = middle;
            } else {
                bad = middle;
            }
        }
        Some(if is_lower {
            RangeInclusive::new(good, infinity)
        } else {
            RangeInclusive::new(-infinity, good)
        })
    }
}
