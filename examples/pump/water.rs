//! The properties of liquid water at atmospheric pressure.

use si::prelude::*;

#[derive(Clone, Copy, Debug)]
pub struct Water {
    pub density: Density,
    pub viscosity: DynamicViscosity,
    pub heat_capacity: SpecificHeatCapacity,
}

/// Values of IAPWS-95 and, for viscosity, of IAPWS R12-08.
const TABLE: [(Temperature, Density, DynamicViscosity, SpecificHeatCapacity); 10] = [
    (
        si!(0 degC),
        si!(999.84 kg/m^3),
        si!(1.791 mPa*s),
        si!(4.219 kJ/(kg*K)),
    ),
    (
        si!(10 degC),
        si!(999.70 kg/m^3),
        si!(1.306 mPa*s),
        si!(4.195 kJ/(kg*K)),
    ),
    (
        si!(20 degC),
        si!(998.21 kg/m^3),
        si!(1.002 mPa*s),
        si!(4.184 kJ/(kg*K)),
    ),
    (
        si!(30 degC),
        si!(995.65 kg/m^3),
        si!(0.797 mPa*s),
        si!(4.180 kJ/(kg*K)),
    ),
    (
        si!(40 degC),
        si!(992.22 kg/m^3),
        si!(0.653 mPa*s),
        si!(4.179 kJ/(kg*K)),
    ),
    (
        si!(50 degC),
        si!(988.04 kg/m^3),
        si!(0.547 mPa*s),
        si!(4.181 kJ/(kg*K)),
    ),
    (
        si!(60 degC),
        si!(983.20 kg/m^3),
        si!(0.466 mPa*s),
        si!(4.185 kJ/(kg*K)),
    ),
    (
        si!(70 degC),
        si!(977.76 kg/m^3),
        si!(0.404 mPa*s),
        si!(4.190 kJ/(kg*K)),
    ),
    (
        si!(80 degC),
        si!(971.79 kg/m^3),
        si!(0.354 mPa*s),
        si!(4.197 kJ/(kg*K)),
    ),
    (
        si!(90 degC),
        si!(965.31 kg/m^3),
        si!(0.314 mPa*s),
        si!(4.205 kJ/(kg*K)),
    ),
];

impl Water {
    /// Interpolates in the table, which covers the temperatures that a duty may have.
    pub fn at(temperature: Temperature) -> Self {
        let above: usize = TABLE
            .partition_point(|row| row.0 < temperature)
            .clamp(1, TABLE.len() - 1);
        let (cold, warm) = (TABLE[above - 1], TABLE[above]);
        let share: f64 = ((temperature - cold.0) / (warm.0 - cold.0)).into();
        Self {
            density: cold.1.lerp(warm.1, share),
            viscosity: cold.2.lerp(warm.2, share),
            heat_capacity: cold.3.lerp(warm.3, share),
        }
    }
}
