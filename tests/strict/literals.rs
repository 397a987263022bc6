use si::strict_angles::prelude::*;
use std::f64::consts::{PI, TAU};

#[test]
fn any_unit_with_an_angle_is_a_literal() {
    is!(si!(30 rpm/bar) * si!(2 bar), AngularVelocity, TAU);
    is!(si!(0.01 A/rpm) * si!(100 rpm), ElectricCurrent, 1.0);
    is!(si!(1 deg/m) * si!(360 m/s), AngularVelocity, TAU);
    is!(si!(0.1 / deg) * si!(5 deg), Ratio, 0.5);
    is!(si!(4096 bit/rev) * si!(1 rev), Ratio, 4096.0);
    is!(si!(2 rad^(1/2)).powi::<2>(), Angle, 4.0);
    is!(si!(2 kg*m^2/rad) * si!(1 rad), si::MomentOfInertia, 2.0);
    let gain = 30.0;
    is!(si!({gain} rpm/bar) * si!(2 bar), AngularVelocity, TAU);
}

#[test]
fn a_newton_metre_is_a_torque_inside_a_unit_too() {
    is!(si!(2 N*m/rpm^2) * si!(3 rpm).powi::<2>(), Torque, 18.0);
    is!(si!(2 Nm/rpm^2) * si!(3 rpm).powi::<2>(), Torque, 18.0);
    is!(si!(2 N*m/kg) * si!(3 kg), Torque, 6.0);
    is!(si!(2 N*m^2/rad) * si!(3 rad/m), Torque, 6.0);
    is!(si!(2 N*m*rad), Energy, 2.0);
    is!(si!(2 N*m^2), FlexuralRigidity, 2.0);
    is!(si!(2 N*m/s as Power), Power, 2.0);
}

#[test]
fn as_takes_twins_and_their_siblings() {
    is!(si!(3000 rpm as Frequency), Frequency, 50.0);
    is!(si!(5 s^-1 as AngularVelocity), AngularVelocity, 5.0);
    is!(si!(3 N*m as Energy), Energy, 3.0);
    type Twist = Quantity<kind!(rad / m)>;
    is!(si!(180 deg/m as Twist), Twist, PI);
    assert_eq!(
        si!(180 deg/m).exact_value_in(unit!(deg / m as Twist)),
        180.0
    );
}

#[test]
fn constants_take_their_type_or_give_it() {
    #[quantity(60 rpm)]
    const RATED: AngularVelocity;
    #[quantity(180 deg/m)]
    const TWIST: _;
    #[quantity(60 rpm)]
    const INFERRED: _;
    const RIM: Velocity = RATED.times(si!(1 m)).per(si!(1 rev));
    is!(RIM, Velocity, 1.0);
    is!(TWIST * si!(1 m), Angle, PI);
    assert_eq!(INFERRED, RATED);
}

#[test]
fn a_unit_of_ones_own_keeps_its_angle() {
    const DROOP: Unit<kind!(rpm / bar)> = unit!(droop = 10 rpm/bar);
    const SECTOR: Unit<kind::Angle> = unit!(sector = 60 deg);
    assert_eq!(si!(30 rpm/bar).display_in(DROOP).to_string(), "3 droop");
    assert_eq!(si::AnyUnit::from(DROOP).try_into(), Ok(DROOP));
    is!(Angle::new(3.0, SECTOR), Angle, PI);
}
