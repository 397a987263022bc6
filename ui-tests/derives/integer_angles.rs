//! Scaled integers with strict angles
//!
//! A product keeps its radian, as it does for the quantities.

use si::{scaled::ScaledInteger, strict_angles::prelude::*};

#[derive(Quantity)]
#[quantity(unit = rpm)]
struct Spindle(u16);

#[derive(Quantity)]
#[quantity(unit = mm)]
struct Circumference(u16);

#[derive(Quantity)]
#[quantity(unit = mm/s)]
struct Feed(u32);

fn main() {
    let _ = Spindle(1).mul_as::<Feed>(Circumference(1));
}
