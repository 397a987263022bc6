//! Units, which are strings in every format.

use super::Buffer;
use crate::any::Class;
use crate::{AnyUnit, ParseError, Parser};
use core::fmt;
use serde_core::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use si_values::buffer::Show;
use si_values::tables::{AnyKind, mark};
use si_values::unit::{Compound, Signature};
use si_values::write::{UnitStyle, write_unit};

/// Writes a unit and, if its symbols alone would be read as another kind than `pinned`, ` as ` and that kind.
pub(crate) fn serialize_unit<S: Serializer>(
    unit: &Compound,
    pinned: Option<AnyKind>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    if let Some(own) = unit.terms().iter().find(|term| term.row.is(mark::OWN)) {
        return Err(ser::Error::custom(format_args!(
            "`{}` is a unit of one's own, which no reader would know",
            own.row.symbol
        )));
    }
    let natural = Signature::of(unit)
        .and_then(|signature| signature.natural())
        .ok();
    let name = pinned
        .filter(|&kind| natural != Some(kind))
        .map(|kind| kind.row().map_or(UNNAMED, |row| row.name));
    let text = Show(|f| {
        write_unit(unit, UnitStyle::default(), f)
            .and_then(|()| name.map_or(Ok(()), |name| write!(f, " as {name}")))
    });
    serializer.serialize_str(
        Buffer::of(text)
            .ok_or_else(|| ser::Error::custom("the unit is too long"))?
            .as_str(),
    )
}

/// What stands for the kind of a dimension that has no name.
const UNNAMED: &str = "_";

pub(crate) fn deserialize_unit<'de, T, D: Deserializer<'de>>(
    deserializer: D,
    read: fn(&str) -> Result<T, ParseError>,
) -> Result<T, D::Error> {
    struct Reader<T>(fn(&str) -> Result<T, ParseError>);

    impl<T> de::Visitor<'_> for Reader<T> {
        type Value = T;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a unit, such as \"km/h\"")
        }

        fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
            self.0(text).map_err(E::custom)
        }
    }

    deserializer.deserialize_str(Reader(read))
}

/// Implements `Serialize` and `Deserialize` for a typed unit.
macro_rules! unit {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> serde_core::Serialize for $type {
            fn serialize<S: serde_core::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                $crate::serde::serialize_unit(&self.raw.compound, None, serializer)
            }
        }

        impl<'de, $($generics)*> serde_core::Deserialize<'de> for $type {
            fn deserialize<D: serde_core::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                $crate::serde::deserialize_unit(deserializer, str::parse)
            }
        }
    };
}

pub(crate) use unit;

impl Serialize for AnyUnit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_unit(&self.raw.compound, Some(self.class.kind), serializer)
    }
}

impl<'de> Deserialize<'de> for AnyUnit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize_unit(deserializer, |text| {
            let pinned = text.rsplit_once(" as ").and_then(|(unit, name)| {
                let untagged = || {
                    Some(AnyKind::find(
                        unit.parse::<Self>().ok()?.dimension(),
                        si_values::tables::Tag::NONE,
                        false,
                    ))
                };
                Some((
                    unit,
                    if name == UNNAMED {
                        untagged()
                    } else {
                        AnyKind::by_name(name)
                    }?,
                ))
            });
            let Some((unit, kind)) = pinned else {
                return text.parse();
            };
            Parser::new()
                .unit(unit, Some(kind))
                .map(|(raw, kind)| Self {
                    raw,
                    class: Class::exactly(kind),
                })
        })
    }
}
