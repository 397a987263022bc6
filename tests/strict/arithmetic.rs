use crate::assert_near;
use si::strict_angles::prelude::*;
use si::{Product, Quotient};
use std::f64::consts::{PI, TAU};

#[test]
fn the_four_traps_come_out_right() {
    is!(
        si!(3000 rpm) * si!(2 kg) / si!(2 kg),
        AngularVelocity,
        50.0 * TAU
    );
    is!(
        PI * si!(0.6 m) * si!(600 rpm) / si!(1 rev),
        Velocity,
        6.0 * PI
    );
    is!(si!(45 cm^3/rev) * si!(1500 rpm), VolumeFlowRate, 1.125e-3);
    is!(si!(1 rev) / si!(3000 rpm), Time, 0.02);
}

#[test]
fn kinds_per_angle_are_yielded() {
    is!(si!(50 mm) / si!(10 rev), LengthPerAngle, 0.005 / TAU);
    is!(si!(20 N*m) / si!(2 rad), TorsionalStiffness, 10.0);
    is!(si!(20 N*m) / si!(2 rad/s), RotationalDamping, 10.0);
    is!(si!(20 N*m) / si!(2 rad/s^2), MomentOfInertia, 10.0);
    is!((si!(8 N*m/rad) / si!(2 kg*m^2)).sqrt(), Frequency, 2.0);
}

#[test]
fn powers_and_roots_keep_the_angle() {
    let root: Quantity<WithRadians<kind::Ratio, 1, 2>> = si!(4 rad).sqrt();
    is!(root * root, Angle, 4.0);
    is!(si!(2 N*m).powi::<3>().cbrt(), Torque, 2.0);
    is!(si!(2 rad/s).powi::<2>(), AngularVelocitySquared, 4.0);
    is!(si!(2 rad/s).powi::<0>(), Ratio, 1.0);
    is!(
        si!(2 rad/s).recip(),
        Quantity<WithRadians<kind::Time, -1>>,
        0.5
    );
}

#[test]
fn one_strict_operand_makes_a_product_strict() {
    is!(si::si!(10 N*m) * si!(100 rad/s), Power, 1000.0);
    is!(
        si!(2 rad) * si::si!(3 rad/s) / si!(1 rad),
        AngularVelocity,
        6.0
    );
    is!(si::si!(5 N*m/rad) * si!(2 rad), Torque, 10.0);
    is!(si!(2 rad/s) * si::si!(5 N*m*s/rad), Torque, 10.0);
}

#[test]
fn an_ordinary_moment_of_inertia_has_no_angle() {
    let point_mass: si::MomentOfInertia = si!(2 kg) * si!(1 m).powi::<2>();
    let spin = si!(3 rad/s).powi::<2>();
    is!(
        point_mass * spin,
        Quantity<WithRadians<kind::Energy, 2>>,
        18.0
    );
    is!(spin * point_mass / si!(1 rad^2), Energy, 18.0);
    is!(
        point_mass.cast::<kind::MomentOfInertia>() * spin,
        Energy,
        18.0
    );
}

#[test]
fn cast_goes_between_twins_and_where_the_ordinary_kind_goes() {
    is!(si!(10 rad/s).cast(), si::AngularVelocity, 10.0);
    is!(si::si!(10 rad/s).cast(), AngularVelocity, 10.0);
    is!(si!(20 J).cast(), Torque, 20.0);
    is!(si!(20 N*m).cast(), Energy, 20.0);
    is!(si!(20 N*m).cast(), si::TorsionalStiffness, 20.0);
    is!((si!(1 m) / si!(2 m)).cast(), Angle, 0.5);
    is!(si!(4 s^-2).cast(), AngularAcceleration, 4.0);
}

#[test]
fn an_angle_has_its_methods() {
    assert_near(si!(30 deg).sin(), 0.5);
    assert_near(si!(60 deg).cos(), 0.5);
    assert_near(si!(45 deg).tan(), 1.0);
    assert_eq!(si!(0 deg).sin_cos(), (0.0, 1.0));
    is!(Angle::asin(si!(50 %)), Angle, PI / 6.0);
    is!(Angle::acos(si!(50 %)), Angle, PI / 3.0);
    is!(Angle::atan(si!(100 %)), Angle, PI / 4.0);
    is!(Angle::atan2(si!(1 m), si!(-1 m)), Angle, 0.75 * PI);
    is!(si!(-90 deg).within_one_turn(), Angle, 1.5 * PI);
    is!(si!(270 deg).within_half_turn(), Angle, -0.5 * PI);
    is!(si!(50 %).acos(), si::Angle, PI / 3.0);
    assert_near((si!(1 m) / si!(2 m)).cast().sin(), 0.5_f64.sin());
}

#[test]
fn generic_code_carries_the_angle() {
    fn output<I: Kind, O: Kind>(gain: Quantity<Quotient<O, I>>, error: Quantity<I>) -> Quantity<O> {
        (gain * error).into_kind::<O>()
    }
    let torque = output::<kind::AngularVelocity, kind::Torque>(si!(2 N*m*s/rad), si!(3 rad/s));
    is!(torque, Torque, 6.0);
    is!(
        si!(6 m*rad/s),
        Quantity<Product<kind::Length, kind::AngularVelocity>>,
        6.0
    );
}

#[test]
fn other_value_types_carry_the_angle() {
    let spin = si!(2 rad/s).map(|rate| glam::DVec3::Z * rate);
    let turned: Quantity<kind::Angle, glam::DVec3> = spin * si!(3 m) / si!(1 m/s);
    assert_eq!(turned.value().z, 6.0);
    let rim = si!(2 m) * si!(3 rad/s);
    assert_eq!(format!("{:?}", rim.map(|speed| [speed])), "[6.0] m·rad/s");
}

#[test]
fn planck_constants_give_one_energy() {
    use si::strict_angles::constants::{PLANCK, REDUCED_PLANCK};
    let light = si!(540 THz);
    is!(
        REDUCED_PLANCK * (light * si!(1 rev)),
        Energy,
        (PLANCK * light).value()
    );
}

#[test]
#[allow(clippy::useless_conversion)]
fn into_still_infers_a_kind_from_the_other_side() {
    fn torque(value: impl Into<si::Torque>) -> si::Torque {
        value.into()
    }
    assert_eq!(torque(Quantity::from_value(2.0)), si::si!(2 N*m));
    assert_eq!(torque(si!(2 J).cast()), si::si!(2 N*m));
    assert_eq!(Quantity::<_, f64>::from(si!(2 J)).abs(), si!(2 J));
    assert_eq!(si::Torque::from("2 N·m".parse().unwrap()), si::si!(2 N*m));
    let same: Quantity<_> = si!(2 rad/s).into();
    assert_eq!(same.abs(), si!(2 rad/s));
}
