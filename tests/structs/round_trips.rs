//! What is written reads back to the same bits.

use crate::everywhere::everywhere;
use crate::formats::{Format, NESTING, Row, fails, json, round_trip, to_json};
use serde::{Serialize, de::DeserializeOwned};
use si::{AnyQuantity, AnyUnit, Attenuation, prelude::*};

pub fn doubles() -> impl Iterator<Item = f64> + Clone {
    let mut rng = fastrand::Rng::with_seed(1);
    let any = (0..40).map(move |round| {
        if round % 2 == 0 {
            f64::from_bits(rng.u64(..))
        } else {
            rng.f64() * 500.0
        }
    });
    [0.0, -0.0, 0.02, 1.125, 1500.0, 5e-324, f64::MAX, f64::MIN]
        .into_iter()
        .chain(any)
        .filter(|x| x.is_finite())
}

pub fn singles() -> impl Iterator<Item = f32> + Clone {
    doubles()
        .map(|x| x as f32)
        .chain([1e-45, f32::MAX])
        .filter(|x| x.is_finite())
}

#[test]
fn quantities() {
    everywhere(doubles().map(Length::from_value));
    everywhere(doubles().map(Ratio::from_value));
    everywhere(doubles().map(Quantity::<kind!(V / Hz ^ (1 / 2))>::from_value));
    everywhere(singles().map(si::f32::Mass::from_value));
}

#[test]
fn temperatures_gains_and_levels() {
    everywhere(doubles().filter(|x| *x >= 0.0).map(Temperature::from_value));
    everywhere(singles().map(|x| si::f32::Temperature::from_value(x.abs())));
    everywhere(doubles().map(Gain::from_decibels));
    everywhere::<Level<kind::Voltage>>([si!(4 dBu), si!(60 dBuV), si!(-10 dBV)]);
    everywhere::<Attenuation>([si!(0.2 dB/km), si!(1 Np/m)]);
}

#[test]
fn any_quantities_keep_their_kinds() {
    let texts = [
        "12 kN",
        "0.25",
        "3 N·m",
        "3 J",
        "5 Bq",
        "20 °C",
        "-5 K",
        "-70 dBm",
        "2 dB/km",
        "4 nV/Hz^(1/2)",
    ];
    everywhere(texts.map(|text| text.parse::<AnyQuantity>().unwrap()));
    everywhere(doubles().map(|x| AnyQuantity::from(Torque::from_value(x))));
    let point = AnyQuantity::from(si!(300 K as Temperature));
    assert_eq!(to_json(&point), r#""26.85 °C""#);
    fails(json::<AnyQuantity>("12"), "its unit");
}

#[test]
fn units() {
    everywhere([unit!(km / h), unit!(kn)]);
    everywhere([unit!(degF), unit!(degC)]);
    everywhere([unit!(rpm as Frequency)]);
    everywhere([unit!(dBW)]);
    let parsed = ["1", "%", "K", "°C", "as", "l/(100 km)", "V/Hz^(1/2)"]
        .map(|text| text.parse::<AnyUnit>().unwrap());
    let pinned: [AnyUnit; 5] = [
        unit!(N * m as Energy).into(),
        unit!(rpm as Frequency).into(),
        unit!(degC as TemperatureInterval).into(),
        unit!(K as Temperature).into(),
        unit!(s ^ -1 as Activity).into(),
    ];
    everywhere(parsed.into_iter().chain(pinned));
    assert_eq!(to_json(&pinned[0]), r#""N·m as Energy""#);
    fails(
        serde_json::to_string(&unit!(fur = 660 ft)),
        "`fur` is a unit of one's own",
    );
}

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = in, min = 0 in, serde)]
pub struct Bore(Length);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = V, step = 3.3/4095, serde)]
pub struct Adc(i16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = ns, serde)]
pub struct Nanos(i128);

#[test]
fn newtypes_and_scaled_integers() {
    everywhere(doubles().map(|x| Bore(Length::from_value(x.abs()))));
    everywhere([i16::MIN, -1, 0, 1, 4095, i16::MAX].map(Adc));
    everywhere([i128::MIN, -1, 0, i128::MAX].map(Nanos));
}

#[test]
fn fields_with_units() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Fields {
        #[quantity(unit = deg)]
        angle: Angle,
        #[quantity(unit = degF)]
        inlet: Option<Temperature>,
        #[quantity(unit = dBW)]
        levels: Vec<Level<kind::Power>>,
        #[quantity(unit = rpm)]
        speeds: [[Frequency; 1]; 2],
    }
    for x in doubles() {
        let (angle, inlet) = (
            Angle::from_value(x),
            (x > 0.0).then(|| Temperature::from_value(x)),
        );
        let levels = vec![si!(0 dBm) + Gain::from_decibels(x)];
        round_trip(
            NESTING,
            &Fields {
                angle,
                inlet,
                levels,
                speeds: [[Frequency::from_value(x)], [si!(50 Hz)]],
            },
        );
    }
}

#[test]
fn what_text_cannot_give_back_is_written_only_as_bytes() {
    for value in [f64::NAN, f64::INFINITY, -1.0] {
        let row = Row {
            value: Temperature::from_value(value),
        };
        for format in [Format::Json, Format::Toml, Format::Yaml, Format::Csv] {
            fails(format.write(&row), "cannot be written as text");
        }
        let found: Row<Temperature> = Format::Cbor
            .read(&Format::Cbor.write(&row).unwrap())
            .unwrap();
        assert_eq!(found.value.value().to_bits(), value.to_bits());
    }
}

#[test]
fn bytes_of_the_other_float_are_read_and_other_lengths_are_not() {
    fn reread<T: DeserializeOwned>(value: impl Serialize) -> Result<T, Box<dyn std::error::Error>> {
        Format::Cbor.read(&Format::Cbor.write(&value)?)
    }
    assert_eq!(reread::<Length>(si::f32::si!(0.5 m)).unwrap(), si!(0.5 m));
    assert_eq!(
        reread::<si::f32::Length>(si!(0.5 m)).unwrap(),
        si::f32::si!(0.5 m)
    );
    fails(reread::<si::f32::Length>(si!(1e39 m)), "8 bytes");
    fails(reread::<Length>(AnyQuantity::from(si!(1 m))), "18 bytes");
    fails(reread::<AnyQuantity>(si!(1 m)), "8 bytes");
}

/// The parser refuses some multiples that nobody uses, and none that is printed may be among them.
#[test]
fn every_multiple_that_is_written_reads_back() {
    for kind in si::__private::AnyKind::all() {
        let tag = kind.tag();
        for power in -33..=33 {
            let value: f64 = format!("5e{power}").parse().unwrap();
            let mut bytes = vec![18];
            bytes.extend(value.to_le_bytes());
            bytes.extend(kind.sixths().map(|sixths| sixths as u8));
            bytes.extend([tag.base, tag.power as u8, 0]);
            let written: AnyQuantity = postcard::from_bytes(&bytes).unwrap();
            let text = to_json(&written);
            let read: AnyQuantity = json(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
            assert_eq!(
                (read.value(), read.dimension()),
                (value, kind.dimension),
                "{text}"
            );
        }
    }
}
