//! A round trip through every format, alone and in each shape that serde buffers.
//!
//! The formats and the shapes are generic, and take seconds to compile for each type. So they see
//! only [`Cell`], which hands their own serializer or deserializer on to the type under test.

use crate::formats::{ALL, Row, SELF_DESCRIBING, round_trip};
use crate::round_trips::{Adc, Bore, Nanos};
use serde::{Deserialize, Deserializer, Serialize};
use si::{AnyQuantity, AnyUnit, Attenuation, LevelUnit, prelude::*};

thread_local! {
    /// The value that was written, whose type is the one to read.
    static WRITTEN: std::cell::Cell<Option<Cell>> = const { std::cell::Cell::new(None) };
}

macro_rules! cells {
    ($($name:ident($type:ty),)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Serialize)]
        #[serde(untagged)]
        pub enum Cell {
            $($name($type),)+
        }

        $(impl From<$type> for Cell {
            fn from(value: $type) -> Self {
                Self::$name(value)
            }
        })+

        impl<'de> Deserialize<'de> for Cell {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                match WRITTEN.get().unwrap() {
                    $(Self::$name(_) => Deserialize::deserialize(deserializer).map(Self::$name),)+
                }
            }
        }
    };
}

cells! {
    Length(Length),
    Ratio(Ratio),
    Unnamed(Quantity<kind!(V / Hz ^ (1 / 2))>),
    Single(si::f32::Mass),
    Temperature(Temperature),
    SingleTemperature(si::f32::Temperature),
    Gain(Gain),
    Level(Level<kind::Voltage>),
    Attenuation(Attenuation),
    AnyQuantity(AnyQuantity),
    VelocityUnit(Unit<kind::Velocity>),
    FrequencyUnit(Unit<kind::Frequency>),
    Scale(Unit<Temperature>),
    LevelUnit(LevelUnit<kind::Power>),
    AnyUnit(AnyUnit),
    Bore(Bore),
    Adc(Adc),
    Nanos(Nanos),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type")]
enum Internal {
    Reading { value: Cell },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type", content = "content")]
enum Adjacent {
    Reading(Cell),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
#[expect(
    clippy::large_enum_variant,
    reason = "`Off` is only there to be tried first"
)]
enum Untagged {
    Off { off: bool },
    Reading { value: Cell },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Buffered {
    internal: Internal,
    adjacent: Adjacent,
    untagged: Untagged,
    #[serde(flatten)]
    row: Row<Cell>,
}

#[track_caller]
pub fn everywhere<T: Into<Cell>>(values: impl IntoIterator<Item = T>) {
    for value in values {
        let value: Cell = value.into();
        WRITTEN.set(Some(value));
        round_trip(ALL, &Row { value });
        let buffered = Buffered {
            internal: Internal::Reading { value },
            adjacent: Adjacent::Reading(value),
            untagged: Untagged::Reading { value },
            row: Row { value },
        };
        round_trip(SELF_DESCRIBING, &buffered);
    }
}
