//! What lets one trait serve quantities, temperatures and points.

use crate::algebra::{Kind, kind};
use crate::quantity::{Origin, Point, Quantity, TemperaturePoint};

/// A quantity, a temperature or a point. It seals the traits of this module and of vectors.
pub trait Holds: Sized {
    /// A quantity's kind, or the kind by which two points differ.
    type Kind: Kind;
    /// What it holds.
    type Value;
    /// The same type over another value.
    type Over<W>: Holds<Value = W>;

    #[doc(hidden)]
    fn __value(self) -> Self::Value;

    #[doc(hidden)]
    fn __of(value: Self::Value) -> Self;
}

macro_rules! holds {
    ($([$($generics:tt)*] $type:ident[$($arguments:tt)*]: $kind:ty;)*) => {$(
        impl<$($generics)* V> Holds for $type<$($arguments)* V> {
            type Kind = $kind;
            type Value = V;
            type Over<W> = $type<$($arguments)* W>;

            #[inline(always)]
            fn __value(self) -> V {
                self.value
            }

            #[inline(always)]
            fn __of(value: V) -> Self {
                Self::from_value(value)
            }
        }
    )*};
}

holds! {
    [K: Kind,] Quantity[K,]: K;
    [] TemperaturePoint[]: kind::TemperatureInterval;
    [O: Origin,] Point[O,]: O::Kind;
}

/// The bound of the methods that make no sense for a point.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is a point on a scale, and this takes a quantity",
    note = "use `.absolute()` or `.above_origin()` for the quantity from its zero, \
            or subtract two points"
)]
pub trait IsQuantity {}

#[diagnostic::do_not_recommend]
impl<K, V> IsQuantity for Quantity<K, V> {}
