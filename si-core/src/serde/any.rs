//! `AnyQuantity`, which stores its kind beside its value.

use super::leaf::{check_writable, parser};
use super::{Buffer, Place, Stored, check_binary, request};
use crate::any::Class;
use crate::domain::Shape;
use crate::{AnyQuantity, Formatted, Ratio};
use core::fmt;
use serde_core::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use si_values::tables::{AnyKind, KindId, Tag, known};
use si_values::unit::Compound;

/// The value, the seven exponents in sixths, the tag and its power, and whether an interval may be a point.
const BYTES: usize = 8 + 7 + 2 + 1;

impl Serialize for AnyQuantity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.store(&Place::ALONE, serializer)
    }
}

impl<'de> Deserialize<'de> for AnyQuantity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::load(&Place::ALONE, deserializer)
    }
}

impl Stored for AnyQuantity {
    fn store<S: Serializer>(&self, place: &Place<'_>, serializer: S) -> Result<S::Ok, S::Error> {
        let kind = self.class.kind;
        if !serializer.is_human_readable() {
            let mut bytes = [0_u8; BYTES];
            bytes[..8].copy_from_slice(&self.value.to_le_bytes());
            bytes[8..15].copy_from_slice(&kind.sixths().map(|sixths| sixths as u8));
            bytes[15..].copy_from_slice(&[
                kind.tag().base,
                kind.tag().power as u8,
                self.class.may_be_point.into(),
            ]);
            return serializer.serialize_bytes(&bytes);
        }
        let shape = Shape {
            kind,
            ..Shape::of::<Ratio>()
        };
        check_writable(self.value, &shape)
            .map_err(|problem| ser::Error::custom(place.blame(&problem)))?;
        // In kelvins, a point would read back as something that may be an interval.
        let unit = kind.is_temperature().then(|| Compound::of(&[known("°C")]));
        let text = Formatted::new(self.value, shape.width, kind, unit);
        let text = Buffer::of(if place.keys.marker == Some(',') {
            text.decimal_comma()
        } else {
            text
        });
        serializer.serialize_str(
            text.ok_or_else(|| ser::Error::custom("the text is too long"))?
                .as_str(),
        )
    }

    fn load<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Self, D::Error> {
        request(deserializer, Reader(place))
    }
}

fn from_bytes(bytes: &[u8]) -> Option<AnyQuantity> {
    let (value, rest) = bytes.split_first_chunk::<8>()?;
    let (sixths, &[base, power, may_be_point @ (0 | 1)]) = rest.split_first_chunk::<7>()? else {
        return None;
    };
    let tag = Tag {
        base,
        power: power as i8,
    };
    let kind = AnyKind::find(
        AnyKind::from_sixths(sixths.map(|byte| (byte as i8).into()))?.dimension,
        tag,
        false,
    );
    let is_sound = (kind.tag() == tag || tag == Tag::NONE)
        && (may_be_point == 0 || kind.id == KindId::TEMPERATURE_INTERVAL);
    is_sound.then_some(AnyQuantity {
        value: f64::from_le_bytes(*value),
        class: Class {
            kind,
            may_be_point: may_be_point == 1,
        },
    })
}

struct Reader<'a>(&'a Place<'a>);

impl de::Visitor<'_> for Reader<'_> {
    type Value = AnyQuantity;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expect(
            format_args!("a string with a number and its unit, such as \"12 kN\""),
            f,
        )
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<AnyQuantity, E> {
        parser(self.0.keys.marker)
            .parse(text)
            .map_err(|error| E::custom(self.0.blame(&error)))
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<AnyQuantity, E> {
        check_binary::<E>().map_err(|problem| E::custom(self.0.blame(&problem)))?;
        let count: usize = bytes.len();
        from_bytes(bytes).ok_or_else(|| {
            E::custom(self.0.blame(&format_args!(
                "these {count} bytes are no quantity of a known kind"
            )))
        })
    }
}
