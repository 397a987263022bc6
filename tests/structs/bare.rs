//! Plain numbers in a declared unit.

use crate::formats::{ALL, Format, Row, SELF_DESCRIBING, fails, json, round_trip, to_json};
use crate::round_trips::{doubles, singles};
use si::prelude::*;

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde)]
struct Bare {
    #[quantity(unit = in, bare)]
    length: Length,
    #[quantity(unit = degC, bare)]
    inlet: Temperature,
    #[quantity(unit = %, bare)]
    share: si::f32::Ratio,
}

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = s, step = 1e-9, bare, serde)]
struct Timestamp(u64);

#[test]
fn any_float_reads_back() {
    for (x, y) in doubles().zip(singles().cycle()) {
        let (length, inlet) = (Length::from_value(x), Temperature::from_value(x.abs()));
        let bare = Bare {
            length,
            inlet,
            share: si::f32::Ratio::from_value(y),
        };
        round_trip(ALL, &bare);
        round_trip(SELF_DESCRIBING, &Tagged::Bare(bare));
    }
}

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde)]
#[serde(tag = "type")]
enum Tagged {
    Bare(#[quantity(nested)] Bare),
}

#[test]
fn numbers_are_written_as_they_were_given() {
    let bare = Bare {
        length: si!(1.1 in),
        inlet: si!(20.1 degC),
        share: si::f32::si!(3.3 %),
    };
    assert_eq!(to_json(&bare), r#"{"length":1.1,"inlet":20.1,"share":3.3}"#);
    assert_eq!(
        json::<Bare>(r#"{"length":"27.94 mm","inlet":"20.1","share":3.3}"#).unwrap(),
        bare
    );
}

#[test]
fn a_value_that_no_float_gives_back_is_a_string() {
    let bare = Bare {
        length: Length::from_value(f64::MAX),
        inlet: si!(1e-100 K as Temperature),
        share: si::f32::si!(1 %),
    };
    let value = serde_json::to_value(&bare).unwrap();
    assert!(
        value["length"].as_str().unwrap().ends_with("e309"),
        "{value}"
    );
    assert_eq!(value["inlet"], "1e-100 K");
}

#[test]
fn a_number_without_a_declared_unit_is_refused() {
    for format in [Format::Toml, Format::Yaml, Format::Csv] {
        let bytes = format.write(&Row { value: 20 }).unwrap();
        fails(format.read::<Row<Temperature>>(&bytes), "unit");
        assert_eq!(format.read::<Row<Ratio>>(&bytes).unwrap().value, 20.0);
    }
}

#[test]
fn whole_values_of_scaled_integers_are_integers() {
    #[derive(Clone, Copy, Debug, PartialEq, Quantity)]
    #[quantity(unit = mV, bare, serde)]
    struct Millivolts(i128);
    assert_eq!(
        to_json(&[Millivolts(-3300), Millivolts((1 << 53) + 1)]),
        "[-3300,9007199254740993]"
    );
    assert_eq!(to_json(&Millivolts(10_i128.pow(20))), r#""1e20""#);
    for count in [
        i128::MIN,
        i64::MIN.into(),
        -1,
        0,
        i64::MAX.into(),
        u64::MAX.into(),
        10_i128.pow(20),
    ] {
        round_trip(
            ALL,
            &Row {
                value: Millivolts(count),
            },
        );
    }
}

#[test]
fn a_float_that_is_coarser_than_the_step_is_refused() {
    fails(
        json::<Timestamp>("1700000000.123456789"),
        "write it as a string",
    );
    assert_eq!(
        json::<Timestamp>(r#""1700000000.123456789""#)
            .unwrap()
            .count(),
        1_700_000_000_123_456_789
    );
    assert_eq!(
        json::<Timestamp>("1000.123456789").unwrap().count(),
        1_000_123_456_789
    );
    for count in [
        1,
        1_000_123_456_789,
        1_700_000_000_500_000_000,
        1_700_000_000_000_000_000,
        u64::MAX,
    ] {
        round_trip(
            ALL,
            &Row {
                value: Timestamp(count),
            },
        );
    }
}
