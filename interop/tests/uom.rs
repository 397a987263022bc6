//! Files and names of the real uom.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use si::{prelude::*, stored::Raw};
use std::collections::BTreeMap;
use uom::si as units;

/// Declares the same program over the quantities of either crate.
macro_rules! locomotive {
    ($($double:ident)::+, $($single:ident)::+, $rate:ident) => {
        use super::{BTreeMap, Deserialize, Serialize};
        use $($double)::+ as double;
        use $($single)::+ as single;

        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        pub struct Tracked<T> {
            pub now: T,
            pub history: Vec<T>,
        }

        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        pub enum Drive {
            Diesel(double::Torque, double::AngularVelocity),
            Battery { cell: single::ElectricPotential },
        }

        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        pub struct Locomotive {
            pub power: Tracked<double::Power>,
            pub inlet: Option<double::ThermodynamicTemperature>,
            pub drives: [Drive; 2],
            pub stops: BTreeMap<String, double::Time>,
            pub log: double::Information,
            pub link: single::$rate,
        }
    };
}

mod theirs {
    locomotive!(uom::si::f64, uom::si::f32, InformationRate);
}

mod ours {
    use si as root;
    locomotive!(root, si::f32, DataRate);
}

fn theirs() -> theirs::Locomotive {
    use units::f64::*;
    let torque = Torque::new::<units::torque::kilonewton_meter>(9.0);
    let speed = AngularVelocity::new::<units::angular_velocity::radian_per_second>(95.5);
    let cell = units::f32::ElectricPotential::new::<units::electric_potential::volt>(3.3);
    let kelvins = ThermodynamicTemperature::new::<units::thermodynamic_temperature::kelvin>;
    theirs::Locomotive {
        power: theirs::Tracked {
            now: Power::new::<units::power::megawatt>(3.25),
            history: vec![Power::new::<units::power::kilowatt>(-40.0)],
        },
        inlet: Some(kelvins(293.15)),
        drives: [
            theirs::Drive::Diesel(torque, speed),
            theirs::Drive::Battery { cell },
        ],
        stops: [("yard".into(), Time::new::<units::time::minute>(2.0))].into(),
        log: Information::new::<units::information::kibibyte>(3.0),
        link: units::f32::InformationRate::new::<units::information_rate::megabit_per_second>(2.0),
    }
}

fn ours() -> ours::Locomotive {
    let cell = si::f32::si!(3.3 V);
    ours::Locomotive {
        power: ours::Tracked {
            now: si!(3.25 MW),
            history: vec![si!(-40 kW)],
        },
        inlet: Some(si!(20 degC)),
        drives: [
            ours::Drive::Diesel(si!(9 kN*m), si!(95.5 rad/s)),
            ours::Drive::Battery { cell },
        ],
        stops: [("yard".into(), si!(2 min))].into(),
        log: si!(3 KiB),
        link: si::f32::si!(2 Mbit/s),
    }
}

#[derive(Clone, Copy)]
enum Format {
    Json,
    Yaml,
    Postcard,
}

impl Format {
    fn write(self, value: &impl Serialize) -> Vec<u8> {
        match self {
            Self::Json => serde_json::to_vec(value).unwrap(),
            Self::Yaml => serde_yaml::to_string(value).unwrap().into(),
            Self::Postcard => postcard::to_allocvec(value).unwrap(),
        }
    }

    fn read<T: DeserializeOwned>(self, file: &[u8]) -> T {
        match self {
            Self::Json => serde_json::from_slice(file).unwrap(),
            Self::Yaml => serde_yaml::from_slice(file).unwrap(),
            Self::Postcard => postcard::from_bytes(file).unwrap(),
        }
    }
}

#[test]
fn files_go_both_ways() {
    for format in [Format::Json, Format::Yaml, Format::Postcard] {
        let by_uom: Vec<u8> = format.write(&theirs());
        assert_eq!(format.read::<Raw<ours::Locomotive>>(&by_uom).0, ours());
        let by_us: Vec<u8> = format.write(&Raw(&ours()));
        assert_eq!(format.read::<theirs::Locomotive>(&by_us), theirs());
        assert_eq!(by_us, by_uom);
    }
}

#[test]
fn nan_and_infinity_go_both_ways() {
    let metres = [f64::NAN, f64::NEG_INFINITY];
    let theirs = metres.map(units::f64::Length::new::<units::length::meter>);
    let ours = Raw(metres.map(Length::from_value));
    for format in [Format::Yaml, Format::Postcard] {
        let Raw([unset, far]): Raw<[Length; 2]> = format.read(&format.write(&theirs));
        assert!(unset.is_nan());
        assert_eq!(far.value(), f64::NEG_INFINITY);
        assert_eq!(format.write(&ours), format.write(&theirs));
    }
    assert_eq!(Format::Json.write(&ours), Format::Json.write(&theirs));
}

/// The exponents of a quantity of uom, as its `Debug` prints them: `1.0 m^1 s^-1`.
fn base_units(value: impl std::fmt::Debug) -> String {
    let text = format!("{value:?}");
    text.split_whitespace()
        .skip(1)
        .collect::<Vec<_>>()
        .join("*")
}

/// Each name that uom has gives a type of the same dimension here. The one that is left out,
/// `ElectricFlux`, is in V·m there and in coulombs here.
#[test]
#[allow(deprecated)]
fn every_quantity_has_its_name() {
    use si::synonyms::*;
    macro_rules! same {
        ($($name:ident)*) => {$(
            let unit: String = base_units(units::f64::$name::default());
            let text = format!("1 {unit}");
            let theirs: si::AnyQuantity = text.trim().parse().expect(stringify!($name));
            assert_eq!(<$name>::DIMENSION, theirs.dimension(), stringify!($name));
        )*};
    }
    same! {
        Absement Acceleration Action AmountOfSubstance Angle AngularAbsement AngularAcceleration
        AngularJerk AngularMomentum AngularVelocity Area ArealDensityOfStates ArealHeatCapacity
        ArealMassDensity ArealNumberDensity ArealNumberRate AvailableEnergy Capacitance
        CatalyticActivity CatalyticActivityConcentration CompressibilityCoefficient Curvature
        DiffusionCoefficient DynamicViscosity ElectricCharge ElectricChargeArealDensity
        ElectricChargeLinearDensity ElectricChargeVolumetricDensity ElectricCurrent
        ElectricCurrentDensity ElectricDipoleMoment ElectricDisplacementField ElectricField
        ElectricPermittivity ElectricPotential ElectricQuadrupoleMoment ElectricalConductance
        ElectricalConductivity ElectricalMobility ElectricalResistance ElectricalResistivity Energy
        Force Frequency FrequencyDrift HeatCapacity HeatFluxDensity HeatTransfer Illuminance
        Inductance Information InformationRate InverseVelocity Jerk KinematicViscosity Length
        LinearDensityOfStates LinearMassDensity LinearNumberDensity LinearNumberRate
        LinearPowerDensity Luminance LuminousIntensity MagneticFieldStrength MagneticFlux
        MagneticFluxDensity MagneticMoment MagneticPermeability Mass MassConcentration MassDensity
        MassFlux MassPerEnergy MassRate Molality MolarConcentration MolarEnergy MolarFlux
        MolarHeatCapacity MolarMass MolarRadioactivity MolarVolume MomentOfInertia Momentum Power
        PowerRate Pressure RadiantExposure Radioactivity Ratio ReciprocalLength SolidAngle
        SpecificArea SpecificHeatCapacity SpecificPower SpecificRadioactivity SpecificVolume
        SurfaceElectricCurrentDensity SurfaceTension TemperatureCoefficient TemperatureGradient
        TemperatureInterval ThermalConductance ThermalConductivity ThermalResistance
        ThermodynamicTemperature Time Torque Velocity Volume VolumeRate VolumetricDensityOfStates
        VolumetricHeatCapacity VolumetricNumberDensity VolumetricNumberRate VolumetricPowerDensity
    }
}
