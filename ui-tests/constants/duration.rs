//! A constant `Duration`
//!
//! Write a time that is a whole number of nanoseconds. For a number known at run time, use `Duration::try_from`.

use si::prelude::*;
use std::time::Duration;

const FRACTION: Duration = si!(62.5 ns as Duration);
const NEGATIVE: Duration = si!(-1 ms as Duration);
const TOO_LONG: Duration = si!(1e20 s as Duration);
const NO_TIME: Duration = si!(50 Hz as Duration);

fn main() {
    let milliseconds = 2.5;
    let _: Duration = si!({milliseconds} ms as Duration);
}
