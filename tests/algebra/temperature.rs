#![allow(clippy::op_ref)]

use crate::assert_near;
use si::prelude::*;

#[test]
fn points_and_intervals() {
    let (mut point, rise) = (
        si!(300 K as Temperature),
        si!(9 degF as TemperatureInterval),
    );
    is!(point + rise, Temperature, 305.0);
    is!(&rise + &point, Temperature, 305.0);
    is!(point - &rise, Temperature, 295.0);
    is!(
        &point - si!(310 K as Temperature),
        TemperatureInterval,
        -10.0
    );
    point += rise * 2.0;
    point -= &rise;
    is!(point.absolute(), TemperatureInterval, 305.0);
    is!(Temperature::from_absolute(rise), Temperature, 5.0);
    is!(si!(2 degC/W) * si!(3 W), TemperatureInterval, 6.0);
}

#[test]
fn the_scales_meet_at_their_fixed_points() {
    for (kelvins, celsius, fahrenheit) in [
        (233.15, -40.0, -40.0),
        (273.15, 0.0, 32.0),
        (373.15, 100.0, 212.0),
    ] {
        assert_near(Temperature::new(celsius, unit!(degC)).value(), kelvins);
        assert_near(Temperature::new(fahrenheit, unit!(degF)).value(), kelvins);
        let point = Temperature::new(kelvins, unit!(K));
        assert_near(point.value_in(unit!(degF)), fahrenheit);
        assert_near(point.value_in(unit!(degR)), fahrenheit + 459.67);
        assert_eq!(
            (
                point.exact_value_in(unit!(degC)),
                point.exact_value_in(unit!(degF))
            ),
            (celsius, fahrenheit)
        );
        assert_eq!(point.to_f32().exact_value_in(unit!(degC)), celsius as f32);
    }
    assert_eq!(
        [si!(-273.15 degC).value(), si!(-459.67 degF).value()],
        [0.0; 2]
    );
}

#[test]
fn order_and_interpolation() {
    let (cold, warm) = (si!(280 K as Temperature), si!(300 K as Temperature));
    assert!(cold < warm && cold.is_close(warm, si!(20 K)) && !cold.is_close(warm, si!(19 K)));
    assert_eq!(
        [
            cold.min(warm),
            cold.max(warm),
            si!(0 degC).clamp(cold, warm)
        ],
        [cold, warm, cold]
    );
    is!(cold.lerp(warm, 0.25), Temperature, 285.0);
}

#[test]
fn means() {
    assert_eq!(Temperature::mean(Vec::<Temperature>::new()), None);
    is!(
        Temperature::mean([280.0, 290.0, 330.0].map(Temperature::from_value).iter()).unwrap(),
        Temperature,
        300.0
    );
    // A running sum in an `f32` would be kelvins off.
    let series = (0..1_000_000)
        .map(|i| si::f32::Temperature::from_value(if i % 2 == 0 { 293.0 } else { 293.5 }));
    is!(
        si::f32::Temperature::mean(series).unwrap(),
        si::f32::Temperature,
        293.25
    );
}
