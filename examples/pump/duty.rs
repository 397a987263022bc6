//! What the pump must do.
//!
//! The limits are checked while a file loads, so an error carries its line.

use si::{point::GaugePressure, strict_angles::prelude::*};

#[derive(Debug, Quantities)]
#[quantity(serde, schema)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Duty {
    pub name: String,
    #[quantity(min = 0.01 m^3/h, max = 50_000 m^3/h)]
    pub flow: VolumeFlowRate,
    /// The height from the water's surface to the outlet.
    #[quantity(min = 0 m, max = 2000 m)]
    pub lift: Head,
    /// The pressure on that surface. An open tank has none, and the outlet is open too.
    #[quantity(min = -0.9 barg, max = 100 barg, default = 0 barg)]
    pub suction: GaugePressure,
    #[quantity(min = 0 degC, max = 90 degC, default = 20 degC)]
    pub temperature: Temperature,
    #[quantity(nested)]
    pub pipe: Pipe,
    #[quantity(nested)]
    pub pump: Pump,
}

#[derive(Debug, Quantities)]
#[quantity(serde, schema)]
#[serde(deny_unknown_fields)]
pub struct Pipe {
    #[quantity(above = 0 m, max = 1000 km)]
    pub length: Length,
    #[quantity(min = 10 mm, max = 3000 mm)]
    pub bore: Length,
    /// The default is that of new steel.
    #[quantity(min = 0 mm, max = 3 mm, default = 0.045 mm)]
    pub roughness: Length,
    /// The sum of the loss coefficients of the inlet, bends, valves and outlet.
    #[quantity(min = 0, max = 1000)]
    pub fittings: Ratio,
}

#[derive(Debug, Quantities)]
#[quantity(serde, schema)]
#[serde(deny_unknown_fields)]
pub struct Pump {
    #[quantity(min = 100 rpm, max = 10_000 rpm)]
    pub speed: AngularVelocity,
    #[quantity(min = 5 %, max = 100 %)]
    pub efficiency: Ratio,
    /// How much more than the shaft power the motor must give.
    #[quantity(min = 0 %, max = 50 %, default = 15 %)]
    pub margin: Ratio,
}

impl Duty {
    pub fn cooling_water() -> Self {
        Self {
            name: "Cooling water pump".into(),
            flow: si!("45 m³/h"),
            lift: si!(18 m),
            suction: si!(0 bar as GaugePressure),
            temperature: si!(20 degC),
            pipe: Pipe {
                length: si!(120 m),
                bore: si!(100 mm),
                roughness: si!(45 um),
                fittings: Ratio::from(6.5),
            },
            pump: Pump {
                speed: si!(2900 rpm),
                efficiency: si!(72 %),
                margin: si!(15 %),
            },
        }
    }
}
