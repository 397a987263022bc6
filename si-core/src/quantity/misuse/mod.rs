//! Operators that exist for their error messages. No program can call one of them.

mod conversions;
mod methods;

use super::gain::Gain;
use super::level::Level;
use super::point::Point;
use super::temperature::TemperaturePoint;
use super::value::Quantity;
use core::iter::Sum;
use core::ops::{Add, AddAssign, BitXor, Div, DivAssign, Mul, MulAssign, Sub};
use core::time::Duration;

/// Declares a trait that nothing implements, and operators that need it of the type after `blame`,
/// which is the `{Self}` of the message. The trait's parameter, if it has one, follows `with`.
macro_rules! forbid {
    (
        trait $name:ident $(<$parameter:ident>)? ($($diagnostic:tt)*);
        $(
            impl[$($generics:tt)*] $trait:ident<$right:ty> for $left:ty {
                fn $method:ident; blame $blamed:ty $(, with $argument:ty)?
            }
        )*
    ) => {
        #[diagnostic::on_unimplemented($($diagnostic)*)]
        pub trait $name $(<$parameter>)? {
            type Never;
            fn never() -> Self::Never;
        }

        $(
            #[doc(hidden)]
            impl<$($generics)*> $trait<$right> for $left where $blamed: $name $(<$argument>)? {
                type Output = <$blamed as $name $(<$argument>)?>::Never;

                fn $method(self, _: $right) -> Self::Output {
                    <$blamed>::never()
                }
            }
        )*
    };
}

forbid! {
    trait AddsToTemperature(
        message = "cannot add a `Temperature` to a `Temperature`",
        label = "both are points on a scale, and only a `TemperatureInterval` can be added to one",
        note = "write an interval as `si!(5 K)` or `si!(5 degC as TemperatureInterval)`; \
                for an average, use `Temperature::mean([a, b])`"
    );
    impl[V] Add<TemperaturePoint<V>> for TemperaturePoint<V> { fn add; blame V }
}

#[doc(hidden)]
impl<V: AddsToTemperature + Default> Sum for TemperaturePoint<V> {
    fn sum<I: Iterator<Item = Self>>(_: I) -> Self {
        Self::default()
    }
}

#[doc(hidden)]
impl<V: AddsToTemperature> AddAssign for TemperaturePoint<V> {
    fn add_assign(&mut self, _: Self) {
        V::never();
    }
}

// With a second type of integer, a literal would fit neither, and get the compiler's own message.
forbid! {
    trait ScalesByInteger(
        message = "cannot multiply or divide `{Self}` and an integer",
        label = "a quantity is scaled by a float",
        note = "write `2.0` for `2`, or `n as f64` for `n`"
    );
    impl[K, V] Mul<i32> for Quantity<K, V> { fn mul; blame K }
    impl[K, V] Mul<Quantity<K, V>> for i32 { fn mul; blame K }
    impl[K, V] Div<Quantity<K, V>> for i32 { fn div; blame K }
    impl[K, V] Div<i32> for Quantity<K, V> { fn div; blame K }
}

#[doc(hidden)]
impl<K: ScalesByInteger, V> MulAssign<i32> for Quantity<K, V> {
    fn mul_assign(&mut self, _: i32) {
        K::never();
    }
}

#[doc(hidden)]
impl<K: ScalesByInteger, V> DivAssign<i32> for Quantity<K, V> {
    fn div_assign(&mut self, _: i32) {
        K::never();
    }
}

forbid! {
    trait RaisesByCaret(
        message = "`^` is no power in Rust, outside `si!`",
        label = "write `.powi::<2>()`"
    );
    impl[K, V, R] BitXor<R> for Quantity<K, V> { fn bitxor; blame R }
}

forbid! {
    trait AddsToDuration(
        message = "cannot add or subtract `{Self}` and a `Duration`",
        label = "a `Duration` is no quantity",
        note = "write `Time::from(duration)`"
    );
    impl[K, V] Add<Duration> for Quantity<K, V> { fn add; blame K }
    impl[K, V] Sub<Duration> for Quantity<K, V> { fn sub; blame K }
}

forbid! {
    trait SubtractsTemperature(
        message = "cannot subtract a `Temperature` from `{Self}`",
        label = "a point on a scale can be subtracted only from another point",
        note = "`si!(300 K)` is a `TemperatureInterval`; the point is `si!(300 K as Temperature)`"
    );
    impl[K, V] Sub<TemperaturePoint<V>> for Quantity<K, V> { fn sub; blame K }
}

forbid! {
    trait ScalesTemperature(
        message = "cannot multiply or divide a `Temperature` and `{Self}`",
        label = "a point on a scale is not a `TemperatureInterval`",
        note = "use `.absolute()` for the interval from 0 K, or subtract two temperatures"
    );
    impl[V, R] Mul<R> for TemperaturePoint<V> { fn mul; blame R }
    impl[V, R] Div<R> for TemperaturePoint<V> { fn div; blame R }
    impl[K, V, W] Mul<TemperaturePoint<W>> for Quantity<K, V> { fn mul; blame K }
    impl[K, V, W] Div<TemperaturePoint<W>> for Quantity<K, V> { fn div; blame K }
    impl[V] Mul<TemperaturePoint<V>> for f64 { fn mul; blame V }
    impl[V] Div<TemperaturePoint<V>> for f64 { fn div; blame V }
}

forbid! {
    trait AddsToPoint(
        message = "cannot add a point to a point above `{Self}`",
        label = "both are points, and only a quantity can be added to one",
        note = "use `.above_origin()` for the quantity from the origin; \
                for an average, use `Point::<{Self}>::mean([a, b])`"
    );
    impl[O, P, V] Add<Point<P, V>> for Point<O, V> { fn add; blame O }
}

#[doc(hidden)]
impl<O: AddsToPoint, P, V> AddAssign<Point<P, V>> for Point<O, V> {
    fn add_assign(&mut self, _: Point<P, V>) {
        O::never();
    }
}

forbid! {
    trait SubtractsPoint(
        message = "cannot subtract a point above `{Self}` from a quantity",
        label = "a point can be subtracted only from another point",
        note = "make the quantity a point with `Point::<{Self}>::at`, \
                or the point a quantity with `.above_origin()`"
    );
    impl[K, O, V] Sub<Point<O, V>> for Quantity<K, V> { fn sub; blame O }
}

forbid! {
    trait ScalesPoint<O>(
        message = "cannot multiply or divide a `Point<{O}>` and `{Self}`",
        label = "a point is a place, and not an amount",
        note = "use `.above_origin()` for the quantity from the origin, or subtract two points"
    );
    impl[O, V, R] Mul<R> for Point<O, V> { fn mul; blame R, with O }
    impl[O, V, R] Div<R> for Point<O, V> { fn div; blame R, with O }
    impl[K, O, V, W] Mul<Point<O, W>> for Quantity<K, V> { fn mul; blame K, with O }
    impl[K, O, V, W] Div<Point<O, W>> for Quantity<K, V> { fn div; blame K, with O }
    impl[O, V] Mul<Point<O, V>> for f64 { fn mul; blame V, with O }
    impl[O, V] Div<Point<O, V>> for f64 { fn div; blame V, with O }
}

forbid! {
    trait AddsToLevel(
        message = "cannot add a `Level` to a `Level`",
        label = "only a `Gain`, such as `si!(3 dB)`, can be added to a level",
        note = "for the level of two sources together, use `power_sum`"
    );
    impl[K] Add<Level<K>> for Level<K> { fn add; blame K }
}

forbid! {
    trait ScalesByGain(
        message = "cannot multiply or divide `{Self}` and a `Gain`",
        label = "a gain is a logarithm, and not a factor",
        note = "use the gain's `power_ratio()` or `amplitude_ratio()`, or add it to a `Level`"
    );
    impl[K, V] Mul<Gain> for Quantity<K, V> { fn mul; blame K }
    impl[K, V] Div<Gain> for Quantity<K, V> { fn div; blame K }
    impl[K, V] Mul<Quantity<K, V>> for Gain { fn mul; blame K }
}
