//! The content that is a count, and the types that hold one.

use super::content::Content;
use super::description::Description;
use super::keys::DefaultValue;
use super::value::TypedValue;
use crate::limits::{LimitError, Limits};
use crate::scaled::{Affine, Scaled};
use crate::text::{ParseError, Parser};
use core::{fmt, marker::PhantomData};
use si_values::limits::{Count, Scale};
use si_values::unit::Compound;

/// A type with `#[derive(Quantity)]` over an integer.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a scaled integer",
    note = "`convert` gives another type with `#[derive(Quantity)]` over an integer"
)]
pub trait ScaledInteger: TypedValue {
    const SCALED: &'static Scaled;

    fn to_count(&self) -> Count;

    /// It takes a count that the integer can hold, and checks no limit.
    fn wrap_count(count: Count) -> Self;
}

/// A count of the scaled integer `T`.
pub struct Counted<T> {
    pub count: Count,
    of: PhantomData<T>,
}

impl<T> Counted<T> {
    #[inline]
    pub const fn new(count: Count) -> Self {
        Self {
            count,
            of: PhantomData,
        }
    }
}

impl<T> Clone for Counted<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Counted<T> {}

impl<T: ScaledInteger> Content for Counted<T> {
    #[inline]
    fn read(
        parser: &Parser<'_>,
        text: &str,
        bare: Option<&Compound>,
        _: &'static Description,
    ) -> Result<Self, ParseError> {
        T::SCALED.read(parser, text, bare).map(Self::new)
    }

    #[inline]
    fn print(self, _: &'static Description, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let scale: &Scale<'_> = T::SCALED.scale();
        fmt::Display::fmt(&scale.display(self.count, &scale.unit.compound), f)
    }

    #[inline]
    fn check(self, _: &'static Description) -> Result<(), LimitError> {
        T::SCALED.check(self.count)
    }

    #[inline]
    fn check_against(self, limits: &'static Limits, of: &Description) -> Result<(), LimitError> {
        limits.check(T::SCALED.to_float(self.count, of.width), of.kind, of.width)
    }

    #[inline]
    fn from_default(default: DefaultValue) -> Self {
        Self::new(default.count)
    }
}

/// The bound of `convert`, between the plain types that two scaled integers stand for.
#[diagnostic::on_unimplemented(
    message = "cannot convert a count of `{Self}` to a count of `{Other}`",
    label = "these are different kinds"
)]
pub trait ConvertsTo<Other> {}

#[diagnostic::do_not_recommend]
impl<T> ConvertsTo<T> for T {}

/// The count of `Out` that has the value of `from`.
#[inline]
pub fn convert<In: ScaledInteger, Out: ScaledInteger>(from: &In) -> Result<Out, LimitError> {
    let map = const { Affine::between(In::SCALED.scale(), Out::SCALED.scale()) };
    let count: Count = In::SCALED.convert(from.to_count(), Out::SCALED, map)?;
    Ok(Out::wrap_count(count))
}

/// The quantity nearest to a scaled integer.
#[inline]
pub fn to_quantity<In: ScaledInteger, Out: TypedValue<Content = f64>>(from: &In) -> Out {
    Out::from_content(In::SCALED.to_float(from.to_count(), Out::DESCRIPTION.width))
}

/// The scaled integer nearest to a quantity.
#[inline]
pub fn from_quantity<In: TypedValue<Content = f64>, Out: ScaledInteger>(
    from: &In,
) -> Result<Out, LimitError> {
    let count: Count = Out::SCALED.nearest_to_float(from.content(), In::DESCRIPTION.width)?;
    Ok(Out::wrap_count(count))
}
