//! The mathematics of floats, in generic code and over dual numbers.

use crate::assert_near;
use autodiff::F1 as Dual;
use num_traits::{Float, Zero};
use si::{TemperaturePoint, prelude::*, value::Real, vector::*};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_6, LN_2, PI};

/// Where the value type is not known, no inherent method stands in for the trait's.
fn exercise<V: Float + std::fmt::Debug>() {
    macro_rules! lift {
        ($($literal:tt)*) => { si!($($literal)*).to_float::<V>() };
    }
    assert_eq!(lift!(16 m^2).sqrt(), lift!(4 m));
    assert_eq!(lift!(8 m^3).cbrt().powi::<-1>(), lift!(2 m).recip());
    assert_eq!(lift!(3 N).hypot(lift!(4 N)).scaled(2.0), lift!(10 N));
    assert_eq!(lift!(2 m/s).mul_add(lift!(3 s), lift!(1 m)), lift!(7 m));
    assert_eq!(
        lift!(-2 m).signum() * lift!(-2 m).abs(),
        lift!(2 m).copysign(lift!(-1 s))
    );
    assert_eq!(lift!(-1 h).rem_euclid(lift!(1 d)), lift!(23 h));
    assert_eq!(lift!(0.35 m).round_to(lift!(0.1 m)), lift!(0.4 m));
    assert_eq!(lift!(-7 m).floor_to(lift!(2 m)), lift!(-8 m));
    assert_eq!(lift!(-7 m).trunc_to(lift!(2 m)), lift!(-6 m));
    assert_eq!(lift!(7 m).ceil_to(lift!(2 m)), lift!(8 m));
    assert_eq!(lift!(5 m).clamp(lift!(3 m), lift!(2 m)), lift!(2 m));
    assert!(
        Length::NAN
            .to_float::<V>()
            .clamp(lift!(1 m), lift!(2 m))
            .is_nan()
    );

    let cold: TemperaturePoint<V> = lift!(200 K as Temperature);
    let hot: TemperaturePoint<V> = lift!(400 K as Temperature);
    assert_eq!(cold.lerp(hot, 0.25) - cold.min(hot), lift!(50 K));
    assert_eq!(cold.lerp(hot, lift!(100 %)), hot);
    assert!(cold.is_close(hot, lift!(200 K)) && !cold.is_close(hot, lift!(199 K)));

    let is_near = |found: Quantity<kind::Angle, V>, wanted: f64| {
        found.is_close(Angle::from_value(wanted).to_float::<V>(), lift!(1 urad))
    };
    assert!(is_near(lift!(30 deg).sin().asin(), FRAC_PI_6));
    assert!(is_near(lift!(1 m).atan2(lift!(0 m)), FRAC_PI_2));
    assert!(is_near(lift!(-90 deg).within_one_turn(), 1.5 * PI));
    assert!(is_near(lift!(270 deg).within_half_turn(), -FRAC_PI_2));
    assert_eq!(lift!(-1e-30 rad).within_one_turn(), lift!(0 rad));
    assert_eq!(lift!(400 %).powf(0.5).log2(), lift!(100 %));
}

#[test]
fn generic_code_has_the_methods_of_floats() {
    exercise::<f64>();
    exercise::<f32>();
}

/// The inherent methods are constant, so they cannot share their code with the trait's.
#[test]
fn the_trait_and_the_inherent_methods_agree() {
    let numbers = [
        -f64::MAX,
        -0.3,
        0.0,
        0.1,
        0.5,
        1.0,
        7.7,
        f64::INFINITY,
        f64::NAN,
    ];
    let lengths = numbers.map(Length::from_value);
    let is_same = |a: Length, b: Length| a == b || (a.is_nan() && b.is_nan());
    for a in lengths {
        for b in lengths {
            for c in lengths {
                let t = Ratio::from(c.value());
                assert!(
                    is_same(a.lerp(b, t.value()), Real::lerp(a, b, t)),
                    "{a}, {b}, {t}"
                );
                assert!(
                    is_same(a.clamp(b, c), Real::clamp(a, b, c)),
                    "{a}, {b}, {c}"
                );
                assert_eq!(a.is_close(b, c), Real::is_close(a, b, c), "{a}, {b}, {c}");
            }
            assert!(is_same(a.rem_euclid(b), Real::rem_euclid(a, b)), "{a}, {b}");
        }
    }
}

#[test]
fn the_feature_leaves_the_kinds_of_inverses_inferred() {
    assert_eq!(Quantity::<_, f64>::acos(si!(0 %)).value(), FRAC_PI_2);
    assert_eq!(Quantity::<_, f32>::asin(0.0.into()).value(), 0.0);
    let behind = Quantity::<_, f64>::atan2(si!(0 m), si!(-1 m));
    assert_eq!(behind.value(), PI);
}

#[test]
fn derivatives_pass_through() {
    let angle = si!(60 deg).map(Dual::var);
    assert_near(angle.sin().value().deriv(), 0.5);

    let base = si!(200 %).to_float::<Dual>();
    assert_near(base.powf(Dual::var(3.0)).value().deriv(), 8.0 * LN_2);

    let sides = [si!(3 m).map(Dual::var), si!(4 m).to_float()];
    let diagonal = Quantity::<_, [Dual; 2]>::from_components(sides);
    assert_near(diagonal.norm().value().deriv(), 0.6);
}

#[test]
fn a_quantity_has_a_zero() {
    assert!(Force::zero().is_zero() && !si!(1 N).is_zero());
}
