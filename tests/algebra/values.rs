//! Quantities over other types than floats.

use glam::{DVec2, Vec2};
use num_bigint::BigInt;
use num_complex::Complex64;
use si::value::{Combine, CubeRoot, Raised};
use si::{TemperaturePoint, prelude::*};
use std::collections::{BTreeSet, HashSet};

#[test]
fn vectors() {
    let velocity = Quantity::<kind::Velocity, _>::from_value(DVec2::new(3.0, 4.0));
    is!(velocity * si!(2 s), Quantity<kind::Length, DVec2>, DVec2::new(6.0, 8.0));
    is!(si!(2 kg) * -velocity, Quantity<kind::Momentum, DVec2>, DVec2::new(-6.0, -8.0));
    let both = [velocity, 2.0 * velocity];
    is!(both.iter().sum(), Quantity<kind::Velocity, DVec2>, DVec2::new(9.0, 12.0));
    is!(velocity.map(DVec2::length), Velocity, 5.0);
    let single = velocity.map(|v| v.as_vec2());
    is!(single / si::f32::si!(2 s) * 4.0, Quantity<kind::Acceleration, Vec2>, Vec2::new(6.0, 8.0));
}

#[test]
fn complex_numbers() {
    let impedance = si!(3 ohm) + si!(4 ohm).map(|x| Complex64::I * x);
    is!(impedance * si!(2 A), Quantity<kind::Voltage, Complex64>, Complex64::new(6.0, 8.0));
    let current = si!(25 V) / impedance;
    is!(current, Quantity<kind::ElectricCurrent, Complex64>, Complex64::new(3.0, -4.0));
    is!(25.0 / impedance, Quantity<kind::Admittance, Complex64>, Complex64::new(3.0, -4.0));
}

#[test]
fn values_that_are_not_copy() {
    let side = Quantity::<kind::Length, _>::from_value(BigInt::from(1) << 100);
    let mut area: Quantity<kind::Area, BigInt> = &side * &side;
    area += &side * side.clone();
    assert_eq!(area.into_value(), BigInt::from(1) << 201);
}

#[test]
fn integers_are_ordered_and_hashed() {
    let lengths = [3, 1, 3].map(Quantity::<kind::Length, i32>::from_value);
    assert_eq!(format!("{:?}", BTreeSet::from(lengths)), "{1 m, 3 m}");
    assert_eq!(HashSet::from(lengths).len(), 2);
}

#[test]
fn debug_shows_the_coherent_unit() {
    assert_eq!(
        format!(
            "{:.1?}",
            Quantity::<kind::Force, _>::from_value([1500.0, 2.0])
        ),
        "[1500.0, 2.0] N"
    );
}

#[test]
fn debug_takes_a_borrowed_value() {
    let samples = [1500.0, 2.0];
    let volts = Quantity::<kind::Voltage, _>::from_value(&samples[..]);
    assert_eq!(format!("{volts:?}"), "[1500.0, 2.0] V");
    let kelvins = TemperaturePoint::from_value(&samples[..1]);
    assert_eq!(format!("{kelvins:?}"), "[1500.0] K");
    assert_eq!(
        format!("{:?}", (si!(1500 V), si::f32::si!(0.1 V))),
        "(1.5 kV, 100 mV)"
    );
}

#[test]
fn references_calculate_and_leave_the_values() {
    let mut side = Quantity::<kind::Length, _>::from_value(BigInt::from(3));
    *side.as_mut().into_value() += 1;
    let mut area = side.as_ref() * side.as_ref();
    area += area.clone().as_ref();
    assert_eq!(area.as_ref().ratio_to(area.as_ref()).into_value(), 1.into());
    assert_eq!(area.into_value(), 32.into());
}

#[test]
fn a_borrowed_operand_needs_only_that_the_quantity_clones() {
    fn double<K: Kind, V: std::ops::AddAssign>(value: &Quantity<K, V>) -> Quantity<K, V>
    where
        Quantity<K, V>: Clone,
    {
        let mut sum = value.clone();
        sum += value;
        sum
    }
    assert_eq!(double(&si!(2 m)), si!(4 m));
}

#[test]
fn a_temperature_holds_any_value() {
    let cold = TemperaturePoint::from_value(BigInt::from(280));
    let hot = cold.as_ref().map(|kelvins| kelvins + 20);
    let rise: Quantity<kind::TemperatureInterval, BigInt> = &hot - &cold;
    assert_eq!((hot + rise).into_kelvins(), 320.into());
}

#[test]
fn an_operation_of_the_value_gets_its_kind() {
    let side = Quantity::<kind::Length, _>::from_value(BigInt::from(4));
    let cube: Quantity<Raised<kind::Length, 3>, BigInt> = side
        .as_ref()
        .powi_with::<3, _>(|side, power| side.pow(power as u32));
    let face: Quantity<kind::Area, BigInt> = cube.as_ref().div_with(side.as_ref(), |a, b| a / b);
    let edge: Quantity<CubeRoot<kind::Volume>, BigInt> = cube.cbrt_with(|cube| cube.cbrt());
    assert_eq!(
        face.sqrt_with(|face| face.sqrt()).zip_with(edge, Ord::max),
        side
    );
}
