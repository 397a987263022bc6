//! The feature `approx`. Values compare as what they hold, in the coherent unit or in decibels.
//!
//! The default `epsilon` is zero: that of an `f64` would call any two elementary charges equal.

use super::gain::{Attenuation, Gain};
use super::level::Level;
use super::point::Point;
use super::temperature::TemperaturePoint;
use super::value::Quantity;
use approx::{AbsDiffEq, RelativeEq, UlpsEq};

/// Forwards approx's traits to the `$value` in the `$field` of a `$type`.
macro_rules! forward {
    ($([$($generics:tt)*] $type:ty: $value:ty = $field:ident;)*) => {$(
        impl<$($generics)*> AbsDiffEq for $type
        where
            Self: PartialEq,
            $value: AbsDiffEq<Epsilon: Default>,
        {
            type Epsilon = <$value as AbsDiffEq>::Epsilon;

            fn default_epsilon() -> Self::Epsilon {
                Default::default()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: Self::Epsilon) -> bool {
                self.$field.abs_diff_eq(&other.$field, epsilon)
            }
        }

        impl<$($generics)*> RelativeEq for $type
        where
            Self: PartialEq,
            $value: RelativeEq<Epsilon: Default>,
        {
            fn default_max_relative() -> Self::Epsilon {
                <$value>::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: Self::Epsilon, ratio: Self::Epsilon) -> bool {
                self.$field.relative_eq(&other.$field, epsilon, ratio)
            }
        }

        impl<$($generics)*> UlpsEq for $type
        where
            Self: PartialEq,
            $value: UlpsEq<Epsilon: Default>,
        {
            fn default_max_ulps() -> u32 {
                <$value>::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: Self::Epsilon, ulps: u32) -> bool {
                self.$field.ulps_eq(&other.$field, epsilon, ulps)
            }
        }
    )*};
}

forward! {
    [K, V] Quantity<K, V>: V = value;
    [V] TemperaturePoint<V>: V = value;
    [O, V] Point<O, V>: V = value;
    [] Gain: f64 = value;
    [] Attenuation: f64 = value;
    [K] Level<K>: f64 = decibels;
}
