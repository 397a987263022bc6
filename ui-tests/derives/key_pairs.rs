//! Keys that need or exclude each other
//!
//! Add or remove the key that the error names.

use si::prelude::*;

#[derive(Quantities)]
struct Seal {
    gap: Length,
}

#[derive(Quantities)]
#[quantity(decimal_comma)]
struct Pipe {
    #[quantity(bare)]
    length: Length,
    #[quantity(min = 1 mm, above = 0 mm)]
    bore: Length,
    #[quantity(nested, max = 1 m)]
    seal: Seal,
}

#[derive(Quantities)]
#[quantity(serde)]
struct Valve {
    #[quantity(default = 5 mm)]
    #[serde(default)]
    lift: Length,
}

#[derive(Quantities)]
#[quantity(all_text)]
struct Row {
    gap: Length,
}

fn main() {}
