//! Files in format 1, which must open for ever. Never change one: add another.

use crate::formats::Format;
use si::{AnyQuantity, AnyUnit, prelude::*};

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = degC, step = 0.5, serde)]
struct Coolant(i16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = B, bare, serde)]
struct Size(usize);

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde)]
struct Record {
    force: Force,
    single: si::f32::Voltage,
    #[quantity(unit = degF)]
    inlet: Temperature,
    #[quantity(unit = mm, bare)]
    bore: Length,
    level: Level<kind::Power>,
    coolant: Coolant,
    size: Size,
    any: AnyQuantity,
    unit: Unit<kind::Velocity>,
    any_unit: AnyUnit,
}

fn record() -> Record {
    Record {
        force: si!(12 kN),
        single: si::f32::si!(3.3 V),
        inlet: si!(20 degC),
        bore: si!(3.94 mm),
        level: si!(-100 dBW),
        coolant: Coolant(-41),
        size: Size(1024),
        any: si!(20 degC).into(),
        unit: unit!(km / h),
        any_unit: unit!(N * m as Energy).into(),
    }
}

#[test]
fn a_record_in_each_format() {
    let files: [(Format, &[u8]); 7] = [
        (Format::Json, include_bytes!("format1/record.json")),
        (Format::Toml, include_bytes!("format1/record.toml")),
        (Format::Yaml, include_bytes!("format1/record.yaml")),
        (Format::Csv, include_bytes!("format1/record.csv")),
        (Format::Cbor, include_bytes!("format1/record.cbor")),
        (
            Format::MessagePack,
            include_bytes!("format1/record.msgpack"),
        ),
        (Format::Postcard, include_bytes!("format1/record.postcard")),
    ];
    for (format, file) in files {
        assert_eq!(format.read::<Record>(file).unwrap(), record(), "{format:?}");
        // Which strings YAML quotes is its crate's affair.
        if format != Format::Yaml {
            assert_eq!(format.write(&record()).unwrap(), file, "{format:?}");
        }
    }
}

#[test]
fn every_tag_keeps_its_number() {
    let texts = [
        "2 m",
        "2 rad",
        "2 sr",
        "2 bit",
        "2 Bq",
        "2 Gy",
        "2 Sv",
        "2 VA",
        "2 var",
        "0 °C",
        "2 dB",
        "2 dBm",
        "2 dBV",
        "2 dBSPL",
        "2 N·m",
        "2 kg·m²",
        "2 K",
        "2 s^(-1/2)",
    ];
    let values: Vec<AnyQuantity> = texts.iter().map(|text| text.parse().unwrap()).collect();
    let file = include_bytes!("format1/tags.postcard");
    let found: Vec<AnyQuantity> = Format::Postcard.read(file).unwrap();
    assert_eq!(found, values);
    assert_eq!(Format::Postcard.write(&values).unwrap(), file);
    assert_eq!(
        Temperature::try_from(found[16]),
        Ok(si!(2 K as Temperature))
    );
}

#[test]
fn bytes_of_no_known_kind_are_refused() {
    // An exponent past 12, a tag that no length has, a tag of the future, and a length that may be a point.
    for (index, byte) in [(9, 73), (16, 2), (16, 200), (18, 1), (18, 2)] {
        let mut bytes = Format::Postcard
            .write(&AnyQuantity::from(si!(2 m)))
            .unwrap();
        bytes[index] = byte;
        assert!(
            Format::Postcard.read::<AnyQuantity>(&bytes).is_err(),
            "{bytes:?}"
        );
    }
}
