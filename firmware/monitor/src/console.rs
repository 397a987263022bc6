//! The commands, and the units that they are typed and answered in.

use crate::current::{Bus, Microamperes, Milliwatts, Setting};
use crate::gyro::Rate;
use crate::timer::Period;
use core::fmt;
use si::compact::{ParseError, Units, units};

pub const SETTINGS: Units<Setting> = units![A, mA];
pub const CURRENTS: Units<Microamperes> = units![A, mA];
pub const VOLTAGES: Units<Bus> = units![V];
pub const POWERS: Units<Milliwatts> = units![W];
pub const RATES: Units<Rate> = units![deg / s];
pub const PERIODS: Units<Period> = units![ms, us];

pub enum Command {
    Limit(Setting),
    Period(Period),
    Range(Rate),
    Calibrate(Setting),
    Status,
}

pub enum Refusal {
    Value(ParseError),
    Other(&'static str),
}

impl Command {
    /// It is never inlined, so that its digits have left the stack before the answer is printed.
    #[inline(never)]
    pub fn parse(line: &str) -> Result<Self, Refusal> {
        let command = if let Some(value) = line.strip_prefix("set limit ") {
            SETTINGS.parse(value).map(Self::Limit)
        } else if let Some(value) = line.strip_prefix("set period ") {
            PERIODS.parse(value).map(Self::Period)
        } else if let Some(value) = line.strip_prefix("set range ") {
            RATES.parse(value).map(Self::Range)
        } else if let Some(value) = line.strip_prefix("calibrate ") {
            SETTINGS.parse(value).map(Self::Calibrate)
        } else if line == "status" {
            Ok(Self::Status)
        } else {
            return Err(Refusal::Other(
                "try set limit, set period, set range, calibrate or status",
            ));
        };
        command.map_err(Refusal::Value)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Value(error) => error.fmt(f),
            Self::Other(cause) => f.write_str(cause),
        }
    }
}
