//! One operator of a formula: its operands as numbers, and its result as a typed value again.

use crate::algebra::Kind;
use crate::quantity::{Attenuation, Gain, Level, Origin, Point, Quantity, TemperaturePoint};
use crate::typed::seconds;
use core::marker::PhantomData;
use core::time::Duration;
use si_values::exact::{Float, Width};

/// A type whose operators are constant already.
pub trait Plain: Copy {}

/// Operands of which the first, `P`, is [`Plain`]. A missing method takes its message only from a
/// bound on the receiver itself.
#[diagnostic::on_unimplemented(
    message = "the operators of `{P}` cannot be constant",
    label = "a formula works on numbers, durations, quantities, points, gains and levels",
    note = "for a type of your own, calculate with what it holds; for a vector, with its components"
)]
pub trait StartsPlain<P> {}

macro_rules! plain {
    ($($type:ty)*) => {$(
        impl Plain for $type {}
        impl<R> StartsPlain<$type> for Operands<$type, R> {}

        impl<R: Copy> Operands<&$type, R> {
            pub const fn unwrap_next(self) -> Operands<R, $type> {
                Operands(self.1, *self.0)
            }
        }
    )*};
}

plain!(f32 f64 bool char i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// A float, or a typed value that holds one.
pub trait HoldsFloat: Copy {}

impl HoldsFloat for f32 {}
impl HoldsFloat for f64 {}

/// A method call makes the compiler give up on a result that it has refused. Otherwise the type
/// would stay open, and each later call would be an error of its own.
pub trait Settle: Sized {
    fn __settled(self) -> Self {
        self
    }
}

impl<T> Settle for T {}

/// The type of a step's result.
pub struct Outcome<T>(PhantomData<T>);

pub const fn outcome<T>(_: &impl FnOnce() -> T) -> Outcome<T> {
    Outcome(PhantomData)
}

impl<T> Outcome<T> {
    /// It is a method so that it gives no further error if the step was refused.
    pub const fn operands<L, R>(&self, left: L, right: R) -> Operands<L, R> {
        Operands(left, right)
    }
}

/// The operands of a step. `unwrap_next` takes the number out of the first and puts it last, so two
/// calls unwrap both.
pub struct Operands<L, R>(pub L, pub R);

impl<L, R> Operands<L, R> {
    /// It is a method so that operands which were refused give no further error about the result.
    pub const fn give<T>(&self, outcome: Outcome<T>) -> Outcome<T> {
        outcome
    }
}

macro_rules! numbers {
    ($(impl[$($generics:tt)*] $type:ty { $number:ty, $unwrap:expr, $wrap:expr })*) => {$(
        impl<$($generics)* R: Copy> Operands<$type, R>
        where
            Operands<$number, R>: StartsPlain<$number>,
        {
            pub const fn unwrap_next(self) -> Operands<R, $number> {
                Operands(self.1, $unwrap(self.0))
            }
        }

        impl<$($generics)* R: Copy> Operands<&$type, R>
        where
            Operands<$number, R>: StartsPlain<$number>,
        {
            pub const fn unwrap_next(self) -> Operands<R, $number> {
                Operands(self.1, $unwrap(*self.0))
            }
        }

        impl<$($generics)*> Outcome<$type> {
            #[inline]
            pub const fn wrap(self, number: $number) -> $type {
                $wrap(number)
            }
        }

        impl<$($generics)*> HoldsFloat for $type where $number: Float, Self: Copy {}
    )*};
}

numbers! {
    impl[K: Kind, V: Copy,] Quantity<K, V> { V, Quantity::value, quantity }
    impl[V: Copy,] TemperaturePoint<V> { V, TemperaturePoint::value, TemperaturePoint::from_value }
    impl[O: Origin, V: Copy,] Point<O, V> { V, Point::value, Point::from_value }
    impl[] Gain { f64, Gain::value, Gain::from_value }
    impl[] Attenuation { f64, Attenuation::value, Attenuation::from_value }
    impl[K: Kind,] Level<K> { f64, decibels, Level::__new }
}

/// The operator itself is never built, so its check of the exponents is made here.
pub(super) const fn quantity<K: Kind, V>(value: V) -> Quantity<K, V> {
    const { Quantity::assert_in_range(K::__IN_RANGE) }
    Quantity::from_value(value)
}

const fn decibels<K: Kind>(level: Level<K>) -> f64 {
    level.decibels
}

impl<P, R> Operands<P, R>
where
    Self: StartsPlain<P>,
{
    // On the impl, these bounds would cost a type that is not `Copy` the message.
    pub const fn unwrap_next(self) -> Operands<R, P>
    where
        P: Copy,
        R: Copy,
    {
        Operands(self.1, self.0)
    }
}

impl<L: Plain, R: Plain> Operands<L, R> {
    pub const fn aligned(self) -> (L, R) {
        (self.0, self.1)
    }
}

impl<P: Plain> Outcome<P> {
    pub const fn wrap(self, number: P) -> P {
        number
    }
}

// What number a duration is depends on the other operand: seconds beside a quantity, and
// nanoseconds beside a count or another duration.
impl<R: Copy> Operands<Duration, R> {
    pub const fn unwrap_next(self) -> Operands<R, Duration> {
        Operands(self.1, self.0)
    }
}

impl Operands<f64, Duration> {
    #[inline]
    pub const fn aligned(self) -> (f64, f64) {
        (self.0, seconds(self.1, Width::F64))
    }
}

impl Operands<f32, Duration> {
    #[inline]
    pub const fn aligned(self) -> (f32, f32) {
        (self.0, seconds(self.1, Width::F32) as f32)
    }
}

impl Operands<u32, Duration> {
    #[inline]
    pub const fn aligned(self) -> (u128, u128) {
        (self.0 as u128, self.1.as_nanos())
    }
}

impl Operands<Duration, Duration> {
    #[inline]
    pub const fn aligned(self) -> (u128, u128) {
        (self.0.as_nanos(), self.1.as_nanos())
    }
}

impl<R: Plain> Operands<Duration, R> {
    pub const fn aligned(self) -> (u128, R) {
        (self.0.as_nanos(), self.1)
    }
}

impl Outcome<Duration> {
    #[inline]
    #[track_caller]
    pub const fn wrap(self, nanoseconds: u128) -> Duration {
        const SECOND: u128 = Duration::from_secs(1).as_nanos();
        assert!(
            nanoseconds <= Duration::MAX.as_nanos(),
            "the result is too long for a `Duration`, which is below 2^64 s"
        );
        Duration::new((nanoseconds / SECOND) as u64, (nanoseconds % SECOND) as u32)
    }
}

/// Gives `right as _` the type of `left`, so that two unlike numbers are no second error.
pub const fn like<P: Copy>(_left: P, right: P) -> P {
    right
}

/// Keeps a copy of a number that stays where it was written, so that its errors point there.
pub const fn noted<P: Copy>(note: &mut P, number: P) -> P {
    *note = number;
    number
}

/// Fails the build if a step made NaN or an infinity of finite operands.
#[inline]
#[track_caller]
pub const fn check(mut operands: &[f64], result: f64, complaint: &str) {
    while let [operand, rest @ ..] = operands {
        if !operand.is_finite() {
            return;
        }
        operands = rest;
    }
    assert!(result.is_finite(), "{}", complaint);
}
