//! Points above an origin, and gauge pressures among them.

use si::point::{GaugePressure, Origin, Point};
use si::{AnyQuantity, AnyUnit, own, prelude::*};
use std::collections::BTreeSet;

#[derive(Origin)]
#[quantity(of = Length)]
struct SeaLevel;

#[derive(Origin)]
#[quantity(of = Length, unit = ft)]
struct Ground;

#[derive(Origin)]
#[quantity(of = Time)]
struct Epoch;

#[derive(Origin)]
#[quantity(of = Angle)]
struct Equator;

#[derive(Origin)]
#[quantity(of = TemperatureInterval)]
struct Ambient;

#[derive(own::Kind)]
#[quantity(of = Length)]
struct Travel;

#[derive(Origin)]
#[quantity(of = Travel)]
struct Home;

#[test]
fn points_differ_by_a_quantity_that_moves_them() {
    let mut plane = si!(1500 m as Point<SeaLevel>);
    let shore = Point::<SeaLevel>::at(si!(-400 m));
    is!(plane - shore, Length, 1900.0);
    is!(si!(100 m) + plane - si!(50 m), Point<SeaLevel>, 1550.0);
    plane -= si!(500 m);
    plane += &si!(200 m);
    is!(plane.above_origin(), Length, 1200.0);
    assert!(shore < plane && plane.min(shore) == shore);
    assert_eq!(
        Point::<SeaLevel>::mean([plane, shore]),
        Some(Point::at(si!(400 m)))
    );
    assert_eq!(shore.lerp(plane, 0.25), Point::default());

    let tool = si!(30 mm as Point<Home>);
    is!(tool - Point::<Home>::default(), Quantity<Travel>, 0.03);
}

#[test]
fn points_are_constants_and_have_units() {
    #[quantity(3.3 m)]
    const MAST: Point<SeaLevel, f32>;
    const TOP: Point<SeaLevel> = Point::<SeaLevel>::new(2.0, unit!(km));

    assert_eq!(MAST.value(), 3.3_f32);
    assert_eq!(TOP.value_in(unit!(m)), 2000.0);
    assert_eq!(si!({ 2.0 } km as Point<SeaLevel>), TOP);
    assert_eq!(TOP.to_f32().to_f64(), TOP);
    assert_eq!(size_of_val(&MAST), size_of::<f32>());
    // Above an origin of one's own, a degree Celsius is only a size.
    is!(si!(20 degC as Point<Ambient>), Point<Ambient>, 20.0);
}

#[test]
fn points_and_temperatures_take_any_value() {
    let start = Point::<Epoch, i64>::from_value(1_700_000_000);
    let end = start + Quantity::<kind::Time, i64>::from_value(60);
    is!(end - start, Quantity<kind::Time, i64>, 60);
    assert_eq!(BTreeSet::from([end, start]).first(), Some(&start));
    assert_eq!(format!("{start:?}"), "1700000000 s");
    is!(start.map(|seconds| seconds as f64), Point<Epoch>, 1.7e9);

    let whole = si!(26.85 degC).map(|kelvins| kelvins as i32);
    let warmer = whole + Quantity::<kind::TemperatureInterval, i32>::from_value(5);
    is!(warmer - whole, Quantity<kind::TemperatureInterval, i32>, 5);
    assert_eq!(format!("{warmer:?}"), "305 K");
}

#[test]
fn points_print_as_their_kind_does() {
    assert_eq!(si!(-1500 m as Point<SeaLevel>).to_string(), "-1.5 km");
    assert_eq!(si!(304.8 m as Point<Ground>).to_string(), "1000 ft");
    assert_eq!("-3 s".parse(), Ok(si!(-3 s as Point<Epoch>)));
    let latitude = si!(48.5 deg as Point<Equator>);
    let parts = latitude.display_in_parts([unit!(deg), unit!(arcmin)]);
    assert_eq!(parts.to_string(), "48° 30′");
    let error = "3 kg".parse::<Point<SeaLevel>>().unwrap_err();
    assert!(
        error.to_string().contains("not of `Point<SeaLevel>`"),
        "{error}"
    );
}

#[test]
fn origins_never_mix_in_an_any_quantity() {
    let points: [AnyQuantity; 3] = [
        si!(2 m as Point<SeaLevel>).into(),
        si!(2 m as Point<Ground>).into(),
        si!(2 m as Point<Home>).into(),
    ];
    for (index, &point) in points.iter().enumerate() {
        assert_eq!(Point::<SeaLevel>::try_from(point).is_ok(), index == 0);
        assert!(Length::try_from(point).is_err());
        assert!(point.checked_mul(si!(2 m).into()).is_err());
        assert!(AnyQuantity::from(si!(2 m)).checked_div(point).is_err());
        assert!(AnyQuantity::from(si!(2 m)).checked_sub(point).is_err());
        for (other_index, &other) in points.iter().enumerate() {
            let is_same: bool = index == other_index;
            assert_eq!(point == other, is_same);
            assert_eq!(point.checked_sub(other).is_ok(), is_same);
            assert_eq!(AnyUnit::common([point, other]).is_some(), is_same);
            assert!(point.checked_add(other).is_err());
            let column: AnyUnit = AnyUnit::common([other]).unwrap();
            assert_eq!(point.value_in(column).is_ok(), is_same);
        }
    }
}

#[test]
fn an_any_quantity_follows_the_operators_of_points() {
    let plane = AnyQuantity::from(si!(1500 m as Point<SeaLevel>));
    let higher = AnyQuantity::from(si!(100 m)).checked_add(plane).unwrap();
    assert_eq!(higher.try_into(), Ok(si!(1600 m as Point<SeaLevel>)));
    assert_eq!(
        higher.checked_sub(plane).unwrap().try_into(),
        Ok(si!(100 m))
    );

    let tool = AnyQuantity::from(si!(3 m as Point<Home>));
    assert!(tool.checked_add(si!(1 m).into()).is_err());
    assert_eq!(tool.checked_sub(tool).unwrap().kind_name(), Some("Travel"));

    let tyre = AnyQuantity::from(si!(2 bar as GaugePressure));
    let pumped = tyre.checked_add(si!(1 bar).into()).unwrap();
    assert_eq!(pumped.try_into(), Ok(si!(3 bar as GaugePressure)));
    assert_eq!(pumped.checked_sub(tyre), Ok(si!(1 bar).into()));
    assert!(tyre.checked_add(tyre).is_err() && Pressure::try_from(tyre).is_err());
}

#[test]
fn a_gauge_pressure_is_told_the_air() {
    const TYRE: Pressure = si!(2 barg as GaugePressure).absolute(si!(1 atm));
    is!(TYRE, Pressure, 301_325.0);
    let vacuum = GaugePressure::from_absolute(si!(40 kPa), si!(100 kPa));
    is!(vacuum, GaugePressure, -60_000.0);
    assert_eq!(si!("-60 kPa (gauge)" as GaugePressure), vacuum);
    assert_eq!(GaugePressure::new(-60.0, unit!(kPa)), vacuum);
}
