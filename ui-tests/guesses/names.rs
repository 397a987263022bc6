//! Another name for a type or a constant
//!
//! Take the name that the compiler offers. An older compiler offers none: see [the quantities][quantities].

use si::{constants, strict_angles::prelude::*};

fn main() {
    let _: FlowRate = si!(25 l/min);
    let _: Current = si!(2 A);
    let _: RotationalSpeed = si!(1450 rpm);
    let _ = constants::GAS_CONSTANT;
    let _ = constants::PLANCK_CONSTANT;
}
