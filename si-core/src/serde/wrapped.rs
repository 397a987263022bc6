//! Scalars that a format hands over as a map of one entry.

use super::format::{Family, Format};
use core::fmt;
use serde_core::Deserializer;
use serde_core::de::{self, DeserializeSeed, MapAccess, Visitor};
use si_values::buffer::Text;

/// The longest text that the parser reads.
const LONGEST: usize = 1024;

/// What the string in such a map is.
pub(super) enum Role {
    /// The digits of a number of serde_json, with its feature `arbitrary_precision`.
    Number,
    /// The content of an XML element.
    Text,
}

pub(super) struct Scalar {
    pub role: Role,
    pub text: Text<LONGEST>,
}

/// The scalar that a map stands for, or `None` if it is a true map.
pub(super) fn unwrap_scalar<'de, A: MapAccess<'de>>(
    mut map: A,
    format: Format,
) -> Result<Option<Scalar>, A::Error> {
    let key: Text<LONGEST> = match map.next_key_seed(CopyText) {
        Ok(Some(key)) => key,
        // An empty element.
        Ok(None) if format.family == Family::Text => {
            return Ok(Some(Scalar {
                role: Role::Text,
                text: Text::EMPTY,
            }));
        }
        Ok(None) | Err(_) => return Ok(None),
    };
    let role: Role = match key.as_str() {
        "$serde_json::private::Number" => Role::Number,
        "$text" | "$value" | "#text" => Role::Text,
        _ => return Ok(None),
    };
    let text: Text<LONGEST> = map.next_value_seed(CopyText)?;
    // Another entry, such as an attribute with the unit, must not be dropped.
    let is_alone: bool = map.next_key_seed(CopyText)?.is_none();
    Ok(is_alone.then_some(Scalar { role, text }))
}

/// Reads a string without an allocator.
struct CopyText;

impl<'de> DeserializeSeed<'de> for CopyText {
    type Value = Text<LONGEST>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for CopyText {
    type Value = Text<LONGEST>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a string of at most {LONGEST} bytes")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        Text::of(text).ok_or_else(|| E::invalid_length(text.len(), &self))
    }
}
