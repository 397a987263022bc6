//! Means, against exact arithmetic.

use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};
use si::{prelude::*, value::Averages};

fn mean<const N: usize>(values: [f64; N]) -> f64 {
    Length::mean(values.map(Length::from_value))
        .unwrap()
        .value()
}

fn rms<const N: usize>(values: [f64; N]) -> f64 {
    Length::rms(values.map(Length::from_value)).unwrap().value()
}

#[test]
fn a_weighted_mean_is_the_nearest_float_to_the_exact_one() {
    let exact = |float: f64| BigRational::from_float(float).unwrap();
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..60 {
        let [size, weight_size] = [(); 2].map(|()| 2_f64.powi(random.i32(-900..1000)));
        let mut pairs: Vec<(Length, f64)> = Vec::new();
        let mut moments = BigRational::zero();
        let mut weights = BigRational::zero();
        for _ in 0..random.usize(1..12) {
            let value: f64 = (random.f64() - 0.5) * size * 2_f64.powi(random.i32(-20..20));
            let weight: f64 = random.f64() * weight_size;
            pairs.push((Length::from_value(value), weight));
            moments += exact(value) * exact(weight);
            weights += exact(weight);
        }
        let found: Length = Length::weighted_mean(&pairs).unwrap();
        assert_eq!(Some(found.value()), (moments / weights).to_f64());
    }
}

#[test]
fn equal_values_are_their_own_average() {
    for value in [5e-324, 1e-200, 0.1, 1.0 / 3.0, 1e200, f64::MAX, 0.0] {
        assert_eq!(mean([value; 7]), value);
        assert_eq!(rms([-value; 7]), value);
    }
    let single = si::f32::si!(0.1 V);
    let series = std::iter::repeat_n(single, 300_000);
    assert_eq!(si::f32::Voltage::mean(series), Some(single));
}

#[test]
fn small_values_outlast_large_ones_that_cancel() {
    assert_eq!(mean([1e16, 1.0, -1e16, 1.0]), 0.5);
    assert_eq!(mean([1e300, 1e-30, -1e300, 1e-30]), 1e-30 / 2.0);
    assert_eq!(mean([f64::MAX, -f64::MAX, 4e-300, 0.0]), 1e-300);
    let extremes = [f64::MAX, -f64::MAX].map(Temperature::from_value);
    is!(Temperature::mean(extremes).unwrap(), Temperature, 0.0);
}

#[test]
fn a_root_mean_square_spans_the_range() {
    for exponent in [-1000, -601, 0, 1, 600, 1001] {
        let scale: f64 = 2_f64.powi(exponent);
        assert_eq!(rms([scale, -7.0 * scale]), 5.0 * scale);
    }
    assert_eq!(rms([2.0, 0.0]), std::f64::consts::SQRT_2);
}

#[test]
fn what_is_not_finite_shows_in_the_result() {
    assert_eq!(mean([f64::NEG_INFINITY, 1.0]), f64::NEG_INFINITY);
    assert_eq!(rms([f64::NEG_INFINITY, 1.0]), f64::INFINITY);
    assert!(mean([f64::INFINITY, f64::NEG_INFINITY]).is_nan());
    assert!(rms([1.0, f64::NAN]).is_nan());
    assert!(
        Length::weighted_mean([(si!(1 m), f64::INFINITY)])
            .unwrap()
            .is_nan()
    );
}

#[test]
fn no_weight_gives_no_mean() {
    assert_eq!(Length::mean([] as [Length; 0]), None);
    assert_eq!(Length::rms([] as [Length; 0]), None);
    assert_eq!(
        Length::weighted_mean([(si!(1 m), 2.0), (si!(3 m), -2.0)]),
        None
    );
}

#[test]
fn weights_may_be_borrowed_quantities() {
    let temperatures = [300.0, 340.0].map(Temperature::from_value);
    let masses = [si!(3 kg), si!(1 kg)];
    let mixed = Temperature::weighted_mean(temperatures.iter().zip(&masses));
    is!(mixed.unwrap(), Temperature, 310.0);
}
