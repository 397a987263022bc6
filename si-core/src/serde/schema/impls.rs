//! `JsonSchema` for the library's own types.

use super::containers::HasSchema;
use crate::any::{AnyQuantity, AnyUnit};
use crate::quantity::{LevelKind, LevelUnit, Marker, Unit};
use crate::serde::raw::{Raw, inside_raw, is_inside_raw};
use crate::typed::{Keys, TypedValue, each_plain_value};
use crate::uncertainty::{Measurable, Measured, Toleranced};
use core::any::type_name;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::{Map, Value};
use std::borrow::Cow;
use std::format;
use std::string::String;

/// Implements `JsonSchema` for types whose schemas are short enough to stand where they are used.
macro_rules! inline_schemas {
    ($schema:expr, $([$($generics:tt)*] $type:ty: $name:expr;)*) => {$(
        impl<$($generics)*> JsonSchema for $type {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                $name.into()
            }

            fn schema_id() -> Cow<'static, str> {
                type_name::<Self>().into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                $schema(generator)
            }
        }
    )*};
}

macro_rules! plain_schemas {
    ($($generics:tt $type:ty;)*) => {
        inline_schemas! { without_keys::<Self>, $($generics $type: name::<Self>();)* }
    };
}

each_plain_value!(plain_schemas);

inline_schemas! {
    without_keys::<Self>,
    [T: Measurable] Measured<T>: format!("Measured_{}", name::<T>());
    [T: Measurable] Toleranced<T>: format!("Toleranced_{}", name::<T>());
    [] AnyQuantity: "AnyQuantity";
}

inline_schemas! {
    unit,
    [K: Marker] Unit<K>: "Unit";
    [K: LevelKind] LevelUnit<K>: "Unit";
    [] AnyUnit: "Unit";
}

fn name<T: TypedValue>() -> &'static str {
    T::DESCRIPTION.identity().type_name().unwrap_or("Quantity")
}

fn without_keys<T: HasSchema>(generator: &SchemaGenerator) -> Schema {
    T::schema(&Keys::NONE, generator)
}

fn unit(_: &SchemaGenerator) -> Schema {
    json_schema!({ "type": "string", "description": "The symbols of a unit." })
}

/// A type has another schema inside `Raw`, so its definitions are made apart, under other names.
impl<T: JsonSchema> JsonSchema for Raw<T> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        format!("Raw_{}", T::schema_name()).into()
    }

    fn schema_id() -> Cow<'static, str> {
        format!("si::stored::Raw<{}>", T::schema_id()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        // A type that holds itself in a `Raw` ends here.
        if is_inside_raw() {
            return generator.subschema_for::<T>();
        }
        let mut apart: SchemaGenerator = generator.settings().clone().into_generator();
        let mut schema: Schema = inside_raw(|| apart.subschema_for::<T>());
        let definitions: Map<String, Value> = apart.take_definitions(false);
        let prefix: String = free_prefix(generator.definitions());
        for (name, mut definition) in definitions {
            rename_within(&mut definition, &prefix);
            let name: String = format!("{prefix}{name}");
            generator.definitions_mut().insert(name, definition);
        }
        rename_references(schema.ensure_object(), &prefix);
        schema
    }
}

/// A prefix that no definition has yet. The type's name will not do, since all the instances of a
/// generic type share it.
fn free_prefix(definitions: &Map<String, Value>) -> String {
    let mut prefix = String::from("Raw_");
    let mut number: u32 = 1;
    while definitions.keys().any(|name| name.starts_with(&prefix)) {
        number += 1;
        prefix = format!("Raw{number}_");
    }
    prefix
}

fn rename_references(schema: &mut Map<String, Value>, prefix: &str) {
    if let Some(Value::String(path)) = schema.get_mut("$ref") {
        if let Some(solidus) = path.rfind('/').filter(|_| path.starts_with('#')) {
            path.insert_str(solidus + 1, prefix);
        }
    }
    for value in schema.values_mut() {
        rename_within(value, prefix);
    }
}

fn rename_within(value: &mut Value, prefix: &str) {
    match value {
        Value::Object(schema) => rename_references(schema, prefix),
        Value::Array(items) => items.iter_mut().for_each(|it| rename_within(it, prefix)),
        Value::Null | Value::Bool(_) | Value::Number(_) | Value::String(_) => {}
    }
}
