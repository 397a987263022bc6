//! Formats that hand text over as bytes, guess the type of a number, or wrap a value in a map.

use crate::formats::{Format, Row, fails, json, to_json};
use serde::de::{self, DeserializeOwned, Deserializer, Visitor};
use serde::{Deserialize, Serialize};
use si::{AnyQuantity, AnyUnit, Parser, prelude::*};
use std::fmt::Debug;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "t")]
enum Tagged<T> {
    Only { value: T },
}

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde)]
struct Bare {
    #[quantity(unit = B, bare)]
    value: Information,
}

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, decimal_comma)]
struct German {
    #[quantity(unit = mm)]
    value: Length,
}

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, decimal_comma, all_text)]
struct GermanText {
    #[quantity(unit = mm, bare)]
    value: Length,
}

/// A `T` that is read through erased-serde, which hides the format.
#[derive(Debug)]
struct Erased<T>(T);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Erased<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut erased = <dyn erased_serde::Deserializer>::erase(deserializer);
        erased_serde::deserialize(&mut erased)
            .map(Self)
            .map_err(de::Error::custom)
    }
}

#[track_caller]
fn through_bencode<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T) {
    let bytes = serde_bencode::to_bytes(&value).unwrap();
    assert_eq!(serde_bencode::from_bytes::<T>(&bytes).unwrap(), value);
}

#[test]
fn the_bytes_of_bencode_are_text() {
    // Their texts have four bytes and eight, as floats do.
    for value in [si!(12 m), si!(12.25 mm), si!(1.5 km)] {
        through_bencode(Row { value });
        through_bencode(Tagged::Only { value });
        through_bencode(Row {
            value: AnyQuantity::from(value),
        });
    }
    through_bencode(Tagged::Only {
        value: unit!(km / h),
    });
    through_bencode(Bare { value: si!(1.5 B) });
    fails(serde_bencode::from_bytes::<Length>(b"4:12 q"), "`q`");
    fails(
        serde_bencode::from_bytes::<Erased<Length>>(b"4:12 m"),
        "`all_text`",
    );
}

#[test]
fn the_bytes_of_a_binary_format_are_a_float_whatever_they_spell() {
    let value = si::f32::ElectricCurrent::from_value(f32::from_le_bytes(*b"12 A"));
    for format in [Format::Cbor, Format::MessagePack] {
        let bytes = format.write(&Tagged::Only { value }).unwrap();
        assert_eq!(
            format.read::<Tagged<_>>(&bytes).unwrap(),
            Tagged::Only { value }
        );
    }
    let tree = ciborium::Value::serialized(&value).unwrap();
    assert_eq!(
        tree.deserialized::<si::f32::ElectricCurrent>().unwrap(),
        value
    );
}

#[test]
fn a_format_of_ones_own_that_is_for_people_hands_over_text() {
    #[derive(Debug)]
    struct Error;
    impl std::fmt::Display for Error {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("refused")
        }
    }
    impl std::error::Error for Error {}
    impl de::Error for Error {
        fn custom<T>(_: T) -> Self {
            Self
        }
    }
    struct Raw(&'static [u8]);
    impl<'de> Deserializer<'de> for Raw {
        type Error = Error;
        fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
            visitor.visit_bytes(self.0)
        }
        serde::forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
            unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
        }
    }
    assert_eq!(Length::deserialize(Raw(b"12 m")).unwrap(), si!(12 m));
}

#[test]
fn a_float_that_ron_narrowed_keeps_its_digits() {
    for power in -40..70 {
        let disk = Bare {
            value: si!(1 B) * 2_f64.powi(power),
        };
        assert_eq!(
            ron::from_str::<Bare>(&ron::to_string(&disk).unwrap()).unwrap(),
            disk
        );
    }
    let erased: Erased<Bare> = ron::from_str("(value: 1073741824.0)").unwrap();
    assert_eq!(erased.0.value, si!(1 GiB));
}

#[test]
fn a_float_that_may_be_a_guess_is_refused_under_a_decimal_comma() {
    // It is how figment reads a variable of the environment.
    let variable = |text: &str| {
        let value: figment::value::Value = text.parse().unwrap();
        figment::Figment::from(("value", value))
            .extract::<German>()
            .map_err(Box::new)
    };
    fails(variable("1.500"), "may separate thousands");
    fails(variable("1.000"), "may separate thousands");
    assert_eq!(variable("1.500 mm").unwrap().value, si!(1500 mm));
    assert_eq!(variable("1500").unwrap().value, si!(1500 mm));
    fails(
        Format::Csv.read::<Erased<German>>(b"value\n1.500"),
        "may separate thousands",
    );
    assert_eq!(
        Format::Toml.read::<German>(b"value = 1.500").unwrap().value,
        si!(1.5 mm)
    );
}

#[test]
fn all_text_keeps_a_format_from_guessing() {
    let Erased(row) = Format::Csv
        .read::<Erased<GermanText>>(b"value\n1.500")
        .unwrap();
    assert_eq!(row.value, si!(1500 mm));
    let Erased(row) = serde_bencode::from_bytes::<Erased<GermanText>>(b"d5:value4:12 me").unwrap();
    assert_eq!(row.value, si!(12 m));
    crate::formats::round_trip(crate::formats::ALL, &row);
}

#[test]
fn the_marker_stays_out_of_wrappers() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde, decimal_comma)]
    struct Wrapped {
        boxed: Box<Length>,
        map: std::collections::BTreeMap<u8, Length>,
    }
    let text = r#"{"boxed":"1.125 m","map":{"1":"1.125 m"}}"#;
    let wrapped: Wrapped = json(text).unwrap();
    assert_eq!(
        (*wrapped.boxed, wrapped.map[&1]),
        (si!(1125 mm), si!(1125 mm))
    );
    assert_eq!(to_json(&wrapped), text);
}

#[test]
fn serde_json_core_is_told_what_comes() {
    let (row, _) = serde_json_core::from_str::<Row<[Length; 1]>>(r#"{"value":["12 mm"]}"#).unwrap();
    assert_eq!(row.value, [si!(12 mm)]);
    let (bare, _) = serde_json_core::from_str::<Bare>(r#"{"value":1024}"#).unwrap();
    assert_eq!(bare.value, si!(1 KiB));
}

#[test]
fn elements_and_attributes_of_xml() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Part {
        #[serde(rename = "@mass")]
        mass: Mass,
        #[quantity(unit = mm, bare)]
        hole: Vec<Length>,
        #[serde(flatten)]
        rest: Row<Time>,
    }
    let text = r#"<Part mass="2 g"><hole>1.5</hole><hole>2 in</hole><value>3 s</value></Part>"#;
    let part: Part = quick_xml::de::from_str(text).unwrap();
    assert_eq!((part.mass, part.rest.value), (si!(2 g), si!(3 s)));
    assert_eq!(part.hole, [si!(1.5 mm), si!(2 in)]);
    let with_unit = text.replace("<value>", r#"<value unit="ms">"#);
    fails(
        quick_xml::de::from_str::<Part>(&with_unit),
        "invalid type: map",
    );
}

/// The feature would change serde_json for every test, so this spells out the map that it makes.
#[test]
fn numbers_of_arbitrary_precision() {
    let number = |digits| format!(r#"{{"value":{{"$serde_json::private::Number":"{digits}"}}}}"#);
    assert_eq!(json::<Bare>(&number("1.5e+3")).unwrap().value, si!(1500 B));
    assert_eq!(json::<German>(&number("1.500")).unwrap().value, si!(1.5 mm));
    fails(
        json::<Bare>(r#"{"value":{"size":"1"}}"#),
        "invalid type: map",
    );
}

#[test]
fn serde_yaml_names_the_field_itself() {
    for text in ["value: 5 kg", "value: true"] {
        let message = serde_yaml::from_str::<German>(text)
            .unwrap_err()
            .to_string();
        assert!(message.starts_with("value: "), "{message}");
        assert!(
            !message.contains("value: value") && !message.contains("`value`"),
            "{message}"
        );
    }
}

#[test]
fn stored_units_are_read_strictly_first() {
    for text in ["hs", "Grad", "PS", "W/mK"] {
        let strict: AnyUnit = Parser::new().strict().parse(text).unwrap();
        assert_eq!(json::<AnyUnit>(&to_json(&strict)).unwrap(), strict);
    }
    assert_eq!(json::<Unit<kind::Time>>(r#""hs""#).unwrap(), unit!(hs));
    assert_eq!(json::<Unit<kind::Length>>(r#""metres""#).unwrap(), unit!(m));
}

#[test]
fn a_stored_unit_opens_with_a_divisor_or_a_cgs_unit() {
    for (text, size) in [("W/(100 mK)", 10.0), ("PS/(100 m)", 1e13), ("kP/s", 100.0)] {
        let unit: AnyUnit = json(&format!("\"{text}\"")).unwrap();
        assert_eq!(si::AnyQuantity::new(1.0, unit).value(), size, "{text}");
    }
}
