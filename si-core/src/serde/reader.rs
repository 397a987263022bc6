//! The visitor that turns whatever a format hands over into a text, a number or binary bytes.

use super::encoding::Layout;
use super::format::{Bytes, Family, Format};
use super::number::was_narrowed;
use super::place::Place;
use super::problem::Problem;
use super::wrapped::{Role, unwrap_scalar};
use crate::text::Parser;
use core::fmt;
use serde_core::Deserializer;
use serde_core::de::{self, MapAccess, Unexpected, Visitor};
use si_values::buffer::Text;
use si_values::exact::Width;
use si_values::unit::Compound;

/// What is being read.
pub(super) trait Target {
    type Value;
    /// Whether a number of the format's own can be one.
    const TAKES_NUMBERS: bool;

    fn expecting(&self, place: &Place<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result;
    fn read(&self, parser: &Parser<'_>, text: &str) -> Result<Self::Value, Problem<'static>>;
    fn decode(&self, bytes: &[u8]) -> Result<Self::Value, Problem<'static>>;

    /// Whether a finite float, in `unit`, is too coarse to stand for one value.
    fn is_blurred_by(_number: f64, _width: Width, _unit: &Compound) -> bool {
        false
    }
}

/// What a blank text means, in a format that is all text.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Blank {
    Refused,
    Missing,
}

/// Reads one value, which is `None` only for [`Blank::Missing`].
pub(super) fn read<'de, T: Target, D: Deserializer<'de>>(
    target: &T,
    place: &Place<'_>,
    layout: &Layout,
    blank: Blank,
    deserializer: D,
) -> Result<Option<T::Value>, D::Error> {
    let format = Format::of(&deserializer, layout.notation.all_text);
    let reader = Reader {
        target,
        place: &place.read_by(format),
        layout,
        format,
        blank,
    };
    if !format.is_human_readable {
        return deserializer.deserialize_bytes(reader);
    }
    match format.family {
        Family::Undescribed | Family::Text | Family::Cells if format.is_buffer() => {
            deserializer.deserialize_any(reader)
        }
        Family::Undescribed if T::TAKES_NUMBERS && layout.has_numbers() => {
            deserializer.deserialize_f64(reader)
        }
        Family::Undescribed | Family::Text | Family::Cells => deserializer.deserialize_str(reader),
        Family::Typed
        | Family::Narrowing
        | Family::Binary
        | Family::Bencode
        | Family::Erased
        | Family::Unknown => deserializer.deserialize_any(reader),
    }
}

struct Reader<'a, T> {
    target: &'a T,
    place: &'a Place<'a>,
    layout: &'a Layout,
    format: Format,
    blank: Blank,
}

impl<T: Target> Reader<'_, T> {
    /// Errors arise inside the visitor, so that a format can tell their line.
    fn finish<E: de::Error>(
        &self,
        result: Result<T::Value, Problem<'_>>,
    ) -> Result<Option<T::Value>, E> {
        match result {
            Ok(value) => Ok(Some(value)),
            Err(problem) => Err(E::custom(self.place.blame(&problem))),
        }
    }

    fn read_text(&self, text: &str) -> Result<T::Value, Problem<'static>> {
        let parser: Parser<'_> = match self.layout.notation.marker {
            Some(',') => Parser::new().decimal_comma(),
            Some(_) => Parser::new().decimal_point(),
            None => Parser::new(),
        };
        match self.layout.notation.coverage_factor {
            Some(&k) => self.target.read(&parser.coverage_factor(k), text),
            None => self.target.read(&parser, text),
        }
    }

    /// Reads the digits of a number of the format's own, to which no decimal marker applies.
    fn read_digits(&self, digits: &str) -> Result<T::Value, Problem<'static>> {
        self.target.read(&Parser::new(), digits)
    }

    /// Reads a number that the format has rounded to a float, whose shortest digits are given.
    fn read_float<'d>(
        &self,
        number: f64,
        width: Width,
        digits: &'d str,
    ) -> Result<T::Value, Problem<'d>> {
        if self.layout.has_comma() && self.format.may_guess_numbers() {
            return Err(Problem::GuessedFloat(digits));
        }
        let is_blurred = |unit: &Compound| T::is_blurred_by(number, width, unit);
        if number.is_finite() && self.layout.unit.is_some_and(is_blurred) {
            return Err(Problem::CoarseFloat(digits));
        }
        self.read_digits(digits)
    }

    fn expect_numbers<E: de::Error>(&self, found: Unexpected<'_>) -> Result<(), E> {
        if T::TAKES_NUMBERS {
            Ok(())
        } else {
            Err(E::invalid_type(found, self))
        }
    }

    fn visit_integer<E: de::Error>(
        &self,
        number: &dyn fmt::Display,
        found: Unexpected<'_>,
    ) -> Result<Option<T::Value>, E> {
        const LONGEST: usize = "-170141183460469231731687303715884105728".len();
        self.expect_numbers(found)?;
        let digits = Text::<LONGEST>::of(number).unwrap_or(Text::EMPTY);
        self.finish(self.read_digits(digits.as_str()))
    }

    /// Whether bytes read as a text, in UTF-8 or as a spreadsheet's Latin-1.
    fn spells_a_value(&self, bytes: &[u8]) -> bool {
        if let Ok(text) = core::str::from_utf8(bytes) {
            return self.read_text(text).is_ok();
        }
        // No binary value is half as long as this.
        let mut text = Text::<64>::EMPTY;
        for &byte in bytes {
            text.push(char::from(byte).encode_utf8(&mut [0; 2]));
        }
        self.read_text(text.as_str()).is_ok()
    }
}

impl<'de, T: Target> Visitor<'de> for Reader<'_, T> {
    type Value = Option<T::Value>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.target.expecting(self.place, f)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        if self.blank == Blank::Missing && self.format.is_all_text() && text.trim().is_empty() {
            return Ok(None);
        }
        self.finish(self.read_text(text))
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Self::Value, E> {
        match self.format.bytes() {
            Bytes::Text => match core::str::from_utf8(bytes) {
                Ok(text) => self.visit_str(text),
                Err(_) => self.finish(Err(Problem::NotUtf8)),
            },
            Bytes::Either if self.spells_a_value(bytes) => self.finish(Err(Problem::BytesOrText)),
            Bytes::Either | Bytes::Binary => self.finish(self.target.decode(bytes)),
        }
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<Self::Value, E> {
        self.expect_numbers(Unexpected::Float(number))?;
        let mut digits = zmij::Buffer::new();
        self.finish(self.read_float(number, Width::F64, digits.format(number)))
    }

    fn visit_f32<E: de::Error>(self, number: f32) -> Result<Self::Value, E> {
        if !T::TAKES_NUMBERS || was_narrowed(number, self.format) {
            return self.visit_f64(number.into());
        }
        let mut digits = zmij::Buffer::new();
        self.finish(self.read_float(number.into(), Width::F32, digits.format(number)))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Self::Value, E> {
        self.visit_integer(&number, Unexpected::Signed(number))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Self::Value, E> {
        self.visit_integer(&number, Unexpected::Unsigned(number))
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<Self::Value, E> {
        self.visit_integer(&number, Unexpected::Other("integer"))
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<Self::Value, E> {
        self.visit_integer(&number, Unexpected::Other("integer"))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
        let Some(scalar) = unwrap_scalar(map, self.format)? else {
            return Err(de::Error::invalid_type(Unexpected::Map, &self));
        };
        match scalar.role {
            Role::Text => self.visit_str(scalar.text.as_str()),
            Role::Number => {
                self.expect_numbers(Unexpected::Other("number"))?;
                self.finish(self.read_digits(scalar.text.as_str()))
            }
        }
    }
}
