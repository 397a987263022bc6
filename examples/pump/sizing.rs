//! The hydraulics. The compiler checks each formula against the type that it is given.

use super::{duty::Duty, water::Water};
use si::{LimitError, constants::STANDARD_GRAVITY, strict_angles::prelude::*};
use std::f64::consts::PI;

/// Below this Reynolds number, flow in a pipe is laminar.
pub const LAMINAR_LIMIT: f64 = 2300.0;

/// The usual rated outputs of motors, in kW.
const MOTORS: [f64; 29] = [
    0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3.0, 4.0, 5.5, 7.5, 11.0, 15.0, 18.5, 22.0,
    30.0, 37.0, 45.0, 55.0, 75.0, 90.0, 110.0, 132.0, 160.0, 200.0, 250.0, 315.0,
];

#[derive(Debug)]
pub struct Sizing {
    pub velocity: Velocity,
    pub reynolds: Ratio,
    pub friction_factor: f64,
    pub friction_loss: Head,
    /// It is zero if the suction pressure alone drives the flow.
    pub head: Head,
    pub pressure_rise: Pressure,
    pub hydraulic_power: Power,
    pub shaft_power: Power,
    pub torque: Torque,
    pub temperature_rise: TemperatureInterval,
    /// The smallest motor that leaves the margin, if one is large enough.
    pub motor: Option<Power>,
}

pub fn size(duty: &Duty) -> Result<Sizing, LimitError> {
    // A duty that was made in code has not been checked yet.
    duty.validate()?;
    let flow: VolumeFlowRate = duty.flow;
    let Duty { pipe, pump, .. } = duty;
    let water = Water::at(duty.temperature);

    let section: Area = PI / 4.0 * pipe.bore.powi::<2>();
    let velocity: Velocity = flow / section;
    let reynolds: Ratio = water.density * velocity * pipe.bore / water.viscosity;
    let friction_factor: f64 = friction_factor(reynolds, pipe.roughness / pipe.bore);
    let velocity_head: Head = velocity.powi::<2>() / (2.0 * STANDARD_GRAVITY);
    let resistance: Ratio = friction_factor * pipe.length / pipe.bore + pipe.fittings;
    let friction_loss: Head = resistance * velocity_head;
    let weight: SpecificWeight = water.density * STANDARD_GRAVITY;
    // The air presses on the outlet too, so only the pressure above it helps.
    let suction_head: Head = duty.suction.above_origin() / weight;
    let head: Head = (duty.lift + friction_loss - suction_head).max(Head::ZERO);

    let pressure_rise: Pressure = weight * head;
    let hydraulic_power: Power = pressure_rise * flow;
    let shaft_power: Power = hydraulic_power / pump.efficiency;
    // What the pump loses warms the water.
    let loss: Power = shaft_power - hydraulic_power;
    let mass_flow: MassFlowRate = water.density * flow;
    Ok(Sizing {
        velocity,
        reynolds,
        friction_factor,
        friction_loss,
        head,
        pressure_rise,
        hydraulic_power,
        shaft_power,
        torque: shaft_power / pump.speed,
        temperature_rise: loss / (mass_flow * water.heat_capacity),
        motor: smallest_motor(shaft_power * (1.0 + pump.margin)),
    })
}

fn smallest_motor(needed: Power) -> Option<Power> {
    let mut motors = MOTORS.into_iter().map(|rating| si!({rating} kW));
    motors.find(|&motor| motor >= needed)
}

/// Darcy's friction factor: 64/Re in laminar flow, and otherwise the root of Colebrook's equation.
fn friction_factor(reynolds: Ratio, relative_roughness: Ratio) -> f64 {
    if reynolds < LAMINAR_LIMIT {
        return (64.0 / reynolds).into();
    }
    // Each round brings 1/√f at least five times nearer.
    let mut inverse_root: f64 = 7.0;
    for _ in 0..25 {
        inverse_root = -2.0 * (relative_roughness / 3.7 + 2.51 * inverse_root / reynolds).log10();
    }
    inverse_root.powi(-2)
}
