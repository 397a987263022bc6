//! Operators in a plain constant
//!
//! Put `#[si::formula]` on the constant.

use si::prelude::*;

const WIDTH: Length = si!(2 m);
const AREA: Area = WIDTH * WIDTH;

fn main() {}
