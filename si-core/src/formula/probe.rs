//! Tells our types from a user's, whose methods a formula must leave alone whatever their names.
//!
//! An inherent method of [`Probe`] wins where its bounds hold, and one of [`Otherwise`] elsewhere.
//! The call is made in a closure that is never run, since only the type of its result is needed.

use super::step::{HoldsFloat, Operands};
use crate::algebra::{Kind, WithRadians, kind::Ratio};
use crate::quantity::{Constant, Quantity};
use crate::uncertainty::{Measurable, Measured, Toleranced};
use core::marker::PhantomData;
use si_values::exact::Float;

pub struct Probe<T>(PhantomData<T>);

/// It is a method so that a value which the compiler has refused gives no further error.
pub trait Probed: Sized {
    fn __probe(&self) -> Probe<Self> {
        Probe(PhantomData)
    }
}

impl<T> Probed for T {}

pub struct Ours;
pub struct Theirs;

/// A float, or a quantity over one.
pub trait Amount {}

impl Amount for f32 {}
impl Amount for f64 {}
impl<K: Kind, V: Float> Amount for Quantity<K, V> {}

impl<T: HoldsFloat> Probe<T> {
    pub fn holds_float(&self) -> Ours {
        Ours
    }
}

impl<T: Float> Probe<T> {
    pub fn is_float(&self) -> Ours {
        Ours
    }
}

impl<T: Amount> Probe<T> {
    pub fn is_amount(&self) -> Ours {
        Ours
    }
}

impl<V: Float> Probe<Quantity<WithRadians<Ratio>, V>> {
    pub fn is_strict_angle(&self) -> Ours {
        Ours
    }
}

impl<T: Measurable> Probe<&Measured<T>> {
    pub fn has_spread(&self) -> Ours {
        Ours
    }
}

impl<T: Measurable> Probe<&Toleranced<T>> {
    pub fn has_spread(&self) -> Ours {
        Ours
    }
}

macro_rules! otherwise {
    ($($question:ident)*) => {
        pub trait Otherwise {
            $(fn $question(&self) -> Theirs { Theirs })*
        }
    };
}

otherwise!(holds_float is_float is_amount is_strict_angle has_spread);

impl<T> Otherwise for Probe<T> {}

/// The answer of a probe.
pub struct Chosen<Answer>(PhantomData<Answer>);

pub const fn chosen<Answer>(_: &impl FnOnce() -> Answer) -> Chosen<Answer> {
    Chosen(PhantomData)
}

impl Chosen<Ours> {
    /// What the method is called on.
    pub const fn receiver<T>(self, value: T) -> Constant<T> {
        Constant(value)
    }

    /// What must be finite.
    pub const fn watched<T: Copy>(self, value: &T) -> Operands<T, ()> {
        Operands(*value, ())
    }
}

impl Chosen<Theirs> {
    pub const fn receiver<T>(self, value: T) -> T {
        value
    }

    pub const fn watched<T>(self, _: &T) -> Operands<f64, ()> {
        Operands(0.0, ())
    }
}
