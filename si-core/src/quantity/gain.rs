//! Gains and attenuations.

#[cfg(any(feature = "std", feature = "libm"))]
use super::backend::call;
use super::operator_macros::{assign, binary};
use super::order::order_methods;
use super::unit::{Marker, Unit};
use super::value::Quantity;
use crate::algebra::kind::Length;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use si_values::tables::{AnyKind, KindId};

/// The logarithm of a ratio, in dB, bel or Np (ISO 1000, annex A, 7-28). It is held in decibels.
///
/// ```
/// use si::prelude::*;
///
/// let chain: Gain = si!(23 dB) - si!(3 dB);
/// assert_eq!(chain.power_ratio(), 100.0);
/// ```
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct Gain {
    pub(super) value: f64,
}

/// A gain per length, such as dB/km. It is held in decibels per metre.
///
/// ```
/// use si::prelude::*;
/// assert_eq!(si!(0.25 dB/km) * si!(80 km), si!(20 dB));
/// ```
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct Attenuation {
    pub(super) value: f64,
}

macro_rules! logarithmic {
    ($name:ident, $id:ident, $unit:literal) => {
        impl Marker for $name {
            const MEASURES: AnyKind = AnyKind::named(KindId::$id);
        }

        impl $name {
            #[doc = concat!("0 ", $unit, ".")]
            pub const ZERO: Self = Self { value: 0.0 };

            /// The one with this value in `unit`.
            #[inline(always)]
            #[must_use]
            pub const fn new(value: f64, unit: Unit<Self>) -> Self {
                Self {
                    value: unit.raw.scale_f64(value, false),
                }
            }

            #[doc = concat!("The one with this value in ", $unit, ".")]
            #[inline(always)]
            #[must_use]
            pub const fn from_value(value: f64) -> Self {
                Self { value }
            }

            #[doc = concat!("The value in ", $unit, ".")]
            #[inline(always)]
            #[must_use]
            pub const fn value(self) -> f64 {
                self.value
            }

            /// The value in `unit`.
            #[inline(always)]
            #[must_use]
            pub const fn value_in(self, unit: Unit<Self>) -> f64 {
                unit.raw.scale_f64(self.value, true)
            }

            order_methods!(f64, value);
        }

        binary! {
            impl[] Add<$name> for $name {
                fn add(self, other) -> $name { $name { value: self.value + other.value } }
            }
            impl[] Sub<$name> for $name {
                fn sub(self, other) -> $name { $name { value: self.value - other.value } }
            }
            impl[] Mul<f64> for $name {
                fn mul(self, factor) -> $name { $name { value: self.value * factor } }
            }
            impl[] Mul<$name> for f64 {
                fn mul(self, other) -> $name { $name { value: self * other.value } }
            }
            impl[] Div<f64> for $name {
                fn div(self, divisor) -> $name { $name { value: self.value / divisor } }
            }
        }

        assign! {
            impl[] AddAssign<$name> for $name {
                fn add_assign(&mut self, other) { self.value += other.value }
            }
            impl[] SubAssign<$name> for $name {
                fn sub_assign(&mut self, other) { self.value -= other.value }
            }
            impl[] MulAssign<f64> for $name {
                fn mul_assign(&mut self, factor) { self.value *= factor }
            }
            impl[] DivAssign<f64> for $name {
                fn div_assign(&mut self, divisor) { self.value /= divisor }
            }
        }

        impl Neg for $name {
            type Output = Self;

            #[inline(always)]
            fn neg(self) -> Self {
                Self { value: -self.value }
            }
        }

        impl Neg for &$name {
            type Output = $name;

            #[inline(always)]
            fn neg(self) -> $name {
                -*self
            }
        }

        impl<T: core::borrow::Borrow<$name>> Sum<T> for $name {
            fn sum<I: Iterator<Item = T>>(values: I) -> Self {
                values.fold(Self::ZERO, |sum, value| sum + value.borrow())
            }
        }
    };
}

logarithmic!(Gain, GAIN, "dB");
logarithmic!(Attenuation, ATTENUATION, "dB/m");

/// The one kind that an attenuation multiplies. It is a bound, and not the type, for its message.
#[diagnostic::on_unimplemented(
    message = "cannot multiply `{Self}` by an `Attenuation`",
    label = "only a `Length` turns an attenuation into a `Gain`"
)]
pub trait IsLength {}

#[diagnostic::do_not_recommend]
impl IsLength for Length {}

binary! {
    impl[K: IsLength] Mul<Quantity<K>> for Attenuation {
        fn mul(self, length) -> Gain { Gain { value: self.value * length.value } }
    }
    impl[K: IsLength] Mul<Attenuation> for Quantity<K> {
        fn mul(self, attenuation) -> Gain { Gain { value: self.value * attenuation.value } }
    }
    impl[] Div<Quantity<Length>> for Gain {
        fn div(self, length) -> Attenuation { Attenuation { value: self.value / length.value } }
    }
    impl[] Div<Attenuation> for Gain {
        fn div(self, attenuation) -> Quantity<Length> {
            Quantity::from_value(self.value / attenuation.value)
        }
    }
}

/// 20 / ln 10.
const DECIBELS_PER_NEPER: f64 = 20.0 * core::f64::consts::LOG10_E;

impl Gain {
    /// The gain of so many decibels.
    #[inline]
    #[must_use]
    pub const fn from_decibels(decibels: f64) -> Self {
        Self { value: decibels }
    }

    /// The gain in decibels.
    #[inline]
    #[must_use]
    pub const fn decibels(self) -> f64 {
        self.value
    }

    /// The gain of so many nepers.
    #[inline]
    #[must_use]
    pub const fn from_nepers(nepers: f64) -> Self {
        Self {
            value: nepers * DECIBELS_PER_NEPER,
        }
    }

    /// The gain in nepers.
    #[inline]
    #[must_use]
    pub const fn nepers(self) -> f64 {
        self.value / DECIBELS_PER_NEPER
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
impl Gain {
    /// The gain that multiplies a power by `ratio`: 10 lg `ratio` dB.
    #[inline]
    #[must_use]
    pub fn from_power_ratio(ratio: f64) -> Self {
        Self {
            value: 10.0 * call!(f64, log10(ratio)),
        }
    }

    /// What it multiplies a power by.
    #[inline]
    #[must_use]
    pub fn power_ratio(self) -> f64 {
        call!(f64, powf or pow(10.0, self.value / 10.0))
    }

    /// The gain that multiplies a voltage or a sound pressure by `ratio`: 20 lg `ratio` dB.
    #[inline]
    #[must_use]
    pub fn from_amplitude_ratio(ratio: f64) -> Self {
        Self::from_power_ratio(ratio) * 2.0
    }

    /// What it multiplies a voltage or a sound pressure by.
    #[inline]
    #[must_use]
    pub fn amplitude_ratio(self) -> f64 {
        (self / 2.0).power_ratio()
    }
}
