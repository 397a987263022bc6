//! The current monitor: a shunt whose step is calibrated at run time, and the voltage of the bus.

use si::prelude::*;
use si::scaled::ScaledInteger;

#[derive(Clone, Copy, PartialEq, PartialOrd, Quantity)]
#[quantity(unit = uA)]
pub struct Microamperes(i32);

/// A current that may be typed, as a limit or as a reference.
#[derive(Clone, Copy, Quantity)]
#[quantity(unit = uA, min = 1 mA, max = 8 A)]
pub struct Setting(i32);

#[derive(Clone, Copy, Quantity)]
#[quantity(unit = mV, step = 1.25)]
pub struct Bus(pub u16);

#[derive(Clone, Copy, Quantity)]
#[quantity(unit = mW)]
pub struct Milliwatts(i32);

/// A type's step is a constant, so one that is measured is kept as a known current and its reading.
#[derive(Clone, Copy)]
pub struct Calibration {
    current: Microamperes,
    reading: i16,
}

impl Calibration {
    /// 2.5 μV for each count, across 10 mΩ.
    pub const NOMINAL: Self = Self {
        current: si!(250 uA as Microamperes),
        reading: 1,
    };

    /// `None` if the reading is too small to give the step to 1 %.
    pub fn new(current: Setting, reading: i16) -> Option<Self> {
        let current: Microamperes = current.convert_lossless();
        (reading >= 100).then_some(Self { current, reading })
    }

    /// The current at a reading, rounded once.
    pub fn current(self, reading: i16) -> Option<Microamperes> {
        self.current.checked_scale(reading, self.reading)
    }
}

impl Setting {
    /// Whether a current is greater, in either direction.
    pub fn is_exceeded_by(self, current: Microamperes) -> bool {
        current.count().unsigned_abs() > self.count().unsigned_abs()
    }
}

pub fn power(bus: Bus, current: Microamperes) -> Option<Milliwatts> {
    bus.mul_as(current).ok()
}
