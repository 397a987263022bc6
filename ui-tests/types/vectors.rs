//! Vectors of two frames, and a cross product in the plane
//!
//! Turn a vector into the other frame with `map`, and `cast` it by way of the parent kind.

use si::{own, prelude::*, vector::*};

#[derive(own::Kind)]
#[quantity(of = Velocity)]
struct InBody;

#[derive(own::Kind)]
#[quantity(of = Velocity)]
struct InWorld;

struct Arrow(f64, f64);

impl std::ops::Add for Arrow {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

fn main() {
    let airspeed = si!(50 m/s as InBody).map(|east| Arrow(east, 0.0));
    let wind = si!(5 m/s as InWorld).map(|north| Arrow(0.0, north));
    let _ = airspeed + wind;

    let arm = si!(1 m).along([1.0, 0.0]);
    let _ = arm.cross(si!(1 N).along([0.0, 1.0]));
}
