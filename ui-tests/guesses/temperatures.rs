//! An average, and a hysteresis
//!
//! The average is `Temperature::mean([a, b])`. `0.5 °C` is a point just above freezing; an interval is `si!(0.5 K)`.

use si::prelude::*;

fn main() {
    let room = si!(20 degC);
    let _ = (room + si!(30 degC)) / 2.0;
    let _ = room < si!("21 °C") - si!("0.5 °C");
}
