//! The draws against the exact moments and quantiles of their distributions.

use crate::{Outcome, assert_near, assert_within};
use si::{prelude::*, uncertainty::*};
use std::f64::consts::PI;

#[track_caller]
fn assert_shape(input: impl IntoInput<Measurand = Length>, variance: f64, half_width: f64) {
    let model = Model::new();
    let trials = model.simulate(model.input("x", input), 50_000, 1).unwrap();
    let (low, high) = trials.interval(si!(90 %)).unwrap();
    assert_within(trials.estimate().value(), 5.0, 0.02 * half_width);
    assert_near(trials.uncertainty().value(), variance.sqrt(), 0.02);
    assert_near(5.0 - low.value(), half_width, 0.03);
    assert_near(high.value() - 5.0, half_width, 0.03);
}

#[test]
fn each_input_has_its_shape() {
    let limits = Toleranced::new(si!(4.5 m), si!(4 m), si!(6 m));
    assert_shape(si!(5(1) m), 1.0, 1.645);
    assert_shape(si!(5(1) m).with_degrees_of_freedom(6.0), 6.0 / 4.0, 1.943);
    assert_shape(limits, 1.0 / 3.0, 0.9);
    assert_shape(limits.triangular(), 1.0 / 6.0, 1.0 - 0.1_f64.sqrt());
    assert_shape(limits.arcsine(), 0.5, (0.45 * PI).sin());
    // Limits known to 50 %. The tail beyond x holds 1.5 − x − x·ln(1.5/x) of this trapezoid.
    assert_shape(
        limits.with_degrees_of_freedom(2.0),
        1.0 / 3.0 + 0.25 / 9.0,
        0.987,
    );
}

#[test]
fn a_seed_repeats_a_run() -> Outcome {
    let model = Model::new();
    let x = model.input("x", si!(5(1) m));
    let run =
        |seed| Ok::<Vec<Length>, ModelError>(model.simulate(x, 1001, seed)?.trials().collect());
    assert_eq!(run(1)?.len(), 1001);
    assert_eq!(run(1)?, run(1)?);
    assert_ne!(run(1)?, run(2)?);
    Ok(())
}

#[test]
fn a_full_correlation_cancels() -> Outcome {
    let model = Model::new();
    let [a, b, c] = ["a", "b", "c"].map(|name| model.input(name, si!(5(1) m)));
    for (x, y) in [(a, b), (b, c), (a, c)] {
        model.correlate(x, y, 1.0)?;
    }
    assert_eq!(model.evaluate(a + b - 2.0 * c)?.uncertainty(), si!(0 m));
    assert!(model.simulate(a + b - 2.0 * c, 1000, 1)?.uncertainty() < si!(1e-12 m));
    Ok(())
}

#[test]
fn a_linear_model_is_confirmed() -> Outcome {
    let model = Model::new();
    let sum = model.input("a", si!(5(1) m)) + model.input("b", si!(3(1) m));
    assert!(
        model
            .simulate(sum, 50_000, 1)?
            .confirms(&model.evaluate(sum)?)
    );
    Ok(())
}

#[test]
fn three_readings_have_an_interval_and_no_variance() -> Outcome {
    let model = Model::new();
    let mean = model
        .series()
        .readings("x", [si!(1 m), si!(2 m), si!(3 m)])?;
    let trials = model.simulate(mean, 50_000, 1)?;
    assert!(trials.uncertainty().is_nan());
    assert_eq!(trials.measured().unwrap_err().inputs(), ["x"]);
    assert_near(
        trials.interval(si!(90 %))?.1.value(),
        2.0 + 2.920 / 3_f64.sqrt(),
        0.02,
    );
    Ok(())
}

#[test]
fn tiny_and_huge_values_keep_their_digits() -> Outcome {
    for scale in [1e-200, 1e200] {
        let model = Model::new();
        let mean = model
            .series()
            .readings("x", [1.0, 2.0, 3.0].map(|x| si!({x * scale} m)))?;
        let result = model.evaluate(mean)?;
        assert_near(result.uncertainty().value(), scale / 3_f64.sqrt(), 1e-12);
        assert_near(result.degrees_of_freedom(), 2.0, 1e-12);
        let trials = model.simulate(scale * model.input("y", si!(0(1) m)), 10_000, 1)?;
        assert_near(trials.uncertainty().value(), scale, 0.03);
    }
    Ok(())
}

#[test]
fn a_long_chain_of_correlated_inputs() -> Outcome {
    let model = Model::new();
    let links: Vec<_> = (0..10_000)
        .map(|i| model.input(format!("l{i}"), si!(5(1) m)))
        .collect();
    for pair in links.windows(2) {
        model.correlate(pair[0], pair[1], 0.25)?;
    }
    let total: Quantity<_, _> = links.iter().sum();
    let variance: f64 = 10_000.0 + 2.0 * 0.25 * 9999.0;
    assert_near(
        model.evaluate(total)?.uncertainty().value(),
        variance.sqrt(),
        1e-12,
    );
    Ok(())
}
