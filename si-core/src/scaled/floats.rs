//! Counts to and from floats in the coherent unit.

use super::counts::{Nearest, Scaled};
use crate::limits::{Bound, LimitError};
use si_values::exact::{Exact, Width};
use si_values::limits::Count;

impl Scaled {
    /// The float nearest to the value of a count.
    #[inline]
    pub(crate) fn to_float(&self, count: Count, width: Width) -> f64 {
        match self.to_coherent.and_then(|map| map.float_at(count, width)) {
            Some(value) => value,
            None => self.scale().value(count).round_saturating(width),
        }
    }

    /// The count nearest to a float, with ties to even.
    #[inline]
    pub(crate) fn nearest_to_float(
        &'static self,
        value: f64,
        width: Width,
    ) -> Result<Count, LimitError> {
        let estimate: Option<Count> = self.to_coherent.and_then(|map| map.clearly_nearest(value));
        if let Some(Ok(count)) = estimate.map(|count| self.admit(count)) {
            return Ok(count);
        }
        let found: Nearest<'static> = if value.is_finite() {
            self.nearest(Exact::from_float(value))
        } else if (value > 0.0) == self.scale().step.negative {
            Nearest::far_past(&self.least)
        } else {
            Nearest::far_past(&self.greatest)
        };
        let bound: &Bound = match found.count {
            Ok(count) => return Ok(count),
            Err(bound) => bound,
        };

        // A value that keeps a limit between two counts takes the one that keeps it too.
        let kind = self.scale().kind;
        let last: Count = self.last_count_keeping(bound);
        let is_in_gap: bool = !found.is_exact
            && bound.admits(value, kind, width)
            && self.to_float(last, Width::F64) != bound.value;
        if is_in_gap {
            Ok(last)
        } else {
            Err(LimitError::of_float(value, kind, width, bound))
        }
    }

    fn last_count_keeping(&self, bound: &Bound) -> Count {
        if bound.relation == self.least.bound.relation {
            self.least.count
        } else {
            self.greatest.count
        }
    }
}
