//! The properties of liquid water at atmospheric pressure.

use si::strict_angles::prelude::*;

#[derive(Clone, Copy, Debug)]
pub struct Water {
    pub density: Density,
    pub viscosity: DynamicViscosity,
    pub heat_capacity: SpecificHeatCapacity,
}

struct Row {
    temperature: Temperature,
    water: Water,
}

/// Values of IAPWS-95 and, for viscosity, of IAPWS R12-08.
const TABLE: [Row; 10] = [
    row(0.0, 999.84, 1.791, 4.219),
    row(10.0, 999.70, 1.306, 4.195),
    row(20.0, 998.21, 1.002, 4.184),
    row(30.0, 995.65, 0.797, 4.180),
    row(40.0, 992.22, 0.653, 4.179),
    row(50.0, 988.04, 0.547, 4.181),
    row(60.0, 983.20, 0.466, 4.185),
    row(70.0, 977.76, 0.404, 4.190),
    row(80.0, 971.79, 0.354, 4.197),
    row(90.0, 965.31, 0.314, 4.205),
];

const fn row(temperature: f64, density: f64, viscosity: f64, heat_capacity: f64) -> Row {
    Row {
        temperature: si!({temperature} degC),
        water: Water {
            density: si!({density} kg/m^3),
            viscosity: si!({viscosity} mPa*s),
            heat_capacity: si!({heat_capacity} kJ/(kg*K)),
        },
    }
}

impl Water {
    /// Interpolates in the table, which covers the temperatures that a duty may have.
    pub fn at(temperature: Temperature) -> Self {
        let colder_rows: usize = TABLE.partition_point(|row| row.temperature < temperature);
        let above: usize = colder_rows.clamp(1, TABLE.len() - 1);
        let cold: &Row = &TABLE[above - 1];
        let warm: &Row = &TABLE[above];
        let share: Ratio = (temperature - cold.temperature) / (warm.temperature - cold.temperature);
        cold.water.lerp(warm.water, share.into())
    }

    fn lerp(self, other: Self, share: f64) -> Self {
        Self {
            density: self.density.lerp(other.density, share),
            viscosity: self.viscosity.lerp(other.viscosity, share),
            heat_capacity: self.heat_capacity.lerp(other.heat_capacity, share),
        }
    }
}
