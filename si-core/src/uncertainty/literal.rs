//! Literals with an uncertainty or a tolerance, whose type the macro cannot see.

use super::content::{Estimate, Tolerance};
use super::measurable::{Measurable, each_measurable};
use super::measured::Measured;
use super::toleranced::Toleranced;
use crate::algebra::{Kind, kind};
use crate::literal::{Literal, Message, attempt};
use crate::quantity::{
    Attenuation, Gain, Level, LevelKind, Origin, Point, Quantity, TemperaturePoint,
};
use crate::typed::TypedValue;

/// What a type after `as` stands for in such a literal: `as Energy` and `as Measured<Energy>` are one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot have an uncertainty or a tolerance",
    label = "expected a quantity or a point, such as `Length` or `Temperature`"
)]
pub trait WithSpread {
    type Measured;
    type Toleranced;
}

#[diagnostic::do_not_recommend]
impl<T: TypedValue<Content: ContentOf<T>>> WithSpread for T {
    type Measured = <T::Content as ContentOf<T>>::Measured;
    type Toleranced = <T::Content as ContentOf<T>>::Toleranced;
}

/// The same by the content of `T`, which tells even a newtype over a `Measured` from a plain value.
pub trait ContentOf<T> {
    type Measured;
    type Toleranced;
}

impl<T: Measurable> ContentOf<T> for f64 {
    type Measured = Measured<T>;
    type Toleranced = Toleranced<T>;
}

impl<T> ContentOf<T> for Estimate {
    type Measured = T;
    type Toleranced = T;
}

impl<T> ContentOf<T> for Tolerance {
    type Measured = T;
    type Toleranced = T;
}

macro_rules! literals {
    ([$($generics:tt)*] $type:ty, $new:ident, $difference:ty, $float:ty) => {
        impl<$($generics)*> Measured<$type> {
            #[doc(hidden)]
            #[inline]
            pub const fn __literal(literal: &Literal) -> Result<Self, Message> {
                let [estimate, uncertainty, _] = attempt!(Self::DESCRIPTION.floats(literal));
                Ok(Self::new(
                    <$type>::$new(estimate as $float),
                    <$difference>::from_value(uncertainty as $float),
                ))
            }
        }

        impl<$($generics)*> Toleranced<$type> {
            #[doc(hidden)]
            #[inline]
            pub const fn __literal(literal: &Literal) -> Result<Self, Message> {
                let [nominal, min, max] = attempt!(Self::DESCRIPTION.floats(literal));
                Ok(Self::new(
                    <$type>::$new(nominal as $float),
                    <$type>::$new(min as $float),
                    <$type>::$new(max as $float),
                ))
            }
        }
    };
}

each_measurable!(literals);
