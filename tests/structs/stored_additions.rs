//! Files with the forms that 0.1.1 added to format 1, which must open for ever. Never change one:
//! add another. `format1/write.py` made them from the definition.

use crate::formats::{Format, fails, json};
use serde::{Serialize, de::DeserializeOwned};
use si::point::{Gauge, GaugePressure, Origin, Point};
use si::strict_angles::prelude::*;
use si::uncertainty::{Measured, Toleranced};
use si::{AnyQuantity, AnyUnit, own, stored::Raw, vector::Position};
use std::fmt::Debug;

#[derive(own::Kind)]
#[quantity(of = Length)]
struct Width;

#[derive(own::Kind)]
#[quantity(unit = kW/s)]
struct RampRate;

#[derive(Origin)]
#[quantity(of = Length)]
struct SeaLevel;

#[derive(Origin)]
#[quantity(of = Length, unit = ft)]
struct Ground;

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = mbar as GaugePressure, serde)]
struct Manometer(i16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = m as Point<SeaLevel>, step = 0.5, offset = -500, serde)]
struct Altimeter(u16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = mrad, step = 0.5, bits = 12, serde)]
struct Tilt(i16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = degC, step = 0.5, offset = -40, serde)]
struct Coolant(u8);

macro_rules! files {
    ($name:literal) => {
        [
            (Format::Json, files!($name, "json")),
            (Format::Toml, files!($name, "toml")),
            (Format::Cbor, files!($name, "cbor")),
            (Format::MessagePack, files!($name, "msgpack")),
            (Format::Postcard, files!($name, "postcard")),
        ]
    };
    ($name:literal, $ending:literal) => {
        &include_bytes!(concat!("format1/", $name, ".", $ending))[..]
    };
}

#[track_caller]
fn assert_stored_as<T>(record: &T, files: [(Format, &[u8]); 5])
where
    T: Serialize + DeserializeOwned + PartialEq + Debug,
{
    for (format, file) in files {
        assert_eq!(&format.read::<T>(file).unwrap(), record, "{format:?}");
        let written: Vec<u8> = format.write(record).unwrap();
        let shown = String::from_utf8_lossy(&written);
        assert!(written == file, "{format:?}: {shown}");
    }
}

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde)]
struct Kinds {
    torque: Torque,
    #[quantity(unit = rpm)]
    speed: AngularVelocity,
    rim: Quantity<WithRadians<kind::Velocity>>,
    per_angle: Quantity<WithRadians<kind::Ratio, -1>, f32>,
    any_twin: AnyQuantity,
    droop_unit: Unit<kind!(rpm / bar)>,
    door: Quantity<Width>,
    ramp: Quantity<RampRate, f32>,
    door_unit: Unit<Width>,
    site: Point<SeaLevel>,
    flight: Point<Ground>,
    tyre: GaugePressure,
    #[quantity(unit = bar)]
    suction: Point<Gauge, f32>,
    #[quantity(unit = bar, bare)]
    air: GaugePressure,
    any_gauge: AnyQuantity,
    gauge_unit: AnyUnit,
    manometer: Manometer,
    altimeter: Altimeter,
    tilt: Tilt,
    #[serde(with = "si::vector::components")]
    force: Quantity<kind::Force, [f64; 3]>,
    #[serde(with = "si::vector::components")]
    position: Point<SeaLevel, [f32; 2]>,
}

#[test]
fn strict_kinds_own_kinds_points_and_vectors() {
    let kinds = Kinds {
        torque: si!(8.5 N*m),
        speed: si!(1500 rpm),
        rim: si!(2 m) * si!(3 rad/s),
        per_angle: Quantity::from_value(0.25),
        any_twin: si!(8 N*m).into(),
        droop_unit: unit!(rpm / bar),
        door: si!(90 cm as Width),
        ramp: si::f32::si!(5 kW/s as RampRate),
        door_unit: unit!(in as Width),
        site: si!(-430 m as Point<SeaLevel>),
        flight: si!(1524 m as Point<Ground>),
        tyre: si!(2.2 bar as GaugePressure),
        suction: si!(-25 kPa as Point<Gauge, f32>),
        air: si!(650 kPa as GaugePressure),
        any_gauge: si!(-0.5 bar as GaugePressure).into(),
        gauge_unit: "barg".parse().unwrap(),
        manometer: Manometer(-300),
        altimeter: Altimeter(3001),
        tilt: Tilt(-2048),
        force: Quantity::from_value([1500.0, 0.0, -20.0]),
        position: Point::from_components([
            si!(2 km as Point<SeaLevel, f32>),
            si!(-0.5 m as Point<SeaLevel, f32>),
        ]),
    };
    assert_stored_as(&kinds, files!("kinds"));
}

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, coverage_factor = 2)]
struct Spreads {
    mass: Measured<Mass>,
    single: Measured<si::f32::Voltage>,
    gravitation: Measured<Quantity<kind!(m ^ 3 / (kg * s ^ 2))>>,
    whole: Measured<Acceleration>,
    exact: Measured<Length>,
    far_apart: Measured<Length>,
    #[quantity(unit = degF)]
    bath: Measured<Temperature>,
    summit: Measured<Point<SeaLevel>>,
    tyre: Measured<GaugePressure>,
    signal: Measured<Level<kind::Power>>,
    #[quantity(unit = mg, bare, coverage_factor = 3)]
    certified: Measured<Mass>,
    rail: Toleranced<Voltage>,
    shaft: Toleranced<si::f32::Length>,
    #[quantity(unit = mm, bare)]
    bore: Toleranced<Length>,
    #[quantity(unit = degC)]
    room: Toleranced<Temperature>,
    deck: Toleranced<Point<SeaLevel, f32>>,
    #[quantity(unit = bar)]
    relief: Toleranced<GaugePressure>,
    #[quantity(unit = V)]
    wide: Toleranced<Voltage>,
}

#[test]
fn uncertainties_and_tolerances() {
    let spreads = Spreads {
        mass: Measured::new(si!(512.4 g), si!(2.3 g)),
        single: Measured::new(si::f32::si!(3.3 V), si::f32::si!(50 mV)),
        gravitation: Measured::new(
            Quantity::from_value(6.6743e-11),
            Quantity::from_value(1.5e-15),
        ),
        whole: Measured::new(si!(1200 m/s^2), si!(100 m/s^2)),
        exact: Measured::new(si!(2 m), si!(0 m)),
        far_apart: Measured::new(si!(1 m), si!(1e-60 m)),
        bath: Measured::new(si!(25 degC), si!(0.1 K)),
        summit: Measured::new(si!(8848.8 m as Point<SeaLevel>), si!(0.3 m)),
        tyre: Measured::new(si!(2 bar as GaugePressure), si!(50 mbar)),
        signal: Measured::new(si!(-70 dBm), si!(1 dB)),
        certified: Measured::new(si!(100 mg), si!(0.1 mg)),
        rail: Toleranced::new(si!(5 V), si!(4.75 V), si!(5.25 V)),
        shaft: Toleranced::new(
            si::f32::si!(10 mm),
            si::f32::si!(10.1 mm),
            si::f32::si!(10.2 mm),
        ),
        bore: Toleranced::new(si!(10 mm), si!(9.9 mm), si!(10 mm)),
        room: Toleranced::new(si!(20 degC), si!(18 degC), si!(22 degC)),
        deck: Toleranced::new(
            si!(-3 m as Point<SeaLevel, f32>),
            si!(-5 m as Point<SeaLevel, f32>),
            si!(-2 m as Point<SeaLevel, f32>),
        ),
        relief: Toleranced::new(
            si!(6 bar as GaugePressure),
            si!(5.5 bar as GaugePressure),
            si!(6.5 bar as GaugePressure),
        ),
        wide: Toleranced::new(si!(1 V), si!(1e-100 V), si!(2 V)),
    };
    assert_stored_as(&spreads, files!("spreads"));
}

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde)]
struct Plain {
    length: Length,
    single: si::f32::Voltage,
    inlet: Temperature,
    speed: AngularVelocity,
    level: Level<kind::Power>,
    size: Information,
    rate: DataRate,
    ramp: Quantity<RampRate>,
    site: Point<SeaLevel>,
    tyre: GaugePressure,
    altimeter: Altimeter,
    #[serde(with = "si::vector::components")]
    force: Quantity<kind::Force, [f64; 3]>,
    #[quantity(unit = mm)]
    declared: Length,
    mass: Measured<Mass>,
    any: AnyQuantity,
    #[quantity(raw)]
    raw_length: Length,
    #[quantity(raw)]
    raw_size: si::f32::Information,
    #[quantity(raw)]
    raw_coolant: Coolant,
    #[quantity(raw)]
    raw_altimeter: Altimeter,
    #[quantity(raw)]
    raw_tilt: Tilt,
}

#[test]
fn plain_numbers() {
    let plain = Plain {
        length: si!(3.94 mm),
        single: si::f32::si!(3.3 V),
        inlet: si!(20 degC),
        speed: si!(1500 rpm),
        level: si!(-70 dBm),
        size: si!(1 KiB),
        rate: si!(8 kbit/s),
        ramp: si!(5 kW/s as RampRate),
        site: si!(-430 m as Point<SeaLevel>),
        tyre: si!(2.2 bar as GaugePressure),
        altimeter: Altimeter(3001),
        force: Quantity::from_value([1500.0, 0.0, -20.0]),
        declared: si!(3.94 mm),
        mass: Measured::new(si!(512.4 g), si!(2.3 g)),
        any: si!(12 kN).into(),
        raw_length: si!(250 mm),
        raw_size: si::f32::si!(16 bit),
        raw_coolant: Coolant(200),
        raw_altimeter: Altimeter(3001),
        raw_tilt: Tilt(-2048),
    };

    // The key gives the same bytes outside `Raw`, and in postcard they end the record.
    #[derive(Quantities)]
    #[quantity(serde)]
    struct Keyed(
        #[quantity(raw)] Length,
        #[quantity(raw)] si::f32::Information,
        #[quantity(raw)] Coolant,
        #[quantity(raw)] Altimeter,
        #[quantity(raw)] Tilt,
    );
    let keyed = Keyed(
        plain.raw_length,
        plain.raw_size,
        plain.raw_coolant,
        plain.raw_altimeter,
        plain.raw_tilt,
    );
    let written: Vec<u8> = Format::Postcard.write(&keyed).unwrap();
    assert_eq!(written.len(), 8 + 4 + 1 + 2 + 2);
    assert!(files!("plain", "postcard").ends_with(&written));

    assert_stored_as(&Raw(plain), files!("plain"));
}

#[test]
fn a_count_beyond_its_bits_is_refused_and_not_cut_off() {
    // −2048 in twelve bits, without its sign extended.
    assert!(Format::Postcard.read::<Tilt>(&[2, 0x00, 0x08]).is_err());
    assert!(json::<Tilt>(r#""1024 mrad""#).is_err());
}

#[test]
fn a_text_that_has_a_word_or_a_radian_is_not_read_without_it() {
    fails(json::<Pressure>(r#""220 kPa (gauge)""#), "gauge");
    fails(
        json::<Measured<Pressure>>(r#""200(5) kPa (gauge)""#),
        "gauge",
    );
    fails(
        json::<Quantity<WithRadians<kind::Velocity>>>(r#""6 m/s""#),
        "radian",
    );
    assert!(json::<Length>(r#""2(0) m""#).is_err());
}
