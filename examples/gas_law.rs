//! Carbon dioxide by van der Waals's law, differentiated with dual numbers.
//!
//! The law is written once, for any float. Its derivatives are exact, and have their kinds.

use autodiff::F1 as Dual;
use num_traits::Float;
use si::constants::MOLAR_GAS;
use si::{Quotient, TemperaturePoint, prelude::*, value::Real};

pub(crate) struct Gas {
    pub attraction: Quantity<kind!(Pa * m ^ 6 / mol ^ 2)>,
    pub covolume: MolarVolume,
    /// At constant volume.
    pub heat_capacity: MolarHeatCapacity,
    pub molar_mass: MolarMass,
}

pub(crate) const CARBON_DIOXIDE: Gas = Gas {
    attraction: si!(0.364 Pa*m^6/mol^2),
    covolume: si!(42.67 cm^3/mol),
    heat_capacity: si!(28.9 J/(mol*K)),
    molar_mass: si!(44.01 g/mol),
};

/// The derivative of `y` with respect to the quantity of the kind `X` that was made a variable.
fn slope<X: Kind, Y: Kind>(y: Quantity<Y, Dual>) -> Quantity<Quotient<Y, X>> {
    y.map(|y| y.deriv()) / Quantity::<X>::from_value(1.0)
}

impl Gas {
    pub fn pressure<V: Float>(
        &self,
        temperature: TemperaturePoint<V>,
        volume: Quantity<kind::MolarVolume, V>,
    ) -> Quantity<kind::Pressure, V> {
        let free_volume = volume - self.covolume.to_float::<V>();
        let repulsion = MOLAR_GAS.to_float::<V>() * temperature.absolute() / free_volume;
        repulsion - self.attraction.to_float::<V>() / volume.powi::<2>()
    }

    /// ∂p/∂T, at constant volume.
    pub fn pressure_rise(
        &self,
        temperature: Temperature,
        volume: MolarVolume,
    ) -> Quantity<kind!(Pa / K)> {
        let pressure = self.pressure(temperature.map(Dual::var), volume.to_float());
        slope::<kind::TemperatureInterval, _>(pressure)
    }

    /// −V ∂p/∂V, at constant temperature.
    pub fn bulk_modulus(&self, temperature: Temperature, volume: MolarVolume) -> Pressure {
        let pressure = self.pressure(temperature.to_float::<Dual>(), volume.map(Dual::var));
        -volume * slope::<kind::MolarVolume, _>(pressure)
    }

    pub fn speed_of_sound(&self, temperature: Temperature, volume: MolarVolume) -> Velocity {
        // A sound wave is too quick for heat to flow, and the warming stiffens the gas.
        let rise = self.pressure_rise(temperature, volume);
        let warming = temperature.absolute() * volume * rise.powi::<2>() / self.heat_capacity;
        let modulus: Pressure = self.bulk_modulus(temperature, volume) + warming;
        (modulus * volume / self.molar_mass).sqrt()
    }
}

fn main() {
    let gas: Gas = CARBON_DIOXIDE;
    let temperature: Temperature = si!(40 degC);
    for volume in [si!(25 l/mol), si!(2.5 l/mol), si!(0.25 l/mol)] {
        let pressure: Pressure = gas.pressure(temperature, volume);
        let rise = gas.pressure_rise(temperature, volume);
        println!(
            "At {pressure:.1}: rises by {:.2}, bulk modulus {:.1}, sound at {:.0}",
            rise.display_in(unit!(kPa / K)),
            gas.bulk_modulus(temperature, volume),
            gas.speed_of_sound(temperature, volume),
        );
    }
}
