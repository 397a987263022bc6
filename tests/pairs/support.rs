//! The types and the checks that the pairs share.

use schemars::JsonSchema;
use serde::{Serialize, de::DeserializeOwned};
use serde_json::Value;
use si::point::Origin;
use si::{own, prelude::*};
use std::fmt::Debug;

pub type Outcome = Result<(), Box<dyn std::error::Error>>;

#[derive(own::Kind)]
#[quantity(of = Length, unit = mm)]
pub struct Width;

#[derive(Origin)]
#[quantity(of = Length)]
pub struct SeaLevel;

/// 4000 counts are 5 V.
#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = mV, step = 1.25, max = 36 V, serde, schema)]
pub struct Bus(pub u16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = mm)]
pub struct Millimetres(pub i32);

/// Checks that a value is written as this JSON, and comes back from it and from a binary format.
#[track_caller]
pub fn assert_stored<T>(value: T, json: Value)
where
    T: Serialize + DeserializeOwned + PartialEq + Debug,
{
    assert_eq!(serde_json::to_value(&value).unwrap(), json);
    assert_eq!(T::deserialize(json).unwrap(), value);
    let bytes = postcard::to_allocvec(&value).unwrap();
    assert_eq!(postcard::from_bytes::<T>(&bytes).unwrap(), value);
}

/// Checks that this JSON is refused, with a message that names the cause.
#[track_caller]
pub fn assert_refused<T: DeserializeOwned + Debug>(json: Value, cause: &str) {
    let message = T::deserialize(json).unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

#[track_caller]
pub fn assert_near(found: f64, wanted: f64) {
    let slack = 1e-12 * wanted.abs();
    assert!((found - wanted).abs() <= slack, "{found} is not {wanted}");
}

pub fn schema<T: JsonSchema>() -> Value {
    schemars::schema_for!(T).into()
}

/// The value that a type reads from the example in its schema.
#[track_caller]
pub fn example<T: JsonSchema + DeserializeOwned>() -> T {
    let schema = schema::<T>();
    let description = schema["description"].as_str().unwrap();
    let text = description.split('"').nth(1).unwrap();
    T::deserialize(Value::from(text)).unwrap()
}
