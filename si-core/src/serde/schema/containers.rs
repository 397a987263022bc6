//! The schemas of all that is stored by its field's keys.

use super::value;
use crate::any::AnyQuantity;
use crate::serde::encoding::Encoding;
use crate::serde::stored::Stored;
use crate::typed::{Keys, TypedValue};
use schemars::{Schema, SchemaGenerator, json_schema};
use serde_json::Value;
use std::vec::Vec;

/// A typed value or an `AnyQuantity`, or an `Option`, a `Vec` or an array of one.
pub trait HasSchema: Stored {
    /// Whether serde lets a field of this type be left out.
    const IS_OPTION: bool = false;

    /// Its schema in a field with these keys.
    fn schema(keys: &'static Keys, generator: &SchemaGenerator) -> Schema;

    /// The same, where an `Option` must hold a value.
    fn required(keys: &'static Keys, generator: &SchemaGenerator) -> Schema {
        Self::schema(keys, generator)
    }
}

impl<T: TypedValue<Content: Encoding>> HasSchema for T {
    fn schema(keys: &'static Keys, generator: &SchemaGenerator) -> Schema {
        value::schema::<T::Content>(keys, T::DESCRIPTION, generator)
    }
}

impl HasSchema for AnyQuantity {
    fn schema(_: &'static Keys, _: &SchemaGenerator) -> Schema {
        json_schema!({
            "type": "string",
            "description": "A number and its unit, such as \"12 kN\".",
        })
    }
}

impl<T: HasSchema> HasSchema for Option<T> {
    const IS_OPTION: bool = true;

    fn schema(keys: &'static Keys, generator: &SchemaGenerator) -> Schema {
        let mut schema: Schema = T::schema(keys, generator);
        let mut types: Vec<Value> = match schema.remove("type") {
            Some(Value::Array(types)) => types,
            only => Vec::from_iter(only),
        };
        let null = Value::from("null");
        if !types.contains(&null) {
            types.push(null);
        }
        schema.insert("type".into(), types.into());
        schema
    }

    fn required(keys: &'static Keys, generator: &SchemaGenerator) -> Schema {
        T::required(keys, generator)
    }
}

impl<T: HasSchema> HasSchema for Vec<T> {
    fn schema(keys: &'static Keys, generator: &SchemaGenerator) -> Schema {
        json_schema!({ "type": "array", "items": T::schema(keys, generator) })
    }
}

impl<T: HasSchema, const N: usize> HasSchema for [T; N] {
    fn schema(keys: &'static Keys, generator: &SchemaGenerator) -> Schema {
        let mut schema: Schema = Vec::<T>::schema(keys, generator);
        schema.insert("minItems".into(), N.into());
        schema.insert("maxItems".into(), N.into());
        schema
    }
}
