//! What has no answer is an error that names its inputs.

use num_traits::{ToPrimitive, Zero};
use si::{prelude::*, uncertainty::*};

#[track_caller]
fn assert_refused<T>(outcome: Result<T, ModelError>, inputs: &[&str], words: &str) {
    let Err(error) = outcome else {
        panic!("accepted")
    };
    assert_eq!(error.inputs(), inputs, "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

#[test]
fn inputs_that_make_no_sense() {
    let model = Model::new();
    let nan = Length::from_value(f64::NAN);
    for (x, words) in [
        (model.input("x", Measured::new(nan, si!(1 m))), "finite"),
        (model.input("x", Measured::new(si!(1 m), nan)), "finite"),
        (
            model.input("x", Toleranced::new(si!(1 m), si!(2 m), si!(0 m))),
            "lower first",
        ),
        (
            model.input("x", si!(1(1) m).with_degrees_of_freedom(0.0)),
            "above 0",
        ),
        (
            model.input("x", si!(1(1) m).with_degrees_of_freedom(f64::NAN)),
            "above 0",
        ),
    ] {
        assert_refused(model.evaluate(2.0 * x), &["x"], words);
        assert_refused(model.simulate(2.0 * x, 10, 1), &["x"], words);
    }
}

#[test]
fn formulas_with_no_value_or_no_slope() {
    let model = Model::new();
    let zero = model.input("zero", si!(0(1) m)) / si!(1 m);
    let one = model.input("one", si!(1.0(5) m)) / si!(1 m);
    for y in [
        zero.sqrt(),
        zero.abs(),
        zero.signum(),
        zero.hypot(zero),
        zero.sqrt() * zero.sqrt(),
    ] {
        assert_refused(model.evaluate(y + one), &["zero"], "sensitivity");
    }
    assert_refused(model.evaluate(one + zero.ln()), &["zero"], "`ln`");
    assert_refused(model.evaluate((-one).sqrt().max(zero)), &["one"], "`sqrt`");
    assert_refused(
        model.simulate(one.sqrt().max(zero), 1000, 1),
        &["one"],
        "`sqrt`",
    );
    assert_refused(
        model.simulate((1000.0 * zero).exp(), 1000, 1),
        &["zero"],
        "`exp`",
    );
    assert_refused(
        model.correlation(one, zero - zero),
        &["zero"],
        "no uncertainty",
    );

    // What the result does not use does no harm.
    assert_eq!(
        model.evaluate(zero.sqrt().max(one)).unwrap().uncertainty(),
        0.5
    );
    assert!(model.simulate(one, 1000, 1).is_ok());
}

#[test]
fn two_models() {
    let [model, other] = [Model::new(), Model::new()];
    let a = model.input("a", si!(1(1) m));
    let b = 2.0 * other.input("b", si!(1(1) m));
    for y in [a + b, b, a.min(b)] {
        assert_refused(model.evaluate(y), &["b"], "another model");
        assert_refused(model.simulate(y, 10, 1), &["b"], "another model");
    }
    assert_refused(model.correlate(a, b, 0.5), &["b"], "another model");
    assert!(model.simulate(a, 10, 1).is_ok());
    assert!(a < b);
    assert_refused(other.simulate(b, 10, 1), &["a"], "another model");
}

#[test]
fn a_cast_does_not_drop_an_uncertainty_unseen() -> Result<(), ModelError> {
    let model = Model::new();
    let a = model.input("a", si!(3.0(3) m));
    let b = model.input("b", si!(4.0(4) m));
    let cast = b.to_float::<Uncertain<'_>>();
    let constant = si!(4 m).to_float::<Uncertain<'_>>();
    for y in [
        cast,
        a + cast,
        a.min(cast),
        -cast.to_float::<Uncertain<'_>>(),
        constant + cast,
        cast.hypot(constant),
        b.map(|b| num_traits::cast(b).unwrap()),
    ] {
        assert_refused(model.evaluate(y), &["b"], "`to_float`");
        assert_refused(model.simulate(y, 10, 1), &["b"], "`to_float`");
    }
    assert_refused(Model::new().evaluate(cast), &[], "another model");

    // Neither a look at an estimate nor the cast of a constant does any harm.
    assert_eq!(a.value().to_f64(), Some(3.0));
    let sum = a + b + constant.to_float::<Uncertain<'_>>();
    crate::assert_near(model.evaluate(sum)?.uncertainty().value(), 0.5, 1e-15);
    Ok(())
}

#[test]
fn correlations() -> Result<(), ModelError> {
    let model = Model::new();
    let [a, b, c] = ["a", "b", "c"].map(|name| model.input(name, si!(5(1) m)));
    assert_refused(model.correlate(a, b, f64::NAN), &["a", "b"], "-1 to 1");
    assert_refused(model.correlate(a, a, 0.5), &["a", "a"], "is 1");
    assert_refused(model.correlate(a + b, c, 0.5), &["a", "b"], "only inputs");
    model.correlate(a, b, 0.9)?;
    model.correlate(b, c, 0.9)?;
    assert_refused(model.evaluate(a + b), &["a", "b", "c"], "cannot all hold");
    assert_refused(
        model.simulate(a, 10, 1),
        &["a", "b", "c"],
        "cannot all hold",
    );

    let normal = model.input("n", si!(5(1) m));
    let flat = model.input("f", si!(5 m +- 1 m).with_degrees_of_freedom(4.0));
    model.correlate(normal, flat, 0.5)?;
    assert_refused(
        model.simulate(normal + flat, 10, 1),
        &["n", "f"],
        "drawn together",
    );
    assert!(model.simulate(flat, 10, 1).is_ok());
    let sum = model.evaluate(normal + flat)?;
    assert!(sum.degrees_of_freedom().is_nan() && sum.expanded_by(2.0).is_ok());
    assert_refused(sum.expanded_at(si!(95 %)), &["n", "f"], "expanded_by");
    Ok(())
}

#[test]
fn data() -> Result<(), ModelError> {
    let model = Model::new();
    let series = model.series();
    let nan = Length::from_value(f64::NAN);
    assert_refused(series.readings("x", [si!(1 m)]), &["x"], "two");
    assert_refused(series.readings("x", [si!(1 m), nan]), &["x"], "reading 2");
    let x = series.readings("x", [si!(1 m), si!(2 m)])?;
    let y = series.readings("y", [si!(1 s), si!(2 s)])?;
    assert_refused(
        series.readings("z", [si!(1 m); 3]),
        &["z"],
        "has 3 readings",
    );
    assert_refused(model.correlate(x, y, 0.5), &["x", "y"], "cannot be set");

    let point = (si!(0.1 s), si!(1 m));
    assert_refused(model.fit_line("l", [point; 2]), &["l"], "three");
    assert_refused(model.fit_line("l", [point; 3]), &["l"], "same x");
    assert_refused(
        model.fit_line("l", [point, point, (si!(2 s), nan)]),
        &["l"],
        "point 3",
    );
    Ok(())
}

#[test]
fn coverage_and_trials() -> Result<(), ModelError> {
    let model = Model::new();
    let x = model.input("x", si!(5(1) m).with_degrees_of_freedom(0.5));
    let result = model.evaluate(x)?;
    let trials = model.simulate(model.input("y", si!(5(1) m)), 200, 1)?;
    for probability in [0.0, 1.0, 95.0, f64::NAN].map(Ratio::from) {
        assert_refused(result.expanded_at(probability), &[], "between 0 and 1");
        assert_refused(trials.interval(probability), &[], "between 0 and 1");
    }
    for factor in [0.0, -2.0, f64::NAN, f64::INFINITY] {
        assert_refused(result.expanded_by(factor), &[], "coverage factor");
    }
    assert_refused(result.expanded_at(si!(95 %)), &["x"], "at least 1");
    assert!(trials.interval(si!(95 %)).is_ok());
    assert_refused(trials.shortest_interval(si!(99 %)), &[], "at least 1000,");
    assert_refused(model.simulate(x, 1, 1), &[], "at least 2,");
    for count in [usize::MAX, usize::MAX / 8, usize::MAX >> 20] {
        assert_refused(model.simulate(x, count, 1), &[], "memory");
    }
    Ok(())
}

#[test]
fn a_decision_must_hold_in_every_trial() {
    type Ask = for<'m> fn(Uncertain<'m>) -> bool;
    let run = |ask: Ask| {
        let model = Model::new();
        let x = model.input("x", si!(0.5 m +- 0.25 m));
        assert!(ask(x.value()));
        model.simulate(x, 1000, 1)
    };
    let holding: [Ask; 5] = [
        |x| x < 0.8.into(),
        |x| x >= x,
        |x| !x.is_zero(),
        |x| x.to_i32() == Some(0),
        |x| format!("{x:?}") == "~0.5",
    ];
    for ask in holding {
        assert!(run(ask).is_ok());
    }
    let failing: [(Ask, &str); 6] = [
        (|x| x > 0.4.into(), "comparison"),
        (|x| x == 0.5.into(), "comparison"),
        (
            |x| Ratio::from(0.0).map(|_| x) <= Ratio::from(0.6),
            "comparison",
        ),
        (|x| num_traits::Float::is_sign_positive(x - 0.4), "sign"),
        (|x| x.to_f64().is_some(), "bare number"),
        (|x| (4.0 * x).to_u8().is_some(), "bare number"),
    ];
    for (ask, words) in failing {
        assert_refused(run(ask), &["x"], words);
    }
}
