//! Constants from formulas, where the other parts take a value.

use crate::support::*;
use serde_json::json;
use si::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(max = 1 m, serde, schema)]
struct Bore(Length);

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, schema)]
#[serde(default)]
struct Cylinder {
    bore: Bore,
    #[quantity(unit = mm, bare, max = 1 m)]
    stroke: Length,
}

const BORE: Bore = si!(125 mm as Bore);

impl Cylinder {
    #[si::formula]
    const STANDARD: Self = Self {
        bore: BORE,
        stroke: 4.0 * BORE.get(),
    };
}

impl Default for Cylinder {
    fn default() -> Self {
        Self::STANDARD
    }
}

#[test]
fn with_f32() {
    use si::f32::{Length, si};

    // Each step rounds to `f32`, in which 2²⁴ + 1 is 2²⁴.
    #[si::f32::formula]
    const LOST: Length = si!(16_777_216 m) + si!(1 m) - si!(16_777_216 m);
    #[si::f32::formula]
    const DIAGONAL: Length = (si!(1 m^2) * 2.0).sqrt();

    assert_eq!(LOST, si!(0 m));
    assert_eq!(DIAGONAL.value(), std::f32::consts::SQRT_2);
}

#[test]
fn with_serde() {
    #[si::formula]
    const SUM: Length = si!(0.1 m) + si!(0.2 m);

    // In floats the sum is 0.30000000000000004, and its last bit is stored too.
    assert_stored(SUM, json!("300.00000000000004 mm"));
}

#[test]
fn with_derives() -> Outcome {
    #[si::formula]
    const TOO_LONG: Cylinder = Cylinder {
        stroke: 3.0 * Cylinder::STANDARD.stroke,
        ..Cylinder::STANDARD
    };

    let message = TOO_LONG.validate().unwrap_err().to_string();
    assert_eq!(message, "stroke: 1.5 m is above the maximum of 1 m");

    let left_out: Cylinder = serde_json::from_value(json!({}))?;
    assert_eq!(left_out.stroke, si!(500 mm));
    Ok(())
}

#[test]
fn with_schemas() {
    let fields = &schema::<Cylinder>()["properties"];
    assert_eq!(fields["stroke"]["default"], 500.0);
}
