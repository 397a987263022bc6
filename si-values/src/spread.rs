//! How far a value may lie from the number that is given: its uncertainty, or its limits.

use crate::exact::{Exact, OutOfRange, Width};
use crate::tables::{AnyKind, KindId};

/// The two types that hold a value with its spread.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpreadType {
    Measured,
    Toleranced,
}

impl SpreadType {
    pub const fn name(self) -> &'static str {
        match self {
            Self::Measured => "Measured",
            Self::Toleranced => "Toleranced",
        }
    }
}

/// The floats beside a value, in the coherent unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spread {
    /// A standard uncertainty.
    Uncertainty(f64),
    Limits {
        min: f64,
        max: f64,
    },
}

impl Spread {
    pub const fn held_by(self) -> SpreadType {
        match self {
            Self::Uncertainty(_) => SpreadType::Measured,
            Self::Limits { .. } => SpreadType::Toleranced,
        }
    }

    /// Its floats, and a zero after an uncertainty.
    pub const fn floats(self) -> [f64; 2] {
        match self {
            Self::Uncertainty(uncertainty) => [uncertainty, 0.0],
            Self::Limits { min, max } => [min, max],
        }
    }
}

impl AnyKind {
    /// The kind by which two of its values differ.
    pub const fn of_differences(self) -> Self {
        if self.is_temperature() {
            Self::named(KindId::TEMPERATURE_INTERVAL)
        } else if self.is_gauge() {
            Self::named(KindId::PRESSURE)
        } else if self.is_level() {
            Self::named(KindId::GAIN)
        } else {
            self
        }
    }
}

/// The float nearest to a nominal value plus a deviation. The printer of a tolerance asks it too,
/// and so knows what its text reads back as.
pub(crate) fn limit(nominal: &Exact, deviation: &Exact, width: Width) -> Result<f64, OutOfRange> {
    // A sum multiplies the powers of ten out, so a wild one is refused first.
    deviation.round(width)?;
    let mut sum: Exact = *nominal;
    sum.increase_by(deviation);
    sum.round(width)
}
