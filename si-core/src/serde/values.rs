//! One typed value.

use super::encoding::{Encoding, Layout, Written};
use super::format::Family;
use super::number::Number;
use super::place::Place;
use super::plain::{self, Plain};
use super::problem::Problem;
use super::reader::{self, Blank, Target};
use super::spread::example;
use super::stored::{Stored, load_alone, store_alone};
use crate::any::AnyQuantity;
use crate::limits::Limits;
use crate::text::Parser;
use crate::typed::{Content, Description, TypedValue, each_plain_value};
use crate::uncertainty::{Measurable, Measured, Toleranced};
use core::{fmt, marker::PhantomData};
use serde_core::{Deserialize, Deserializer, Serialize, Serializer, ser};
use si_values::exact::Width;
use si_values::unit::Compound;

impl<T: TypedValue<Content: Encoding>> Stored for T {
    fn store<S: Serializer>(&self, place: &Place<'_>, serializer: S) -> Result<S::Ok, S::Error> {
        store(self.content(), T::DESCRIPTION, place, serializer)
    }

    fn load<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Self, D::Error> {
        let blank: Blank = match place.keys().default {
            Some(_) => Blank::Missing,
            None => Blank::Refused,
        };
        let content = load(T::DESCRIPTION, place, blank, deserializer)?;
        let default = || Content::from_default(place.keys().default_value());
        Ok(T::from_content(content.unwrap_or_else(default)))
    }

    fn load_unless_blank<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Option<Self>, D::Error> {
        let content = load(T::DESCRIPTION, place, Blank::Missing, deserializer)?;
        Ok(content.map(T::from_content))
    }
}

fn store<C: Encoding, S: Serializer>(
    content: C,
    of: &Description,
    place: &Place<'_>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    if let Some(form) = Plain::chosen::<C>(place.keys(), of) {
        return plain::store(content, form, of, place, serializer);
    }
    content
        .check_storable()
        .map_err(|problem| ser::Error::custom(place.blame(&problem)))?;
    if !serializer.is_human_readable() {
        return content.encode(of, |bytes| serializer.serialize_bytes(bytes));
    }
    let layout = Layout::of(place.keys(), of.keys);
    let written: Written = content
        .write(&layout, of)
        .map_err(|problem| ser::Error::custom(place.blame(&problem)))?;
    // A schema's `maximum` would refuse a number that is a rounding beyond it.
    let is_grazing = |limits: &Limits| limits.are_grazed_by(content.float(), of.kind, of.width);
    let needs_string: bool = cfg!(feature = "schemars")
        && layout.notation.has_schema
        && (is_grazing(&place.keys().limits) || is_grazing(&of.keys.limits));
    match written.number.filter(|_| !needs_string) {
        Some(Number::Whole(number)) => serializer.serialize_i64(number),
        Some(Number::Float(number)) if Family::of::<S::Error>() != Family::Bencode => {
            serializer.serialize_f64(number)
        }
        Some(Number::Float(_)) | None => serializer.serialize_str(written.text.as_str()),
    }
}

fn load<'de, C: Encoding, D: Deserializer<'de>>(
    of: &'static Description,
    place: &Place<'_>,
    blank: Blank,
    deserializer: D,
) -> Result<Option<C>, D::Error> {
    if let Some(form) = Plain::chosen::<C>(place.keys(), of) {
        return plain::load(form, of, place, blank, deserializer);
    }
    let layout = Layout::of(place.keys(), of.keys);
    let target = ContentInField {
        of,
        unit: layout.unit,
        limits: &place.keys().limits,
        content: PhantomData::<C>,
    };
    reader::read(&target, place, &layout, blank, deserializer)
}

struct ContentInField<C> {
    of: &'static Description,
    unit: Option<&'static Compound>,
    limits: &'static Limits,
    content: PhantomData<C>,
}

impl<C: Encoding> ContentInField<C> {
    fn checked(&self, content: C) -> Result<C, Problem<'static>> {
        let outcome = content.check_in_field(self.limits, self.of);
        outcome.map(|()| content).map_err(Problem::Limit)
    }
}

impl<C: Encoding> Target for ContentInField<C> {
    type Value = C;
    const TAKES_NUMBERS: bool = C::IS_ONE_NUMBER;

    fn expecting(&self, place: &Place<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let example = example(self.of.formatted(1.0, None), self.of);
        write!(
            f,
            "a value of {}, such as \"{example}\"",
            self.of.identity()
        )?;
        place.write_purpose(", ", f)
    }

    /// The parser trusts the symbols of the declared unit, even a multiple that nobody else uses.
    fn read(&self, parser: &Parser<'_>, text: &str) -> Result<C, Problem<'static>> {
        self.checked(C::read(parser, text, self.unit, self.of).map_err(Problem::Text)?)
    }

    fn decode(&self, bytes: &[u8]) -> Result<C, Problem<'static>> {
        self.checked(C::decode(bytes, self.of).ok_or(Problem::WrongBytes(bytes.len()))?)
    }

    fn is_blurred_by(number: f64, width: Width, unit: &Compound) -> bool {
        C::is_blurred_by(number, width, unit)
    }
}

/// Implements `Serialize` and `Deserialize` for types that are [`Stored`].
macro_rules! serde_traits {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        impl<$($generics)*> Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                store_alone(self, serializer)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                load_alone(deserializer)
            }
        }
    )*};
}

each_plain_value!(serde_traits);

serde_traits! {
    [T: Measurable] Measured<T>;
    [T: Measurable] Toleranced<T>;
    [] AnyQuantity;
}
