//! A float as a parameter
//!
//! The types over `f32` are in `si::f32`: write `si::f32::Voltage`, or import `si::f32::prelude::*`.

use si::prelude::*;

fn main() {
    let _: Option<Voltage<f32>> = None;
}
