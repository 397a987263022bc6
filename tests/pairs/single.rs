//! `f32`, whose values must not show the digits of the `f64` that they widen to.

use crate::support::*;
use serde_json::json;
use si::f32::prelude::*;

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, schema)]
struct Regulator {
    #[quantity(unit = V, bare, max = 3.3 V, default = 1.8 V)]
    rail: Voltage,
}

#[test]
fn with_serde() {
    assert_stored(si!(3.3 V), json!("3.3 V"));
    assert_refused::<Voltage>(json!("1e39 V"), "f32");
}

#[test]
fn with_derives() {
    assert_stored(Regulator { rail: si!(3.3 V) }, json!({"rail": 3.3}));
    assert_refused::<Regulator>(
        json!({"rail": 3.31}),
        "3.31 V is above the maximum of 3.3 V",
    );
}

#[test]
fn with_schemas() {
    let rail = &schema::<Regulator>()["properties"]["rail"];
    assert_eq!(rail["maximum"], 3.3);
    assert_eq!(rail["default"], 1.8);
}
