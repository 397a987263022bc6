//! The feature `bytemuck`. Checked newtypes and scaled integers are left out, since not every
//! pattern of bits keeps their limits.
#![allow(unsafe_code)]

use super::gain::{Attenuation, Gain};
use super::level::Level;
use super::point::Point;
use super::temperature::TemperaturePoint;
use super::value::Quantity;
use bytemuck::{Pod, TransparentWrapper, Zeroable};

/// Each `$type` must be `repr(transparent)` over its `$value`, beside at most a `PhantomData`, and
/// have a public way to be made of any such value.
macro_rules! transparent {
    ($([$($generics:tt)*] $type:ty: $value:ty;)*) => {$(
        // SAFETY: it has the layout of its value, which may be all zeros.
        unsafe impl<$($generics)*> Zeroable for $type where $value: Zeroable {}

        // SAFETY: it has the layout of its value, so no padding, and it allows any bits that the
        // value does.
        unsafe impl<$($generics)*> Pod for $type where $value: Pod, Self: Copy + 'static {}

        // SAFETY: it is `repr(transparent)` over the value, its marker has no size and an
        // alignment of one, and it keeps no invariant.
        unsafe impl<$($generics)*> TransparentWrapper<$value> for $type {}
    )*};
}

transparent! {
    [K, V] Quantity<K, V>: V;
    [V] TemperaturePoint<V>: V;
    [O, V] Point<O, V>: V;
    [] Gain: f64;
    [] Attenuation: f64;
    [K] Level<K>: f64;
}
