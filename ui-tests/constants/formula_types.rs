//! A wrong formula
//!
//! The error is the one that the operator gives at run time.

use si::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Fast,
}

const BORE: Length = si!(80 mm);

#[si::formula]
const SUM: Length = (BORE + si!(5 kg)) * 2.0 - BORE;
#[si::formula]
const PRODUCT: Length = BORE * BORE;
#[si::formula]
const TWICE: Length = (BORE * 2 * BORE).sqrt();
#[si::formula]
const MIDDLE: Temperature = (si!(20 degC) + si!(30 degC)) / 2.0;
#[si::formula]
const IS_WIDE: bool = BORE > 1;
#[si::formula]
const MIXED: Length = BORE + si::f32::si!(1 m);
#[si::formula]
const COLD: Temperature = -si!(20 degC) + si!(1 K);
#[si::formula]
const ROOT: f64 = 2.0.sqrt();
#[si::formula]
const SINE: f64 = si!(30 deg).sin() * 2.0;
#[si::formula]
const IS_SAME: bool = Mode::Fast == Mode::Fast;

#[si::formula]
fn area() {}

fn main() {}
