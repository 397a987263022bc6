//! A literal whose spread is not that of its type
//!
//! ± without k is a `Toleranced`. Digits in parentheses, and ± with k, are a `Measured`.
use si::prelude::*;
use si::uncertainty::Measured;

#[quantity(9.81(2) m/s^2)]
const PLAIN: Acceleration;

#[quantity("(512.4 ± 2.3) g")]
const WITHOUT_K: Measured<Mass>;

#[quantity(512.4 g)]
const EXACT: Measured<Mass>;

fn main() {}
