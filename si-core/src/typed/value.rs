//! The trait of a typed value, and what follows from it.

use super::content::Content;
use super::description::Description;
use crate::any::AnyUnit;
use crate::limits::LimitError;
use crate::literal::{Literal, Message};
use crate::text::{ParseError, Parser, Readable, UnitFor};
use core::fmt;
use si_values::tables::AnyKind;
use si_values::unit::{Compound, RawUnit};

/// A value whose type knows its kind: a quantity, a temperature, a gain, a level, a checked newtype
/// over one of those, or a scaled integer.
///
/// This is all that the parser, serde and the derives know of a type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    label = "expected a type such as `Force`, `Temperature` or `Gain`"
)]
pub trait TypedValue: Sized {
    const DESCRIPTION: &'static Description;
    type Content: Content;
    /// The type without keys that it is, or that it stands for.
    type Plain: TypedValue;
    /// What `unit!(... as Self)` gives.
    type Unit;

    fn content(&self) -> Self::Content;

    /// It checks no limit.
    fn from_content(content: Self::Content) -> Self;
}

/// The value with this content, if that keeps the limits of the type.
#[inline]
pub fn checked<T: TypedValue>(content: T::Content) -> Result<T, LimitError> {
    content.check(T::DESCRIPTION)?;
    Ok(T::from_content(content))
}

/// The `default` of a type that declares one.
pub fn default_value<T: TypedValue>() -> T {
    T::from_content(Content::from_default(T::DESCRIPTION.keys.default_value()))
}

/// What `{}` prints.
#[inline]
pub fn print<T: TypedValue>(value: &T, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    value.content().print(T::DESCRIPTION, f)
}

/// A typed value without keys. A newtype wraps only such a type, since its own keys would hide any.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity",
    label = "expected a type such as `Force`, `Temperature` or `Gain`",
    note = "for a scaled integer, write the integer's own name, such as `i16`: \
            the derive cannot see through an alias",
    note = "a newtype holds one number, and no vector; \
            for a kind or an origin of one's own, write `Quantity<Width>` or `Point<SeaLevel>`"
)]
pub trait Wrappable {}

#[diagnostic::do_not_recommend]
impl<T: TypedValue<Plain = T>> Wrappable for T {}

/// Naming it fails the build for a type that no newtype can wrap.
pub const fn assert_wrappable<T: Wrappable>() {}

#[diagnostic::do_not_recommend]
impl<T: TypedValue> Readable for T {
    #[inline]
    fn read(
        parser: &Parser<'_>,
        text: &str,
        bare: Option<(&Compound, AnyKind)>,
    ) -> Result<Self, ParseError> {
        let bare: Option<&Compound> = bare.map(|(unit, _)| unit);
        Content::read(parser, text, bare, T::DESCRIPTION).map(T::from_content)
    }
}

/// The pairs of a unit's type and a value's type that go together.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a unit of `{T}`")]
pub trait UnitOf<T> {}

impl<T: TypedValue, U: Into<AnyUnit> + UnitOf<T::Plain>> UnitFor<T> for U {
    fn unpack(self) -> (RawUnit, AnyKind) {
        (self.into().raw, T::DESCRIPTION.kind)
    }
}

/// Stands behind the inherent `__literal` of each typed value, so that another type gets a plain
/// error.
pub trait Fallback: Sized {
    fn __literal(_: &Literal) -> Result<Self, Message>
    where
        Self: TypedValue,
    {
        Err(Message::EMPTY)
    }
}

impl<T> Fallback for T {}
