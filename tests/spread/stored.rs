//! serde and the derives.

use crate::formats::{ALL, Format, Row, fails, json, round_trip, to_json};
use si::prelude::*;
use si::uncertainty::{Measured, Toleranced};

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde)]
struct Record {
    mass: Measured<Mass>,
    bore: Toleranced<Length>,
    rail: Toleranced<si::f32::Voltage>,
}

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, coverage_factor = 2)]
struct Certificate {
    #[quantity(unit = mg, bare, min = 0 g)]
    masses: Vec<Measured<Mass>>,
    #[quantity(coverage_factor = 3)]
    drift: Option<Measured<Voltage>>,
    #[quantity(unit = degC, max = 25 degC, default = 20 degC +- 2 K)]
    room: Toleranced<Temperature>,
}

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = mV, above = 0 V, coverage_factor = 2)]
struct Reference(Measured<Voltage>);

#[test]
fn the_fixed_files_are_read_and_written() {
    let record = Record {
        mass: si!(512.4(23) g),
        bore: si!(10 mm +0.2/-0.1),
        rail: si::f32::si!(5 V +- 5 %),
    };
    let files: [(Format, &[u8]); 2] = [
        (
            Format::Json,
            include_bytes!("../structs/format1/spread.json"),
        ),
        (
            Format::Postcard,
            include_bytes!("../structs/format1/spread.postcard"),
        ),
    ];
    for (format, bytes) in files {
        assert_eq!(format.read::<Record>(bytes).unwrap(), record);
        assert_eq!(format.write(&record).unwrap(), bytes);
    }
    round_trip(ALL, &record);
    round_trip(
        ALL,
        &Row {
            value: Measured::new(si!(1 m) / 3.0, si!(1 mm) / 7.0),
        },
    );
}

#[test]
fn keys_apply_to_fields_and_newtypes() {
    let read: Certificate = json(r#"{"masses":["100 ± 0.2"],"drift":"(9 ± 3) mV"}"#).unwrap();
    assert_eq!(
        to_json(&read),
        r#"{"masses":["100.0(1)"],"drift":"9(1) mV","room":"(20 ± 2) °C"}"#
    );
    fails(
        json::<Certificate>(r#"{"masses":["-1(1) g"]}"#),
        "masses[0]",
    );
    fails(json::<Certificate>(r#"{"masses":[100]}"#), "k = 2");
    fails(
        json::<Certificate>(r#"{"masses":[],"room":"24 ± 2"}"#),
        "26 °C is above",
    );
    assert_eq!("(2.5 ± 0.002) V".parse(), Ok(si!(2.500(1) V as Reference)));
    assert_eq!(si!(2.500(1) V as Reference).to_string(), "2500(1) mV");
    assert!("-1(1) V".parse::<Reference>().is_err());
}

#[test]
fn nothing_is_stored_or_read_as_what_it_is_not() {
    let plain = postcard::to_allocvec(&si!(1 m)).unwrap();
    assert!(postcard::from_bytes::<Measured<Length>>(&plain).is_err());
    let measured = postcard::to_allocvec(&si::f32::si!(1(1) m)).unwrap();
    assert!(postcard::from_bytes::<Length>(&measured).is_err());
    assert_eq!(postcard::from_bytes(&measured), Ok(si!(1(1) m)));
    fails(
        serde_json::to_string(&Toleranced::new(si!(2 m), si!(3 m), si!(1 m))),
        "above its `max`",
    );
    assert_eq!(
        to_json(&si::stored::Raw((si!(2 m), si!(2.0(1) m)))),
        r#"[2.0,"2.0(1) m"]"#
    );
}
