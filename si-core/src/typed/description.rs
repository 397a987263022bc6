//! All that is known of a typed value before it has a value.

use super::keys::Keys;
use crate::limits::Limits;
use crate::literal::{Literal, Message, Offer, attempt};
use crate::scaled::Scaled;
use si_values::exact::Width;
use si_values::own::{Identity, Own};
use si_values::spread::SpreadType;
use si_values::tables::{AnyKind, KindRow};

/// What the type of a typed value declares.
#[derive(Clone, Copy)]
pub struct Description {
    pub(crate) kind: AnyKind,
    pub(crate) own: Option<&'static Own>,
    /// The names and the units of the kind. With its own row at hand, a type links no other.
    pub(crate) row: Option<&'static KindRow>,
    /// That of the floats in it, or of those that a count is compared with.
    pub(crate) width: Width,
    pub(crate) keys: &'static Keys,
    /// Only constant evaluation, which cannot call a trait, looks here for a count.
    pub(crate) scaled: Option<&'static Scaled>,
    /// Which spread it holds beside its value, if any.
    pub(crate) spread: Option<SpreadType>,
}

impl Description {
    /// That of a type which declares no keys.
    #[inline]
    pub(crate) const fn new(Identity { kind, own }: Identity, width: Width) -> Self {
        Self {
            kind,
            own,
            row: kind.row(),
            width,
            keys: &Keys::NONE,
            scaled: None,
            spread: None,
        }
    }

    /// That of a scaled integer, before its keys are added.
    #[inline]
    pub const fn of_counts(scaled: &'static Scaled) -> Self {
        Self {
            scaled: Some(scaled),
            ..Self::new(scaled.steps.identity(), Width::F64)
        }
    }

    #[inline]
    pub(crate) const fn identity(&self) -> Identity {
        Identity {
            kind: self.kind,
            own: self.own,
        }
    }

    /// That of a newtype over this type.
    #[inline]
    pub const fn with_keys(&self, keys: &'static Keys) -> Self {
        Self { keys, ..*self }
    }

    /// That of a `Measured` or a `Toleranced` of this type.
    #[inline]
    pub(crate) const fn with_spread(&self, spread: SpreadType) -> Self {
        Self {
            spread: Some(spread),
            ..*self
        }
    }

    /// The value of a literal, and then the floats of any spread.
    #[inline]
    pub(crate) const fn floats(&self, literal: &Literal) -> Result<[f64; 3], Message> {
        attempt!(literal.offer_with(self.identity(), self.spread)).floats(self.width)
    }

    /// Refuses a constant that breaks the limits of the type.
    #[inline]
    pub const fn check_constant(&self, literal: &Literal) -> Result<f64, Message> {
        self.value_within(&self.keys.limits, "", literal)
    }

    /// The value of a literal that must keep `limits`. A message calls it `subject`.
    #[inline]
    pub(super) const fn value_within(
        &self,
        limits: &Limits,
        subject: &str,
        literal: &Literal,
    ) -> Result<f64, Message> {
        let offer: &Offer = attempt!(literal.offer_with(self.identity(), self.spread));
        let floats: [f64; 3] = attempt!(offer.floats(self.width));
        let mut limited: &[f64] = match self.spread {
            Some(SpreadType::Toleranced) => &floats,
            Some(SpreadType::Measured) | None => floats.split_at(1).0,
        };
        while let [value, rest @ ..] = limited {
            if let Some(bound) = limits.broken_by(*value, self.kind, self.width) {
                return Err(bound.refuse(subject, offer.text));
            }
            limited = rest;
        }
        Ok(floats[0])
    }
}
