//! The counts that a scaled integer type allows.

use super::affine::Affine;
use crate::limits::{Bound, Broken, LimitError, Steps};
use si_values::exact::{Exact, Whole};
use si_values::limits::{Count, Integer, Scale};

/// What a scaled integer type declares.
#[derive(Clone, Copy)]
pub struct Scaled {
    pub(super) steps: Steps,
    pub(super) least: Endpoint,
    pub(super) greatest: Endpoint,
    /// The integer that stores a count in binary formats.
    pub stored_as: Integer,
    /// From counts to the coherent unit, if machine words can do that.
    pub(super) to_coherent: Option<Affine>,
}

/// The last count at one end, with the limit or the end of the integer's range that sets it.
#[derive(Clone, Copy)]
pub struct Endpoint {
    pub count: Count,
    pub bound: Bound,
}

/// The count nearest to a value.
pub(super) struct Nearest<'a> {
    /// The count, or the limit that it breaks.
    pub count: Result<Count, &'a Bound>,
    /// Whether the count has just that value.
    pub is_exact: bool,
}

impl Scaled {
    pub const fn new(
        steps: Steps,
        least: Endpoint,
        greatest: Endpoint,
        stored_as: Integer,
    ) -> Self {
        Self {
            to_coherent: Affine::to_coherent(&steps.scale),
            steps,
            least,
            greatest,
            stored_as,
        }
    }

    #[inline]
    pub const fn scale(&self) -> &Scale<'static> {
        &self.steps.scale
    }

    /// The count itself, or the limit that it breaks.
    #[inline]
    pub(super) const fn admit(&self, count: Count) -> Result<Count, &Bound> {
        if count.is_below(self.least.count) {
            Err(&self.least.bound)
        } else if self.greatest.count.is_below(count) {
            Err(&self.greatest.bound)
        } else {
            Ok(count)
        }
    }

    #[inline]
    pub const fn check(&'static self, count: Count) -> Result<(), LimitError> {
        match self.admit(count) {
            Ok(_) => Ok(()),
            Err(bound) => Err(LimitError::of_count(
                count,
                self.scale(),
                Broken::Bound(bound),
            )),
        }
    }

    /// The count nearest to a value in the coherent unit, with ties to even.
    pub(super) const fn nearest(&self, mut value: Exact) -> Nearest<'_> {
        self.scale().to_counts(&mut value);
        match value.nearest_whole() {
            Some(Whole { size, is_exact }) => Nearest {
                count: self.admit(Count::new(value.negative, size)),
                is_exact,
            },
            None if value.negative => Nearest::far_past(&self.least),
            None => Nearest::far_past(&self.greatest),
        }
    }
}

impl<'a> Nearest<'a> {
    /// That of a value which no integer could hold. No rounding is to blame for it.
    pub const fn far_past(end: &'a Endpoint) -> Self {
        Self {
            count: Err(&end.bound),
            is_exact: true,
        }
    }
}
