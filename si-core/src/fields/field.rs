//! One field, as it is declared and as users see it.

use crate::any::{AnyQuantity, AnyUnit};
use crate::limits::{Bound, Limits};
use crate::typed::{Description, Keys};
use core::fmt;
use si_values::limits::Relation;
use si_values::tables::Dimension;

/// The names and the keys of a field of any type.
pub struct Declaration {
    pub name: &'static str,
    /// The name that serde reads.
    pub stored_name: &'static str,
    pub variant: Option<&'static str>,
    pub keys: Keys,
}

impl Declaration {
    /// That of a value which is in no field.
    pub(crate) const NONE: &'static Self = &Self {
        name: "",
        stored_name: "",
        variant: None,
        keys: Keys::NONE,
    };
}

/// The fields of one struct or enum that have the same type, and so share their code.
pub trait FieldGroup {
    const FIELDS: &'static [&'static Declaration];
}

/// What a field of a [`Quantities`](crate::Quantities) type declares, for headers and forms.
///
/// ```
/// use si::prelude::*;
///
/// #[derive(Quantities)]
/// struct Pipe {
///     #[quantity(unit = mm)]
///     bore: Length,
/// }
///
/// let bore: &si::Field = &Pipe::FIELDS[0];
/// assert_eq!(format!("{} ({})", bore.name(), bore.unit().unwrap()), "bore (mm)");
/// ```
#[derive(Clone, Copy)]
pub struct Field {
    pub(super) of_type: &'static Description,
    pub(super) own: &'static Declaration,
}

impl Field {
    /// The name in the source code, or the position in a tuple.
    #[inline]
    #[must_use]
    pub const fn name(&self) -> &'static str {
        self.own.name
    }

    /// The variant that it belongs to, in an enum.
    #[inline]
    #[must_use]
    pub const fn variant(&self) -> Option<&'static str> {
        self.own.variant
    }

    /// The dimension.
    #[inline]
    #[must_use]
    pub const fn dimension(&self) -> Dimension {
        self.of_type.kind.dimension
    }

    /// The name of the kind, such as `Force`, if it has one.
    #[inline]
    #[must_use]
    pub const fn kind_name(&self) -> Option<&'static str> {
        self.of_type.identity().type_name()
    }

    /// The `unit` that the field, or else its type, declares.
    #[must_use]
    #[inline]
    pub fn unit(&self) -> Option<AnyUnit> {
        let unit = self.own.keys.unit.or(self.of_type.keys.unit)?;
        Some(AnyUnit::pinned(*unit, self.of_type.identity()))
    }

    /// The `min` of the field or of its type, whichever limit on that side is the tighter.
    #[must_use]
    #[inline]
    pub fn min(&self) -> Option<AnyQuantity> {
        self.limit(Relation::Min)
    }

    /// The `max` of the field or of its type, whichever limit on that side is the tighter.
    #[must_use]
    #[inline]
    pub fn max(&self) -> Option<AnyQuantity> {
        self.limit(Relation::Max)
    }

    /// The `above` of the field or of its type, whichever limit on that side is the tighter.
    #[must_use]
    #[inline]
    pub fn above(&self) -> Option<AnyQuantity> {
        self.limit(Relation::Above)
    }

    /// The `below` of the field or of its type, whichever limit on that side is the tighter.
    #[must_use]
    #[inline]
    pub fn below(&self) -> Option<AnyQuantity> {
        self.limit(Relation::Below)
    }

    /// The `default` that the field declares.
    #[must_use]
    #[inline]
    pub fn default(&self) -> Option<AnyQuantity> {
        let default = self.own.keys.default?;
        Some(AnyQuantity::exactly(default.float, self.of_type.identity()))
    }

    #[inline]
    fn limit(&self, relation: Relation) -> Option<AnyQuantity> {
        let Description { kind, width, .. } = *self.of_type;
        let of_type: &Limits = &self.of_type.keys.limits;
        let tighter: &Bound = self
            .own
            .keys
            .limits
            .tighter(of_type, relation, kind, width)?;
        (tighter.relation == relation)
            .then(|| AnyQuantity::exactly(tighter.value, self.of_type.identity()))
    }
}

impl fmt::Debug for Field {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut field = f.debug_struct("Field");
        field.field("name", &self.name());
        field.field("kind", &format_args!("{}", self.of_type.identity()));
        field.field("unit", &self.unit());
        let Limits { lower, upper } = &self.own.keys.limits;
        for bound in [lower, upper] {
            let Some(bound) = bound else { continue };
            field.field(bound.relation.key(), &format_args!("{}", bound.text));
        }
        field.finish_non_exhaustive()
    }
}
