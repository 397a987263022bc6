//! What certificates and datasheets say, as the TOML file holds it.

use si::prelude::*;
use si::uncertainty::{Measured, Toleranced};

type PerKelvin = Quantity<kind!(1 / K)>;

#[derive(Quantities)]
#[quantity(serde)]
#[serde(deny_unknown_fields)]
pub struct Certificate {
    pub title: String,
    /// The probability of the expanded uncertainty.
    #[quantity(min = 50 %, max = 99.9 %)]
    pub coverage: Ratio,
    pub unknown: Unknown,
    pub standard: Standard,
    pub bench: Bench,
}

#[derive(Quantities)]
#[quantity(serde)]
#[serde(deny_unknown_fields)]
pub struct Unknown {
    /// The heading of its readings, without the unit.
    pub column: String,
    pub temperature_coefficient: Measured<PerKelvin>,
    pub reference_temperature: Temperature,
}

#[derive(Quantities)]
#[quantity(serde)]
#[serde(deny_unknown_fields)]
pub struct Standard {
    pub column: String,
    pub name: String,
    pub resistance: Measured<Resistance>,
    /// Without them, its uncertainty counts as exactly known.
    pub degrees_of_freedom: Option<std::num::NonZeroU32>,
    /// Since its calibration.
    pub drift: Toleranced<Resistance>,
}

#[derive(Quantities)]
#[quantity(serde)]
#[serde(deny_unknown_fields)]
pub struct Bench {
    pub bath: Toleranced<Temperature>,
    /// A limit, to either side.
    #[quantity(min = 0 %, max = 1 %)]
    pub nonlinearity: Ratio,
}
