//! `#[quantity(serde)]` honours serde's own attributes.

use crate::formats::{NESTING, SELF_DESCRIBING, fails, json, round_trip, to_json};
use si::prelude::*;
use std::borrow::Cow;
use std::collections::BTreeMap;

#[test]
fn names() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    #[serde(rename_all = "camelCase", deny_unknown_fields)]
    struct Pipe {
        #[quantity(unit = mm, max = 1 m)]
        #[serde(alias = "dn")]
        inner_bore: Length,
        #[quantity(max = 9 m)]
        #[serde(rename(serialize = "out", deserialize = "in"))]
        length: Option<Length>,
    }
    let pipe: Pipe = json(r#"{"dn":50,"in":"2 m"}"#).unwrap();
    assert_eq!(to_json(&pipe), r#"{"innerBore":"50 mm","out":"2 m"}"#);
    fails(
        json::<Pipe>(r#"{"innerBore":1001}"#),
        "innerBore: 1.001 m is above the maximum of 1 m",
    );
    fails(json::<Pipe>(r#"{"dn":1,"in":"2 kg"}"#), "in: ");
    fails(json::<Pipe>(r#"{"innerBore":true}"#), "for `innerBore`");
    fails(json::<Pipe>("{}"), "missing field `innerBore`");
    fails(json::<Pipe>(r#"{"colour":1}"#), "unknown field `colour`");
    fails(json::<Pipe>("1"), "expected struct Pipe");
}

#[test]
fn errors_follow_every_case_of_rename_all() {
    macro_rules! check {
        ($($case:literal)+) => {$({
            #[derive(Debug, Quantities)]
            #[quantity(serde)]
            #[serde(rename_all = $case)]
            struct Tank {
                #[quantity(max = 1 m)]
                top_level_2: Length,
            }
            let text = to_json(&Tank { top_level_2: si!(2 m) });
            fails(json::<Tank>(&text), &format!("{}: 2 m", text.split('"').nth(1).unwrap()));
        })+};
    }
    check!("lowercase" "UPPERCASE" "PascalCase" "camelCase" "snake_case");
    check!("SCREAMING_SNAKE_CASE" "kebab-case" "SCREAMING-KEBAB-CASE");
}

#[test]
fn defaults_of_fields() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Gaps {
        #[serde(default)]
        zero: Length,
        #[serde(default = "Gaps::metre")]
        #[quantity(unit = mm)]
        by_path: Length,
        #[quantity(default = 2 m)]
        by_key: Option<Length>,
        #[quantity(default = 3 m)]
        each: [Length; 2],
        #[quantity(default = 4 m)]
        #[serde(skip)]
        skipped: Length,
    }
    impl Gaps {
        fn metre() -> Length {
            si!(1 m)
        }
    }
    let gaps = Gaps {
        zero: si!(0 m),
        by_path: si!(1 m),
        by_key: Some(si!(2 m)),
        each: [si!(3 m); 2],
        skipped: si!(4 m),
    };
    assert_eq!(json::<Gaps>("{}").unwrap(), gaps);
    assert_eq!(
        json::<Gaps>(r#"{"by_path":5,"by_key":null}"#).unwrap(),
        Gaps {
            by_path: si!(5 mm),
            by_key: None,
            ..gaps
        }
    );
}

#[test]
fn defaults_of_types_are_checked_too() {
    #[derive(Debug, Default, PartialEq, Quantities)]
    #[quantity(serde)]
    #[serde(default, rename_all = "kebab-case")]
    struct Derived {
        #[quantity(unit = mm, above = 0 mm)]
        wall_size: Length,
    }
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    #[serde(default = "usual")]
    struct ByPath(#[quantity(unit = mm)] Length, Option<Mass>);
    fn usual() -> ByPath {
        ByPath(si!(1 m), Some(si!(1 kg)))
    }
    assert_eq!(
        json::<Derived>(r#"{"wall-size":2}"#).unwrap().wall_size,
        si!(2 mm)
    );
    fails(json::<Derived>("{}"), "wall-size: 0 mm is not above 0 mm");
    assert_eq!(
        json::<ByPath>("[5]").unwrap(),
        ByPath(si!(5 mm), Some(si!(1 kg)))
    );
}

#[test]
fn skipping() {
    #[derive(Debug, Default, PartialEq)]
    struct NotSerde;
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Sparse {
        #[serde(skip)]
        cache: NotSerde,
        #[quantity(unit = kW)]
        #[serde(skip_serializing_if = "Option::is_none")]
        power: Option<Power>,
        #[quantity(unit = mm)]
        #[serde(skip_serializing)]
        read: Length,
        #[quantity(unit = mm)]
        #[serde(skip_deserializing)]
        written: Length,
    }
    let sparse: Sparse = json(r#"{"read":1,"written":2}"#).unwrap();
    assert_eq!(
        sparse,
        Sparse {
            cache: NotSerde,
            power: None,
            read: si!(1 mm),
            written: si!(0 mm)
        }
    );
    assert_eq!(to_json(&sparse), r#"{"written":"0 mm"}"#);
}

#[derive(Clone, Debug, PartialEq, Quantities)]
#[quantity(serde)]
struct Size {
    #[quantity(unit = mm, bare, max = 1 m)]
    width: Length,
}

#[test]
fn flatten() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Crate {
        #[quantity(unit = g)]
        mass: Mass,
        #[quantity(nested)]
        #[serde(flatten)]
        size: Size,
        #[serde(flatten)]
        rest: BTreeMap<String, Time>,
    }
    let found: Crate = json(r#"{"mass":5,"width":20,"life":"2 h"}"#).unwrap();
    let rest = [("life".into(), si!(2 h))].into();
    assert_eq!(
        found,
        Crate {
            mass: si!(5 g),
            size: Size { width: si!(20 mm) },
            rest
        }
    );
    round_trip(SELF_DESCRIBING, &found);
    fails(json::<Crate>(r#"{"mass":5,"width":2000}"#), "width: 2 m");
}

macro_rules! enums {
    ($($test:ident: $formats:ident, [$($keys:tt)*], $text:literal, $wrong:literal;)+) => {$(
        #[test]
        fn $test() {
            #[derive(Debug, PartialEq, Quantities)]
            #[quantity(serde)]
            #[serde(rename_all = "lowercase", rename_all_fields = "UPPERCASE", $($keys)*)]
            enum Section {
                Round {
                    #[quantity(unit = mm, above = 0 mm)]
                    bore: Length,
                },
                Square(#[quantity(nested)] Size),
            }
            let round = Section::Round { bore: si!(20 mm) };
            assert_eq!(json::<Section>($text).unwrap(), round);
            round_trip($formats, &round);
            round_trip($formats, &Section::Square(Size { width: si!(20 mm) }));
            fails(json::<Section>(&$text.replace("20", "0")), $wrong);
            fails(json::<Section>(&$text.replace(r#"{"BORE":20}"#, "1").replace(r#"{"t":"round","BORE":20}"#, "1")), "Section");
        }
    )+};
}

enums! {
    external_tags: NESTING, [], r#"{"round":{"BORE":20}}"#, "BORE: 0 mm";
    internal_tags: SELF_DESCRIBING, [tag = "t"], r#"{"t":"round","BORE":20}"#, "BORE: 0 mm";
    adjacent_tags: SELF_DESCRIBING, [tag = "t", content = "c"], r#"{"c":{"BORE":20},"t":"round"}"#, "BORE: 0 mm";
    no_tags: SELF_DESCRIBING, [untagged], r#"{"BORE":20}"#, "did not match any variant of untagged enum Section";
}

#[test]
fn attributes_of_variants() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    enum Setting {
        #[serde(rename = "pair", alias = "two")]
        Pair(#[quantity(unit = mm)] Length, #[quantity(unit = s)] Time),
        #[serde(skip)]
        Busy(std::cell::Cell<fn()>),
        Off,
        #[serde(untagged)]
        Speed(Velocity),
        #[serde(untagged)]
        Flow(VolumeFlowRate),
    }
    assert_eq!(
        to_json(&json::<Setting>(r#"{"two":[1,2]}"#).unwrap()),
        r#"{"pair":["1 mm","2 s"]}"#
    );
    assert_eq!(json::<Setting>(r#""Off""#).unwrap(), Setting::Off);
    assert_eq!(
        json::<Setting>(r#""2 l/s""#).unwrap(),
        Setting::Flow(si!(2 l/s))
    );
    fails(json::<Setting>(r#""2 kg""#), "untagged enum Setting");
    fails(
        serde_json::to_string(&Setting::Busy(std::cell::Cell::new(|| ()))),
        "Setting::Busy",
    );
}

#[test]
fn transparent() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    #[serde(transparent)]
    struct Stages {
        #[quantity(unit = bar, max = 16 bar)]
        list: Vec<Pressure>,
    }
    assert_eq!(
        to_json(&json::<Stages>("[1,2]").unwrap()),
        r#"["1 bar","2 bar"]"#
    );
    let message = json::<Stages>("[1,17]").unwrap_err().to_string();
    assert!(message.starts_with("[1]: 17 bar"), "{message}");
}

mod seconds {
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(time: &si::Time, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_f64(time.value())
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<si::Time, D::Error> {
        f64::deserialize(deserializer).map(si::Time::from_value)
    }
}

#[test]
fn with_replaces_the_format_and_keeps_the_limits() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Waits {
        #[quantity(max = 1 min)]
        #[serde(with = "seconds", rename = "a")]
        both: Time,
        #[quantity(unit = ms)]
        #[serde(serialize_with = "seconds::serialize")]
        b: Time,
    }
    assert_eq!(
        to_json(&json::<Waits>(r#"{"a":2,"b":500}"#).unwrap()),
        r#"{"a":2.0,"b":0.5}"#
    );
    fails(
        json::<Waits>(r#"{"a":120,"b":1}"#),
        "a: 2 min is above the maximum of 1 min",
    );
}

#[test]
fn from_and_into() {
    #[derive(Clone, Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    #[serde(from = "Size", into = "Size")]
    struct Half(#[quantity(min = 1 mm)] Length);
    impl From<Size> for Half {
        fn from(size: Size) -> Self {
            Self(size.width / 2.0)
        }
    }
    impl From<Half> for Size {
        fn from(half: Half) -> Self {
            Self {
                width: half.0 * 2.0,
            }
        }
    }
    round_trip(NESTING, &Half(si!(4 mm)));
    fails(json::<Half>(r#"{"width":1}"#), "0.5 mm is below");
}

#[test]
fn borrowing() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Label<'a, 'b> {
        name: &'a str,
        #[serde(borrow)]
        note: Cow<'b, str>,
        #[quantity(unit = g)]
        mass: Mass,
    }
    let label: Label<'_, '_> = json(r#"{"name":"a","note":"b","mass":1}"#).unwrap();
    assert!(matches!(
        label,
        Label {
            name: "a",
            note: Cow::Borrowed("b"),
            ..
        }
    ));
    assert_eq!(to_json(&label), r#"{"name":"a","note":"b","mass":"1 g"}"#);
}

#[test]
fn bounds() {
    trait Sensor {
        type Id;
    }
    #[derive(Debug)]
    struct Probe;
    impl Sensor for Probe {
        type Id = u8;
    }
    #[derive(Debug, Quantities)]
    #[quantity(serde)]
    #[serde(bound(
        serialize = "S::Id: serde::Serialize",
        deserialize = "S::Id: serde::Deserialize<'de>"
    ))]
    struct Sample<S: Sensor> {
        id: S::Id,
        #[quantity(unit = V)]
        value: Voltage,
    }
    assert_eq!(
        to_json(&json::<Sample<Probe>>(r#"{"id":1,"value":2}"#).unwrap()),
        r#"{"id":1,"value":"2 V"}"#
    );
}

#[test]
fn self_in_paths_and_phantoms_in_transparent_types() {
    #[derive(Quantities)]
    #[quantity(serde)]
    struct Gap<T> {
        #[serde(skip_serializing_if = "Self::is_shut")]
        size: Length,
        tag: T,
    }
    impl<T> Gap<T> {
        fn is_shut(size: &Length) -> bool {
            *size == Length::ZERO
        }
    }
    assert_eq!(
        to_json(&Gap {
            size: si!(0 m),
            tag: 1
        }),
        r#"{"tag":1}"#
    );

    #[derive(Quantities)]
    #[quantity(serde)]
    #[serde(transparent)]
    struct Marked(Length, std::marker::PhantomData<u8>);
    assert_eq!(json::<Marked>(r#""2 m""#).unwrap().0, si!(2 m));
}

#[test]
fn identifiers() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    #[serde(field_identifier, rename_all = "lowercase")]
    enum Column {
        Bore,
        #[serde(other)]
        Other,
    }
    assert_eq!(
        json::<[Column; 2]>(r#"["bore","x"]"#).unwrap(),
        [Column::Bore, Column::Other]
    );
}
