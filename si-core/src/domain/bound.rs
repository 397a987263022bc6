//! One limit.

use super::Shape;
use crate::literal::{Literal, Message, attempt};
use core::fmt;
use si_values::exact::Width;
use si_values::limits::Relation;
use si_values::unit::RawUnit;

#[derive(Clone, Copy)]
pub struct Bound {
    pub relation: Relation,
    /// In the coherent unit, rounded to the width of the values that it limits.
    pub value: f64,
    /// The unit that it was written in.
    pub unit: &'static RawUnit,
    pub text: &'static str,
}

impl Bound {
    pub const fn new(shape: Shape, relation: Relation, literal: &Literal) -> Result<Self, Message> {
        let value = attempt!(literal.float(shape.kind, shape.width));
        Ok(Self {
            relation,
            value,
            unit: attempt!(literal.unit(shape.kind)),
            text: attempt!(literal.offer(shape.kind)).text,
        })
    }

    /// Whether a value keeps the limit. One within the rounding of `new` counts as equal to it, and NaN never does.
    pub(crate) const fn admits(&self, value: f64, shape: &Shape) -> bool {
        let zero: f64 = if shape.kind.is_point() {
            self.unit.scale_f64(self.unit.zero, false)
        } else {
            0.0
        };
        let is_equal = (value - self.value).abs()
            <= 2.0 * Width::epsilon(shape.width) * self.value.abs().max(zero.abs());
        match (is_equal, self.relation.is_lower()) {
            (true, _) => self.relation.is_inclusive(),
            (false, true) => value > self.value,
            (false, false) => value < self.value,
        }
    }

    /// Whether a value is at the limit, or on its good side.
    pub(crate) const fn reaches(&self, value: f64) -> bool {
        if self.relation.is_lower() {
            value >= self.value
        } else {
            value <= self.value
        }
    }

    /// Refuses a limit that crosses the one on the other side.
    pub(crate) const fn check_against(
        &self,
        opposite: Option<&Self>,
        shape: &Shape,
    ) -> Result<(), Message> {
        let Some(opposite) = opposite else {
            return Ok(());
        };
        let (low, high) = if self.relation.is_lower() {
            (self, opposite)
        } else {
            (opposite, self)
        };
        if low.admits(high.value, shape) && high.admits(low.value, shape) {
            return Ok(());
        }
        let (lower, upper) = (low.relation.key(), high.relation.key());
        Err(Message::concat(&[
            "no value lies between `",
            lower,
            " = ",
            low.text,
            "` and `",
            upper,
            " = ",
            high.text,
            "`",
        ]))
    }

    /// The compile error for a constant that breaks the limit.
    pub(crate) const fn refuse(&self, subject: &str, text: &str) -> Message {
        Message::concat(&[subject, "`", text, "` ", self.relation.breach(), self.text])
    }
}

/// What a value that breaks the limit is said to be.
impl fmt::Display for Bound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.relation.breach(), self.text)
    }
}
