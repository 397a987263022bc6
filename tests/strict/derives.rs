use crate::assert_refuses;
use si::strict_angles::prelude::*;
use std::f64::consts::{PI, TAU};

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde)]
struct Governor {
    #[quantity(unit = rpm, max = 3000 rpm)]
    speed: AngularVelocity,
    #[quantity(unit = rpm/bar, max = 30 rpm/bar, default = 10 rpm/bar)]
    droop: Quantity<kind!(rpm / bar)>,
}

#[test]
fn a_struct_stores_and_checks_strict_fields() {
    let governor: Governor = serde_json::from_str(r#"{"speed": 1500}"#).unwrap();
    let stored = r#"{"speed":"1500 rpm","droop":"10 rpm/bar"}"#;
    assert_eq!(serde_json::to_string(&governor).unwrap(), stored);
    assert_eq!(serde_json::from_str::<Governor>(stored).unwrap(), governor);
    assert_refuses(
        serde_json::from_str::<Governor>(r#"{"speed": 3600}"#),
        "3000 rpm",
    );

    let steep = Governor {
        droop: si!(31 rpm/bar),
        ..governor
    };
    let error = steep.validate().unwrap_err();
    assert_eq!(error.value().try_into(), Ok(steep.droop));
    assert!(error.limit().unwrap().to_string().contains("rad"));
    assert_refuses(steep.validate(), "30 rpm/bar");
}

#[test]
fn a_newtype_wraps_a_strict_kind() {
    #[derive(Clone, Copy, Debug, Quantity)]
    #[quantity(unit = deg/m, max = 2 deg/m)]
    struct Twist(Quantity<kind!(deg / m)>);

    assert_eq!(si!(1 deg/m as Twist).to_string(), "1°/m");
    is!(
        "1 deg/m".parse::<Twist>().unwrap().get() * si!(180 m),
        Angle,
        PI
    );
    assert_refuses(Twist::try_from(si!(3 deg/m)), "2");
}

#[test]
fn a_scaled_integer_stands_for_a_strict_kind() {
    #[derive(Clone, Copy, Debug, PartialEq, Quantity)]
    #[quantity(unit = rpm, step = 0.125)]
    struct Engine(u16);
    #[derive(Clone, Copy, Debug, PartialEq, Quantity)]
    #[quantity(unit = rpm/bar, max = 30 rpm/bar, default = 5 rpm/bar, serde)]
    struct Droop(u8);

    is!(Engine(480).get(), AngularVelocity, TAU);
    assert_eq!(Engine::try_from(si!(1 rev/s)), Ok(Engine(480)));
    is!(Droop(30).get() * si!(2 bar), AngularVelocity, TAU);
    assert_eq!(si!(20 rpm/bar as Droop), Droop(20));
    assert_eq!(Droop::default().to_string(), "5 rpm/bar");
    assert_eq!(
        serde_json::from_str::<Droop>(r#""7 rpm/bar""#).unwrap(),
        Droop(7)
    );
    assert_refuses(Droop::from_count(31), "30 rpm/bar");
}

#[test]
fn a_kind_or_an_origin_of_a_unit_keeps_its_angle() {
    use si::point::{Origin, Point};

    #[derive(si::own::Kind)]
    #[quantity(unit = rpm)]
    struct Spindle;
    #[derive(si::own::Kind)]
    #[quantity(unit = rad/m)]
    struct Twist;
    #[derive(si::own::Kind)]
    #[quantity(unit = kW/s)]
    struct Ramp;
    #[derive(Origin)]
    #[quantity(unit = deg)]
    struct North;

    let belt = PI * si!(0.6 m) * si!(600 rpm as Spindle);
    is!(belt / si!(1 rev), Velocity, 6.0 * PI);
    let twist: Quantity<Twist> = (si!(3 rad) / si!(2 m)).cast();
    assert_eq!(twist.to_string(), "1.5 rad/m");
    is!(twist * si!(2 m), Angle, 3.0);
    is!(si!(5 kW/s as Ramp) * si!(2 s), Power, 10_000.0);
    let heading = si!(170 deg as Point<North>) + si!(10 deg);
    is!(heading.above_origin(), Angle, PI);
}

/// Here no strict prelude is in scope.
mod ordinary {
    use si::prelude::*;

    #[derive(si::own::Kind)]
    #[quantity(unit = rad/s)]
    struct Spindle;

    #[test]
    fn a_kind_of_a_unit_follows_the_prelude_in_scope() {
        is!(si!(2 m) * si!(3 rad/s as Spindle), Velocity, 6.0);
    }
}
