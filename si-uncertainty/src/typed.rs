//! The types that go into a model, and those that come out.

use crate::inputs::Typing;
use crate::uncertain::Uncertain;
use si_core::uncertainty::{Measurable, Measured};
use si_core::{AnyQuantity, Kind, Origin, Point, Quantity, TemperaturePoint, kind};
use std::fmt::Display;

/// A quantity, a temperature or a point over `f64`, as the result of a model is.
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// fn line<T: Measurand>(name: &str, result: &Evaluation<T>) -> String {
///     format!("{name} = {result}")
/// }
/// let model = Model::new();
/// let result = model.evaluate(model.input("t", si!(3.0(1) s)))?;
/// assert_eq!(line("t", &result), "t = 3.0(1) s");
/// # Ok::<(), ModelError>(())
/// ```
pub trait Measurand:
    Measurable<Difference = Quantity<<Self as Measurand>::Kind>> + Display + Into<AnyQuantity>
{
    /// Its own kind, or that by which two points differ.
    type Kind: Kind;
    /// The same over [`Uncertain`].
    type Uncertain<'m>: Calculated<'m, Measurand = Self>;

    #[doc(hidden)]
    fn __over(value: Uncertain<'_>) -> Self::Uncertain<'_>;
}

/// A quantity, a temperature or a point over [`Uncertain`] or `f64`. A bare `Uncertain` counts as a
/// `Ratio`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a value of a `Model`",
    label = "expected a quantity or a point that was calculated from `model.input(..)`",
    note = "a vector is evaluated by its `components()`"
)]
pub trait Calculated<'m>: Copy {
    /// The same over `f64`.
    type Measurand: Measurand;

    #[doc(hidden)]
    fn __value(self) -> Uncertain<'m>;
}

/// A plain value over either float, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a plain quantity, temperature or point",
    note = "for a gain or a level, calculate with its ratio or its power",
    note = "for a scaled integer or a newtype, take its `get()`"
)]
pub trait Reading {
    type Measurand: Measurand;

    fn number(&self) -> f64;
}

impl<T: Reading> Reading for &T {
    type Measurand = T::Measurand;

    fn number(&self) -> f64 {
        T::number(self)
    }
}

macro_rules! typed {
    ($([$($generics:tt)*] $type:ident[$($marker:tt)*]: $kind:ty;)*) => {$(
        impl<$($generics)*> Measurand for $type<$($marker)* f64> {
            type Kind = $kind;
            type Uncertain<'m> = $type<$($marker)* Uncertain<'m>>;

            #[inline]
            fn __over(value: Uncertain<'_>) -> Self::Uncertain<'_> {
                $type::from_value(value)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<'m, $($generics)* V> Calculated<'m> for $type<$($marker)* V>
        where
            V: Into<Uncertain<'m>> + Copy,
        {
            type Measurand = $type<$($marker)* f64>;

            #[inline]
            fn __value(self) -> Uncertain<'m> {
                self.value().into()
            }
        }

        impl<$($generics)* V: Into<f64> + Copy> Reading for $type<$($marker)* V> {
            type Measurand = $type<$($marker)* f64>;

            #[inline]
            fn number(&self) -> f64 {
                self.value().into()
            }
        }
    )*};
}

typed! {
    [K: Kind,] Quantity[K,]: K;
    [] TemperaturePoint[]: kind::TemperatureInterval;
    [O: Origin,] Point[O,]: O::Kind;
}

impl<'m> Calculated<'m> for Uncertain<'m> {
    type Measurand = Quantity<kind::Ratio>;

    fn __value(self) -> Self {
        self
    }
}

/// What a budget needs to know of `T`.
#[inline]
pub(crate) fn typing<T: Measurand>() -> &'static Typing {
    &Typing {
        estimate: |value| T::from_coherent(value).into(),
        step: |value| Quantity::<T::Kind>::from_value(value).into(),
        print: |estimate, uncertainty, is_latex| {
            let printed = measured::<T>(estimate, uncertainty).display();
            if is_latex { printed.latex() } else { printed }.to_string()
        },
    }
}

pub(crate) fn measured<T: Measurand>(estimate: f64, uncertainty: f64) -> Measured<T> {
    Measured::new(
        T::from_coherent(estimate),
        Quantity::from_value(uncertainty),
    )
}
