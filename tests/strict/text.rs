use crate::assert_refuses;
use si::AnyQuantity;
use si::strict_angles::prelude::*;
use std::f64::consts::TAU;

type Rim = Quantity<kind!(m * rad / s)>;
type Droop = Quantity<kind!(rpm / bar)>;

#[test]
fn twins_have_the_text_and_the_stored_form_of_the_ordinary_kinds() {
    macro_rules! same {
        ($($kind:ident)*) => {$({
            let strict = $kind::from_value(1234.5);
            let ordinary: si::$kind = strict.cast();
            assert_eq!(strict.to_string(), ordinary.to_string());
            assert_eq!(ordinary.to_string().parse(), Ok(strict));
            assert_eq!(serde_json::to_value(strict).unwrap(), serde_json::to_value(ordinary).unwrap());
            assert_eq!(postcard::to_allocvec(&strict), postcard::to_allocvec(&ordinary));
            assert_eq!(AnyQuantity::from(ordinary).try_into(), Ok(strict));
        })*};
    }
    same! {
        Angle AngularVelocity AngularAcceleration AngularVelocitySquared LengthPerAngle
        VolumePerAngle MomentOfInertia AngularMomentum RotationalDamping Torque TorsionalStiffness
        TorqueConstant SpeedConstant
    }
    assert_refuses("50 Hz".parse::<AngularVelocity>(), "2π");
}

#[test]
fn a_kind_with_no_twin_prints_its_radians() {
    assert_eq!(si!(6 m*rad/s).to_string(), "6 m·rad/s");
    assert_eq!(format!("{:#}", 1.0 / si!(2 rad/s)), "0.5 s/rad");
    assert_eq!(si!(2 / rad).to_string(), "2 rad⁻¹");
    assert_eq!(
        si!(6 m*rad/s).display().base_units().to_string(),
        "6 m·rad/s"
    );
    assert_eq!(
        si!(30 rpm/bar).display_in(unit!(rpm / bar)).to_string(),
        "30 rpm/bar"
    );
}

#[test]
fn it_reads_only_a_unit_with_those_radians() {
    is!("60 rpm/Pa".parse().unwrap(), Droop, TAU);
    is!("1 m·rev/s".parse().unwrap(), Rim, TAU);
    assert_refuses("6 m/s".parse::<Rim>(), "velocity times rad");
    assert_refuses("6 m·rad²/s".parse::<Rim>(), "rad²");
    assert_refuses("30 Hz/bar".parse::<Droop>(), "radian");
}

#[test]
fn its_typed_value_and_unit_are_stored() {
    let rim = si!(6 m*rad/s);
    assert_eq!(serde_json::to_value(rim).unwrap(), "6 m·rad/s");
    assert_eq!(serde_json::from_str::<Rim>(r#""6 m·rad/s""#).unwrap(), rim);
    assert_eq!(
        postcard::from_bytes(&postcard::to_allocvec(&rim).unwrap()),
        Ok(rim)
    );
    let unit = unit!(rpm / bar);
    let stored = serde_json::to_value(unit).unwrap();
    assert_eq!(serde_json::from_value::<Unit<_>>(stored).unwrap(), unit);
}
