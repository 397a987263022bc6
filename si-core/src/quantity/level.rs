//! Levels, which are gains over a reference.

use super::Gain;
use super::float::order_methods;
use super::operators::{assign, binary};
use crate::algebra::{Kind, kind};
use core::cmp::Ordering;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Sub, SubAssign};
use si_values::tables::{AnyKind, KindId};
use si_values::unit::RawUnit;

/// The level of a power (dBm, dBW), a voltage (dBV, dBu, dBμV) or a sound pressure (dBSPL).
///
/// It is held, and printed, in dBm, dBV or dBSPL. A [`Gain`] moves a level, and two levels differ by one.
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

macro_rules! level_kinds {
    ($($kind:ident $id:ident $references:literal $order:literal;)*) => {$(
        impl LevelKind for kind::$kind {
            const LEVEL: AnyKind = AnyKind::new([0; 7], KindId::$id.0);
            const REFERENCES: f64 = $references;
            const ORDER: f64 = $order;
        }
    )*};
}

level_kinds! {
    Power POWER_LEVEL 1000.0 1.0;
    Voltage VOLTAGE_LEVEL 1.0 2.0;
    Pressure SOUND_PRESSURE_LEVEL 50_000.0 2.0;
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
    pub fn linear(self) -> super::Quantity<K> {
        super::Quantity::from_value(
            Gain::from_decibels(self.decibels / K::ORDER).power_ratio() / K::REFERENCES,
        )
    }

    /// The level of a power, voltage or pressure. That of zero is −∞, and that of a negative one is NaN.
    #[must_use]
    pub fn from_linear(quantity: super::Quantity<K>) -> Self {
        Self::__new(Gain::from_power_ratio(quantity.value * K::REFERENCES).decibels() * K::ORDER)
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
            high
        } else {
            high + Gain::from_power_ratio(1.0 + (low - high).power_ratio())
        }
    }
}

binary!(Add add [K] [] Level<K>, Gain => Level<K>, |self, b| Level::__new(self.decibels + b.decibels()));
binary!(Add add [K] [] Gain, Level<K> => Level<K>, |self, b| Level::__new(self.decibels() + b.decibels));
binary!(Sub sub [K] [] Level<K>, Gain => Level<K>, |self, b| Level::__new(self.decibels - b.decibels()));
binary!(Sub sub [K] [] Level<K>, Level<K> => Gain, |self, b| Gain::from_decibels(self.decibels - b.decibels));
assign!(AddAssign add_assign [K] [] Level<K>, Gain, |self, b| self.decibels += b.decibels());
assign!(SubAssign sub_assign [K] [] Level<K>, Gain, |self, b| self.decibels -= b.decibels());
