//! Other formulas, against the figures of GTC 1.5.2, and coverage factors against SciPy 1.17.1.

use crate::{H2_MILLIAMPERES, H2_VOLTS, Outcome, assert_near};
use si::{prelude::*, uncertainty::*};

#[track_caller]
fn assert_result<T: Measurand>(result: Evaluation<T>, [estimate, uncertainty, degrees]: [f64; 3]) {
    assert_near(result.estimate().to_coherent(), estimate, 1e-11);
    assert_near(result.uncertainty().value(), uncertainty, 1e-10);
    assert_near(result.degrees_of_freedom().recip(), degrees.recip(), 1e-10);
}

#[test]
fn platinum_thermometer() -> Outcome {
    let model = Model::new();
    let r0 = model.input("R0", si!(100.012(4) ohm).with_degrees_of_freedom(12.0));
    let r = model.input("R", si!(138.510(6) ohm).with_degrees_of_freedom(7.0));
    let a = model.input("A", Measured::new(si!(3.9083e-3 / K), si!(2e-7 / K)));
    let b = model.input(
        "B",
        Toleranced::around(si!(-5.775e-7 / K ^ 2), si!(3e-9 / K ^ 2)),
    );
    let t = si!(0 degC) + (-a + (a * a - 4.0 * b * (1.0 - r / r0)).sqrt()) / (2.0 * b);
    let expected = [
        273.15 + 99.96804696600698,
        0.022629251478948252,
        20.594825306300304,
    ];
    assert_result(model.evaluate(t)?, expected);
    Ok(())
}

#[test]
fn index_of_a_prism() -> Outcome {
    let model = Model::new();
    let apex = model.input("A", si!(1.0472(3) rad).with_degrees_of_freedom(5.0));
    let deviation = model.input("D", si!(0.6807(4) rad).with_degrees_of_freedom(9.0));
    let index = ((apex + deviation) / 2.0).sin() / (apex / 2.0).sin();
    let expected = [
        1.520824318912167,
        0.00032802269668567125,
        13.985014900184545,
    ];
    assert_result(model.evaluate(index)?, expected);
    Ok(())
}

#[test]
fn charging_capacitor() -> Outcome {
    let model = Model::new();
    let r = model.input("R", si!("4.7 kΩ ± 1 %").triangular());
    let c = model.input("C", si!(100(2) nF).with_degrees_of_freedom(20.0));
    let t = model.input("t", si!(1 ms +- 5 us).arcsine());
    let v = model.input("V", si!(5.00(1) V).with_degrees_of_freedom(3.0));
    let expected = [4.4044212529288345, 0.027690027048590023, 25.972518421767553];
    assert_result(model.evaluate(v * (1.0 - (-t / (r * c)).exp()))?, expected);
    Ok(())
}

#[test]
fn polar_form_of_correlated_parts() -> Outcome {
    let model = Model::new();
    let x = model.input("x", si!(3.00(2) V));
    let y = model.input("y", si!(4.00(3) V));
    model.correlate(x, y, -0.4)?;
    assert_result(
        model.evaluate(x.hypot(y))?,
        [5.0, 0.02212690669750293, f64::INFINITY],
    );
    let expected = [0.9272952180016122, 0.005693505071570588, f64::INFINITY];
    assert_result(model.evaluate(y.atan2(x))?, expected);
    assert_near(
        model.correlation(x.hypot(y), y.atan2(x))?,
        0.48769779339334574,
        1e-12,
    );
    Ok(())
}

#[test]
fn a_series_is_one_source_among_others() -> Outcome {
    let model = Model::new();
    let series = model.series();
    let v = series.readings("V", H2_VOLTS.map(|x| si!({x} V)))?;
    let i = series.readings("I", H2_MILLIAMPERES.map(|x| si!({x} mA)))?;
    let leads = model.input("leads", si!(0.0(2) ohm).with_degrees_of_freedom(10.0));
    let expected = [254.25970194801894, 0.3096042092451498, 9.775250158676915];
    assert_result(model.evaluate(v / i + leads)?, expected);
    Ok(())
}

#[test]
fn a_line_is_read_backwards() -> Outcome {
    let model = Model::new();
    let points = [
        (0.0, 0.11),
        (1.0, 1.98),
        (2.0, 4.05),
        (3.0, 5.97),
        (4.0, 8.02),
    ];
    let line = model.fit_line("cell", points.map(|(x, y)| (si!({x} kg), si!({y} mV))))?;
    assert_result(
        model.evaluate(line.slope())?,
        [0.001981, 1.761628034896504e-05, 3.0],
    );
    let output = model.input("U", si!(5.00(4) mV).with_degrees_of_freedom(6.0));
    let expected = [2.491670873296315, 0.024186433677142696, 8.962988493486193];
    assert_result(model.evaluate(line.x_at(output))?, expected);
    Ok(())
}

#[test]
fn coverage_factors_fall_as_the_degrees_grow() -> Outcome {
    for probability in [0.01, 0.5, 0.95, 0.9999, 1.0 - 1e-12] {
        let mut before: f64 = f64::INFINITY;
        for degrees in (1..300).map(f64::from).chain([1e4, f64::INFINITY]) {
            let model = Model::new();
            let x = model.input("x", si!(0(1) m).with_degrees_of_freedom(degrees));
            let factor: f64 = model
                .evaluate(x)?
                .expanded_at(probability.into())?
                .coverage_factor();
            assert!(factor < before, "{probability} at {degrees}");
            before = factor;
        }
    }
    Ok(())
}

#[test]
fn coverage_factors() -> Outcome {
    for (degrees, factors) in [
        (
            1.0,
            [1.8374094294905463, 12.706204736174694, 235.78368715848953],
        ),
        (
            2.9,
            [1.321315462445693, 4.302652729749462, 19.206015887810967],
        ),
        (
            3.0,
            [1.1969125599716919, 3.1824463052837078, 9.218701822037305],
        ),
        (
            5.0,
            [1.1105333938140247, 2.5705818356363146, 5.506984967354831],
        ),
        (
            19.0,
            [1.0270403026558605, 2.0930240544083087, 3.447199810389918],
        ),
        (
            20.0,
            [1.0256556346041006, 2.085963447265864, 3.422118566681385],
        ),
        (
            201.0,
            [1.0025155796255925, 1.971836506779859, 3.0377203203138867],
        ),
        (
            2330.0,
            [1.0002363609748042, 1.9609826468035758, 3.0031989874218037],
        ),
        (
            1e6,
            [1.0000222133449632, 1.959966356814107, 2.999984492559589],
        ),
    ] {
        let model = Model::new();
        let x = model.input("x", si!(0(1) m).with_degrees_of_freedom(degrees));
        for (probability, factor) in [0.6827, 0.95, 0.9973].into_iter().zip(factors) {
            let expanded = model.evaluate(x)?.expanded_at(probability.into())?;
            assert_near(expanded.coverage_factor(), factor, 1e-8);
        }
    }
    Ok(())
}
