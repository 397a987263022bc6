//! The fields of a domain struct.

use super::{Bound, LimitError, Relation, Shape, Value};
use crate::literal::{Literal, Message, attempt};
use crate::{AnyQuantity, AnyUnit, Dimension};
use core::fmt;
use si_values::unit::RawUnit;

/// A struct or an enum with quantities in it. It comes from `#[derive(Quantities)]`.
///
/// Only `validate` and the `Deserialize` of `#[quantity(serde)]` check limits. Nothing checks a struct literal, an
/// assignment, or serde's own derive.
///
/// ```
/// use si::prelude::*;
///
/// #[derive(Quantities)]
/// struct Pipe {
///     #[quantity(unit = mm, min = 10 mm)]
///     bore: Length,
/// }
///
/// assert!(Pipe { bore: si!(50 mm) }.validate().is_ok());
/// assert_eq!(Pipe::FIELDS[0].min(), Some(si!(10 mm).into()));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no quantities to check",
    note = "add `#[derive(Quantities)]` to it"
)]
pub trait Quantities {
    /// The fields that hold quantities, in their order. Those of nested types are not among them.
    const FIELDS: &'static [Field];

    /// Checks every limit, in nested types too.
    ///
    /// # Errors
    ///
    /// For the first value that breaks one.
    fn validate(&self) -> Result<(), LimitError>;

    /// The same, but if `as_stored`, each field is named as a file spells it.
    #[doc(hidden)]
    fn __validate(&self, _as_stored: bool) -> Result<(), LimitError> {
        self.validate()
    }
}

/// What a field of a [`Quantities`] type declares, for headers and forms.
#[derive(Clone, Copy)]
pub struct Field {
    pub(crate) shape: Shape,
    pub(crate) keys: Keys,
}

/// The keys of a field's attribute.
#[derive(Clone, Copy)]
pub struct Keys {
    pub name: &'static str,
    /// The name that serde reads.
    pub stored_name: &'static str,
    pub variant: Option<&'static str>,
    pub unit: Option<&'static RawUnit>,
    pub lower: Option<Bound>,
    pub upper: Option<Bound>,
    pub default: Option<Value>,
    pub bare: bool,
    pub marker: Option<char>,
}

impl Keys {
    pub const NONE: Self = Self {
        name: "",
        stored_name: "",
        variant: None,
        unit: None,
        lower: None,
        upper: None,
        default: None,
        bare: false,
        marker: None,
    };

    pub const fn with_unit(mut self, shape: Shape, literal: &Literal) -> Result<Self, Message> {
        self.unit = Some(attempt!(literal.unit(shape.kind)));
        Ok(self)
    }

    pub const fn with_bound(
        mut self,
        shape: Shape,
        relation: Relation,
        literal: &Literal,
    ) -> Result<Self, Message> {
        let bound = attempt!(Bound::new(shape, relation, literal));
        let (own, of_type) = (
            self.side(!relation.is_lower()),
            shape.keys.side(!relation.is_lower()),
        );
        attempt!(bound.check_against(own, &shape));
        attempt!(bound.check_against(of_type, &shape));
        *if relation.is_lower() {
            &mut self.lower
        } else {
            &mut self.upper
        } = Some(bound);
        Ok(self)
    }

    const fn side(&self, is_lower: bool) -> Option<&Bound> {
        if is_lower {
            self.lower.as_ref()
        } else {
            self.upper.as_ref()
        }
    }

    pub const fn with_default(mut self, shape: Shape, literal: &Literal) -> Result<Self, Message> {
        attempt!(shape.keys.constant(&shape, "the default ", literal));
        let value = attempt!(self.constant(&shape, "the default ", literal));
        self.default = Some(match shape.scaled {
            Some(scaled) => Value::Count(attempt!(scaled.constant(literal))),
            None => Value::Float(value),
        });
        Ok(self)
    }

    /// The default, for code that knows that there is one.
    pub fn default_value(&self) -> Value {
        self.default.unwrap_or(Value::Float(0.0))
    }

    /// The value of a literal that must keep the limits.
    pub const fn constant(
        &self,
        shape: &Shape,
        subject: &str,
        literal: &Literal,
    ) -> Result<f64, Message> {
        let value = attempt!(literal.float(shape.kind, shape.width));
        match self.broken_by(value, shape) {
            Some(bound) => Err(bound.refuse(subject, attempt!(literal.offer(shape.kind)).text)),
            None => Ok(value),
        }
    }

    pub(crate) const fn broken_by(&self, value: f64, shape: &Shape) -> Option<&Bound> {
        match (&self.lower, &self.upper) {
            (Some(bound), _) if !bound.admits(value, shape) => Some(bound),
            (_, Some(bound)) if !bound.admits(value, shape) => Some(bound),
            _ => None,
        }
    }

    /// Checks a value against the limits.
    #[inline]
    pub const fn check(&'static self, value: f64, shape: &Shape) -> Result<(), LimitError> {
        match self.broken_by(value, shape) {
            Some(bound) => Err(LimitError::of_float(value, shape, bound)),
            None => Ok(()),
        }
    }
}

impl Field {
    #[doc(hidden)]
    #[must_use]
    pub const fn __new(shape: Shape, keys: Keys) -> Self {
        Self { shape, keys }
    }

    /// The name in the source code, or the position in a tuple.
    #[must_use]
    pub const fn name(&self) -> &'static str {
        self.keys.name
    }

    /// The variant that it belongs to, in an enum.
    #[must_use]
    pub const fn variant(&self) -> Option<&'static str> {
        self.keys.variant
    }

    /// The dimension.
    #[must_use]
    pub const fn dimension(&self) -> Dimension {
        self.shape.kind.dimension
    }

    /// The name of the kind, such as `Force`, if it has one.
    #[must_use]
    pub const fn kind_name(&self) -> Option<&'static str> {
        self.shape.kind.type_name()
    }

    /// The `unit` that the field, or else its type, declares.
    #[must_use]
    pub fn unit(&self) -> Option<AnyUnit> {
        self.keys
            .unit
            .or(self.shape.keys.unit)
            .map(|raw| AnyUnit::pinned(*raw, self.shape.kind))
    }

    fn limit(&self, relation: Relation) -> Option<AnyQuantity> {
        let bound = match (
            self.keys.side(relation.is_lower()),
            self.shape.keys.side(relation.is_lower()),
        ) {
            (Some(own), Some(of_type)) if !of_type.admits(own.value, &self.shape) => Some(of_type),
            (own, of_type) => own.or(of_type),
        };
        let bound = bound.filter(|bound| bound.relation == relation)?;
        Some(AnyQuantity::exactly(bound.value, self.shape.kind))
    }

    /// The `min` of the field or of its type, whichever limit on that side is the tighter.
    #[must_use]
    pub fn min(&self) -> Option<AnyQuantity> {
        self.limit(Relation::Min)
    }

    /// The `max` of the field or of its type, whichever limit on that side is the tighter.
    #[must_use]
    pub fn max(&self) -> Option<AnyQuantity> {
        self.limit(Relation::Max)
    }

    /// The `above` of the field or of its type, whichever limit on that side is the tighter.
    #[must_use]
    pub fn above(&self) -> Option<AnyQuantity> {
        self.limit(Relation::Above)
    }

    /// The `below` of the field or of its type, whichever limit on that side is the tighter.
    #[must_use]
    pub fn below(&self) -> Option<AnyQuantity> {
        self.limit(Relation::Below)
    }

    /// The `default` that the field declares.
    #[must_use]
    pub fn default(&self) -> Option<AnyQuantity> {
        self.keys
            .default
            .map(|value| AnyQuantity::exactly(self.shape.float(value), self.shape.kind))
    }
}

impl fmt::Debug for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut field = f.debug_struct("Field");
        field
            .field("name", &self.name())
            .field("kind", &format_args!("{}", self.shape.kind))
            .field("unit", &self.unit());
        for bound in [&self.keys.lower, &self.keys.upper].into_iter().flatten() {
            field.field(bound.relation.key(), &format_args!("{}", bound.text));
        }
        field.finish_non_exhaustive()
    }
}

/// The fields of a type that turned out to be quantities, which only constant evaluation can tell.
pub struct FieldList<const N: usize> {
    fields: [Field; N],
    len: usize,
}

impl<const N: usize> FieldList<N> {
    pub const fn new(mut candidates: &[&Option<Field>]) -> Self {
        let blank = Field {
            shape: Shape::of::<crate::Ratio>(),
            keys: Keys::NONE,
        };
        let mut list = Self {
            fields: [blank; N],
            len: 0,
        };
        while let [candidate, rest @ ..] = candidates {
            if let Some(field) = candidate {
                list.fields[list.len] = *field;
                list.len += 1;
            }
            candidates = rest;
        }
        list
    }

    pub const fn as_slice(&self) -> &[Field] {
        self.fields.split_at(self.len).0
    }
}
