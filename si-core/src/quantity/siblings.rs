//! `From` between kinds of one dimension, which exists for its error messages. No program can call
//! it.
//!
//! Each impl has a bound that fails whatever its parameters are. So the compiler discards it while
//! it infers a type, and `.into()` infers what it would without these.

use super::value::Quantity;
use crate::algebra::{Dim, E, WithRadians, kind};

/// Declares traits that nothing implements.
macro_rules! refusals {
    ($(trait $name:ident($($diagnostic:tt)*);)*) => {$(
        #[diagnostic::on_unimplemented(
            message = "`into` does not turn `{Source}` into `{Target}`",
            $($diagnostic)*
        )]
        pub trait $name<Source, Target> {
            fn never() -> !;
        }
    )*};
}

refusals! {
    trait NeedsCast(
        label = "these are different kinds of one dimension",
        note = "if the number is the same in both, relabel it with `.cast()`"
    );
    trait NeedsAngle(
        label = "these differ by an angle, and a turn is 2π radians",
        note = "multiply or divide by `si!(1 rev)` for turns or cycles, or by `si!(1 rad)` for radians"
    );
    trait NeedsAngleAndCast(
        label = "one is an amount per angle, and a turn is 2π radians",
        note = "multiply or divide by `si!(1 rev)` or `si!(1 rad)`, and then use `.cast()`"
    );
    trait NeedsWeight(
        label = "a weighting factor lies between these doses",
        note = "give the factor: `DoseEquivalent::from_value(dose.value() * weight)`"
    );
}

// The bound is on a tuple. Were it on the quantity, the compiler would print the message of `Into`.
macro_rules! no_into {
    ($([$($generics:tt)*])? $refusal:ident: $from:ty => $to:ty) => {
        #[doc(hidden)]
        impl<V, $($($generics)*)?> From<Quantity<$from, V>> for Quantity<$to, V>
        where
            ($from, V): $refusal<$from, $to>,
        {
            fn from(_: Quantity<$from, V>) -> Self {
                <($from, V)>::never()
            }
        }
    };
}

si_values::into_rows!();

no_into!([K, const N: i8, const D: u8] NeedsAngle: K => WithRadians<K, N, D>);
no_into!([K, const N: i8, const D: u8] NeedsAngle: WithRadians<K, N, D> => K);
