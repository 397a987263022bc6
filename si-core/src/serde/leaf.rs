//! One quantity, checked newtype or scaled integer.

use super::{Buffer, check_binary, is_csv, request};
use crate::domain::{Count, Keys, Leaf, Scaled, Shape, Value};
use crate::{Formatted, Parser};
use core::{fmt, marker::PhantomData};
use serde_core::{Deserializer, Serializer, de, ser};
use si_values::buffer::{Show, Text};
use si_values::exact::{Digits, Width};
use si_values::unit::{Compound, RawUnit};
use si_values::write::digits_in;

/// Where a value stands: the keys of its field, and the indices that lead to it.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub(super) keys: &'static Keys,
    pub(super) item: Option<(&'a Place<'a>, usize)>,
}

impl Place<'_> {
    /// A value that is in no field.
    pub const ALONE: Self = Self {
        keys: &Keys::NONE,
        item: None,
    };

    fn path(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.item {
            Some((list, index)) => list.path(f).and_then(|()| write!(f, "[{index}]")),
            None => f.write_str(self.keys.stored_name),
        }
    }

    fn has_path(&self) -> bool {
        self.item.is_some() || !self.keys.stored_name.is_empty()
    }

    /// A message, after the name of the field.
    pub(super) fn blame<'a>(&'a self, message: &'a dyn fmt::Display) -> impl fmt::Display + 'a {
        let colon: &str = if self.has_path() { ": " } else { "" };
        Show(move |f| self.path(f).and_then(|()| write!(f, "{colon}{message}")))
    }

    /// The unit, whether numbers are bare, and the decimal marker. What the field declares wins over its type.
    fn format(&self, shape: &Shape) -> (Option<&'static RawUnit>, bool, Option<char>) {
        let (own, of_type) = (self.keys, shape.keys);
        (
            own.unit.or(of_type.unit),
            own.bare || of_type.bare,
            own.marker.or(of_type.marker),
        )
    }

    pub fn serialize<T: Leaf, S: Serializer>(
        &self,
        leaf: &T,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let (shape, value) = (&T::SHAPE, leaf.to_raw());
        if !serializer.is_human_readable() {
            let (bytes, len) = to_bytes(shape, value);
            return serializer.serialize_bytes(&bytes[..len]);
        }
        match self.text_of(shape, value) {
            Ok((_, Some(Number::Whole(number)))) => serializer.serialize_i64(number),
            Ok((_, Some(Number::Float(number)))) => serializer.serialize_f64(number),
            Ok((text, None)) => serializer.serialize_str(text.as_str()),
            Err(problem) => Err(ser::Error::custom(self.blame(&problem))),
        }
    }

    /// The text and, for a bare field, the number that reads back to the same value, if there is one.
    fn text_of(
        &self,
        shape: &Shape,
        value: Value,
    ) -> Result<(Buffer, Option<Number>), &'static str> {
        check_writable(shape.float(value), shape)?;
        let (unit, bare, marker) = self.format(shape);
        let unit: Option<&Compound> = unit.map(|unit| &unit.compound);
        let digits: Option<Digits> = match (shape.scaled, unit) {
            (Some(scaled), Some(unit)) => Some(scaled.digits(value.count(), unit)),
            (None, Some(unit)) => digits_in(value.float(), shape.width, shape.kind, unit).ok(),
            (_, None) => None,
        };
        let mut style = si_values::write::Style::default();
        style.number.comma = marker == Some(',');
        let text = match digits.zip(unit) {
            Some((digits, unit)) => Buffer::of(Show(|f| {
                si_values::write::print_digits(
                    digits,
                    if bare { &Compound::ONE } else { unit },
                    style,
                    f,
                )
            })),
            None => {
                let automatic = Formatted::new(value.float(), shape.width, shape.kind, None);
                Buffer::of(if style.number.comma {
                    automatic.decimal_comma()
                } else {
                    automatic
                })
            }
        };
        // CSV would write a float with a point, which a reader of decimal commas takes for a separator of thousands.
        let number = digits.zip(unit).filter(|_| bare && !style.number.comma);
        let number = number.and_then(|(digits, unit)| Number::of(&digits, shape, unit));
        Ok((text.ok_or("the text is too long")?, number))
    }

    pub fn deserialize<'de, T: Leaf, D: Deserializer<'de>>(
        &self,
        deserializer: D,
    ) -> Result<T, D::Error> {
        request(
            deserializer,
            Reader {
                place: self,
                leaf: PhantomData,
            },
        )
    }
}

/// A bare value as a number of the format's own.
enum Number {
    Whole(i64),
    Float(f64),
}

impl Number {
    /// The number with just these digits, if a reader would take it.
    fn of(digits: &Digits, shape: &Shape, unit: &Compound) -> Option<Self> {
        let exact = digits.exact();
        let whole = shape.scaled.and(exact.floor()).filter(|floor| floor.1);
        if let Some(size) = whole.and_then(|floor| i64::try_from(floor.0).ok()) {
            return Some(Self::Whole(if exact.negative { -size } else { size }));
        }
        let number = Some(digits.to_float(Width::F64)).filter(|number| number.is_finite())?;
        let is_blurred = shape
            .scaled
            .is_some_and(|scaled| scaled.is_blurred_by(number, Width::F64, unit));
        let is_same = Digits::of_float(number, Width::F64)
            .exact()
            .compare(&exact)
            .is_eq();
        (is_same && !is_blurred).then_some(Self::Float(number))
    }
}

/// Text must read back, and the parser refuses these.
pub(super) fn check_writable(value: f64, shape: &Shape) -> Result<(), &'static str> {
    match value {
        _ if !value.is_finite() => {
            Err("a quantity that is NaN or infinite cannot be written as text")
        }
        ..0.0 if shape.kind.is_temperature() => {
            Err("a temperature below absolute zero cannot be written as text")
        }
        _ => Ok(()),
    }
}

fn to_bytes(shape: &Shape, value: Value) -> ([u8; 16], usize) {
    let (bits, len): (u128, usize) = match (shape.scaled, shape.width) {
        (Some(scaled), _) => (value.count().bits(), scaled.bytes),
        (None, Width::F32) => ((value.float() as f32).to_bits().into(), 4),
        (None, Width::F64) => (value.float().to_bits().into(), 8),
    };
    (bits.to_le_bytes(), len)
}

/// A float reads the bytes of either width.
fn from_bytes(shape: &Shape, bytes: &[u8]) -> Option<Value> {
    let bits: u128 = bytes
        .iter()
        .rev()
        .fold(0, |bits, &byte| bits << 8 | u128::from(byte));
    match (shape.scaled, bytes.len()) {
        (Some(scaled), len) if len == scaled.bytes => {
            let spare = 128 - 8 * len;
            Some(Value::Count(if scaled.is_signed {
                Count::signed((bits << spare) as i128 >> spare)
            } else {
                Count::new(false, bits)
            }))
        }
        (None, 4) => Some(Value::Float(f32::from_bits(bits as u32).into())),
        (None, 8) => shape
            .width
            .narrow(f64::from_bits(bits as u64))
            .map(Value::Float),
        _ => None,
    }
}

pub(super) fn parser(marker: Option<char>) -> Parser<'static> {
    match marker {
        Some(',') => Parser::new().decimal_comma(),
        Some(_) => Parser::new().decimal_point(),
        None => Parser::new(),
    }
}

struct Reader<'a, T> {
    place: &'a Place<'a>,
    leaf: PhantomData<T>,
}

impl<T: Leaf> Reader<'_, T> {
    fn read<E: de::Error>(&self, text: &str, marker: Option<char>) -> Result<T, E> {
        let parser = parser(marker);
        let bare = self
            .place
            .format(&T::SHAPE)
            .0
            .map(|unit| (&unit.compound, T::SHAPE.kind));
        let leaf: T = crate::text::Readable::read(&parser, text, bare)
            .map_err(|error| E::custom(self.place.blame(&error)))?;
        self.checked(leaf)
    }

    /// Limits are checked here, so that a format can tell the line.
    fn checked<E: de::Error>(&self, leaf: T) -> Result<T, E> {
        let result = T::SHAPE.check_in(self.place.keys, leaf.to_raw());
        result
            .map(|()| leaf)
            .map_err(|error| E::custom(self.place.blame(&error)))
    }

    /// Reads a number that the format has already rounded to a float, whose shortest digits are `text`.
    fn read_float<E: de::Error>(&self, number: f64, width: Width, text: &str) -> Result<T, E> {
        let (unit, _, marker) = self.place.format(&T::SHAPE);
        let is_blurred = |(scaled, unit): (&Scaled, &RawUnit)| {
            scaled.is_blurred_by(number, width, &unit.compound)
        };
        let problem: &str = if marker == Some(',') && is_csv::<E>() {
            "came from a cell with a point, which may separate thousands; write it without the point"
        } else if number.is_finite() && T::SHAPE.scaled.zip(unit).is_some_and(is_blurred) {
            "came as a float, which is too coarse to tell one count from the next; write it as a string"
        } else {
            return self.read(text, None);
        };
        Err(E::custom(
            self.place.blame(&format_args!("{text} {problem}")),
        ))
    }

    fn read_integer<E: de::Error>(&self, number: &dyn fmt::Display) -> Result<T, E> {
        self.read(Text::<48>::of(number).unwrap_or(Text::EMPTY).as_str(), None)
    }
}

impl<T: Leaf> de::Visitor<'_> for Reader<'_, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let example = Formatted::new(1.0, Width::F64, T::SHAPE.kind, None);
        write!(f, "a value of {}, such as \"{example}\"", T::SHAPE.kind)?;
        if self.place.has_path() {
            write!(f, ", for `{}`", Show(|f| self.place.path(f)))
        } else {
            Ok(())
        }
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.read(text, self.place.format(&T::SHAPE).2)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.read_float(number, Width::F64, zmij::Buffer::new().format(number))
    }

    fn visit_f32<E: de::Error>(self, number: f32) -> Result<T, E> {
        self.read_float(
            number.into(),
            Width::F32,
            zmij::Buffer::new().format(number),
        )
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.read_integer(&number)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.read_integer(&number)
    }

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<T, E> {
        self.read_integer(&number)
    }

    fn visit_u128<E: de::Error>(self, number: u128) -> Result<T, E> {
        self.read_integer(&number)
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<T, E> {
        check_binary::<E>().map_err(|problem| E::custom(self.place.blame(&problem)))?;
        let problem = || {
            E::custom(self.place.blame(&format_args!(
                "these {} bytes are no value that the type can hold",
                bytes.len()
            )))
        };
        self.checked(T::from_raw(
            from_bytes(&T::SHAPE, bytes).ok_or_else(problem)?,
        ))
    }
}

/// Implements `Serialize` and `Deserialize` for a [`Leaf`].
macro_rules! leaf {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> serde_core::Serialize for $type {
            fn serialize<S: serde_core::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                $crate::serde::Place::ALONE.serialize(self, serializer)
            }
        }

        impl<'de, $($generics)*> serde_core::Deserialize<'de> for $type {
            fn deserialize<D: serde_core::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                $crate::serde::Place::ALONE.deserialize(deserializer)
            }
        }
    };
}

pub(crate) use leaf;
