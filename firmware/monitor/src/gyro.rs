//! A gyro with a selectable range. Each range is a type, and all convert to one.

use si::prelude::*;
use si::scaled::ScaledInteger;

#[derive(Clone, Copy, PartialEq, PartialOrd, Quantity)]
#[quantity(unit = deg/s, step = 0.01)]
pub struct Rate(i32);

#[derive(Clone, Copy, Quantity)]
#[quantity(unit = deg/s, step = 1/131)]
struct Fine(i16);

#[derive(Clone, Copy, Quantity)]
#[quantity(unit = deg/s, step = 1/16.4)]
struct Coarse(i16);

/// The number is what the gyro's register takes.
#[derive(Clone, Copy)]
pub enum Range {
    Fine = 0,
    Coarse = 3,
}

impl Range {
    /// The finest range that reaches a rate.
    pub fn reaching(rate: Rate) -> Option<Self> {
        let reaches =
            |range: &Self| rate.count().unsigned_abs() <= range.end().count().unsigned_abs();
        [Self::Fine, Self::Coarse].into_iter().find(reaches)
    }

    pub const fn end(self) -> Rate {
        match self {
            Self::Fine => si!(250 deg/s as Rate),
            Self::Coarse => si!(2000 deg/s as Rate),
        }
    }

    pub fn rate(self, reading: i16) -> Rate {
        match self {
            Self::Fine => Fine(reading).convert_saturating(),
            Self::Coarse => Coarse(reading).convert_saturating(),
        }
    }
}
