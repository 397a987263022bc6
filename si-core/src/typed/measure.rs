//! The kinds that arithmetic on scaled integers allows. They are those that the operators of their
//! quantities give, so a mistake gets the same message.

use super::value::TypedValue;
use crate::algebra::Kind;
use crate::quantity::{
    Attenuation, Gain, Level, LevelKind, Origin, Point, Quantity, TemperaturePoint,
};
use core::ops::{Div, Mul, Sub};

/// What a scaled integer can stand for.
pub trait Measure: TypedValue<Content = f64> + Copy {
    /// The same over `f64`, so that types from both preludes work together.
    type Wide;
}

macro_rules! measures {
    ($([$($generics:tt)*] $type:ty => $wide:ty;)*) => {$(
        impl<$($generics)*> Measure for $type {
            type Wide = $wide;
        }
    )*};
}

measures! {
    [K: Kind] Quantity<K, f64> => Self;
    [K: Kind] Quantity<K, f32> => Quantity<K, f64>;
    [] TemperaturePoint<f64> => Self;
    [] TemperaturePoint<f32> => TemperaturePoint<f64>;
    [O: Origin] Point<O, f64> => Self;
    [O: Origin] Point<O, f32> => Point<O, f64>;
    [] Gain => Self;
    [] Attenuation => Self;
    [K: LevelKind] Level<K> => Self;
}

/// The bound of a conversion, between the plain types that two scaled integers stand for.
#[diagnostic::on_unimplemented(
    message = "cannot convert a count of `{Self}` to a count of `{Other}`",
    label = "these are different kinds",
    note = "to go on, take its `get()`, convert that as a quantity, and use `try_from`"
)]
pub trait ConvertsTo<Other> {}

#[diagnostic::do_not_recommend]
impl<T> ConvertsTo<T> for T {}

/// The bound between a result and the scaled integer that is to hold it.
#[diagnostic::on_unimplemented(
    message = "the result is a `{Self}`, but the type that is to hold it counts `{Out}`",
    label = "these are different kinds"
)]
pub trait HeldBy<Out> {}

#[diagnostic::do_not_recommend]
impl<T> HeldBy<T> for T {}

/// Declares the bound that `Left`, an operator and `Self` give an `Out`.
macro_rules! operand {
    ($($name:ident: $operator:ident, $message:tt;)*) => {$(
        #[diagnostic::on_unimplemented(
            message = $message,
            note = "the kinds are those that the quantities' own operators allow"
        )]
        pub trait $name<Left, Out> {}

        impl<Left: Measure, Right: Measure, Out: Measure> $name<Left, Out> for Right
        where
            Left::Wide: $operator<Right::Wide, Output: HeldBy<Out::Wide>>,
        {
        }
    )*};
}

operand! {
    Multiplies: Mul, "cannot multiply a count of `{Left}` by a count of `{Self}`";
    Divides: Div, "cannot divide a count of `{Left}` by a count of `{Self}`";
    TakenFrom: Sub, "cannot subtract a count of `{Self}` from a count of `{Left}`";
}

/// What a plain number can multiply.
#[diagnostic::on_unimplemented(
    message = "cannot scale a `{Self}`",
    label = "a point on a scale has no multiples",
    note = "take its difference from another point with `sub_as`, and scale that"
)]
pub trait HasMultiples {}

#[diagnostic::do_not_recommend]
impl<K, V> HasMultiples for Quantity<K, V> {}

#[diagnostic::do_not_recommend]
impl HasMultiples for Gain {}

#[diagnostic::do_not_recommend]
impl HasMultiples for Attenuation {}
