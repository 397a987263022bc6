//! The limits on both sides of a value.

use super::bound::Bound;
use super::error::LimitError;
use crate::literal::Message;
use si_values::exact::Width;
use si_values::limits::Relation;
use si_values::tables::AnyKind;

/// The limits that a field or a type declares.
#[derive(Clone, Copy)]
pub struct Limits {
    pub lower: Option<Bound>,
    pub upper: Option<Bound>,
}

impl Limits {
    pub const NONE: Self = Self {
        lower: None,
        upper: None,
    };

    #[inline]
    pub(crate) const fn is_empty(&self) -> bool {
        self.lower.is_none() && self.upper.is_none()
    }

    /// The limit on the side where `relation` would be.
    #[inline]
    pub(crate) const fn on_side_of(&self, relation: Relation) -> Option<&Bound> {
        if relation.is_lower() {
            self.lower.as_ref()
        } else {
            self.upper.as_ref()
        }
    }

    /// The tighter of its own limit and that of `other`, on the side where `relation` would be.
    #[inline]
    pub(crate) fn tighter<'a>(
        &'a self,
        other: &'a Self,
        relation: Relation,
        kind: AnyKind,
        width: Width,
    ) -> Option<&'a Bound> {
        match (self.on_side_of(relation), other.on_side_of(relation)) {
            (Some(own), Some(other)) if !other.admits(own.value, kind, width) => Some(other),
            (own, other) => own.or(other),
        }
    }

    #[inline]
    pub(crate) const fn set(&mut self, bound: Bound) {
        if bound.relation.is_lower() {
            self.lower = Some(bound);
        } else {
            self.upper = Some(bound);
        }
    }

    /// Refuses a further limit that crosses the one on the other side.
    #[inline]
    pub(crate) const fn check_room_for(
        &self,
        bound: &Bound,
        kind: AnyKind,
        width: Width,
    ) -> Result<(), Message> {
        let (low, high) = match (bound.relation.is_lower(), &self.lower, &self.upper) {
            (true, _, Some(upper)) => (bound, upper),
            (false, Some(lower), _) => (lower, bound),
            (true, _, None) | (false, None, _) => return Ok(()),
        };
        if low.admits(high.value, kind, width) && high.admits(low.value, kind, width) {
            return Ok(());
        }
        Err(Message::concat(&[
            "no value lies between `",
            low.relation.key(),
            " = ",
            low.text,
            "` and `",
            high.relation.key(),
            " = ",
            high.text,
            "`",
        ]))
    }

    /// Whether a value lies beyond a limit, but by so little that it counts as equal to it.
    #[cfg(feature = "serde")]
    pub(crate) fn are_grazed_by(&self, value: f64, kind: AnyKind, width: Width) -> bool {
        let mut bounds = self.lower.iter().chain(&self.upper);
        bounds.any(|bound| !bound.is_reached_by(value) && bound.admits(value, kind, width))
    }

    #[inline]
    pub(crate) const fn broken_by(
        &self,
        value: f64,
        kind: AnyKind,
        width: Width,
    ) -> Option<&Bound> {
        match (&self.lower, &self.upper) {
            (Some(lower), _) if !lower.admits(value, kind, width) => Some(lower),
            (_, Some(upper)) if !upper.admits(value, kind, width) => Some(upper),
            _ => None,
        }
    }

    #[inline]
    pub(crate) const fn check(
        &'static self,
        value: f64,
        kind: AnyKind,
        width: Width,
    ) -> Result<(), LimitError> {
        match self.broken_by(value, kind, width) {
            Some(bound) => Err(LimitError::of_float(value, kind, width, bound)),
            None => Ok(()),
        }
    }
}
