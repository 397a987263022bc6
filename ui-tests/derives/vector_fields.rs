//! A vector under a decimal comma
//!
//! Hold an array of quantities, which the marker reaches.

use si::{prelude::*, vector::*};

#[derive(Quantities)]
#[quantity(serde, decimal_comma)]
struct Mast {
    #[serde(with = "si::vector::components")]
    top: Quantity<kind::Length, [f64; 3]>,
    #[serde(deserialize_with = "components::deserialize", skip_serializing)]
    load: Quantity<kind::Force, [f64; 3]>,
}

fn main() {}
