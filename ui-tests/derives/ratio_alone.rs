//! A ratio's limit or default without its unit
//!
//! Write the unit, since a number alone is the ratio itself. This is a warning unless it is denied.

#![deny(deprecated)]

use si::prelude::*;

#[derive(Quantity)]
#[quantity(unit = %, step = 0.5, min = 0, max = 100)]
struct Duty(u8);

#[derive(Quantities)]
struct Air {
    #[quantity(unit = ppm, default = 400)]
    carbon_dioxide: Ratio,
    // These are the same in their units.
    #[quantity(unit = mol/mol, max = 1)]
    nitrogen: Ratio,
    #[quantity(unit = deg, max = 360)]
    wind: Angle,
}

fn main() {}
