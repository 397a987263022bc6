//! One limit.

use crate::literal::Message;
use core::fmt;
use si_values::Cause;
use si_values::exact::Width;
use si_values::limits::Relation;
use si_values::own::Own;
use si_values::tables::AnyKind;
use si_values::unit::RawUnit;

/// By how many epsilons `new` may miss the float that a literal gives.
const ROUNDING_OF_NEW: f64 = 2.0;

/// One limit, as it was declared.
#[derive(Clone, Copy)]
pub struct Bound {
    pub relation: Relation,
    /// In the coherent unit, rounded to the width of the values that it limits.
    pub value: f64,
    /// The unit that it was written in.
    pub unit: &'static RawUnit,
    pub text: &'static str,
    /// That of the values that it limits, which an error hands on.
    pub own: Option<&'static Own>,
}

impl Bound {
    /// Whether a value keeps the limit. One within the rounding of `new` counts as equal to it, and
    /// NaN never keeps it.
    #[inline]
    pub(crate) const fn admits(&self, value: f64, kind: AnyKind, width: Width) -> bool {
        if (value - self.value).abs() <= self.slack(kind, width) {
            self.relation.is_inclusive()
        } else if self.relation.is_lower() {
            value > self.value
        } else {
            value < self.value
        }
    }

    /// How far a value may be from the limit, and still count as equal to it.
    #[inline(always)]
    pub(crate) const fn slack(&self, kind: AnyKind, width: Width) -> f64 {
        let mut size: f64 = self.value.abs();
        if kind.is_point() {
            // `new` adds the zero of the scale, and rounds at that size.
            size = size.max(self.unit.scale_f64(self.unit.zero, false).abs());
        }
        ROUNDING_OF_NEW * width.epsilon() * size
    }

    /// Whether a value is at the limit, or on its good side.
    #[inline]
    pub(crate) const fn is_reached_by(&self, value: f64) -> bool {
        if self.relation.is_lower() {
            value >= self.value
        } else {
            value <= self.value
        }
    }

    /// The compile error for a constant that breaks the limit. `subject` says what the constant is.
    #[inline]
    pub(crate) const fn refuse(&self, subject: &str, text: &str) -> Message {
        Message::concat(&[subject, "`", text, "` ", self.relation.breach(), self.text])
    }

    /// Why a text whose value breaks the limit is refused.
    #[inline]
    pub(crate) const fn cause(&'static self) -> Cause {
        Cause::Limit(self.relation, &self.text)
    }
}

/// What a value that breaks the limit is said to be.
impl fmt::Display for Bound {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.relation.breach(), self.text)
    }
}
