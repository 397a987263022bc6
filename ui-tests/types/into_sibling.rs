//! `into` between kinds of one dimension
//!
//! `into` never changes a kind. Each error names the step that does.

use si::prelude::*;

fn main() {
    let _: AngularVelocity = si!(50 Hz).into();
    let _: Torque = (si!(50 N) * si!(0.4 m)).into();
    let _: VolumePerAngle = si!(45 cm^3).into();
    let _: DoseEquivalent = si!(2 mGy).into();
}
