//! Keys that do not fit an uncertain value or a vector
//!
//! Only a `Measured` takes `coverage_factor`, and only a single number takes `raw`. A limit is a plain value. For keys on a
//! vector, hold its components in an array.

use si::prelude::*;
use si::uncertainty::{Measured, Toleranced};

#[derive(Quantities)]
struct Certificate {
    #[quantity(raw)]
    mass: Measured<Mass>,
    #[quantity(coverage_factor = 2)]
    room: Toleranced<Temperature>,
    #[quantity(coverage_factor = 0)]
    drift: Measured<Mass>,
    #[quantity(max = 5(1) g)]
    dust: Measured<Mass>,
    #[quantity(default = 5 g +- 2 g)]
    tare: Measured<Mass>,
    #[quantity(max = 1 m)]
    offset: Quantity<kind::Length, [f64; 3]>,
}

#[derive(Quantity)]
#[quantity(unit = mV, coverage_factor = 2)]
struct Rail(u16);

#[derive(Quantity)]
#[quantity(raw)]
struct Load(Mass);

fn main() {}
