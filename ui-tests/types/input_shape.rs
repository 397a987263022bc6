//! A distribution with limits for a value that has none
//!
//! `triangular` and `arcsine` shape a `Toleranced`. A `Measured` is normal.

use si::{prelude::*, uncertainty::*};

fn main() {
    let _ = si!(100.0(1) mL).triangular();
}
