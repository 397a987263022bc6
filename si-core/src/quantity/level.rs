//! Levels, which are gains over a reference.

use super::gain::Gain;
use super::operator_macros::{assign, binary};
use super::order::order_methods;
#[cfg(any(feature = "std", feature = "libm"))]
use super::value::Quantity;
use crate::algebra::{Kind, kind};
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Sub, SubAssign};
use si_values::tables::{AnyKind, KindId};
use si_values::unit::RawUnit;

/// The level of a power (dBm, dBW), a voltage (dBV, dBu, dBμV) or a sound pressure (dBSPL).
///
/// It is held, and printed, in dBm, dBV or dBSPL. A [`Gain`] moves a level, and two levels differ
/// by one.
///
/// ```
/// use si::prelude::*;
///
/// let output: Level<kind::Power> = si!(10 dBm) + si!(20 dB);
/// assert_eq!(output.linear(), si!(1 W));
/// ```
#[derive(Clone, Copy, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct Level<K> {
    pub(crate) decibels: f64,
    kind: PhantomData<K>,
}

/// The unit of a [`Level`], such as `unit!(dBm)`.
///
/// ```
/// use si::prelude::*;
/// assert_eq!(si!(0 dBW).value_in(unit!(dBm)), 30.0);
/// ```
pub struct LevelUnit<K> {
    pub(crate) raw: RawUnit,
    kind: PhantomData<K>,
}

impl<K> LevelUnit<K> {
    #[doc(hidden)]
    #[inline(always)]
    #[must_use]
    pub const fn __new(raw: RawUnit) -> Self {
        Self {
            raw,
            kind: PhantomData,
        }
    }
}

/// A kind that has a level.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no level",
    note = "levels are of `kind::Power`, `kind::Voltage` and `kind::Pressure`"
)]
pub trait LevelKind: Kind {
    const LEVEL: AnyKind;
    /// How many of the reference make one coherent unit.
    const REFERENCES: f64;
    /// 1 for a power, and 2 for a quantity whose square goes with a power.
    const ORDER: f64;
}

/// Over 1 mW.
impl LevelKind for kind::Power {
    const LEVEL: AnyKind = AnyKind::named(KindId::POWER_LEVEL);
    const REFERENCES: f64 = 1000.0;
    const ORDER: f64 = 1.0;
}

/// Over 1 V.
impl LevelKind for kind::Voltage {
    const LEVEL: AnyKind = AnyKind::named(KindId::VOLTAGE_LEVEL);
    const REFERENCES: f64 = 1.0;
    const ORDER: f64 = 2.0;
}

/// Over 20 μPa.
impl LevelKind for kind::Pressure {
    const LEVEL: AnyKind = AnyKind::named(KindId::SOUND_PRESSURE_LEVEL);
    const REFERENCES: f64 = 50_000.0;
    const ORDER: f64 = 2.0;
}

impl<K> Level<K> {
    #[doc(hidden)]
    #[inline(always)]
    pub const fn __new(decibels: f64) -> Self {
        Self {
            decibels,
            kind: PhantomData,
        }
    }
}

impl<K: LevelKind> Level<K> {
    /// The level with this value in `unit`.
    #[inline(always)]
    #[must_use]
    pub const fn new(value: f64, unit: LevelUnit<K>) -> Self {
        Self::__new(unit.raw.place_f64(value, false))
    }

    /// The value in `unit`.
    #[inline(always)]
    #[must_use]
    pub const fn value_in(self, unit: LevelUnit<K>) -> f64 {
        unit.raw.place_f64(self.decibels, true)
    }

    order_methods!(f64, decibels);
}

#[cfg(any(feature = "std", feature = "libm"))]
impl<K: LevelKind> Level<K> {
    /// The power, voltage or pressure that has this level.
    #[must_use]
    pub fn linear(self) -> Quantity<K> {
        let references = Gain::from_decibels(self.decibels / K::ORDER).power_ratio();
        Quantity::from_value(references / K::REFERENCES)
    }

    /// The level of a power, voltage or pressure: −∞ for zero, and NaN for a negative one.
    #[must_use]
    pub fn from_linear(quantity: Quantity<K>) -> Self {
        let references = quantity.value * K::REFERENCES;
        Self::__new(Gain::from_power_ratio(references).decibels() * K::ORDER)
    }

    /// The level of two uncorrelated sources together, whose powers add.
    ///
    /// ```
    /// # use si::prelude::*;
    /// assert_eq!(format!("{:.1}", si!(80 dBSPL).power_sum(si!(80 dBSPL))), "83.0 dBSPL");
    /// ```
    #[must_use]
    pub fn power_sum(self, other: Self) -> Self {
        let (high, low) = if self.decibels < other.decibels {
            (other, self)
        } else {
            (self, other)
        };
        if low.decibels == f64::NEG_INFINITY {
            return high;
        }
        // Taken relative to the higher level, no power can overflow.
        high + Gain::from_power_ratio(1.0 + (low - high).power_ratio())
    }
}

binary! {
    impl[K] Add<Gain> for Level<K> {
        fn add(self, gain) -> Level<K> { Level::__new(self.decibels + gain.decibels()) }
    }
    impl[K] Add<Level<K>> for Gain {
        fn add(self, level) -> Level<K> { Level::__new(self.decibels() + level.decibels) }
    }
    impl[K] Sub<Gain> for Level<K> {
        fn sub(self, gain) -> Level<K> { Level::__new(self.decibels - gain.decibels()) }
    }
    impl[K] Sub<Level<K>> for Level<K> {
        fn sub(self, other) -> Gain { Gain::from_decibels(self.decibels - other.decibels) }
    }
}

assign! {
    impl[K] AddAssign<Gain> for Level<K> {
        fn add_assign(&mut self, gain) { self.decibels += gain.decibels() }
    }
    impl[K] SubAssign<Gain> for Level<K> {
        fn sub_assign(&mut self, gain) { self.decibels -= gain.decibels() }
    }
}
