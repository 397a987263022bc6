//! Vectors, and generic mathematics beside the strict angle's own methods.

use si::strict_angles::{prelude::*, vector::*};
use si::value::{Averages, Real};
use std::f64::consts::FRAC_PI_2;

const X: [f64; 3] = [1.0, 0.0, 0.0];
const Y: [f64; 3] = [0.0, 1.0, 0.0];

#[test]
fn a_cross_product_takes_one_radian() {
    let arm = si!(2 m).along(X);
    let spin = si!(3 rad/s).along(Y);
    let torque = arm.cross(si!(5 N).along(Y));
    is!(torque.norm(), Torque, 10.0);
    is!(spin.cross(arm).norm(), Velocity, 6.0);
    is!(
        arm.cross(si!(4 kg*m/s).along(Y)).norm(),
        AngularMomentum,
        8.0
    );
    is!(spin.dot(si!(5 N*m).along(Y)), Power, 15.0);
    is!(arm.angle_to(spin), Angle, FRAC_PI_2);
}

#[test]
fn a_ratio_is_a_direction_and_an_angle_is_not() {
    is!(
        si!(100 %).along(X).cross(si!(3 rad/s).along(Y)).norm(),
        AngularVelocity,
        3.0
    );
    is!(
        si!(2 m).along(X).cross(si!(100 %).along(Y)).norm(),
        Length,
        2.0
    );
    is!(
        si!(2 rad).along(X).cross(si!(3 rad).along(Y)).norm(),
        Angle,
        6.0
    );
    is!(
        si!(2 rad).along(X).cross(si!(3 m).along(Y)).norm(),
        Length,
        6.0
    );
}

#[test]
fn real_leaves_the_methods_of_a_float_angle_alone() {
    fn sine<V: num_traits::Float>(angle: Quantity<kind::Angle, V>) -> Quantity<kind::Ratio, V> {
        angle.sin()
    }
    let bare: f64 = si!(90 deg).sin();
    assert_eq!(bare, 1.0);
    is!(sine(si!(90 deg)), Ratio, 1.0);
    is!(Angle::acos(si!(0 %)), Angle, FRAC_PI_2);
    is!(Angle::atan2(si!(1 m), si!(0 m)), Angle, FRAC_PI_2);
    is!(Torque::rms([si!(1 N*m), si!(7 N*m)]).unwrap(), Torque, 5.0);
}
