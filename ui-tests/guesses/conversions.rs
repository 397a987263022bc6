//! `into`
//!
//! A conversion that can fail is `try_into`, and one to or from a number names its unit.

use si::prelude::*;

fn main() {
    let period = si!(20 ms);
    std::thread::sleep(period.into());
    let _ = period + std::time::Duration::ZERO;
    let _: f64 = period.into();
    let _: Length = 5.0.into();
    let _: Temperature = si!(300 K).into();
}
