//! Strict angles, whose radian every other part must keep.

use crate::support::*;
use glam::DVec3;
use serde_json::json;
use si::point::{Origin, Point};
use si::scaled::ScaledInteger;
use si::strict_angles::{prelude::*, vector::*};
use si::uncertainty::Model;
use si::{own, value::Real};
use std::f64::consts::{FRAC_PI_6, PI};

/// A kind that has no twin.
type Twist = Quantity<kind!(rad / m)>;

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, schema)]
struct Shaft {
    #[quantity(unit = rpm, max = 3000)]
    speed: AngularVelocity,
    #[quantity(unit = deg/m, max = 5, default = 1 deg/m)]
    twist: Twist,
}

#[test]
fn with_own_kinds() {
    #[derive(own::Kind)]
    #[quantity(of = AngularVelocity, unit = rpm)]
    struct Spindle;

    #[derive(own::Kind)]
    #[quantity(unit = rpm/bar)]
    struct Droop;

    let speed = si!(600 rpm as Spindle);
    assert_eq!(speed.to_string(), "600 rpm");
    let kept: Quantity<WithRadians<kind::Velocity>> = speed * si!(500 mm as Width);
    assert_near((kept / si!(1 rev)).value(), 5.0);

    let sag: AngularVelocity = si!(30 rpm/bar as Droop) * si!(2 bar);
    assert_near(sag.value(), 2.0 * PI);
    assert!("0.5 Hz/bar".parse::<Quantity<Droop>>().is_err());
}

#[test]
fn with_points() {
    #[derive(Origin)]
    #[quantity(unit = deg)]
    struct North;

    let heading = si!(350 deg as Point<North>);
    let turned = heading + si!(10 rpm) * si!(1 s);
    let turn: Angle = turned - heading;
    assert_near(turn.value(), PI / 3.0);

    let wrapped = Point::<North>::at(turned.above_origin().within_one_turn());
    assert_eq!(format!("{wrapped:.6}"), "50.000000°");
}

#[test]
fn with_vectors() {
    let spin = si!(10 rad/s).along(DVec3::Z);
    let arm = si!(2 m).along(DVec3::X);
    let force = si!(3 N).along(DVec3::Y);

    let rim: Velocity = spin.cross(arm).norm();
    let torque: Quantity<kind::Torque, DVec3> = arm.cross(force);
    let between: Angle = arm.angle_to(force);
    assert_eq!(rim, si!(20 m/s));
    assert_eq!(torque.dot(spin), si!(60 W));
    assert_eq!(between, si!(90 deg));
    assert_eq!((spin * si!(2 m)).norm().to_string(), "20 m·rad/s");
}

#[test]
fn with_uncertain_values() -> Outcome {
    let model = Model::new();
    let speed = model.input("n", si!(600(18) rpm));
    let lead = model.input("l", si!(1.00(4) m));

    // The shares of 3 % and 4 % add up to 5 %.
    assert_eq!(
        model.evaluate(speed * lead)?.to_string(),
        "62.8(31) m·rad/s"
    );
    let feed = model.evaluate(speed * lead / si!(1 rev))?;
    assert_eq!(feed.to_string(), "10.0(5) m/s");

    let sine = model.input("sine", si!(50(1) %));
    let slope: Angle = model
        .evaluate(sine.asin().cast::<kind::Angle>())?
        .estimate();
    assert_near(slope.value(), FRAC_PI_6);
    Ok(())
}

#[test]
fn with_scaled_integers() {
    #[derive(Quantity)]
    #[quantity(unit = deg/m, step = 0.1)]
    struct Gauge(i16);

    #[derive(Debug, PartialEq, Quantity)]
    #[quantity(unit = rev, step = 1/3600)]
    struct Encoder(i32);

    let twist: Twist = Gauge(30).get();
    assert_eq!(twist, si!(3 deg/m));
    assert_eq!(Gauge(30).mul_as(Millimetres(2000)), Ok(Encoder(60)));
}

#[test]
fn with_formulas() {
    #[si::formula]
    const BELT: Velocity = si!(600 rpm) * si!(2 m) / si!(1 rev);
    #[si::formula]
    const FORWARD: Angle = si!(-90 deg).within_one_turn();
    #[si::formula]
    const SHORTER: Angle = FORWARD.within_half_turn();

    assert_near(BELT.value(), 20.0);
    assert_eq!([FORWARD, SHORTER], [si!(270 deg), si!(-90 deg)]);
}

#[test]
fn with_f32() {
    use si::strict_angles::f32::{Angle, si};

    let kept: Quantity<WithRadians<kind::Velocity>, f32> = si!(0.5 m) * si!(10 rad/s);
    assert_eq!(kept / si!(1 rad), si!(5 m/s));
    assert_eq!(kept.to_f64().to_string(), "5 m·rad/s");
    assert_eq!(Angle::acos(si!(0 %)), si!(90 deg));
}

#[test]
fn with_serde() {
    assert_stored(si!(20 N*m), json!("20 N·m"));
    assert_stored(si!(2 rad/m), json!("2 rad/m"));
    assert_refused::<Twist>(json!("2 m^-1"), "never gain or lose a radian");
    assert_refused::<AngularVelocity>(json!("50 Hz"), "2π");
}

#[test]
fn with_derives() -> Outcome {
    let mut shaft: Shaft = serde_json::from_value(json!({"speed": 1450}))?;
    assert_eq!(shaft.speed, si!(1450 rpm));
    assert_eq!(shaft.twist, si!(1 deg/m));

    shaft.twist = si!(6 deg/m);
    let message = shaft.validate().unwrap_err().to_string();
    assert_eq!(message, "twist: 6°/m is above the maximum of 5°/m");
    Ok(())
}

#[test]
fn with_schemas() {
    let fields = &schema::<Shaft>()["properties"];
    assert_eq!(fields["speed"]["x-unit"], "rpm");
    assert_eq!(fields["speed"]["maximum"], 3000);
    assert_eq!(fields["twist"]["default"], "1°/m");
    assert_eq!(example::<Twist>(), si!(1 rad/m));
}
