//! Kinds and points of one's own, and gauge pressures, in serde and in both derives.

use si::point::{Gauge, GaugePressure, Origin, Point};
use si::{AnyQuantity, AnyUnit, own, prelude::*};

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
#[quantity(of = Length)]
struct Ground;

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde)]
struct Plant {
    #[quantity(max = 1 m, default = 90 cm)]
    door: Quantity<Width>,
    ramp: Quantity<RampRate, f32>,
    #[quantity(unit = ft, min = -100 ft)]
    site: Point<SeaLevel>,
    #[quantity(unit = bar, max = 16 barg)]
    steam: GaugePressure,
    #[quantity(unit = bar, bare)]
    air: GaugePressure,
}

const PLANT: Plant = Plant {
    door: si!(90 cm as Width),
    ramp: si::f32::si!(5 kW/s as RampRate),
    site: si!(-20 ft as Point<SeaLevel>),
    steam: si!(10 bar as GaugePressure),
    air: si!(6 bar as GaugePressure),
};

#[test]
fn they_are_stored_as_they_print_or_as_their_floats() {
    let stored =
        r#"{"door":"900 mm","ramp":"5 kW/s","site":"-20 ft","steam":"10 bar (gauge)","air":6.0}"#;
    assert_eq!(serde_json::to_string(&PLANT).unwrap(), stored);
    let typed = r#"{"ramp":"300 kW/min","site":-20,"steam":"1 MPag","air":"6 barg"}"#;
    for text in [stored, typed] {
        assert_eq!(serde_json::from_str::<Plant>(text).unwrap(), PLANT);
    }

    let bytes: Vec<u8> = postcard::to_allocvec(&PLANT).unwrap();
    assert_eq!(postcard::from_bytes::<Plant>(&bytes).unwrap(), PLANT);
    let steam: Vec<u8> = postcard::to_allocvec(&PLANT.steam).unwrap();
    assert_eq!(steam[1..], 1e6_f64.to_le_bytes());
}

#[test]
fn limits_and_fields_keep_the_origin() {
    let [door, _, site, steam, _] = Plant::FIELDS else {
        panic!("expected five fields");
    };
    assert_eq!(site.kind_name(), Some("Point<SeaLevel>"));
    assert_eq!(door.default().unwrap().try_into(), Ok(PLANT.door));
    assert!(Pressure::try_from(steam.max().unwrap()).is_err());

    let sunk = Plant {
        site: si!(-200 ft as Point<SeaLevel>),
        ..PLANT
    };
    let error = sunk.validate().unwrap_err();
    let in_unit = AnyQuantity::new(1.0, site.unit().unwrap());
    for value in [
        site.min().unwrap(),
        in_unit,
        error.value(),
        error.limit().unwrap(),
    ] {
        assert!(Point::<SeaLevel>::try_from(value).is_ok());
        assert!(Point::<Ground>::try_from(value).is_err() && Length::try_from(value).is_err());
    }

    let burst = Plant {
        steam: si!(17 bar as GaugePressure),
        ..PLANT
    };
    assert_eq!(
        burst.validate().unwrap_err().to_string(),
        "steam: 17 bar (gauge) is above the maximum of 16 bar (gauge)"
    );
}

#[test]
fn an_any_quantity_is_stored_with_its_origin_or_not_at_all() {
    let site = AnyQuantity::from(PLANT.site);
    let error = serde_json::to_string(&site).unwrap_err().to_string();
    assert!(error.contains("`Point<SeaLevel>`"), "{error}");
    assert!(postcard::to_allocvec(&site).is_err());
    assert!(serde_json::to_string(&AnyUnit::from(unit!(m as Width))).is_err());

    let steam = AnyQuantity::from(PLANT.steam);
    assert_eq!(serde_json::to_string(&steam).unwrap(), r#""1 MPa (gauge)""#);
    let bytes: Vec<u8> = postcard::to_allocvec(&steam).unwrap();
    assert_eq!(bytes[16..], [14, 1, 0]);
    assert_eq!(postcard::from_bytes::<AnyQuantity>(&bytes).unwrap(), steam);

    let barg: AnyUnit = "barg".parse().unwrap();
    let text: String = serde_json::to_string(&barg).unwrap();
    assert_eq!(text, r#""bar as GaugePressure""#);
    assert_eq!(serde_json::from_str::<AnyUnit>(&text).unwrap(), barg);
}

#[test]
fn a_newtype_wraps_them() {
    #[derive(Clone, Copy, Debug, Quantity)]
    #[quantity(max = 10000 ft, default = 0 m)]
    struct Ceiling(Point<SeaLevel>);
    #[derive(Clone, Copy, Debug, Quantity)]
    #[quantity(above = 0 kW/s)]
    struct Ramp(Quantity<RampRate>);

    assert_eq!(Ceiling::default().get(), Point::default());
    let error = Ceiling::try_from(si!(4 km as Point<SeaLevel>)).unwrap_err();
    assert_eq!(error.value().kind_name(), Some("Point<SeaLevel>"));
    assert_eq!(si!(1 MW/s as Ramp).to_string(), "1000 kW/s");
}

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = m as Point<SeaLevel>, step = 0.5, offset = -500, max = 9 km, serde)]
struct Altimeter(u16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = cm as Point<SeaLevel>)]
struct Centimetres(i32);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = mbar as GaugePressure, min = -1 barg, serde)]
struct Manometer(i16);

#[derive(Clone, Copy, Debug, PartialEq, si::f32::Quantity)]
#[quantity(unit = mm as Width, default = 90 cm)]
struct Opening(u16);

#[test]
fn a_count_stands_for_a_point() {
    let reading = Altimeter::from_count(3001).unwrap();
    assert_eq!(reading.get(), si!(1000.5 m as Point<SeaLevel>));
    assert_eq!(Altimeter::try_from(reading.get().to_f32()), Ok(reading));
    assert_eq!(reading.convert(), Ok(Centimetres(100_050)));
    assert_eq!(serde_json::to_string(&reading).unwrap(), r#""1000.5 m""#);
    let error = Altimeter::from_count(20_000).unwrap_err();
    assert_eq!(error.value().try_into(), Ok(si!(9.5 km as Point<SeaLevel>)));
}

#[test]
fn a_count_stands_for_a_gauge_pressure() {
    let reading = si!(2 bar as Manometer);
    assert_eq!(reading.to_string(), "2000 mbar (gauge)");
    assert_eq!("200 kPag".parse(), Ok(reading));
    assert!("2 bara".parse::<Manometer>().is_err());
    assert_eq!(Point::<Gauge, f32>::from(reading).value(), 2e5);
    let stored: String = serde_json::to_string(&reading).unwrap();
    assert_eq!(stored, r#""2000 mbar (gauge)""#);
}

#[test]
fn a_count_stands_for_a_kind() {
    assert_eq!(Opening::default().get(), si::f32::si!(0.9 m as Width));
    assert_eq!(Opening(1).checked_add(Opening(2)), Some(Opening(3)));
    let error = "3 kg".parse::<Opening>().unwrap_err().to_string();
    assert!(error.contains("`Width`"), "{error}");
}
