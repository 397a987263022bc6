//! Units, which are strings in every format.

use super::encoding::Buffer;
use super::format::Format;
use super::problem::Problem;
use super::wrapped::{Role, Scalar, unwrap_scalar};
use crate::any::AnyUnit;
use crate::quantity::{LevelKind, LevelUnit, Marker, Unit};
use crate::text::{ParseError, Parser, Readable};
use core::fmt;
use serde_core::de::{self, MapAccess, Unexpected, Visitor};
use serde_core::{Deserialize, Deserializer, Serialize, Serializer, ser};
use si_values::buffer::Show;
use si_values::tables::{AnyKind, Tag, mark};
use si_values::unit::{Compound, Signature};
use si_values::write::{UnitStyle, write_unit};

/// What stands between a unit and the name of its kind.
const AS: &str = " as ";
/// What stands for the kind of a dimension that has no name.
const UNNAMED: &str = "_";

/// Writes a unit, and after it the name of its kind if one is given.
fn store<S: Serializer>(
    unit: &Compound,
    kind_name: Option<&str>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    if let Some(own) = unit.terms().iter().find(|term| term.row.is(mark::OWN)) {
        return Err(ser::Error::custom(format_args!(
            "`{}` is a unit of one's own, which no reader would know",
            own.row.symbol
        )));
    }
    let text = Buffer::of(Show(|f| {
        write_unit(unit, UnitStyle::default(), f)?;
        kind_name.map_or(Ok(()), |name| write!(f, "{AS}{name}"))
    }));
    match text {
        Some(text) => serializer.serialize_str(text.as_str()),
        None => Err(ser::Error::custom("the unit is too long")),
    }
}

/// The name of a unit's kind, if its symbols alone would be read as another.
fn needed_kind_name(unit: &AnyUnit) -> Option<&'static str> {
    let kind: AnyKind = unit.kind();
    let natural = Signature::of(&unit.raw.compound).and_then(|signature| signature.natural());
    if natural.ok() == Some(kind) {
        return None;
    }
    Some(kind.row().map_or(UNNAMED, |row| row.name))
}

/// What was stored is strict, and means even a multiple that nobody uses, such as `hs`. Only what
/// is not strict can have been typed by hand.
fn strictly_first<T>(read: impl Fn(Parser<'_>) -> Result<T, ParseError>) -> Result<T, ParseError> {
    read(Parser::new().stored()).or_else(|_| read(Parser::new()))
}

fn read<T: Readable>(text: &str) -> Result<T, ParseError> {
    strictly_first(|parser| parser.parse(text))
}

fn read_any(text: &str) -> Result<AnyUnit, ParseError> {
    let Some((symbols, kind)) = split_kind(text) else {
        return read(text);
    };
    let (raw, kind) = strictly_first(|parser| parser.unit(symbols, Some(kind)))?;
    Ok(AnyUnit::pinned(raw, kind))
}

/// The symbols and the kind of a text such as `N·m as Energy`.
fn split_kind(text: &str) -> Option<(&str, AnyKind)> {
    let (symbols, name) = text.rsplit_once(AS)?;
    if name != UNNAMED {
        return Some((symbols, AnyKind::by_name(name)?));
    }
    let unit: AnyUnit = read(symbols).ok()?;
    Some((symbols, AnyKind::find(unit.dimension(), Tag::NONE, false)))
}

fn load<'de, T, D: Deserializer<'de>>(
    read: fn(&str) -> Result<T, ParseError>,
    deserializer: D,
) -> Result<T, D::Error> {
    let format = Format::of(&deserializer, false);
    let reader = UnitReader { read, format };
    if format.is_buffer() {
        deserializer.deserialize_any(reader)
    } else {
        deserializer.deserialize_str(reader)
    }
}

struct UnitReader<T> {
    read: fn(&str) -> Result<T, ParseError>,
    format: Format,
}

impl<'de, T> Visitor<'de> for UnitReader<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a unit, such as \"km/h\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        (self.read)(text).map_err(E::custom)
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<T, E> {
        match core::str::from_utf8(bytes) {
            Ok(text) => self.visit_str(text),
            Err(_) => Err(E::invalid_value(Unexpected::Bytes(bytes), &self)),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
        match unwrap_scalar(map, self.format)? {
            Some(Scalar {
                role: Role::Text,
                text,
            }) => self.visit_str(text.as_str()),
            Some(_) | None => Err(de::Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}

macro_rules! typed_unit {
    ($name:ident, $bound:path) => {
        impl<K: $bound> Serialize for $name<K> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                store(&self.raw.compound, None, serializer)
            }
        }

        impl<'de, K: $bound> Deserialize<'de> for $name<K> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                load(read, deserializer)
            }
        }
    };
}

typed_unit!(Unit, Marker);
typed_unit!(LevelUnit, LevelKind);

impl Serialize for AnyUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let Some(own) = self.kinds.own {
            return Err(ser::Error::custom(Problem::OwnKind(own.type_name)));
        }
        if self.kind().has_no_twin() {
            return Err(ser::Error::custom(Problem::LosesRadians));
        }
        store(&self.raw.compound, needed_kind_name(self), serializer)
    }
}

impl<'de> Deserialize<'de> for AnyUnit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        load(read_any, deserializer)
    }
}
