//! How the derives reach the code that stores a field.
//!
//! Only where a field's type is spelled out can [`Detect`] tell whether it holds quantities. So a
//! derive implements the two traits here once for each type, and a field is a group and an index.

use super::place::Place;
use super::stored::Stored;
use crate::fields::{Declaration, Detect, FieldGroup};
use core::marker::PhantomData;
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

/// The value of a field that is left out, if it has one.
type Fallback<T> = Option<fn() -> T>;

/// How the fields of a group, whose type is `T`, are written.
pub trait StoreGroup<T>: FieldGroup {
    fn store<S: Serializer>(value: &T, index: usize, serializer: S) -> Result<S::Ok, S::Error>;
}

/// How they are read. A blank cell takes the `fallback`.
pub trait LoadGroup<T>: FieldGroup {
    fn load<'de, D: Deserializer<'de>>(
        index: usize,
        fallback: Fallback<T>,
        deserializer: D,
    ) -> Result<T, D::Error>;
}

/// A function for `serialize_with`.
pub fn store_field<G: StoreGroup<T>, const INDEX: usize, T, S: Serializer>(
    value: &T,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    G::store(value, INDEX, serializer)
}

/// A field as its group reads it. Unlike `deserialize_with`, it lets the field's type decide what a
/// missing field means.
pub struct Loaded<T, G, const INDEX: usize> {
    pub value: T,
    group: PhantomData<G>,
}

impl<'de, T, G: LoadGroup<T>, const INDEX: usize> Deserialize<'de> for Loaded<T, G, INDEX> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self {
            value: G::load(INDEX, None, deserializer)?,
            group: PhantomData,
        })
    }
}

impl<T: Stored> Detect<T> {
    pub fn store<S: Serializer>(
        value: &T,
        field: &'static Declaration,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        value.store(&Place::of(field), serializer)
    }

    pub fn load<'de, D: Deserializer<'de>>(
        field: &'static Declaration,
        fallback: Fallback<T>,
        deserializer: D,
    ) -> Result<T, D::Error> {
        let place = Place::of(field);
        match fallback {
            Some(fallback) => {
                Ok(T::load_unless_blank(&place, deserializer)?.unwrap_or_else(fallback))
            }
            None => T::load(&place, deserializer),
        }
    }
}

/// What [`Detect`] falls back on for a field that turns out to hold no quantity.
pub trait PlainField<T> {
    fn store<S: Serializer>(value: &T, _: &Declaration, serializer: S) -> Result<S::Ok, S::Error>
    where
        T: Serialize,
    {
        value.serialize(serializer)
    }

    fn load<'de, D: Deserializer<'de>>(
        _: &Declaration,
        _: Fallback<T>,
        deserializer: D,
    ) -> Result<T, D::Error>
    where
        T: Deserialize<'de>,
    {
        T::deserialize(deserializer)
    }
}

impl<T> PlainField<T> for Detect<T> {}
