//! `get` and `TryFrom`, in both widths.

use super::model::{Direction, Modelled, difference, ratio};
use super::types::*;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};
use si::prelude::*;

fn exactly(value: f64) -> BigRational {
    let (mantissa, exponent, sign) = num_traits::Float::integer_decode(value);
    let numerator: BigInt = (BigInt::from(mantissa) * sign) << exponent.max(0);
    BigRational::new_raw(numerator, BigInt::from(1) << (-exponent).max(0))
}

/// The nearest `f32`. Rounding twice can go wrong only where the first lands on a tie.
fn single(exact: &BigRational, double: f64) -> f32 {
    const SPACING: u64 = 1 << (f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS);
    if double.to_bits() % SPACING != SPACING / 2 {
        return double as f32;
    }
    let excess: f64 = difference(exact, &exactly(double))
        .numer()
        .signum()
        .to_f64()
        .unwrap();
    (double + excess * double.abs() * f64::EPSILON) as f32
}

/// Checks the floats of these counts, and the counts of the floats on and halfway between them.
macro_rules! floats {
    ($counts:ident: $($name:ident $quantity:ident),+) => {$(
        for (index, count) in $counts::<$name>().into_iter().enumerate() {
            let exact: BigRational = count.value();
            let double: f64 = exact.to_f64().unwrap();
            assert_eq!(count.get().value().to_bits(), double.to_bits(), "{count:?}");
            let narrow: f32 = si::f32::$quantity::from(count).value();
            assert_eq!(narrow.to_bits(), single(&exact, double).to_bits(), "{count:?}");

            let step: f64 = $name::model().step.to_f64().unwrap();
            let near: f64 = double + step * [0.5, -0.5, 0.0][index % 3];
            let wanted = |value: f64| $name::rounded(&exactly(value), Direction::Nearest);
            let found = $name::try_from($quantity::from_value(near));
            assert_eq!(found.ok(), wanted(near), "{near}");
            let found = $name::try_from(si::f32::$quantity::from_value(near as f32));
            assert_eq!(found.ok(), wanted((near as f32).into()), "{near}");
            if size_of::<$name>() <= 2 {
                assert_eq!($name::try_from(count.get()), Ok(count));
                assert_eq!($name::try_from(si::f32::$quantity::from(count)), Ok(count));
            }
        }
    )+};
}

fn all<T: Modelled>() -> Vec<T> {
    let [least, greatest] = [T::model().counts.start(), T::model().counts.end()];
    let counts = least.to_i32().unwrap()..=greatest.to_i32().unwrap();
    counts.map(|count| T::of(&count.into())).collect()
}

fn sampled<T: Modelled>() -> Vec<T> {
    T::samples(1000)
}

#[test]
fn every_count_of_eight_bits() {
    floats!(all: Falling Voltage, Loop ElectricCurrent, Coolant Temperature, Heading Angle);
}

#[test]
fn every_count_with_an_offset() {
    floats!(all: Adc Voltage, Sht Temperature);
}

#[test]
fn every_count_with_pi() {
    floats!(all: Gyro AngularVelocity);
}

#[test]
fn wider_counts() {
    floats!(sampled: Mv Voltage, Bridge Voltage, Uv Voltage, Nv Voltage, Pv Voltage, Av Voltage);
    floats!(sampled: Fv Voltage, Long Voltage, Latitude Angle, Nrad Angle, Turns Angle);
}

#[test]
fn floats_of_every_size_saturate() {
    fn saturates<T: Modelled<Quantity = Voltage>>() {
        let mut rng = fastrand::Rng::with_seed(14);
        for exponent in (-1074..1024).step_by(7).chain(-70..90) {
            let value: f64 = (rng.f64() - 0.5) * 2_f64.powi(exponent);
            let found = T::saturating_from(Voltage::from_value(value));
            assert_eq!(found, Some(T::clamped(&exactly(value))), "{value}");
        }
        let infinite = T::saturating_from(Voltage::from_value(f64::NEG_INFINITY));
        assert_eq!(infinite, Some(T::clamped(&ratio(i128::MIN, 1))));
        assert_eq!(T::saturating_from(Voltage::from_value(f64::NAN)), None);
    }
    saturates::<Falling>();
    saturates::<Sunk>();
    saturates::<Adc>();
    saturates::<Nv>();
    saturates::<Fv>();
}

#[test]
fn a_float_in_the_gap_before_a_limit_takes_the_last_count() {
    let found = [11.9, 12.0, 39.9, 40.0].map(|it| Coarse::try_from(si::f32::si!({ it } mV)).ok());
    assert_eq!(found, [None, Some(Coarse(2)), Some(Coarse(3)), None]);
}
