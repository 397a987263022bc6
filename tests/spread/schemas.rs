//! The JSON schemas of the two types.

use schemars::{JsonSchema, schema_for};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use si::prelude::*;
use si::uncertainty::{Measured, Toleranced};

#[track_caller]
fn is_a_string_like_its_example<T: JsonSchema + DeserializeOwned>() {
    let schema: Value = schema_for!(T).into();
    assert_eq!(schema["type"], "string");
    assert!(T::deserialize(json!(0.5)).is_err());

    let description: &str = schema["description"].as_str().unwrap();
    let example: &str = description.split('"').nth(1).unwrap();
    assert!(T::deserialize(json!(example)).is_ok(), "{description}");
}

#[test]
fn a_number_alone_has_no_spread() {
    is_a_string_like_its_example::<Measured<Length>>();
    is_a_string_like_its_example::<Measured<Ratio>>();
    is_a_string_like_its_example::<Measured<si::f32::Voltage>>();
    is_a_string_like_its_example::<Measured<Temperature>>();
    is_a_string_like_its_example::<Toleranced<Length>>();
    is_a_string_like_its_example::<Toleranced<Ratio>>();
    is_a_string_like_its_example::<Toleranced<Temperature>>();
}
