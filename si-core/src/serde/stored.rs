//! The trait of all that is stored by its field's keys.

use super::place::Place;
use crate::fields::Declaration;
use serde_core::{Deserializer, Serializer};

/// A typed value or an `AnyQuantity`, or an `Option`, a `Vec` or an array of one.
pub trait Stored: Sized {
    fn store<S: Serializer>(&self, place: &Place<'_>, serializer: S) -> Result<S::Ok, S::Error>;

    fn load<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Self, D::Error>;

    /// The same, but `None` for a blank cell.
    fn load_unless_blank<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Option<Self>, D::Error> {
        Self::load(place, deserializer).map(Some)
    }
}

/// Writes a value that is in no field.
pub fn store_alone<T: Stored, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    value.store(&Place::of(Declaration::NONE), serializer)
}

/// Reads a value that is in no field.
pub fn load_alone<'de, T: Stored, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    T::load(&Place::of(Declaration::NONE), deserializer)
}
