//! The plain form, which `Raw` and the key `raw` ask for: a number of the format's own, in text
//! and in binary formats alike.

use super::encoding::Encoding;
use super::format::Format;
use super::place::Place;
use super::plain_number::{is_in_bytes, plain_unit_size};
use super::problem::Problem;
#[cfg(feature = "std")]
use super::raw::is_inside_raw;
use super::reader::Blank;
use crate::typed::{Description, Keys};
use core::{fmt, marker::PhantomData};
use serde_core::de::{self, Unexpected, Visitor};
use serde_core::{Deserializer, Serializer, ser};
use si_values::buffer::Show;
use si_values::exact::Width;
use si_values::limits::{Count, Integer};
use si_values::unit::Compound;
use si_values::write::{UnitStyle, write_unit};

#[cfg(not(feature = "std"))]
const fn is_inside_raw() -> bool {
    false
}

/// Which plain number is stored.
#[derive(Clone, Copy)]
pub(super) enum Plain {
    Float,
    Count(Integer),
}

impl Plain {
    /// `None` if a value in a field with these keys has the usual form.
    #[inline(always)]
    pub(super) fn chosen<C: Encoding>(own: &Keys, of: &Description) -> Option<Self> {
        if own.raw {
            return Some(C::INTEGER.map_or(Self::Float, Self::Count));
        }
        if !C::IS_ONE_NUMBER || !is_inside_raw() {
            return None;
        }
        // Every scaled integer has a `unit`, so there only `bare` says how it is to be stored.
        let type_has_form: bool = match C::INTEGER {
            Some(_) => of.keys.notation.bare,
            None => of.keys.unit.is_some(),
        };
        (own.unit.is_none() && !type_has_form).then_some(Self::Float)
    }
}

/// The unit of a plain float.
pub(super) fn unit_of_floats(of: &Description) -> impl fmt::Display + '_ {
    Show(move |f| {
        if is_in_bytes(of) {
            let is_rate: bool = of.kind.sixths() != [0; 7];
            return f.write_str(if is_rate { "B/s" } else { "B" });
        }
        write_unit(&Compound::coherent(of.kind), UnitStyle::default(), f)
    })
}

#[inline(always)]
pub(super) fn store<C: Encoding, S: Serializer>(
    content: C,
    form: Plain,
    of: &Description,
    place: &Place<'_>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    if let Plain::Count(integer) = form {
        return store_count(content.count(), integer, serializer);
    }
    let value: f64 = content.float();
    // What is written must read back.
    if let Err(problem @ Problem::SharedFloat(_)) = C::from_float(value, of) {
        return Err(ser::Error::custom(place.blame(&problem)));
    }
    let number: f64 = value / plain_unit_size(of);
    match of.width {
        Width::F32 => serializer.serialize_f32(number as f32),
        Width::F64 => serializer.serialize_f64(number),
    }
}

#[inline(always)]
fn store_count<S: Serializer>(
    count: Count,
    integer: Integer,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let bits: u128 = count.bits();
    match (integer.is_signed, integer.bits) {
        (false, 8) => serializer.serialize_u8(bits as u8),
        (false, 16) => serializer.serialize_u16(bits as u16),
        (false, 32) => serializer.serialize_u32(bits as u32),
        (false, 64) => serializer.serialize_u64(bits as u64),
        (false, _) => serializer.serialize_u128(bits),
        (true, 8) => serializer.serialize_i8(bits as i8),
        (true, 16) => serializer.serialize_i16(bits as i16),
        (true, 32) => serializer.serialize_i32(bits as i32),
        (true, 64) => serializer.serialize_i64(bits as i64),
        (true, _) => serializer.serialize_i128(bits as i128),
    }
}

/// Reads one value, which is `None` only for [`Blank::Missing`].
#[inline(always)]
pub(super) fn load<'de, C: Encoding, D: Deserializer<'de>>(
    form: Plain,
    of: &'static Description,
    place: &Place<'_>,
    blank: Blank,
    deserializer: D,
) -> Result<Option<C>, D::Error> {
    let format = Format::of(&deserializer, false);
    let reader = Reader {
        of,
        place: &place.read_by(format),
        form,
        has_strings: format.is_all_text(),
        blank,
        content: PhantomData,
    };
    // Asked for a number, such a format would refuse a blank cell itself.
    if format.is_all_text() && !format.is_buffer() {
        return deserializer.deserialize_str(reader);
    }
    let Plain::Count(integer) = form else {
        return match of.width {
            Width::F32 => deserializer.deserialize_f32(reader),
            Width::F64 => deserializer.deserialize_f64(reader),
        };
    };
    match (integer.is_signed, integer.bits) {
        (false, 8) => deserializer.deserialize_u8(reader),
        (false, 16) => deserializer.deserialize_u16(reader),
        (false, 32) => deserializer.deserialize_u32(reader),
        (false, 64) => deserializer.deserialize_u64(reader),
        (false, _) => deserializer.deserialize_u128(reader),
        (true, 8) => deserializer.deserialize_i8(reader),
        (true, 16) => deserializer.deserialize_i16(reader),
        (true, 32) => deserializer.deserialize_i32(reader),
        (true, 64) => deserializer.deserialize_i64(reader),
        (true, _) => deserializer.deserialize_i128(reader),
    }
}

struct Reader<'a, C> {
    of: &'static Description,
    place: &'a Place<'a>,
    form: Plain,
    /// Whether the format hands over its numbers as strings.
    has_strings: bool,
    blank: Blank,
    content: PhantomData<C>,
}

impl<C: Encoding> Reader<'_, C> {
    /// Checks the limits. Errors arise inside the visitor, so that a format can tell their line.
    fn finish<E: de::Error>(&self, read: Result<C, Problem<'_>>) -> Result<Option<C>, E> {
        let checked = read.and_then(|content| {
            let outcome = content.check_in_field(&self.place.keys().limits, self.of);
            outcome.map(|()| Some(content)).map_err(Problem::Limit)
        });
        checked.map_err(|problem| E::custom(self.place.blame(&problem)))
    }

    /// Without `std`, a scaled integer is always a count, and so links no code for floats.
    fn takes_floats(&self) -> bool {
        let may_be_float: bool = cfg!(feature = "std") || C::INTEGER.is_none();
        may_be_float && matches!(self.form, Plain::Float)
    }

    fn read_float(&self, number: f64) -> Result<C, Problem<'static>> {
        let value: f64 = number * plain_unit_size(self.of);
        if number.is_finite() && !value.is_finite() {
            return Err(Problem::OutOfRange(number));
        }
        C::from_float(value, self.of)
    }

    fn visit_whole<E: de::Error>(
        &self,
        number: Count,
        found: Unexpected<'_>,
    ) -> Result<Option<C>, E> {
        if self.takes_floats() {
            let size = number.size as f64;
            return self.finish(self.read_float(if number.negative { -size } else { size }));
        }
        match C::from_count(number) {
            Some(content) => self.finish(Ok(content)),
            None => Err(E::invalid_value(found, self)),
        }
    }
}

impl<C: Encoding> Visitor<'_> for Reader<'_, C> {
    type Value = Option<C>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.form {
            Plain::Float => write!(f, "a plain number, in {}", unit_of_floats(self.of))?,
            Plain::Count(Integer { is_signed, bits }) => {
                let sign: char = if is_signed { 'i' } else { 'u' };
                write!(f, "a count that fits {sign}{bits}")?;
            }
        }
        self.place.write_purpose(", ", f)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<Self::Value, E> {
        if !self.takes_floats() {
            return Err(E::invalid_type(Unexpected::Float(number), &self));
        }
        self.finish(self.read_float(number))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Self::Value, E> {
        self.visit_whole(Count::signed(number.into()), Unexpected::Signed(number))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Self::Value, E> {
        self.visit_whole(
            Count::new(false, number.into()),
            Unexpected::Unsigned(number),
        )
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<Self::Value, E> {
        self.visit_whole(Count::signed(number), Unexpected::Other("integer"))
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<Self::Value, E> {
        self.visit_whole(Count::new(false, number), Unexpected::Other("integer"))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        if !self.has_strings {
            return Err(E::invalid_type(Unexpected::Str(text), &self));
        }
        let digits: &str = text.trim();
        if digits.is_empty() && self.blank == Blank::Missing {
            return Ok(None);
        }
        if self.takes_floats() {
            if let Ok(number) = digits.parse() {
                return self.visit_f64(number);
            }
        } else if let Ok(number) = digits.parse() {
            return self.visit_u128(number);
        } else if let Ok(number) = digits.parse() {
            return self.visit_i128(number);
        }
        Err(E::invalid_value(Unexpected::Str(text), &self))
    }
}
