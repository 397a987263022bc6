//! The flight of a spinning ball through wind, with vectors from glam.

use glam::DVec3;
use si::{constants::STANDARD_GRAVITY, prelude::*, vector::*};
use std::f64::consts::PI;

const AIR: Density = si!(1.225 kg/m^3);

pub(crate) type Spatial<K> = Quantity<K, DVec3>;

pub(crate) struct Ball {
    pub mass: Mass,
    pub diameter: Length,
    pub drag_coefficient: f64,
    pub spin: Spatial<kind::AngularVelocity>,
}

impl Ball {
    fn acceleration(&self, airspeed: Spatial<kind::Velocity>) -> Spatial<kind::Acceleration> {
        let radius: Length = self.diameter / 2.0;
        let area: Area = PI * radius.powi::<2>();
        let drag: Spatial<kind::Force> =
            -0.5 * self.drag_coefficient * AIR * area * airspeed.norm() * airspeed;
        // The Magnus force, for a lift coefficient of the rim's speed over the airspeed.
        let lift: Spatial<kind::Force> = 0.5 * AIR * area * radius * self.spin.cross(airspeed);
        (drag + lift) / self.mass + STANDARD_GRAVITY.along(DVec3::NEG_Z)
    }

    /// Its landing, by the midpoint method. It starts along x, and z is up.
    pub fn throw(
        &self,
        speed: Velocity,
        elevation: Angle,
        wind: Spatial<kind::Velocity>,
    ) -> Landing {
        let step: Time = si!(1 ms);
        let mut velocity = speed.along(DVec3::new(elevation.cos(), 0.0, elevation.sin()));
        let mut position = Spatial::<kind::Length>::default();
        let mut time = Time::ZERO;
        loop {
            let midway = velocity + self.acceleration(velocity - wind) * step / 2.0;
            let [_, _, height] = position.components();
            let [_, _, climb] = midway.components();
            if height + climb * step < Length::ZERO {
                let rest: Time = height / -climb;
                return Landing {
                    position: position + midway * rest,
                    velocity: velocity + self.acceleration(midway - wind) * rest,
                    time: time + rest,
                };
            }
            position += midway * step;
            velocity += self.acceleration(midway - wind) * step;
            time += step;
        }
    }
}

pub(crate) struct Landing {
    pub position: Spatial<kind::Length>,
    pub velocity: Spatial<kind::Velocity>,
    pub time: Time,
}

fn main() {
    let baseball = Ball {
        mass: si!(145 g),
        diameter: si!(74 mm),
        drag_coefficient: 0.35,
        spin: si!(1800 rpm).along(DVec3::NEG_Y),
    };
    let crosswind = si!(10 kn).along(DVec3::Y);
    let Landing {
        position,
        velocity,
        time,
    } = baseball.throw(si!(100 mph), si!(35 deg), crosswind);

    let [_, drift, _] = position.components();
    let energy: Energy = 0.5 * baseball.mass * velocity.dot(velocity);
    let descent: Angle = velocity.angle_to(velocity.map(|vector| vector.with_z(0.0)));
    println!("Lands after {time:.2} at {position:.1?}");
    println!("Range {:.1}, drift {drift:.1}", position.norm());
    println!(
        "Comes down at {:.0} with {energy:.1}",
        descent.display_in(unit!(deg))
    );
}
