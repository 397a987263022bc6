//! Impls that exist for their error message. No program can call one of them.

use crate::quantity::{Point, Quantity, TemperaturePoint};
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

/// Nothing implements it.
#[diagnostic::on_unimplemented(
    message = "serde stores a value over `f64` or `f32`, and not over `{Self}`",
    label = "for a vector, give the field `#[serde(with = \"si::vector::components\")]`",
    note = "for a value of a `Model`, store `model.evaluate(value)?.measured()`; \
            `map` any other to a float"
)]
pub trait IsStoredAlone {
    fn never() -> !;
}

macro_rules! forbid {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        #[doc(hidden)]
        impl<$($generics)*> Serialize for $type where V: IsStoredAlone {
            fn serialize<S: Serializer>(&self, _: S) -> Result<S::Ok, S::Error> {
                V::never()
            }
        }

        #[doc(hidden)]
        impl<'de, $($generics)*> Deserialize<'de> for $type where V: IsStoredAlone {
            fn deserialize<D: Deserializer<'de>>(_: D) -> Result<Self, D::Error> {
                V::never()
            }
        }
    )*};
}

forbid! {
    [K, V] Quantity<K, V>;
    [V] TemperaturePoint<V>;
    [O, V] Point<O, V>;
}
