//! The methods that people guess, which exist for their error messages.
//!
//! The bound of each impl never holds, so the compiler passes it over: a user's own trait with a
//! method of the same name is still found. Only if there is none does the message appear.

use crate::quantity::point::Point;
use crate::quantity::temperature::TemperaturePoint;
use crate::quantity::value::Quantity;

/// Declares a trait that nothing implements, and functions of the types that need it. A name with
/// `(self)` is a method.
macro_rules! guesses {
    ($(
        trait $name:ident ($($diagnostic:tt)*);
        $(impl $generics:tt $type:ty),+ => $functions:tt
    )*) => {$(
        #[diagnostic::on_unimplemented($($diagnostic)*)]
        pub trait $name {}

        $(guesses!(@impl $name $generics $type, $functions);)+
    )*};
    (@impl $name:ident [$($generics:tt)*] $type:ty, { $($function:ident($($this:ident)?))* }) => {
        #[doc(hidden)]
        impl<$($generics)*> $type where Self: $name {
            $(pub fn $function($($this)?) {})*
        }
    };
}

guesses! {
    trait HasZeroFunction(
        message = "the zero of a quantity is a constant",
        label = "write `ZERO`, as in `Energy::ZERO`",
        note = "in generic code, the feature `num-traits` implements `num_traits::Zero`"
    );
    impl[K, V] Quantity<K, V> => { zero() }

    trait ConvertsByMethod(
        message = "a value has no unit to convert, until it is read or printed in one",
        label = "for a number, write `value_in(unit!(km))`",
        note = "for text, write `display_in(unit!(km))`; \
                either also takes a unit that was parsed, as in `display_in(\"km\".parse()?)`"
    );
    impl[K, V] Quantity<K, V>, impl[V] TemperaturePoint<V> => {
        get(self) to(self) to_unit(self) in_unit(self) as_unit(self) convert(self) convert_to(self)
        as_f64(self) as_f32(self)
    }

    trait HasDurationMethods(
        message = "a `Time` is no `Duration`",
        label = "for a number, write `value_in(unit!(ms))`, or `whole_in::<u32>(unit!(ms))?`",
        note = "for a `Duration`, write `Duration::try_from(time)?`"
    );
    impl[K, V] Quantity<K, V> => {
        as_secs(self) as_secs_f64(self) as_secs_f32(self) as_millis(self) as_micros(self)
        to_duration(self) as_duration(self)
    }

    trait HasScaleMethods(
        message = "a temperature takes its scale as a unit",
        label = "read it with `value_in(unit!(degC))`, and make it with `si!({{x}} degC)`"
    );
    impl[V] TemperaturePoint<V> => {
        celsius(self) to_celsius(self) as_celsius(self) from_celsius()
        fahrenheit(self) to_fahrenheit(self) as_fahrenheit(self) from_fahrenheit()
        kelvin(self) to_kelvin(self) as_kelvin(self) from_kelvin()
    }

    trait IsAnAmount(
        message = "a `Temperature` is a point on a scale, and has no powers and no zero of its own",
        label = "use `.absolute()` for the interval from 0 K, as in `t.absolute().powi::<4>()`",
        note = "name a zero by its scale: `si!(0 degC)` or `si!(0 K as Temperature)`"
    );
    impl[V] TemperaturePoint<V> => {
        powi(self) sqrt(self) recip(self) zero()
    }

    trait IsADistance(
        message = "a point is a place, and not an amount",
        label = "use `.above_origin()` for the quantity from the origin, or subtract two points",
        note = "`Point::at` makes that a point again"
    );
    impl[O, V] Point<O, V> => {
        abs(self) norm(self) along(self) sin(self) cos(self)
        within_one_turn(self) within_half_turn(self)
    }

    trait HoldsAFloat(
        message = "only a value over `f64` or `f32` is read or printed in a unit",
        label = "take a vector's `components()`, a model's `evaluate(..)`, or `map` it to a float"
    );
    impl[K, V] Quantity<K, V>, impl[O, V] Point<O, V>, impl[V] TemperaturePoint<V> => {
        value_in(self) display_in(self)
    }

    trait TakesAnyPower(
        message = "the power of a quantity decides its type, so it is a constant",
        label = "write `powi::<2>()`, `sqrt()` or `cbrt()`",
        note = "only a `Ratio` has `powf`: divide by a quantity of the same kind first"
    );
    impl[K] Quantity<K, f64>, impl[K] Quantity<K, f32> => {
        pow(self) powf(self) squared(self) square(self) cubed(self)
    }

    trait RoundsWithoutStep(
        message = "a value is whole only in some unit",
        label = "give the step, as in `round_to(si!(1 mm))`, `floor_to` or `ceil_to`",
        note = "or round a number, as in `value_in(unit!(mm)).round()`; `{{:.1}}` rounds the text"
    );
    impl[K] Quantity<K, f64>, impl[K] Quantity<K, f32> => {
        round(self) floor(self) ceil(self) trunc(self)
    }

    trait IsAnAngle(
        message = "only an `Angle` has a sine, a cosine and a tangent",
        label = "multiply a `Ratio` by `si!(1 rad)`, or by `si!(1 rev)` if it counts cycles",
        note = "`cast` a kind of one's own to its angle",
        note = "for a strict `Angle`, import `si::strict_angles::AngleMethods`"
    );
    impl[K] Quantity<K, f64>, impl[K] Quantity<K, f32> => { sin(self) cos(self) tan(self) }

    trait IsARatio(
        message = "only a `Ratio` has an exponential and a logarithm",
        label = "divide by a quantity of the same kind first, as in `(p / si!(1 bar)).ln()`"
    );
    impl[K] Quantity<K, f64>, impl[K] Quantity<K, f32> => { exp(self) ln(self) log10(self) }
}
