//! Operators that exist for their error message. No program can call one of them.

use super::measurable::Measurable;
use super::measured::Measured;
use super::toleranced::Toleranced;
use crate::quantity::{Point, Quantity, TemperaturePoint};
use core::ops::{Add, Div, Mul, Sub};

/// Nothing implements it.
#[diagnostic::on_unimplemented(
    message = "a `Measured` or a `Toleranced` has no arithmetic",
    label = "two uses of one value must be known to be one, or the uncertainty comes out wrong",
    note = "make it an input of a `Model`, as in `model.input(\"g\", G)`, with the feature \
            `uncertainty`; or calculate with its `estimate()` or `nominal()` alone"
)]
pub trait HasArithmetic {
    type Never;
    fn never() -> Self::Never;
}

/// Each operator needs the trait of the type after `blame`.
macro_rules! forbid {
    (@one [$($generics:tt)*] $left:ty, $right:ty, $blamed:ty, $trait:ident $method:ident) => {
        #[doc(hidden)]
        impl<T: Measurable, $($generics)*> $trait<$right> for $left where $blamed: HasArithmetic {
            type Output = <$blamed as HasArithmetic>::Never;

            fn $method(self, _: $right) -> Self::Output {
                <$blamed>::never()
            }
        }
    };
    (sums: $($generics:tt $left:ty, $right:ty, blame $blamed:ty;)*) => {$(
        forbid!(@one $generics $left, $right, $blamed, Add add);
        forbid!(@one $generics $left, $right, $blamed, Sub sub);
    )*};
    ($($generics:tt $left:ty, $right:ty, blame $blamed:ty;)*) => {$(
        forbid!(sums: $generics $left, $right, blame $blamed;);
        forbid!(@one $generics $left, $right, $blamed, Mul mul);
        forbid!(@one $generics $left, $right, $blamed, Div div);
    )*};
}

// With `f32` too, a literal would fit neither float, and get the compiler's own message.
forbid! {
    [R] Measured<T>, R, blame R;
    [R] Toleranced<T>, R, blame R;
    [K, V] Quantity<K, V>, Measured<T>, blame T;
    [K, V] Quantity<K, V>, Toleranced<T>, blame T;
    [] f64, Measured<T>, blame T;
    [] f64, Toleranced<T>, blame T;
}

// A product with a point has an error of its own.
forbid! {
    sums:
    [V] TemperaturePoint<V>, Measured<T>, blame T;
    [V] TemperaturePoint<V>, Toleranced<T>, blame T;
    [O, V] Point<O, V>, Measured<T>, blame T;
    [O, V] Point<O, V>, Toleranced<T>, blame T;
}
