//! What holds one quantity: a typed value, a checked newtype over one, or a scaled integer.

use super::{Count, Keys, LimitError, Scaled};
use crate::text::Readable;
use crate::text::print_automatic;
use crate::typed::Measure;
use crate::{Formatted, ParseError, Parser};
use core::fmt;
use si_values::Cause;
use si_values::exact::Width;
use si_values::tables::AnyKind;
use si_values::unit::Compound;

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    label = "expected a type such as `Force`, `Temperature` or one with `#[derive(Quantity)]`"
)]
pub trait Leaf: Sized {
    const SHAPE: Shape;
    /// The typed value that it is or stands for.
    type Measure: Measure;
    fn to_raw(&self) -> Value;
    /// Takes a value that has been checked against `SHAPE`.
    fn from_raw(value: Value) -> Self;
}

/// The content of a [`Leaf`].
#[derive(Clone, Copy)]
pub enum Value {
    Float(f64),
    Count(Count),
}

impl Value {
    #[inline]
    pub const fn float(self) -> f64 {
        if let Self::Float(value) = self {
            value
        } else {
            f64::NAN
        }
    }

    #[inline]
    pub const fn count(self) -> Count {
        if let Self::Count(count) = self {
            count
        } else {
            Count::new(false, 0)
        }
    }
}

/// What the type of a [`Leaf`] declares.
#[derive(Clone, Copy)]
pub struct Shape {
    pub kind: AnyKind,
    pub width: Width,
    pub keys: &'static Keys,
    pub scaled: Option<&'static Scaled>,
}

impl Shape {
    pub const fn of<T: Measure>() -> Self {
        Self {
            kind: T::KIND,
            width: T::WIDTH,
            keys: &Keys::NONE,
            scaled: None,
        }
    }

    /// The value in the coherent unit.
    #[inline]
    pub(crate) fn float(&self, value: Value) -> f64 {
        self.scaled.map_or(value.float(), |scaled| {
            scaled.to_float(value.count(), self.width)
        })
    }

    /// Checks a value against the limits of its type, which the type's own module can bypass, and those of its field.
    #[inline]
    pub(crate) fn check_in(&self, field: &'static Keys, value: Value) -> Result<(), LimitError> {
        match self.scaled {
            Some(scaled) => scaled.check(value.count()).map(drop),
            None => self.keys.check(value.float(), self),
        }?;
        if field.lower.is_some() || field.upper.is_some() {
            field.check(self.float(value), self)
        } else {
            Ok(())
        }
    }

    /// Prints a value, in the unit of its type if that has one.
    #[inline]
    pub fn print(&self, value: Value, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.scaled, self.keys.unit) {
            (Some(scaled), _) => {
                fmt::Display::fmt(&scaled.display(value.count(), &scaled.unit.compound), f)
            }
            (None, Some(unit)) => fmt::Display::fmt(
                &Formatted::new(value.float(), self.width, self.kind, Some(unit.compound)),
                f,
            ),
            (None, None) => {
                print_automatic(value.float(), self.width, self.kind, self.kind.row(), f)
            }
        }
    }
}

#[diagnostic::do_not_recommend]
impl<T: Measure> Leaf for T {
    const SHAPE: Shape = Shape::of::<T>();
    type Measure = T;

    #[inline]
    fn to_raw(&self) -> Value {
        Value::Float(self.as_f64())
    }

    #[inline]
    fn from_raw(value: Value) -> Self {
        T::from_f64(value.float())
    }
}

#[diagnostic::do_not_recommend]
impl<T: Leaf> Readable for T {
    #[inline]
    fn read(
        parser: &Parser<'_>,
        text: &str,
        bare: Option<(&Compound, AnyKind)>,
    ) -> Result<Self, ParseError> {
        let (shape, bare) = (&T::SHAPE, bare.map(|bare| bare.0));
        if let Some(scaled) = shape.scaled {
            return scaled
                .read(parser, text, bare)
                .map(|count| T::from_raw(Value::Count(count)));
        }
        let value = parser.float(text, shape.kind, shape.width, bare)?;
        match shape.keys.broken_by(value, shape) {
            Some(bound) => Err(ParseError::in_all(
                text,
                Cause::Limit(bound.relation, &bound.text),
            )),
            None => Ok(T::from_raw(Value::Float(value))),
        }
    }
}
