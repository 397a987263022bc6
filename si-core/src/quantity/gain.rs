//! Gains and attenuations.

use super::Quantity;
use super::float::order_methods;
#[cfg(any(feature = "std", feature = "libm"))]
use super::mathematics::call;
use super::misuse::IsLength;
use super::operators::{assign, binary};
use super::{Marker, Unit};
use crate::algebra::kind::Length;
use core::cmp::Ordering;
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
    value: f64,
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
    value: f64,
}

macro_rules! logarithmic {
    ($name:ident, $sixths:expr, $id:ident, $unit:literal) => {
        impl Marker for $name {
            const MEASURES: AnyKind = AnyKind::new($sixths, KindId::$id.0);
        }



        impl $name {
            #[doc = concat!("0 ", $unit, ".")]
            pub const ZERO: Self = Self { value: 0.0 };

            /// The one with this value in `unit`.
            #[inline(always)]
            #[must_use]
            pub const fn new(value: f64, unit: Unit<Self>) -> Self {
                Self { value: unit.raw.scale_f64(value, false) }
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

        binary!(Add add [] [] $name, $name => $name, |self, b| $name { value: self.value + b.value });
        binary!(Sub sub [] [] $name, $name => $name, |self, b| $name { value: self.value - b.value });
        binary!(Mul mul [] [] $name, f64 => $name, |self, b| $name { value: self.value * b });
        binary!(Mul mul [] [] f64, $name => $name, |self, b| $name { value: self * b.value });
        binary!(Div div [] [] $name, f64 => $name, |self, b| $name { value: self.value / b });
        assign!(AddAssign add_assign [] [] $name, $name, |self, b| self.value += b.value);
        assign!(SubAssign sub_assign [] [] $name, $name, |self, b| self.value -= b.value);
        assign!(MulAssign mul_assign [] [] $name, f64, |self, b| self.value *= b);
        assign!(DivAssign div_assign [] [] $name, f64, |self, b| self.value /= b);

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

logarithmic!(Gain, [0; 7], GAIN, "dB");
logarithmic!(Attenuation, [-6, 0, 0, 0, 0, 0, 0], ATTENUATION, "dB/m");

binary!(Mul mul [K: IsLength] [] Attenuation, Quantity<K> => Gain, |self, b| Gain { value: self.value * b.value });
binary!(Mul mul [K: IsLength] [] Quantity<K>, Attenuation => Gain, |self, b| Gain { value: self.value * b.value });
binary!(Div div [] [] Gain, Quantity<Length> => Attenuation, |self, b| Attenuation { value: self.value / b.value });
binary!(Div div [] [] Gain, Attenuation => Quantity<Length>, |self, b| Quantity::from_value(self.value / b.value));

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
            value: 10.0 * call!(f64, log10 log10(ratio)),
        }
    }

    /// What it multiplies a power by.
    #[inline]
    #[must_use]
    pub fn power_ratio(self) -> f64 {
        call!(f64, powf pow(10.0, self.value / 10.0))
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
