//! `raw` and `schema` with the wrong company
//!
//! A `raw` field is in the coherent unit: for a number in another, write `unit = mV, bare`. Write `serde` beside `schema`.

use si::prelude::*;

#[derive(Quantities)]
#[quantity(serde)]
struct Frame {
    #[quantity(unit = mV, raw)]
    rail: Voltage,
}

#[derive(Quantities)]
#[quantity(schema)]
struct Pipe {
    bore: Length,
}

fn main() {}
