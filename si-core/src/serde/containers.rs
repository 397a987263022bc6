//! Values inside `Option`, `Vec` and arrays, with the field's keys carried along.

use super::format::{Family, Format};
use super::place::Place;
use super::stored::Stored;
use core::{fmt, marker::PhantomData};
use serde_core::de::{self, DeserializeSeed, IgnoredAny, SeqAccess, Visitor};
use serde_core::ser::SerializeTuple;
use serde_core::{Deserializer, Serialize, Serializer};
#[cfg(feature = "std")]
use std::vec::Vec;

/// A value on its way out.
struct Outgoing<'a, T> {
    place: Place<'a>,
    value: &'a T,
}

impl<T: Stored> Serialize for Outgoing<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.value.store(&self.place, serializer)
    }
}

/// A `T` on its way in.
struct Incoming<'a, T> {
    place: Place<'a>,
    value: PhantomData<T>,
}

impl<'a, T> Incoming<'a, T> {
    fn through<'de>(deserializer: &impl Deserializer<'de>, place: &Place<'a>) -> Self {
        let format = Format::of(deserializer, place.keys().notation.all_text);
        Self::at(place.read_by(format))
    }

    fn at(place: Place<'a>) -> Self {
        Self {
            place,
            value: PhantomData,
        }
    }
}

impl<'de, T: Stored> DeserializeSeed<'de> for Incoming<'_, T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        T::load(&self.place, deserializer)
    }
}

impl<T: Stored> Stored for Option<T> {
    fn store<S: Serializer>(&self, place: &Place<'_>, serializer: S) -> Result<S::Ok, S::Error> {
        let place: Place<'_> = *place;
        match self {
            Some(value) => serializer.serialize_some(&Outgoing { place, value }),
            None => serializer.serialize_none(),
        }
    }

    fn load<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Self, D::Error> {
        let visitor = Incoming::<Self>::through(&deserializer, place);
        deserializer.deserialize_option(visitor)
    }
}

impl<'de, T: Stored> Visitor<'de> for Incoming<'_, Option<T>> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an optional quantity")?;
        self.place.write_purpose(" ", f)
    }

    fn visit_none<E: de::Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    /// `None` is written as an empty cell, so that is `None` even in a field with a default.
    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        T::load_unless_blank(&self.place, deserializer)
    }
}

impl<T: Stored, const N: usize> Stored for [T; N] {
    fn store<S: Serializer>(&self, place: &Place<'_>, serializer: S) -> Result<S::Ok, S::Error> {
        let mut tuple = serializer.serialize_tuple(N)?;
        for (index, value) in self.iter().enumerate() {
            let place: Place<'_> = place.item(index);
            tuple.serialize_element(&Outgoing { place, value })?;
        }
        tuple.end()
    }

    fn load<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Self, D::Error> {
        let visitor = Incoming::<Self>::through(&deserializer, place);
        deserializer.deserialize_tuple(N, visitor)
    }
}

impl<'de, T: Stored, const N: usize> Visitor<'de> for Incoming<'_, [T; N]> {
    type Value = [T; N];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of {N} quantities")?;
        self.place.write_purpose(" ", f)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut items: [Option<T>; N] = [const { None }; N];
        for (index, slot) in items.iter_mut().enumerate() {
            *slot = list.next_element_seed(Incoming::<T>::at(self.place.item(index)))?;
            if slot.is_none() {
                return Err(de::Error::invalid_length(index, &self));
            }
        }
        // Some formats would drop the rest without a word. In cells, it is the fields that follow.
        let family = Family::of::<A::Error>().declared(self.place.keys().notation.all_text);
        let mut length: usize = N;
        while family != Family::Cells && list.next_element::<IgnoredAny>()?.is_some() {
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
        serializer.collect_seq(self.iter().enumerate().map(|(index, value)| Outgoing {
            place: place.item(index),
            value,
        }))
    }

    fn load<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Self, D::Error> {
        let visitor = Incoming::<Self>::through(&deserializer, place);
        deserializer.deserialize_seq(visitor)
    }
}

#[cfg(feature = "std")]
impl<'de, T: Stored> Visitor<'de> for Incoming<'_, Vec<T>> {
    type Value = Vec<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of quantities")?;
        self.place.write_purpose(" ", f)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut items: Vec<T> = Vec::new();
        loop {
            let next = Incoming::<T>::at(self.place.item(items.len()));
            match list.next_element_seed(next)? {
                Some(item) => items.push(item),
                None => return Ok(items),
            }
        }
    }
}
