//! `AnyQuantity`, which stores its kind beside its value.

use super::encoding::{Layout, Written, check_writable};
use super::place::Place;
use super::problem::Problem;
use super::reader::{self, Blank, Target};
use super::stored::Stored;
use crate::any::{AnyQuantity, PossibleKinds};
use crate::text::{Formatted, Parser};
use core::fmt;
use serde_core::{Deserializer, Serializer, de, ser};
use si_values::exact::Width;
use si_values::tables::{AnyKind, KindId, Tag, Term};
use si_values::unit::Compound;

const VALUE_BYTES: usize = size_of::<f64>();
/// One for each base quantity, in sixths.
const EXPONENT_BYTES: usize = 7;
/// The tag, its power, and whether an interval may be a point.
const CLASS_BYTES: usize = 3;
const BYTES: usize = VALUE_BYTES + EXPONENT_BYTES + CLASS_BYTES;

impl Stored for AnyQuantity {
    fn store<S: Serializer>(&self, place: &Place<'_>, serializer: S) -> Result<S::Ok, S::Error> {
        if let Some(own) = self.kinds.own {
            let problem = Problem::OwnKind(own.type_name);
            return Err(ser::Error::custom(place.blame(&problem)));
        }
        if self.kind().has_no_twin() {
            return Err(ser::Error::custom(place.blame(&Problem::LosesRadians)));
        }
        if !serializer.is_human_readable() {
            return serializer.serialize_bytes(&encode(self));
        }
        match write(self, &layout(place)) {
            Ok(written) => serializer.serialize_str(written.text.as_str()),
            Err(problem) => Err(ser::Error::custom(place.blame(&problem))),
        }
    }

    fn load<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Self, D::Error> {
        let found = reader::read(
            &OfAnyKind,
            place,
            &layout(place),
            Blank::Refused,
            deserializer,
        )?;
        found.ok_or_else(|| de::Error::custom(place.blame(&"the text is empty")))
    }

    fn load_unless_blank<'de, D: Deserializer<'de>>(
        place: &Place<'_>,
        deserializer: D,
    ) -> Result<Option<Self>, D::Error> {
        reader::read(
            &OfAnyKind,
            place,
            &layout(place),
            Blank::Missing,
            deserializer,
        )
    }
}

fn layout(place: &Place<'_>) -> Layout {
    Layout {
        unit: None,
        notation: place.keys().notation,
    }
}

fn write(quantity: &AnyQuantity, layout: &Layout) -> Result<Written, Problem<'static>> {
    let kind: AnyKind = quantity.kind();
    check_writable(quantity.value, kind)?;
    // In kelvins, a point would read back as something that may be an interval.
    let unit = kind
        .is_temperature()
        .then(|| Compound::of(&[Term::DEGREE_CELSIUS]));
    layout.write_formatted(Formatted::new(quantity.value, Width::F64, kind, unit))
}

fn encode(quantity: &AnyQuantity) -> [u8; BYTES] {
    let PossibleKinds {
        kind, may_be_point, ..
    } = quantity.kinds;
    let tag: Tag = kind.tag();
    let mut bytes = [0_u8; BYTES];
    let (value, rest) = bytes.split_at_mut(VALUE_BYTES);
    let (exponents, class) = rest.split_at_mut(EXPONENT_BYTES);
    value.copy_from_slice(&quantity.value.to_le_bytes());
    exponents.copy_from_slice(&kind.sixths().map(|sixths| sixths as u8));
    class.copy_from_slice(&[tag.base, tag.power as u8, may_be_point.into()]);
    bytes
}

fn decode(bytes: &[u8]) -> Option<AnyQuantity> {
    let (value, rest) = bytes.split_first_chunk::<VALUE_BYTES>()?;
    let (exponents, class) = rest.split_first_chunk::<EXPONENT_BYTES>()?;
    let &[base, power, may_be_point @ (0 | 1)] = class else {
        return None;
    };
    let may_be_point: bool = may_be_point == 1;
    let tag = Tag {
        base,
        power: power as i8,
    };
    let unnamed = AnyKind::from_sixths(exponents.map(|byte| (byte as i8).into()))?;
    let kind = AnyKind::find(unnamed.dimension, tag, false);
    if tag != kind.tag() && tag != Tag::NONE {
        return None;
    }
    if may_be_point && kind.id != KindId::TEMPERATURE_INTERVAL {
        return None;
    }
    let kinds = PossibleKinds {
        may_be_point,
        ..PossibleKinds::as_read(kind)
    };
    Some(AnyQuantity::of(f64::from_le_bytes(*value), kinds))
}

struct OfAnyKind;

impl Target for OfAnyKind {
    type Value = AnyQuantity;
    const TAKES_NUMBERS: bool = false;

    fn expecting(&self, place: &Place<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string with a number and its unit, such as \"12 kN\"")?;
        place.write_purpose(" ", f)
    }

    fn read(&self, parser: &Parser<'_>, text: &str) -> Result<AnyQuantity, Problem<'static>> {
        parser.parse(text).map_err(Problem::Text)
    }

    fn decode(&self, bytes: &[u8]) -> Result<AnyQuantity, Problem<'static>> {
        decode(bytes).ok_or(Problem::UnknownKind(bytes.len()))
    }
}
