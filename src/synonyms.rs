//! The names that uom and habit suggest. Each is deprecated, with a note that gives ours.
//!
//! ```
//! # #![allow(deprecated)]
//! use si::{prelude::*, synonyms::VolumeRate};
//!
//! let flow: VolumeRate = si!(1 l/s); // warning: write `VolumeFlowRate`
//! assert_eq!(flow * si!(1 s), si!(1 l));
//! ```
//!
//! The manual has more under [Moving from uom](crate::manual::from_uom).

use crate::Quantity;

/// Declares rows of `ours: synonym;`.
macro_rules! named {
    ($($ours:ident: $synonym:ident;)*) => {$(
        #[doc = concat!("[`", stringify!($ours), "`](crate::", stringify!($ours), ").")]
        #[deprecated = concat!("write `", stringify!($ours), "`")]
        pub type $synonym = crate::$ours;
    )*};
}

/// Declares rows of `synonym = [unit];`, for the kinds that have no name here.
macro_rules! unnamed {
    ($($synonym:ident = [$($unit:tt)*];)*) => {$(
        #[doc = concat!("`Quantity<kind!(", stringify!($($unit)*), ")>`.")]
        #[deprecated = concat!("write `Quantity<kind!(", stringify!($($unit)*), ")>`")]
        pub type $synonym = Quantity<crate::kind!($($unit)*)>;
    )*};
}

si_values::synonym_rows!();

// The names of uom 0.38.
unnamed! {
    Absement = [m*s];
    AngularAbsement = [s];
    AngularJerk = [s^-3];
    ArealDensityOfStates = [J^-1*m^-2];
    ArealHeatCapacity = [J/(m^2*K)];
    ArealNumberDensity = [m^-2];
    ArealNumberRate = [m^-2*s^-1];
    CatalyticActivityConcentration = [kat/m^3];
    ElectricChargeLinearDensity = [C/m];
    ElectricQuadrupoleMoment = [C*m^2];
    ElectricalMobility = [m^2/(V*s)];
    FrequencyDrift = [Hz/s];
    InverseVelocity = [s/m];
    LinearDensityOfStates = [J^-1*m^-1];
    LinearNumberRate = [m^-1*s^-1];
    LinearPowerDensity = [W/m];
    MassPerEnergy = [kg/J];
    MolarFlux = [mol/(m^2*s)];
    MolarRadioactivity = [Bq/mol];
    PowerRate = [W/s];
    RadiantExposure = [J/m^2];
    SpecificArea = [m^2/kg];
    VolumetricHeatCapacity = [J/(m^3*K)];
    VolumetricNumberRate = [m^-3*s^-1];
}
