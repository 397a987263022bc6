//! From the counts of one type to those of another, without floats.

use super::affine::{Affine, Truncated};
use super::counts::{Nearest, Scaled};
use crate::limits::{Broken, LimitError};
use si_values::limits::Count;

impl Scaled {
    /// The count of `to` that has the value of one of this type. `map` is [`Affine::between`] them.
    #[inline]
    pub(crate) fn convert(
        &'static self,
        count: Count,
        to: &'static Self,
        map: Option<Affine>,
    ) -> Result<Count, LimitError> {
        let found: Nearest<'static> = match map.and_then(|map| map.at(count)) {
            Some(quotient) => to.count_at(&quotient),
            None => to.nearest(self.scale().value(count)),
        };
        let broken: Broken = match found.count {
            Ok(converted) if found.is_exact => return Ok(converted),
            Ok(_) => Broken::Steps(&to.steps),
            Err(bound) => Broken::Bound(bound),
        };
        Err(LimitError::of_count(count, self.scale(), broken))
    }

    /// Between two counts, a limit is broken only if both break it.
    #[inline]
    fn count_at(&self, quotient: &Truncated) -> Nearest<'_> {
        let inner = Count::signed(quotient.whole);
        let outer = Count::signed(quotient.whole + quotient.rest.signum());
        Nearest {
            count: self.admit(outer).or(self.admit(inner)),
            is_exact: quotient.rest == 0,
        }
    }
}
