//! A formula without a value
//!
//! Every step from finite operands must be finite, integers must not overflow, and a design rule must hold.

use si::prelude::*;

const BORE: Length = si!(80 mm);

#[si::formula]
const QUOTIENT: Length = (BORE / 0.0).min(BORE);
#[si::formula]
const ROOT: Length = (BORE * BORE - si!(1 m^2)).sqrt();
#[si::formula]
const RATE: Frequency = si!(0 s).recip();
#[si::formula]
const NARROW: f32 = (BORE.value() * 1e300) as f32;
#[si::formula]
const COUNT: u8 = 200 + 100;
#[si::formula]
const _: () = assert!(si!(5 MN) / (BORE * BORE) < si!(235 MPa), "the rod yields");
#[si::formula]
const _: () = assert!(BORE * 2.0 < si!(0.1 m));
#[si::formula]
const FAR: Length = si!({1e308} km);

fn main() {}
