//! Operators that exist for their error messages. No program can call one of them.

use super::gain::Gain;
use super::level::Level;
use super::temperature::TemperaturePoint;
use super::value::Quantity;
use core::ops::{Add, AddAssign, Div, Mul, Sub};

/// Declares a trait that nothing implements, and operators that need it of the type after `blame`,
/// which is the `{Self}` of the message.
macro_rules! forbid {
    (
        trait $name:ident($($diagnostic:tt)*);
        $(
            impl[$($generics:tt)*] $trait:ident<$right:ty> for $left:ty {
                fn $method:ident; blame $blamed:ty
            }
        )*
    ) => {
        #[diagnostic::on_unimplemented($($diagnostic)*)]
        pub trait $name {
            type Never;
            fn never() -> Self::Never;
        }

        $(
            #[doc(hidden)]
            impl<$($generics)*> $trait<$right> for $left where $blamed: $name {
                type Output = <$blamed as $name>::Never;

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
                for an average, use `Temperature::mean`"
    );
    impl[V] Add<TemperaturePoint<V>> for TemperaturePoint<V> { fn add; blame V }
}

#[doc(hidden)]
impl<V: AddsToTemperature> AddAssign for TemperaturePoint<V> {
    fn add_assign(&mut self, _: Self) {
        V::never();
    }
}

forbid! {
    trait ScalesByInteger(
        message = "cannot multiply or divide `{Self}` and an integer",
        label = "a quantity is scaled by a float",
        note = "write `2.0` for `2`, or `n as f64` for `n`"
    );
    impl[K, V] Mul<i32> for Quantity<K, V> { fn mul; blame K }
    impl[K, V] Div<i32> for Quantity<K, V> { fn div; blame K }
    impl[K, V] Div<usize> for Quantity<K, V> { fn div; blame K }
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
