//! `Angle::acos(ratio)` and the like, for the strict angle.
//!
//! `AngleMethods` has them, but so has `Real`, and where both are imported the path would be
//! ambiguous. An inherent function comes before either.

use super::value::Quantity;
use crate::algebra::{WithRadians, kind};

macro_rules! inverses {
    ($float:ty: $($name:ident),*) => {
        #[doc(hidden)]
        impl Quantity<WithRadians<kind::Ratio>, $float> {
            $(
                #[inline]
                #[must_use]
                pub fn $name(ratio: Quantity<kind::Ratio, $float>) -> Self {
                    ratio.$name().cast()
                }
            )*

            #[inline]
            #[must_use]
            pub fn atan2<K>(y: Quantity<K, $float>, x: Quantity<K, $float>) -> Self {
                Quantity::<kind::Angle, $float>::atan2(y, x).cast()
            }
        }
    };
}

inverses!(f64: asin, acos, atan);
inverses!(f32: asin, acos, atan);
