//! Units with their factors, typed from ISO 1000, the SI Brochure and NIST SP 811, and the
//! library's way to each.

use crate::oracle::{F32, Format, LN_10, PI, add, decimal, div, mul, root};
use num_rational::BigRational;
use num_traits::{One, Zero};
use si::{ParseError, Parser, prelude::*};
use std::sync::LazyLock;

/// What one type does with a unit, which is given as text.
pub struct Typed {
    pub read: fn(&Parser<'_>, &str) -> Result<f64, ParseError>,
    pub display: fn(f64, &str) -> si::Formatted,
    pub new: fn(f64, &str) -> f64,
    pub value_in: fn(f64, &str) -> f64,
    pub exact_value_in: fn(f64, &str) -> f64,
}

pub struct Case {
    pub unit: &'static str,
    factor: BigRational,
    /// The coherent value of the unit's own zero.
    pub zero: BigRational,
    pub is_temperature: bool,
    types: [Typed; 2],
}

impl Case {
    pub fn typed(&self, format: Format) -> &Typed {
        &self.types[usize::from(format == F32)]
    }

    pub fn coherent(&self, number: &BigRational) -> BigRational {
        add(&mul(number, &self.factor), &self.zero)
    }

    pub fn written(&self, coherent: &BigRational) -> BigRational {
        div(&add(coherent, &-&self.zero), &self.factor)
    }

    pub fn read(&self, format: Format, number: &str) -> Result<f64, ParseError> {
        (self.typed(format).read)(&Parser::new(), &format!("{number} {}", self.unit))
    }
}

/// factor = term { " " term }, term = [ "/" ] [ "√" | "∛" ] ( decimal | "π" | "ln10" )
pub fn factor(text: &str) -> BigRational {
    text.split(' ').fold(BigRational::one(), |product, term| {
        let body = term.trim_start_matches('/');
        let value = match (body, body.strip_prefix('√'), body.strip_prefix('∛')) {
            ("π", ..) => PI.clone(),
            ("ln10", ..) => LN_10.clone(),
            (_, Some(square), _) => root(&decimal(square), 2),
            (_, _, Some(cube)) => root(&decimal(cube), 3),
            _ => decimal(body),
        };
        if body == term {
            mul(&product, &value)
        } else {
            div(&product, &value)
        }
    })
}

macro_rules! typed {
    ($type:ty, $unit:ty, $float:ty) => {
        Typed {
            read: |parser, text| {
                parser
                    .parse::<$type>(text)
                    .map(|value| value.value().into())
            },
            display: |value, unit| {
                <$type>::from_value(value as $float).display_in(unit.parse::<$unit>().unwrap())
            },
            new: |number, unit| {
                <$type>::new(number as $float, unit.parse::<$unit>().unwrap())
                    .value()
                    .into()
            },
            value_in: |value, unit| {
                <$type>::from_value(value as $float)
                    .value_in(unit.parse::<$unit>().unwrap())
                    .into()
            },
            exact_value_in: |value, unit| {
                <$type>::from_value(value as $float)
                    .exact_value_in(unit.parse::<$unit>().unwrap())
                    .into()
            },
        }
    };
}

macro_rules! cases {
    ($($kind:ty: $($unit:literal = $factor:literal),+;)+) => {
        vec![$({
            let types = || [
                typed!(Quantity<$kind>, Unit<$kind>, f64),
                typed!(Quantity<$kind, f32>, Unit<$kind>, f32),
            ];
            let case = |(unit, text)| Case {
                unit,
                factor: factor(text),
                zero: BigRational::zero(),
                is_temperature: false,
                types: types(),
            };
            Vec::from([$(($unit, $factor)),+].map(case))
        }),+]
    };
}

pub static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let quantities = cases! {
        kind::Length: "m" = "1", "mm" = "1e-3", "Qm" = "1e30", "rm" = "1e-27", "in" = "0.0254",
            "mi" = "1609.344", "ft_survey" = "1200 /3937", "ly" = "9460730472580800",
            "pc" = "149597870700 648000 /π";
        kind::Area: "ha" = "1e4", "acre" = "4046.8564224", "cmil" = "25.4e-6 25.4e-6 π /4";
        kind::Volume: "ml" = "1e-6", "gal" = "3.785411784e-3", "fl_oz_imp" = "4.54609e-3 /160";
        kind::Mass: "g" = "1e-3", "lb" = "0.45359237", "u" = "1.66053906892e-27",
            "slug" = "0.45359237 9.80665 /0.3048";
        kind::Time: "min" = "60", "yr" = "31557600";
        kind::Velocity: "km/h" = "1 /3.6", "kn" = "1852 /3600";
        kind::Angle: "°" = "π /180", "″" = "π /648000", "gon" = "π /200";
        kind::AngularVelocity: "rpm" = "π /30";
        kind::Frequency: "rpm" = "1 /60";
        kind::AngularVelocitySquared: "rpm²" = "π π /900";
        kind::Force: "kN" = "1e3", "lbf" = "4.4482216152605";
        kind::Pressure: "bar" = "1e5", "Torr" = "101325 /760",
            "psi" = "4.4482216152605 /0.0254 /0.0254", "mmHg" = "133.322387415";
        kind::Energy: "kWh" = "3.6e6", "MeV" = "1.602176634e-13", "Btu" = "1055.05585262";
        kind::Power: "hp" = "550 0.3048 4.4482216152605";
        kind::ThermalConductivity: "Btu/(h·ft·°F)" = "1055.05585262 1.8 /3600 /0.3048";
        kind::VolumeFlowRate: "m³/h" = "1 /3600";
        kind::MagneticFieldStrength: "Oe" = "250 /π";
        kind::Information: "GiB" = "8589934592";
        kind::Ratio: "%" = "0.01";
        kind!(V/Hz^(1/2)): "nV/Hz^(1/2)" = "1e-9", "mV/kHz^(1/2)" = "1e-3 /√1000";
        kind!(Pa*m^(1/2)): "MPa·cm^(1/2)" = "1e5",
            "ksi·in^(1/2)" = "4448.2216152605 /0.0254 /0.0254 √0.0254";
        kind!(s/m^(1/3)): "s/ft^(1/3)" = "1 /∛0.3048";
        kind!(m^(1/2)*s^(1/2)): "km^(1/2)·ms^(1/2)" = "1";
    };
    let scales = [
        ("K", "1", "0"),
        ("°C", "1", "273.15"),
        ("°F", "5 /9", "459.67 5 /9"),
        ("°R", "5 /9", "0"),
    ];
    let scales = scales.map(|(unit, size, zero)| Case {
        unit,
        factor: factor(size),
        zero: factor(zero),
        is_temperature: true,
        types: [
            typed!(Temperature, si::TemperatureScale, f64),
            typed!(si::f32::Temperature, si::TemperatureScale, f32),
        ],
    });
    quantities.into_iter().flatten().chain(scales).collect()
});
