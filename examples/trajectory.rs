//! The flight of a ball through wind, with vectors from glam.

use glam::DVec3;
use si::{constants::STANDARD_GRAVITY, prelude::*};
use std::f64::consts::PI;

const AIR: Density = si!(1.225 kg/m^3);

pub(crate) type Vector<K> = Quantity<K, DVec3>;

/// A quantity along a direction.
pub(crate) fn along<K>(direction: DVec3, size: Quantity<K>) -> Vector<K> {
    size.map(|size| direction * size)
}

pub(crate) struct Ball {
    pub mass: Mass,
    pub diameter: Length,
    pub drag_coefficient: f64,
}

impl Ball {
    fn acceleration(&self, airspeed: Vector<kind::Velocity>) -> Vector<kind::Acceleration> {
        let area: Area = PI / 4.0 * self.diameter.powi::<2>();
        let speed: Velocity = airspeed.map(DVec3::length);
        let drag: Vector<kind::Force> =
            -0.5 * self.drag_coefficient * AIR * area * speed * airspeed;
        drag / self.mass + along(DVec3::NEG_Z, STANDARD_GRAVITY)
    }

    /// Where and when it lands, by the midpoint method. It starts along x, and z is up.
    pub fn throw(
        &self,
        speed: Velocity,
        elevation: Angle,
        wind: Vector<kind::Velocity>,
    ) -> (Vector<kind::Length>, Time) {
        let step: Time = si!(1 ms);
        let mut velocity = along(DVec3::new(elevation.cos(), 0.0, elevation.sin()), speed);
        let mut position = Vector::<kind::Length>::default();
        let mut time = Time::ZERO;
        loop {
            let midway = velocity + self.acceleration(velocity - wind) * step / 2.0;
            let height: Length = position.map(|vector| vector.z);
            let climb: Velocity = midway.map(|vector| vector.z);
            if height + climb * step < Length::ZERO {
                let rest: Time = height / -climb;
                return (position + midway * rest, time + rest);
            }
            position += midway * step;
            velocity += self.acceleration(midway - wind) * step;
            time += step;
        }
    }
}

fn main() {
    let baseball = Ball {
        mass: si!(145 g),
        diameter: si!(74 mm),
        drag_coefficient: 0.35,
    };
    let crosswind = along(DVec3::Y, si!(10 kn));
    let (landing, time) = baseball.throw(si!(100 mph), si!(35 deg), crosswind);
    let range: Length = landing.map(DVec3::length);
    let drift: Length = landing.map(|vector| vector.y);
    println!("Lands after {time:.2} at {landing:.1?}");
    println!("Range {range:.1}, drift {drift:.1}");
}
