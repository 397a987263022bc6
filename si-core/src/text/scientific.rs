//! `{:e}` and `{:E}` for every value that has a `display()`.

use crate::algebra::Kind;
use crate::any::AnyQuantity;
use crate::quantity::{Attenuation, Gain, Level, LevelKind, Quantity, TemperaturePoint};
use core::fmt::{self, Formatter, LowerExp, UpperExp};

/// The brackets hold the generic parameters.
macro_rules! scientific {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        /// Prints `1.2e4 N`, in the coherent unit.
        impl<$($generics)*> LowerExp for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                LowerExp::fmt(&self.display(), f)
            }
        }

        /// Prints `1.2E4 N`, in the coherent unit.
        impl<$($generics)*> UpperExp for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                UpperExp::fmt(&self.display(), f)
            }
        }
    )*};
}

scientific! {
    [K: Kind] Quantity<K, f64>;
    [K: Kind] Quantity<K, f32>;
    [] TemperaturePoint<f64>;
    [] TemperaturePoint<f32>;
    [] Gain;
    [] Attenuation;
    [K: LevelKind] Level<K>;
    [] AnyQuantity;
}
