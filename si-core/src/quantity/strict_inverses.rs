//! `Angle::acos(ratio)` and the like, for the strict angle.
//!
//! `AngleMethods` has them, but so has `Real`, and where both are imported the path would be
//! ambiguous. An inherent function comes before either. It applies only to a kind that is known
//! already, since `Quantity::<_, f64>::acos(ratio)` must go on inferring its own.

use super::inferred::Inferred;
use super::value::Quantity;
use crate::algebra::{WithRadians, kind};
use core::marker::PhantomData;

pub trait IsStrictAngle {}

impl IsStrictAngle for WithRadians<kind::Ratio> {}

macro_rules! inverses {
    ($float:ty: $($name:ident),*) => {
        #[doc(hidden)]
        impl<A: IsStrictAngle> Quantity<A, $float>
        where
            PhantomData<A>: Inferred,
        {
            $(
                #[inline]
                #[must_use]
                pub fn $name(ratio: Quantity<kind::Ratio, $float>) -> Self {
                    Self::from_value(ratio.$name().value)
                }
            )*

            #[inline]
            #[must_use]
            pub fn atan2<K>(y: Quantity<K, $float>, x: Quantity<K, $float>) -> Self {
                Self::from_value(Quantity::<kind::Angle, $float>::atan2(y, x).value)
            }
        }
    };
}

inverses!(f64: asin, acos, atan);
inverses!(f32: asin, acos, atan);
