//! The content that is a count, and the types that hold one.

use super::content::Content;
use super::description::Description;
use super::keys::DefaultValue;
use super::value::TypedValue;
use crate::limits::{Bound, Broken, LimitError, Limits, Printer};
use crate::literal::{Literal, Message};
use crate::scaled::{Direction, FloatTask, Scaled, nearest_float, nearest_to_float};
use crate::text::{ParseError, Parser};
use core::{fmt, marker::PhantomData};
use si_values::exact::Width;
use si_values::limits::{Count, End};
use si_values::unit::Compound;

/// What the library needs of a scaled integer, beneath the public trait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a scaled integer",
    label = "expected a type with `#[derive(Quantity)]` over an integer"
)]
pub trait HoldsCount: TypedValue<Content = Counted<Self>> {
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

impl<T: HoldsCount> Content for Counted<T> {
    #[inline]
    fn read(
        parser: &Parser<'_>,
        text: &str,
        bare: Option<&Compound>,
        of: &'static Description,
    ) -> Result<Self, ParseError> {
        let count = T::SCALED.read(parser, text, bare);
        count.map(Self::new).map_err(|error| of.in_own_name(error))
    }

    #[inline]
    fn print(self, _: &'static Description, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const { &T::SCALED.printer_in(T::SCALED) }.print(self.count, f)
    }

    #[inline]
    fn check(self, _: &'static Description) -> Result<(), LimitError> {
        check_count::<T>(self.count)
    }

    #[inline]
    fn check_against(self, limits: &'static Limits, of: &Description) -> Result<(), LimitError> {
        limits.check(self.to_f64(), of.kind, of.width)
    }

    #[inline]
    fn from_default(default: DefaultValue) -> Self {
        Self::new(default.count)
    }
}

/// A scaled integer, with the width of a type of floats.
pub(super) struct WithWidthOf<T, Float>(PhantomData<(T, Float)>);

impl<T: HoldsCount, Float: TypedValue> FloatTask for WithWidthOf<T, Float> {
    const SCALED: &'static Scaled = T::SCALED;
    const WIDTH: Width = Float::DESCRIPTION.width;
}

impl<T: HoldsCount> Counted<T> {
    /// The `f64` nearest to its value.
    #[inline]
    pub(crate) fn to_f64(self) -> f64 {
        nearest_float::<WithWidthOf<T, T>>(self.count)
    }

    /// The count nearest to an `f64`.
    #[cfg(feature = "serde")]
    pub(crate) fn nearest_to(value: f64) -> Result<Self, LimitError> {
        let count = nearest_to_float::<WithWidthOf<T, T>>(value);
        count.map(Self::new).map_err(|end| {
            let bound: &Bound = &T::SCALED.endpoint(end).bound;
            LimitError::of_float(value, T::SCALED.scale().kind, Width::F64, bound)
        })
    }
}

/// Checks a count against the limits of its type.
#[inline(always)]
pub const fn check_count<T: HoldsCount>(count: Count) -> Result<(), LimitError> {
    match T::SCALED.admit(count) {
        Ok(_) => Ok(()),
        Err(end) => Err(refuse_count::<T, T>(count, end)),
    }
}

/// The error for a count of `In` whose value lies past an end of `Out`.
#[inline(always)]
pub(super) const fn refuse_count<In: HoldsCount, Out: HoldsCount>(
    count: Count,
    end: End,
) -> LimitError {
    let printer: &Printer = match end {
        End::Least => const { &In::SCALED.printer_at(In::SCALED.held_in, &Out::SCALED.least) },
        End::Greatest => {
            const { &In::SCALED.printer_at(In::SCALED.held_in, &Out::SCALED.greatest) }
        }
    };
    LimitError::of_count(
        count,
        printer,
        Broken::Bound(&Out::SCALED.endpoint(end).bound),
    )
}

/// The count of a constant such as `#[quantity(3 V, nearest)]`.
pub const fn rounded_constant<T: HoldsCount>(
    literal: &Literal,
    direction: Direction,
) -> Result<Count, Message> {
    T::SCALED.rounded_constant(literal, direction)
}

/// The quantity nearest to a scaled integer.
#[inline]
pub fn to_quantity<In: HoldsCount, Out: TypedValue<Content = f64>>(from: &In) -> Out {
    Out::from_content(nearest_float::<WithWidthOf<In, Out>>(from.to_count()))
}

/// The scaled integer nearest to a quantity.
#[inline(always)]
pub fn from_quantity<In: TypedValue<Content = f64>, Out: HoldsCount>(
    from: &In,
) -> Result<Out, LimitError> {
    nearest_count(from).map_err(|end| {
        let bound: &Bound = &Out::SCALED.endpoint(end).bound;
        LimitError::of_float(
            from.content(),
            Out::SCALED.scale().kind,
            In::DESCRIPTION.width,
            bound,
        )
    })
}

/// The same with the end that it lies past. All its callers share it.
#[inline]
pub(super) fn nearest_count<In: TypedValue<Content = f64>, Out: HoldsCount>(
    from: &In,
) -> Result<Out, End> {
    nearest_to_float::<WithWidthOf<Out, In>>(from.content()).map(Out::wrap_count)
}
