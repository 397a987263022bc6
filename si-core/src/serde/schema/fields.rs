//! The types that stand for fields in the copy of a type that schemars' derive runs on.

use super::containers::HasSchema;
use super::value::describe;
use crate::fields::{Declaration, Detect, FieldGroup};
use crate::serde::fields::StoreGroup;
use crate::typed::{TypedValue, default_value};
use core::{any::type_name, marker::PhantomData};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde_core::{Serialize, Serializer};
use serde_json::Value;
use std::borrow::Cow;

/// Where our description waits while schemars puts a doc comment in its place.
const NOTE: &str = "x-si-note";

/// The functions of `JsonSchema` for the type of a field.
pub struct Outline {
    is_inline: bool,
    is_option: bool,
    name: Cow<'static, str>,
    id: Cow<'static, str>,
    schema: MakeSchema,
    /// Its schema under `#[schemars(required)]`.
    required: MakeSchema,
}

type MakeSchema = fn(&'static Declaration, &mut SchemaGenerator) -> Schema;

/// How the fields of a group are described.
pub trait OutlineGroup: FieldGroup {
    fn outline() -> Outline;
}

impl<T: HasSchema> Detect<T> {
    pub fn outline() -> Outline {
        Outline {
            is_inline: true,
            is_option: T::IS_OPTION,
            name: "Quantity".into(),
            id: type_name::<Self>().into(),
            schema: |field, generator| set_note_aside(T::schema(&field.keys, generator)),
            required: |field, generator| set_note_aside(T::required(&field.keys, generator)),
        }
    }
}

/// What [`Detect`] falls back on for a field that turns out to hold no quantity.
pub trait PlainOutline<T> {
    fn outline() -> Outline
    where
        T: JsonSchema,
    {
        Outline {
            is_inline: T::inline_schema(),
            is_option: T::_schemars_private_is_option(),
            name: T::schema_name(),
            id: T::schema_id(),
            schema: |_, generator| T::json_schema(generator),
            required: |_, generator| T::_schemars_private_non_optional_json_schema(generator),
        }
    }
}

impl<T> PlainOutline<T> for Detect<T> {}

/// A field as its group describes it. As a value, it is the field's default.
pub struct InField<T, G, const INDEX: usize>(pub T, pub PhantomData<G>);

impl<T, G: OutlineGroup, const INDEX: usize> JsonSchema for InField<T, G, INDEX> {
    fn inline_schema() -> bool {
        G::outline().is_inline
    }

    fn schema_name() -> Cow<'static, str> {
        G::outline().name
    }

    fn schema_id() -> Cow<'static, str> {
        G::outline().id
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        (G::outline().schema)(G::FIELDS[INDEX], generator)
    }

    // schemars has no other way to learn that a field may be left out, or what its `Option` holds.
    fn _schemars_private_is_option() -> bool {
        G::outline().is_option
    }

    fn _schemars_private_non_optional_json_schema(generator: &mut SchemaGenerator) -> Schema {
        (G::outline().required)(G::FIELDS[INDEX], generator)
    }
}

impl<T, G: StoreGroup<T>, const INDEX: usize> Serialize for InField<T, G, INDEX> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        G::store(&self.0, INDEX, serializer)
    }
}

/// The content of a newtype `T`.
pub struct Alone<T>(PhantomData<T>);

impl<T: HasSchema + TypedValue + Serialize> JsonSchema for Alone<T> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        type_name::<Self>().into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let mut schema: Schema = T::schema(&Declaration::NONE.keys, generator);
        let default: Option<T> = T::DESCRIPTION.keys.default.map(|_| default_value());
        if let Some(Ok(default)) = default.map(serde_json::to_value) {
            schema.insert("default".into(), default);
        }
        set_note_aside(schema)
    }
}

/// A `T` that the user's own functions store, so that nothing is known of its form.
pub struct Anything<T: ?Sized>(pub PhantomData<T>);

impl<T: ?Sized> JsonSchema for Anything<T> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        "Anything".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        true.into()
    }
}

/// Stands for a `skip_serializing_if`, whose function does not take the types here.
pub fn never<T>(_: &T) -> bool {
    false
}

fn set_note_aside(mut schema: Schema) -> Schema {
    if let Some(note) = schema.remove("description") {
        schema.insert(NOTE.into(), note);
    }
    schema
}

/// A transform that puts our description after the user's.
pub fn append_note(schema: &mut Schema) {
    if let Some(Value::String(note)) = schema.remove(NOTE) {
        describe(schema, &note);
    }
}
