//! The little mathematics that vectors and rounding ask of a number.

use core::ops::{Add, Div, Mul, Sub};

/// `f32` and `f64`, and with the feature `num-traits` every `Float`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a floating-point number",
    note = "this takes `f32` and `f64`, and with the feature `num-traits` any `num_traits::Float`"
)]
pub trait Number:
    Copy
    + PartialOrd
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    /// The nearest number to a constant.
    fn of(constant: f64) -> Self;
    fn epsilon() -> Self;
    fn min_positive() -> Self;
    fn abs(self) -> Self;
    fn round(self) -> Self;
    fn floor(self) -> Self;
    fn ceil(self) -> Self;
    fn trunc(self) -> Self;
    fn sqrt(self) -> Self;
    fn atan2(self, other: Self) -> Self;
}

/// Implements methods by the functions of those names that `$call!` finds.
macro_rules! forward {
    ($call:ident, $float:ty) => {
        forward!($call, $float: round(), floor(), ceil(), trunc(), sqrt());
        forward!($call, $float: atan2(other));

        #[inline(always)]
        fn abs(self) -> Self {
            <$float>::abs(self)
        }
    };
    ($call:ident, $float:ty: $($name:ident($($other:ident)?)),*) => {$(
        #[inline(always)]
        fn $name(self $(, $other: Self)?) -> Self {
            $call!($float, $name(self $(, $other)?))
        }
    )*};
}

#[cfg(not(feature = "num-traits"))]
mod primitives {
    use super::Number;
    use crate::quantity::backend::call;

    macro_rules! primitives {
        ($($float:ty),*) => {$(
            impl Number for $float {
                #[inline(always)]
                fn of(constant: f64) -> Self {
                    constant as $float
                }

                #[inline(always)]
                fn epsilon() -> Self {
                    Self::EPSILON
                }

                #[inline(always)]
                fn min_positive() -> Self {
                    Self::MIN_POSITIVE
                }

                forward!(call, $float);
            }
        )*};
    }

    primitives!(f64, f32);
}

#[cfg(feature = "num-traits")]
mod floats {
    use num_traits::Float;

    macro_rules! call {
        ($float:ty, $name:ident($($argument:expr),*)) => { Float::$name($($argument),*) };
    }

    #[diagnostic::do_not_recommend]
    impl<V: Float> super::Number for V {
        #[inline(always)]
        fn of(constant: f64) -> Self {
            V::from(constant).unwrap_or_else(V::nan)
        }

        #[inline(always)]
        fn epsilon() -> Self {
            Float::epsilon()
        }

        #[inline(always)]
        fn min_positive() -> Self {
            V::min_positive_value()
        }

        forward!(call, V);
    }
}
