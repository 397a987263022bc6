//! The uses of `into` that people guess, which exist for their error messages.
//!
//! As with two kinds, each bound fails whatever the parameters are, so inference passes it over.

use crate::quantity::temperature::TemperaturePoint;
use crate::quantity::value::Quantity;
use core::time::Duration;

/// Declares a trait that nothing implements, and conversions that need it.
macro_rules! no_into {
    ($(
        trait $name:ident ($($diagnostic:tt)*);
        $(impl[$($generics:tt)*] $from:ty => $to:ty;)*
    )*) => {$(
        #[diagnostic::on_unimplemented($($diagnostic)*)]
        pub trait $name {
            fn never() -> !;
        }

        $(
            #[doc(hidden)]
            impl<$($generics)*> From<$from> for $to where ($from, $to): $name {
                fn from(_: $from) -> Self {
                    <($from, $to)>::never()
                }
            }
        )*
    )*};
}

no_into! {
    trait IsAlwaysADuration(
        message = "`into` does not turn a quantity into a `Duration`",
        label = "a `Time` may be negative, NaN or too long, so write `try_into()?`",
        note = "a constant is `si!(700 ms as Duration)`"
    );
    impl[K, V] Quantity<K, V> => Duration;

    trait IsABareNumber(
        message = "`into` neither gives a number a unit nor takes one away",
        label = "name the unit: `si!({{x}} mm)` makes a value, and `value_in(unit!(mm))` reads one"
    );
    impl[K] Quantity<K, f64> => f64;
    impl[K] Quantity<K, f32> => f32;
    impl[K] f64 => Quantity<K, f64>;
    impl[K] f32 => Quantity<K, f32>;

    trait IsTheSameTemperature(
        message = "`into` does not go between a `Temperature` and a `TemperatureInterval`",
        label = "use `.absolute()` for the interval from 0 K, and `Temperature::from_absolute` back",
        note = "a literal takes `as`: `si!(300 K as Temperature)`"
    );
    impl[K, V] Quantity<K, V> => TemperaturePoint<V>;
    impl[K, V] TemperaturePoint<V> => Quantity<K, V>;
}
