//! Arithmetic on a `Measured` or a `Toleranced`
//!
//! Make it an input of a `Model`, which knows two uses of one value to be one.
use si::prelude::*;

fn main() {
    let _ = si!(9.81(2) m/s^2) * si!(2 kg);
    let _ = si!(5 V) / si!(4.7 kohm +- 5 %);
}
