//! `#[serde(remote)]` gives the functions that `#[serde(with)]` calls.
#![deny(dead_code)]

use crate::formats::{NESTING, fails, json, round_trip, to_json};
use serde::{Deserialize, Serialize};
use si::prelude::*;

mod other {
    use si::prelude::*;

    #[derive(Debug, PartialEq)]
    pub struct Pipe<T> {
        pub bore: Length,
        pub tag: T,
    }

    #[derive(Debug, PartialEq)]
    pub enum Section {
        Round(Length),
        Closed,
    }

    #[derive(Debug, Default, PartialEq)]
    pub struct Gap {
        pub size: Length,
    }

    #[derive(Debug, PartialEq)]
    pub struct Timer(Time);

    impl Timer {
        pub fn new(period: Time) -> Self {
            Self(period)
        }

        pub fn period(&self) -> Time {
            self.0
        }
    }
}

#[derive(Quantities)]
#[quantity(serde)]
#[serde(remote = "other::Pipe")]
struct PipeDef<T> {
    #[quantity(unit = mm, max = 1 m)]
    bore: Length,
    tag: T,
}

#[derive(Quantities)]
#[quantity(serde)]
#[serde(remote = "other::Section")]
enum SectionDef {
    Round(#[quantity(unit = mm, bare)] Length),
    Closed,
}

#[derive(Quantities)]
#[quantity(serde)]
#[serde(remote = "other::Gap", default)]
struct GapDef {
    #[quantity(unit = mm, above = 0 mm)]
    size: Length,
}

#[derive(Quantities)]
#[quantity(serde)]
#[serde(remote = "other::Timer")]
struct TimerDef {
    #[quantity(unit = ms, min = 1 ms)]
    #[serde(getter = "other::Timer::period")]
    period: Time,
}

impl From<TimerDef> for other::Timer {
    fn from(timer: TimerDef) -> Self {
        Self::new(timer.period)
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Plant {
    #[serde(with = "PipeDef")]
    pipe: other::Pipe<u8>,
    #[serde(with = "SectionDef")]
    section: other::Section,
    #[serde(with = "GapDef")]
    gap: other::Gap,
    #[serde(with = "TimerDef")]
    timer: other::Timer,
}

const TEXT: &str = concat!(
    r#"{"pipe":{"bore":"50 mm","tag":1},"section":{"Round":20.0},"#,
    r#""gap":{"size":"3 mm"},"timer":{"period":"1500 ms"}}"#
);

#[test]
fn the_keys_hold_for_the_remote_type() {
    let plant: Plant = json(TEXT).unwrap();
    assert_eq!(plant.section, other::Section::Round(si!(20 mm)));
    assert_eq!(plant.timer.period(), si!(1.5 s));
    assert_eq!(to_json(&plant), TEXT);
    round_trip(NESTING, &plant);
}

#[test]
fn its_limits_are_checked() {
    fails(json::<Plant>(&TEXT.replace("50 mm", "2 m")), "bore: 2 m");
    fails(json::<Plant>(&TEXT.replace("1500", "0")), "period: 0 ms");
    fails(
        json::<Plant>(&TEXT.replace(r#""size":"3 mm""#, "")),
        "size: 0 mm",
    );
}

#[test]
fn a_type_can_be_its_own_remote() {
    #[derive(Debug, Quantities)]
    #[quantity(serde)]
    #[serde(remote = "Self")]
    struct Rod {
        #[quantity(unit = mm)]
        length: Length,
    }
    let rod = Rod::deserialize(serde_json::json!({"length": 5})).unwrap();
    let value = Rod::serialize(&rod, serde_json::value::Serializer).unwrap();
    assert_eq!(value["length"], "5 mm");
}
