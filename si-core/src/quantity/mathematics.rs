//! The methods that need `std` or `libm`.

use super::backend::call;
use super::value::{Quantity, derived};
use crate::algebra::{CubeRoot, Kind, Product, SquareRoot, kind};
use core::convert::identity;

/// Declares methods that each call the float's function of that name, and `$wrap` its result.
macro_rules! functions {
    (
        $float:ty, $wrap:expr, $result:ty;
        $($(#[$doc:meta])* $name:ident $(or $libm:ident)?;)*
    ) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use = "it returns the result, and changes nothing"]
        pub fn $name(self) -> $result {
            $wrap(call!($float, $name $(or $libm)?(self.value)))
        }
    )*};
}

macro_rules! mathematics {
    ($float:ty) => {
        impl<K: Kind> Quantity<K, $float> {
            /// The square root.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(16 m^2).sqrt(), si!(4 m));
            /// ```
            #[inline]
            #[must_use]
            pub fn sqrt(self) -> Quantity<SquareRoot<K>, $float> {
                derived!(SquareRoot<K>, call!($float, sqrt(self.value)))
            }

            /// The cube root.
            #[inline]
            #[must_use]
            pub fn cbrt(self) -> Quantity<CubeRoot<K>, $float> {
                derived!(CubeRoot<K>, call!($float, cbrt(self.value)))
            }

            /// `√(self² + other²)`, without overflow on the way.
            #[inline]
            #[must_use]
            pub fn hypot(self, other: Self) -> Self {
                Self::from_value(call!($float, hypot(self.value, other.value)))
            }

            /// `self * factor + addend`, rounded once.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(2 m/s).mul_add(si!(3 s), si!(1 m)), si!(7 m));
            /// ```
            #[inline]
            #[must_use]
            pub fn mul_add<B: Kind>(
                self,
                factor: Quantity<B, $float>,
                addend: Quantity<Product<K, B>, $float>,
            ) -> Quantity<Product<K, B>, $float> {
                addend.map(|addend| call!($float, mul_add or fma(self.value, factor.value, addend)))
            }
        }

        impl Quantity<kind::Angle, $float> {
            functions! { $float, identity, $float;
                /// The sine.
                sin;
                /// The cosine.
                cos;
                /// The tangent.
                tan;
            }

            /// The sine and the cosine.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(0 deg).sin_cos(), (0.0, 1.0));
            /// ```
            #[inline]
            #[must_use]
            pub fn sin_cos(self) -> ($float, $float) {
                call!($float, sin_cos or sincos(self.value))
            }

            /// The angle of the point (`x`, `y`), from −π to π.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(Angle::atan2(si!(2 N), si!(0 N)), si!(90 deg));
            /// ```
            #[inline]
            #[must_use]
            pub fn atan2<K>(y: Quantity<K, $float>, x: Quantity<K, $float>) -> Self {
                Self::from_value(call!($float, atan2(y.value, x.value)))
            }
        }

        impl Quantity<kind::Ratio, $float> {
            functions! { $float, identity, $float;
                /// e to this power.
                exp;
                /// The natural logarithm.
                ln or log;
                /// The decimal logarithm.
                log10;
                /// The binary logarithm.
                log2;
                /// 2 to this power.
                exp2;
                /// e to this power, less 1, with all its digits near zero.
                exp_m1 or expm1;
                /// The natural logarithm of 1 more than this, with all its digits near zero.
                ln_1p or log1p;
                /// The hyperbolic sine.
                sinh;
                /// The hyperbolic cosine.
                cosh;
                /// The hyperbolic tangent.
                tanh;
                /// The inverse of the hyperbolic sine.
                asinh;
                /// The inverse of the hyperbolic cosine.
                acosh;
                /// The inverse of the hyperbolic tangent.
                atanh;
            }

            functions! { $float, Quantity::from_value, Quantity<kind::Angle, $float>;
                /// The angle that has this sine.
                asin;
                /// The angle that has this cosine.
                acos;
                /// The angle that has this tangent.
                atan;
            }

            /// The ratio to any power.
            #[inline]
            #[must_use]
            pub fn powf(self, exponent: $float) -> $float {
                call!($float, powf or pow(self.value, exponent))
            }
        }
    };
}

mathematics!(f64);
mathematics!(f32);
