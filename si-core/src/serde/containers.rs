//! Fields: quantities inside `Option`, `Vec` and arrays, with the field's keys carried along.

use super::{Place, is_csv};
use crate::domain::{Field, Keys, Leaf, Probe};
use core::{fmt, marker::PhantomData};
use serde_core::de::{self, DeserializeSeed, SeqAccess, Visitor};
use serde_core::ser::SerializeTuple;
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};
#[cfg(feature = "std")]
use std::vec::Vec;

/// A type that is stored by its field's keys.
pub trait Stored: Sized {
    fn store<S: Serializer>(&self, place: &Place<'_>, serializer: S) -> Result<S::Ok, S::Error>;
    fn load<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Self, D::Error>;
}

/// The keys of a field. One that is no `Field` has just its name and the decimal marker of its type.
pub const fn keys_of(field: &'static Option<Field>, otherwise: &'static Keys) -> &'static Keys {
    if let Some(field) = field {
        &field.keys
    } else {
        otherwise
    }
}

impl<T: Stored> Probe<T> {
    pub fn store<S: Serializer>(
        value: &T,
        keys: &'static Keys,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        value.store(&Place { keys, item: None }, serializer)
    }

    pub fn load<'de, D: Deserializer<'de>>(
        keys: &'static Keys,
        deserializer: D,
    ) -> Result<T, D::Error> {
        T::load(&Place { keys, item: None }, deserializer)
    }
}

/// What [`Probe`] falls back on for a field that turns out to hold no quantity.
pub trait PlainField<T> {
    fn store<S: Serializer>(value: &T, _: &'static Keys, serializer: S) -> Result<S::Ok, S::Error>
    where
        T: Serialize,
    {
        value.serialize(serializer)
    }

    fn load<'de, D: Deserializer<'de>>(_: &'static Keys, deserializer: D) -> Result<T, D::Error>
    where
        T: Deserialize<'de>,
    {
        T::deserialize(deserializer)
    }
}

impl<T> PlainField<T> for Probe<T> {}

/// How a derive writes one of its fields.
pub trait StoreField<T> {
    fn store<S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error>;
}

/// How a derive reads one of its fields.
pub trait LoadField<T> {
    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error>;
}

/// A field as `F` reads it. Unlike `deserialize_with`, it lets the field's type decide what a missing field means.
pub struct Loaded<T, F>(pub T, PhantomData<F>);

impl<'de, T, F: LoadField<T>> Deserialize<'de> for Loaded<T, F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        F::load(deserializer).map(|value| Self(value, PhantomData))
    }
}

/// A value on its way out or, with a `PhantomData` for it, on its way in.
struct At<'a, T>(Place<'a>, T);

impl<T: Stored> Serialize for At<'_, &T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.1.store(&self.0, serializer)
    }
}

impl<'de, T: Stored> DeserializeSeed<'de> for At<'_, PhantomData<T>> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        T::load(&self.0, deserializer)
    }
}

impl<'a> Place<'a> {
    fn item<T>(&'a self, index: usize, value: T) -> At<'a, T> {
        At(
            Place {
                keys: self.keys,
                item: Some((self, index)),
            },
            value,
        )
    }

    pub(super) fn expect(
        &self,
        what: fmt::Arguments<'_>,
        f: &mut fmt::Formatter<'_>,
    ) -> fmt::Result {
        match self.keys.stored_name {
            "" => f.write_fmt(what),
            name => write!(f, "{what} for `{name}`"),
        }
    }
}

impl<T: Leaf> Stored for T {
    fn store<S: Serializer>(&self, place: &Place<'_>, serializer: S) -> Result<S::Ok, S::Error> {
        place.serialize(self, serializer)
    }

    fn load<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Self, D::Error> {
        place.deserialize(deserializer)
    }
}

impl<T: Stored> Stored for Option<T> {
    fn store<S: Serializer>(&self, place: &Place<'_>, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref()
            .map(|value| At(*place, value))
            .serialize(serializer)
    }

    fn load<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Self, D::Error> {
        deserializer.deserialize_option(At(*place, PhantomData::<Self>))
    }
}

impl<'de, T: Stored> Visitor<'de> for At<'_, PhantomData<Option<T>>> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expect(format_args!("an optional quantity"), f)
    }

    fn visit_none<E: de::Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        T::load(&self.0, deserializer).map(Some)
    }
}

impl<T: Stored, const N: usize> Stored for [T; N] {
    fn store<S: Serializer>(&self, place: &Place<'_>, serializer: S) -> Result<S::Ok, S::Error> {
        let mut tuple = serializer.serialize_tuple(N)?;
        self.iter()
            .enumerate()
            .try_for_each(|(index, item)| tuple.serialize_element(&place.item(index, item)))?;
        tuple.end()
    }

    fn load<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(N, At(*place, PhantomData::<Self>))
    }
}

impl<'de, T: Stored, const N: usize> Visitor<'de> for At<'_, PhantomData<[T; N]>> {
    type Value = [T; N];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expect(format_args!("a list of {N} quantities"), f)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut items: [Option<T>; N] = [const { None }; N];
        for (index, slot) in items.iter_mut().enumerate() {
            let item = list.next_element_seed(self.0.item(index, PhantomData::<T>))?;
            *slot = Some(item.ok_or_else(|| de::Error::invalid_length(index, &self))?);
        }
        // Some formats would drop the rest without a word. In CSV, the rest is the fields that follow.
        let mut length: usize = N;
        while !is_csv::<A::Error>() && list.next_element::<de::IgnoredAny>()?.is_some() {
            length += 1;
        }
        if length > N {
            return Err(de::Error::invalid_length(length, &self));
        }
        Ok(items.map(|item| item.expect("the loop filled every slot")))
    }
}

#[cfg(feature = "std")]
impl<T: Stored> Stored for Vec<T> {
    fn store<S: Serializer>(&self, place: &Place<'_>, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(
            self.iter()
                .enumerate()
                .map(|(index, item)| place.item(index, item)),
        )
    }

    fn load<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(At(*place, PhantomData::<Self>))
    }
}

#[cfg(feature = "std")]
impl<'de, T: Stored> Visitor<'de> for At<'_, PhantomData<Vec<T>>> {
    type Value = Vec<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expect(format_args!("a list of quantities"), f)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut items: Vec<T> = Vec::new();
        while let Some(item) = list.next_element_seed(self.0.item(items.len(), PhantomData::<T>))? {
            items.push(item);
        }
        Ok(items)
    }
}
