//! A sign that Rust cannot read
//!
//! Rust refuses `°` and `²` before any macro runs. Write `si!("20 °C")` or `si!(20 degC)`.

use si::prelude::*;

fn main() {
    let _ = si!(20 °C);
}
