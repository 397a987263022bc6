//! The methods of quantities over `f64` and `f32` that need no mathematics library.

use super::classes::class_methods;
use super::constant::Constant;
use super::order::order_methods;
use super::unit::Unit;
use super::value::{Quantity, derived};
use crate::algebra::{Kind, Product, Quotient, Raise, Raised, WholePower, kind};

// A `const fn` cannot be generic over the float, so each method is declared once for each.
macro_rules! float_methods {
    ($float:ty, $scale:ident) => {
        impl<K: Kind> Quantity<K, $float> {
            /// Nothing of this kind.
            pub const ZERO: Self = Self::from_value(0.0);

            /// The quantity with this value in `unit`. It takes one multiplication or division,
            /// and is within two units in the last place.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(Length::new(250.0, unit!(mm)), si!(0.25 m));
            /// ```
            #[inline(always)]
            #[must_use]
            pub const fn new(value: $float, unit: Unit<K>) -> Self {
                Self::from_value(unit.raw.$scale(value, false))
            }

            /// The value in `unit`. It takes one multiplication or division, and is within two
            /// units in the last place.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(12 kN).value_in(unit!(kN)), 12.0);
            /// ```
            #[inline(always)]
            #[must_use]
            pub const fn value_in(self, unit: Unit<K>) -> $float {
                unit.raw.$scale(self.value, true)
            }

            /// The quantity over the nearest `f32`.
            #[inline(always)]
            #[must_use]
            pub const fn to_f32(self) -> Quantity<K, f32> {
                Quantity::from_value(self.value as f32)
            }

            /// The quantity over an `f64`.
            #[inline(always)]
            #[must_use]
            pub const fn to_f64(self) -> Quantity<K, f64> {
                Quantity::from_value(self.value as f64)
            }

            /// `self + other`, for constants.
            ///
            /// ```
            /// # use si::prelude::*;
            /// const AREA: Area = si!(2 m).times(si!(3 m));
            /// const STRESS: Pressure = si!(10 kN).plus(si!(2 kN)).per(AREA).scaled(2.0);
            /// assert_eq!(STRESS, si!(4 kPa));
            /// ```
            #[inline(always)]
            #[must_use]
            pub const fn plus(self, other: Self) -> Self {
                Self::from_value(self.value + other.value)
            }

            /// `self - other`, for constants.
            #[inline(always)]
            #[must_use]
            pub const fn minus(self, other: Self) -> Self {
                Self::from_value(self.value - other.value)
            }

            /// `self * other`, for constants.
            #[inline(always)]
            #[must_use]
            pub const fn times<B: Kind>(
                self,
                other: Quantity<B, $float>,
            ) -> Quantity<Product<K, B>, $float> {
                derived!(Product<K, B>, self.value * other.value)
            }

            /// `self / other`, for constants.
            #[inline(always)]
            #[must_use]
            pub const fn per<B: Kind>(
                self,
                other: Quantity<B, $float>,
            ) -> Quantity<Quotient<K, B>, $float> {
                derived!(Quotient<K, B>, self.value / other.value)
            }

            /// `self * factor`, for constants.
            #[inline(always)]
            #[must_use]
            pub const fn scaled(self, factor: $float) -> Self {
                Self::from_value(self.value * factor)
            }

            /// The size, without the sign.
            #[inline(always)]
            #[must_use]
            pub const fn abs(self) -> Self {
                Self::from_value(self.value.abs())
            }

            /// 1 or −1 by the sign, as for a float.
            #[inline(always)]
            #[must_use]
            pub const fn signum(self) -> $float {
                self.value.signum()
            }

            /// The size of this one, with the sign of a quantity of any kind.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(5 N).copysign(si!(-2 m/s)), si!(-5 N));
            /// ```
            #[inline(always)]
            #[must_use]
            pub const fn copysign<B>(self, sign: Quantity<B, $float>) -> Self {
                Self::from_value(self.value.copysign(sign.value))
            }

            /// `1 / self`.
            #[inline(always)]
            #[must_use]
            pub const fn recip(self) -> Quantity<Quotient<kind::Ratio, K>, $float> {
                derived!(Quotient<kind::Ratio, K>, 1.0 / self.value)
            }

            /// The quantity to a whole power from −12 to 12.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(2 m).powi::<3>(), si!(8 m^3));
            /// ```
            #[inline(always)]
            #[must_use]
            // The compiler quotes the next line to whoever writes `powi(2)`. No other hint gets in.
            pub const fn powi<const N: i32>(self /* write `powi::<2>()` */)
                -> Quantity<Raised<K, N>, $float>
            where
                Raise<N>: WholePower,
            {
                derived!(Raised<K, N>, Constant::<$float>(self.value).powi(N))
            }

            /// The least remainder that is not negative.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(-1 h).rem_euclid(si!(1 d)), si!(23 h));
            /// ```
            #[inline]
            #[must_use]
            pub const fn rem_euclid(self, divisor: Self) -> Self {
                let remainder = self.value % divisor.value;
                if remainder < 0.0 {
                    Self::from_value(remainder + divisor.value.abs())
                } else {
                    Self::from_value(remainder)
                }
            }

            /// Whether the two differ by at most `tolerance`.
            #[inline]
            #[must_use]
            pub const fn is_close(self, other: Self, tolerance: Self) -> bool {
                // Two equal infinities are close, though their difference is NaN.
                self.value == other.value || (self.value - other.value).abs() <= tolerance.value
            }

            order_methods!($float, value);
            class_methods!($float);
        }

        impl From<$float> for Quantity<kind::Ratio, $float> {
            #[inline(always)]
            fn from(value: $float) -> Self {
                Self::from_value(value)
            }
        }

        impl From<Quantity<kind::Ratio, $float>> for $float {
            #[inline(always)]
            fn from(ratio: Quantity<kind::Ratio, $float>) -> Self {
                ratio.value
            }
        }
    };
}

float_methods!(f64, scale_f64);
float_methods!(f32, scale_f32);
