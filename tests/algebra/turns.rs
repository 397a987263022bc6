//! Angles in a motor loop.

use si::prelude::*;

#[test]
fn sin_cos_gives_the_sine_first() {
    let (sin, cos) = si!(30 deg).sin_cos();
    super::assert_near(sin, 0.5);
    super::assert_near(cos, 0.75_f64.sqrt());
    assert_eq!(si::f32::si!(0 deg).sin_cos(), (0.0, 1.0));
}

#[test]
fn the_upper_end_of_each_range_is_left_out() {
    assert_eq!(si!(1 rev).within_one_turn(), Angle::ZERO);
    assert_eq!(si!(-1e-20 rad).within_one_turn(), Angle::ZERO);
    assert_eq!(si::f32::si!(-1e-8 rad).within_one_turn().value(), 0.0);
    assert!(si!(-1 rev).within_one_turn().value().is_sign_positive());
    assert_eq!(si!(180 deg).within_half_turn(), si!(-180 deg));
    assert_eq!(si!(-180 deg).within_half_turn(), si!(-180 deg));
}

#[test]
fn a_small_angle_keeps_its_digits() {
    assert_eq!(si!(-1e-20 rad).within_half_turn(), si!(-1e-20 rad));
    assert_eq!(si!(1e-20 rad).within_one_turn(), si!(1e-20 rad));
}

#[test]
fn whole_degrees_wrap_as_integers_do() {
    for degrees in (-2001..2000_i32).step_by(2) {
        let angle = si!({ f64::from(degrees) } deg);
        let forward = f64::from(degrees.rem_euclid(360));
        let shorter = f64::from((degrees + 180).rem_euclid(360) - 180);
        let tolerance = si!(1e-10 deg);
        assert!(
            angle
                .within_one_turn()
                .is_close(si!({forward} deg), tolerance)
        );
        assert!(
            angle
                .within_half_turn()
                .is_close(si!({shorter} deg), tolerance)
        );
    }
}

#[test]
fn what_is_not_finite_has_no_direction() {
    for value in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert!(Angle::from_value(value).within_one_turn().value().is_nan());
        assert!(Angle::from_value(value).within_half_turn().value().is_nan());
    }
}
