//! An angle that strict arithmetic kept
//!
//! A `WithRadians` has an angle too many or too few. Multiply or divide by `si!(1 rev)` where the
//! formula counts turns, and by `si!(1 rad)` where it counts radians.

use si::strict_angles::prelude::*;
use std::f64::consts::PI;

fn main() {
    let _: Velocity = PI * si!(0.6 m) * si!(600 rpm);
    let _: VolumeFlowRate = si!(45 cm^3) * si!(1500 rpm);
    let _: Time = 1.0 / si!(3000 rpm);
    let _ = si!(1 m/s) + si!(0.3 m) * si!(600 rpm);
    let _: Velocity = (si!(0.3 m) * si!(600 rpm)).cast();
    let _: Velocity = (si!(0.3 m) * si!(600 rpm)).into();
    let _ = si!(1 deg/m as Wavenumber);
}
