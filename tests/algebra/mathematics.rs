use crate::assert_near;
use si::prelude::*;
use std::f64::consts::{E, FRAC_PI_3, FRAC_PI_4, FRAC_PI_6};

const NAN: Length = Length::from_value(f64::NAN);
const INFINITE: Length = Length::from_value(f64::INFINITY);

#[test]
fn sizes_and_order() {
    let (a, b) = (si!(-3 m), si!(4 m));
    assert_eq!(
        [a.abs(), a.min(b), a.max(b), a.hypot(b)],
        [si!(3 m), a, b, si!(5 m)]
    );
    assert_eq!([a.signum(), b.signum()], [-1.0, 1.0]);
    assert_eq!(
        [si!(-9 m), si!(1 m), si!(9 m)].map(|x| x.clamp(a, b)),
        [a, si!(1 m), b]
    );
    assert_eq!([NAN.min(a), a.max(NAN), si!(0 m).clamp(b, a)], [a, a, a]);
    assert_eq!(
        [a, NAN, INFINITE, NAN.clamp(a, b)].map(Length::is_finite),
        [true, false, false, false]
    );
    assert_near(si!(3e200 m).hypot(si!(4e200 m)).value(), 5e200);
    assert_eq!(
        [a.rem_euclid(b), a.rem_euclid(-b), b.rem_euclid(a)],
        [si!(1 m); 3]
    );
}

#[test]
fn closeness() {
    assert!(si!(1 m).is_close(si!(1.5 m), si!(0.5 m)) && INFINITE.is_close(INFINITE, Length::ZERO));
    assert!(!si!(1 m).is_close(si!(1.5 m), si!(0.4 m)) && !NAN.is_close(NAN, INFINITE));
}

#[test]
fn interpolation_is_exact_at_both_ends() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..1000 {
        let (a, b) = (
            Length::from_value(random.f64() * 1e6),
            Length::from_value(-random.f64()),
        );
        assert_eq!(
            [a.lerp(b, 0.0), a.lerp(b, 1.0), a.lerp(a, random.f64())],
            [a, b, a]
        );
    }
    assert_eq!(
        [0.25, 0.75, 2.0].map(|t| si!(2 m).lerp(si!(6 m), t)),
        [si!(3 m), si!(5 m), si!(10 m)]
    );
}

/// Floor, nearest with ties away from zero, and ceiling, in whole numbers.
fn multiples(value: i64, step: i64) -> [i64; 3] {
    let nearest = value.signum() * ((2 * value.abs() + step) / (2 * step));
    [value.div_euclid(step), nearest, -(-value).div_euclid(step)].map(|count| count * step)
}

#[test]
fn rounding_to_a_step_agrees_with_decimal_arithmetic() {
    macro_rules! check {
        ($type:ty, $float:ty) => {
            let length = |micrometres: i64| {
                <$type>::from_value(format!("{micrometres}e-6").parse::<$float>().unwrap())
            };
            for step in [
                10, 50, 100, 250, 500, 1000, 20_000, 100_000, 1_000_000, 3_000_000,
            ] {
                for value in (-2000..2000).map(|tenths| tenths * step / 10) {
                    let (x, by) = (length(value), length(step));
                    assert_eq!(
                        [x.floor_to(by), x.round_to(by), x.ceil_to(-by)],
                        multiples(value, step).map(length)
                    );
                }
            }
            // Multiples of these steps are right to the last place or two.
            for step in [300, 25_400, 700_000] {
                for value in (-2000..2000).map(|tenths| tenths * step / 10) {
                    let (x, by) = (length(value), length(step));
                    for (found, wanted) in [x.floor_to(by), x.round_to(by), x.ceil_to(by)]
                        .into_iter()
                        .zip(multiples(value, step))
                    {
                        assert!(
                            found.is_close(
                                length(wanted),
                                length(wanted).abs() * 2.0 * <$float>::EPSILON
                            ),
                            "{x} by {by}"
                        );
                    }
                }
            }
        };
    }
    check!(Length, f64);
    check!(si::f32::Length, f32);
}

#[test]
fn rounding_to_a_step_at_the_edges() {
    assert_eq!((si!(0.1 m) + si!(0.2 m)).ceil_to(si!(0.1 m)), si!(0.3 m));
    assert_eq!(si!(-0.2 m).round_to(si!(1 m)).to_string(), "0 m");
    assert_eq!(si!(1e300 m).round_to(si!(1e-300 m)), si!(1e300 m));
    assert_eq!(
        [si!(2 m), si!(0 m), INFINITE].map(|x| x.round_to(Length::ZERO)),
        [si!(2 m), si!(0 m), INFINITE]
    );
    assert!(NAN.floor_to(si!(1 m)).value().is_nan() && si!(1 m).floor_to(NAN).value().is_nan());
    let (large, metre) = (si::f32::si!(3_000_000.25 m), si::f32::si!(1 m));
    assert_eq!(
        [large.floor_to(metre).value(), large.ceil_to(metre).value()],
        [3_000_000.0, 3_000_001.0]
    );
}

#[test]
fn angles_and_ratios() {
    assert_near(si!(30 deg).sin(), 0.5);
    assert_near(si!(60 deg).cos(), 0.5);
    assert_near(si!(50 gon).tan(), 1.0);
    assert_near(
        Angle::atan2(si!(1 kN), si!(-1000 N)).value(),
        3.0 * FRAC_PI_4,
    );
    assert_near(si!(50 %).asin().value(), FRAC_PI_6);
    assert_near(si!(50 %).acos().value(), FRAC_PI_3);
    assert_near(si!(100 %).atan().value(), FRAC_PI_4);
    assert_near((si!(2 s) / si!(2 s)).exp(), E);
    assert_near(Ratio::from(E).ln(), 1.0);
    assert_near((si!(1 km) / si!(1 m)).log10(), 3.0);
    assert_near(si!(400 %).powf(1.5), 8.0);
    assert!((si::f32::si!(30 deg).sin() - 0.5).abs() <= f32::EPSILON);
}

#[test]
fn a_quantity_has_the_classes_and_the_sign_of_its_float() {
    assert!(Length::NAN.is_nan() && !Length::INFINITY.is_nan());
    assert!(Temperature::NEG_INFINITY.is_infinite() && !Temperature::NAN.is_infinite());
    assert!((-Length::ZERO).is_sign_negative() && Length::ZERO.is_sign_positive());
    assert!(si!(1 m).is_normal() && Length::from_value(1e-310).is_subnormal());
    assert_eq!(Length::ZERO.classify(), std::num::FpCategory::Zero);
}

#[test]
fn a_ratio_has_the_hyperbolic_functions() {
    let ln_2 = Ratio::from_value(std::f64::consts::LN_2);
    assert_near(ln_2.sinh(), 0.75);
    assert_near(ln_2.cosh(), 1.25);
    assert_near(ln_2.tanh(), 0.6);
    for inverse in [si!(75 %).asinh(), si!(125 %).acosh(), si!(60 %).atanh()] {
        assert_near(inverse, ln_2.value());
    }
    assert_near(ln_2.exp_m1(), 1.0);
    assert_near(si!(100 %).ln_1p(), ln_2.value());
    assert_near(si!(300 %).exp2(), 8.0);
    assert_near(si!(800 %).log2(), 3.0);
}
