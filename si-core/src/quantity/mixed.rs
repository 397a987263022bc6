//! Values that stand beside a plain `f64` where the operators otherwise need one type.
//!
//! `a - TemperaturePoint::default()` must go on inferring the type of `a`. So every impl here
//! applies only to a value whose type is known already; see [`Inferred`].

use super::inferred::Inferred;
use super::meet::{Meet, meet};
use super::operator_macros::{assign, binary};
use super::point::Point;
use super::temperature::TemperaturePoint;
use super::value::Quantity;
use crate::algebra::kind::Ratio;
use core::cmp::Ordering;
use core::convert::identity;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Sub, SubAssign};

/// A value, such as a dual number, for which a plain `f64` is a constant.
///
/// Its points mix with those over `f64`, its ratios add to bare floats, and its quantities compare
/// with plain ones on their right.
///
/// ```
/// use si::{prelude::*, value::MixesWithF64};
///
/// #[derive(PartialEq)]
/// struct Dual(f64, f64);
///
/// impl From<f64> for Dual {
///     fn from(constant: f64) -> Self {
///         Self(constant, 0.0)
///     }
/// }
/// impl MixesWithF64 for Dual {}
///
/// assert!(si!(2 m).map(Dual::from) == si!(2 m));
/// ```
pub trait MixesWithF64: From<f64> {}

meet!((V, f64) by (identity, V::from) where V: MixesWithF64, PhantomData<V>: Inferred);
meet!((f64, V) by (V::from, identity) where V: MixesWithF64, PhantomData<V>: Inferred);

macro_rules! ratio_and_float {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident),*) => {$(
        binary! {
            impl[V: MixesWithF64] $trait<f64> for Quantity<Ratio, V>
            where [V: $trait<Output = V>, PhantomData<V>: Inferred] {
                fn $method(self, number) -> Quantity<Ratio, V> {
                    Quantity::from_value(self.value.$method(V::from(number)))
                }
            }
            impl[V: MixesWithF64] $trait<Quantity<Ratio, V>> for f64
            where [V: $trait<Output = V>, PhantomData<V>: Inferred] {
                fn $method(self, ratio) -> Quantity<Ratio, V> {
                    Quantity::from_value(V::from(self).$method(ratio.value))
                }
            }
        }
        assign! {
            impl[V: MixesWithF64] $assign<f64> for Quantity<Ratio, V>
            where [V: $assign, PhantomData<V>: Inferred] {
                fn $assign_method(&mut self, number) { self.value.$assign_method(V::from(number)) }
            }
        }
    )*};
}

ratio_and_float!(Add add AddAssign add_assign, Sub sub SubAssign sub_assign);

// With the plain value on the left, a second impl would undo `a == text.parse()?`.
macro_rules! compare_with_plain {
    ($($type:ident[$($marker:ident)?]),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($marker,)? V> PartialEq<$type<$($marker,)? f64>> for $type<$($marker,)? V>
        where
            V: MixesWithF64 + PartialEq,
            PhantomData<V>: Inferred,
        {
            #[inline]
            fn eq(&self, other: &$type<$($marker,)? f64>) -> bool {
                self.value == V::from(other.value)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($marker,)? V> PartialOrd<$type<$($marker,)? f64>> for $type<$($marker,)? V>
        where
            V: MixesWithF64 + PartialOrd,
            PhantomData<V>: Inferred,
        {
            #[inline]
            fn partial_cmp(&self, other: &$type<$($marker,)? f64>) -> Option<Ordering> {
                self.value.partial_cmp(&V::from(other.value))
            }
        }
    )*};
}

compare_with_plain!(Quantity[K], TemperaturePoint[], Point[O]);
