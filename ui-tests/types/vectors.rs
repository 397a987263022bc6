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

fn main() {
    let airspeed = si!(50 m/s as InBody).along(glam::DVec3::X);
    let wind = si!(5 m/s as InWorld).along(glam::DVec3::Y);
    let _ = airspeed + wind;

    let arm = si!(1 m).along([1.0, 0.0]);
    let _ = arm.cross(si!(1 N).along([0.0, 1.0]));
}
