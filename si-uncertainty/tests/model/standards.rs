//! The worked examples of JCGM 100:2008 and JCGM 101:2008, to the digits that they print.

use crate::{H2_MILLIAMPERES, H2_VOLTS, Outcome, assert_near, assert_within, end_gauge};
use si::{prelude::*, uncertainty::*};

/// JCGM 101 prints the figures of a million trials. These give them to about 1 %.
const TRIALS: usize = 100_000;

#[test]
fn h1_end_gauge() -> Outcome {
    let model = Model::new();
    let length = model.evaluate(end_gauge::length(&model))?;
    assert_eq!(length.to_string(), "50.000838(32) mm");
    assert_within(length.degrees_of_freedom(), 16.7, 0.06);
    // The standard has 93 nm, from the 32 nm that it had rounded.
    let expanded = length.expanded_at(si!(99 %))?;
    assert_eq!(expanded.to_string(), "(50.000838 ± 0.000092) mm, k = 2.92");

    // Table H.1
    let budget = length.budget();
    for (name, nanometres) in [
        ("ls", 25.0),
        ("δθ", 16.6),
        ("δα", 2.9),
        ("α", 0.0),
        ("θ", 0.0),
    ] {
        let row = budget.rows().find(|row| row.name() == name).unwrap();
        assert_within(row.contribution().value_in(unit!(nm)), nanometres, 0.05);
    }
    assert!(
        budget
            .rows()
            .is_sorted_by(|a, b| a.contribution() >= b.contribution())
    );
    Ok(())
}

#[test]
fn h2_resistance_and_reactance() -> Outcome {
    let model = Model::new();
    let series = model.series();
    let v = series.readings("V", H2_VOLTS.map(|x| si!({x} V)))?;
    let i = series.readings("I", H2_MILLIAMPERES.map(|x| si!({x} mA)))?;
    let phase = [1.0456, 1.0438, 1.0468, 1.0428, 1.0433].map(|x| si!({x} rad));
    let phase = series.readings("φ", phase)?;
    // Table H.2
    assert_eq!(model.evaluate(v)?.to_string(), "4.9990(32) V");
    assert_within(model.correlation(v, i)?, -0.36, 0.005);
    assert_within(model.correlation(v, phase)?, 0.86, 0.005);
    assert_within(model.correlation(i, phase)?, -0.65, 0.005);

    // Table H.3
    let z = v / i;
    let r = z * phase.cos();
    let x = z * phase.sin();
    for (value, estimate, uncertainty) in [
        (r, 127.732, 0.071),
        (x, 219.847, 0.295),
        (z, 254.260, 0.236),
    ] {
        let result = model.evaluate(value)?;
        assert_within(result.estimate().value(), estimate, 0.0005);
        assert_within(result.uncertainty().value(), uncertainty, 0.001);
        // Table G.2, for four degrees
        assert_within(
            result.expanded_at(si!(95 %))?.coverage_factor(),
            2.78,
            0.005,
        );
    }
    assert_within(model.correlation(r, x)?, -0.588, 0.0005);
    assert_within(model.correlation(r, z)?, -0.485, 0.0005);
    assert_within(model.correlation(x, z)?, 0.993, 0.0005);

    let manual: &str = include_str!("../../../docs/uncertainty.md");
    let budget = model.evaluate(r)?.budget();
    assert!(manual.contains(&budget.to_string()), "{budget}");

    // With one scale for the whole series, a nearly linear result is a t with four degrees.
    let (low, high) = model.simulate(r, TRIALS, 1)?.interval(si!(95 %))?;
    assert_near((high - low).value() / 2.0, 2.776 * 0.0711, 0.02);
    Ok(())
}

#[test]
fn h3_thermometer() -> Outcome {
    let readings = [
        21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511,
    ];
    let corrections = [
        -171., -169., -166., -159., -164., -165., -156., -157., -159., -161., -160.,
    ];
    let points = readings.into_iter().zip(corrections);
    let model = Model::new();
    let line = model.fit_line("b", points.map(|(t, b)| (si!({t} degC), si!({b} mK))))?;

    let intercept = line.at(si!(20 degC));
    assert_eq!(model.evaluate(intercept)?.to_string(), "-0.1712(29) K");
    let slope = model.evaluate(line.slope())?;
    assert_within(slope.estimate().value(), 0.00218, 5e-6);
    assert_within(slope.uncertainty().value(), 0.00067, 5e-6);
    assert_within(model.correlation(intercept, line.slope())?, -0.930, 0.0005);
    assert_within(line.scatter().value(), 0.0035, 5e-5);

    let at_30 = model.evaluate(line.at(si!(30 degC)))?;
    assert_eq!(at_30.to_string(), "-0.1494(41) K");
    assert_near(at_30.degrees_of_freedom(), 9.0, 1e-12);
    Ok(())
}

#[test]
fn mass_calibration_of_9_3() -> Outcome {
    let model = Model::new();
    let mass = model.input("mR", si!(100000.000(50) mg)) + model.input("δmR", si!(1.234(20) mg));
    let air = model.input("ρa", si!(1.2 kg/m^3 +- 0.1 kg/m^3));
    let weight = model.input("ρW", si!("(8000 ± 1000) kg/m³"));
    let reference = model.input("ρR", si!("(8000 ± 50) kg/m³"));
    let buoyancy = (air - si!(1.2 kg/m^3)) * (1.0 / weight - 1.0 / reference);
    let excess = mass * (1.0 + buoyancy) - si!(100 g);

    // Table 6
    let first_order = model.evaluate(excess)?;
    let trials = model.simulate(excess, TRIALS, 1)?;
    let (low, high) = trials.shortest_interval(si!(95 %))?;
    assert_within(first_order.uncertainty().value_in(unit!(mg)), 0.0539, 5e-5);
    assert_within(trials.estimate().value_in(unit!(mg)), 1.2341, 0.001);
    assert_within(trials.uncertainty().value_in(unit!(mg)), 0.0754, 0.0005);
    assert_within(low.value_in(unit!(mg)), 1.0834, 0.005);
    assert_within(high.value_in(unit!(mg)), 1.3825, 0.005);
    assert_eq!(trials.confirms_at(&first_order, si!(95 %), 1), Ok(false));
    Ok(())
}

#[test]
fn comparison_loss_of_9_4() -> Outcome {
    // Tables 8 and 9: x₁ and r, and then in millionths the first-order u, the mean, u and the interval.
    for (x1, r, first_order, mean, uncertainty, interval) in [
        (0.000, 0.0, 0.0, 50.0, 50.0, [0.0, 150.0]),
        (0.010, 0.0, 100.0, 150.0, 112.0, [0.0, 367.0]),
        (0.050, 0.0, 500.0, 2551.0, 502.0, [1590.0, 3543.0]),
        (0.000, 0.9, 0.0, 50.0, 67.0, [0.0, 185.0]),
        (0.010, 0.9, 100.0, 150.0, 121.0, [13.0, 398.0]),
    ] {
        let model = Model::new();
        let part = |name, x| model.input(name, Measured::new(Ratio::from(x), Ratio::from(0.005)));
        let real = part("x1", x1);
        let imaginary = part("x2", 0.0);
        model.correlate(real, imaginary, r)?;
        let loss = 1e6 * (real * real + imaginary * imaginary);

        assert_within(
            model.evaluate(loss)?.uncertainty().value(),
            first_order,
            1e-6,
        );
        let trials = model.simulate(loss, TRIALS, 2)?;
        let (low, high) = trials.shortest_interval(si!(95 %))?;
        assert_near(trials.estimate().value(), mean, 0.02);
        assert_near(trials.uncertainty().value(), uncertainty, 0.02);
        assert_within(low.value(), interval[0], 0.08 * uncertainty);
        assert_within(high.value(), interval[1], 0.08 * uncertainty);
    }
    Ok(())
}

#[test]
fn gauge_block_of_9_5() -> Outcome {
    let model = Model::new();
    let trials = model.simulate(end_gauge::length(&model) - si!(50 mm), TRIALS, 3)?;
    // Table 11
    assert_within(trials.estimate().value_in(unit!(nm)), 838.0, 0.5);
    assert_within(trials.uncertainty().value_in(unit!(nm)), 36.0, 0.6);
    Ok(())
}
