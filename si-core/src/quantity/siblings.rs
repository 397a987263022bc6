//! `From` between two kinds, which exists for its error messages. No program can call it.
//!
//! Its bound fails whatever the parameters are. So the compiler discards it while it infers a type,
//! and `.into()` infers what it would without it.

use super::value::Quantity;
use crate::algebra::{Dim, E, WithRadians, kind, twin};

/// It holds for no source kind, target kind and value type. Its impls only lead a pair of siblings
/// on to a better message.
///
/// No other crate can implement it for a tuple, so the impl below does not overlap `From<T> for T`.
#[diagnostic::on_unimplemented(
    message = "`into` does not change the kind of a quantity",
    label = "these are different kinds",
    note = "between kinds of one dimension, such as one's own and its parent, use `.cast()`",
    note = "in generic code, use `.into_kind::<K>()`"
)]
pub trait ChangesKind {}

#[doc(hidden)]
impl<A, B, V> From<Quantity<A, V>> for Quantity<B, V>
where
    (A, B, V): ChangesKind,
{
    fn from(source: Quantity<A, V>) -> Self {
        Self::from_value(source.value)
    }
}

/// Declares traits that nothing implements.
macro_rules! refusals {
    ($(trait $name:ident($($diagnostic:tt)*);)*) => {$(
        #[diagnostic::on_unimplemented(
            message = "`into` does not turn `{Source}` into `{Target}`",
            $($diagnostic)*
        )]
        pub trait $name<Source, Target> {}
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

macro_rules! no_into {
    ($([$($generics:tt)*])? $refusal:ident: $from:ty => $to:ty) => {
        impl<V, $($($generics)*)?> ChangesKind for ($from, $to, V)
        where
            [V; 0]: $refusal<$from, $to>
        {}
    };
}

si_values::into_rows!();

no_into!([K, const N: i8, const D: u8] NeedsAngle: K => WithRadians<K, N, D>);
no_into!([K, const N: i8, const D: u8] NeedsAngle: WithRadians<K, N, D> => K);
