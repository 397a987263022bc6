//! Uncertain values beside plain ones, in every sort of type, and their budgets as text.

use crate::{Outcome, assert_near};
use si::point::{Origin, Point};
use si::{TemperaturePoint, prelude::*, uncertainty::*};

#[derive(Origin)]
#[quantity(of = Length)]
struct SeaLevel;

#[derive(si::own::Kind)]
#[quantity(of = Length)]
struct Width;

#[test]
fn temperatures_mix_on_either_side() -> Outcome {
    let model = Model::new();
    let t: TemperaturePoint<Uncertain<'_>> = model.input("t", si!(25.0(2) degC));
    let rise = si!(30 degC) - t;
    assert_eq!(model.evaluate(rise)?.to_string(), "5.0(2) K");
    assert_eq!(model.evaluate(t - si!(20 degC))?.to_string(), "5.0(2) K");
    let mut moved = t;
    moved += si!(7 K);
    moved -= si!(2 K);
    let plain = si!(25 degC);
    for sum in [
        moved,
        t + si!(5 K),
        si!(5 K) + t,
        plain + rise,
        rise + plain,
        plain - -rise,
    ] {
        assert_eq!(
            model.evaluate(sum)?.display_in(unit!(degC)).to_string(),
            "30.0(2) °C"
        );
    }
    assert!(t < si!(26 degC) && rise > si!(4 K));
    Ok(())
}

#[test]
fn plain_values_still_infer_their_type() {
    let t = si!(300 K as Temperature);
    assert_eq!((t - TemperaturePoint::default()).abs(), si!(300 K));
    assert_eq!((TemperaturePoint::default() - t).abs(), si!(300 K));
    assert!((TemperaturePoint::default() + si!(5 K)).is_finite());
    assert!((t + si!(5 K).map(Into::into)).is_finite());
    assert!(Quantity::default() < si!(1 m));
    assert!(si!(1 m) == "1 m".parse().unwrap());
    assert_eq!(
        (Quantity::<kind::Ratio, _>::default() + 1.0_f64).value(),
        1.0
    );
}

#[test]
fn points_and_kinds_of_ones_own() -> Outcome {
    let model = Model::new();
    let mark = model.input(
        "mark",
        Measured::new(si!(400 m as Point<SeaLevel>), si!(3 mm)),
    );
    let top = mark + model.input("mast", si!(20.000(4) m));
    assert_eq!(
        model.evaluate(top)?.estimate(),
        si!(420 m as Point<SeaLevel>)
    );
    assert_eq!(
        model
            .evaluate(si!(500 m as Point<SeaLevel>) - top)?
            .to_string(),
        "80.000(5) m"
    );

    let width = model.input("w", Measured::new(si!(3 m as Width), si!(1 mm as Width)));
    let twice: Quantity<Width> = model.evaluate(width + width)?.uncertainty();
    assert_eq!(twice, si!(2 mm as Width));

    let narrow = model.input("f32", Measured::new(si::f32::si!(2 V), si::f32::si!(0.5 V)));
    assert_eq!(model.evaluate(narrow)?.uncertainty(), si!(0.5 V));
    Ok(())
}

#[test]
fn strict_angles() -> Outcome {
    use si::strict_angles::prelude::{Angle, si};
    let model = Model::new();
    let speed = model.input("ω", si!(2.00(1) rad/s));
    let angle = speed * si!(0.25 s);
    let uncertainty: Angle = model.evaluate(angle)?.uncertainty();
    assert_near(uncertainty.value(), 0.0025, 1e-12);
    assert_near(
        model.evaluate(angle.sin())?.uncertainty().value(),
        0.0025 * 0.5_f64.cos(),
        1e-12,
    );
    Ok(())
}

#[test]
fn vectors() -> Outcome {
    use si::vector::*;
    let model = Model::new();
    let parts = [si!(3.00(1) m), si!(4.00(1) m), si!(0.00(1) m)].map(|part| model.input("r", part));
    let arm = Quantity::<_, [Uncertain<'_>; 3]>::from_components(parts);
    assert_eq!(model.evaluate(arm.norm())?.to_string(), "5.00(1) m");
    assert_near(
        model.simulate(arm.norm(), 10_000, 1)?.uncertainty().value(),
        0.01,
        0.03,
    );

    let force = [si!(0 N), si!(2 N), si!(0 N)].map(|force| force.to_float());
    let [_, _, torque] = arm.cross(Quantity::from_components(force)).components();
    assert_eq!(model.evaluate(torque)?.to_string(), "6.00(2) N·m");
    Ok(())
}

#[test]
fn a_sensitivity_is_per_the_unit_that_its_input_prints_in() -> Outcome {
    #[derive(si::own::Kind)]
    #[quantity(of = Length, unit = in)]
    struct Stroke;

    let model = Model::new();
    let stroke: Measured<Quantity<Stroke>> = "4.00(1) in".parse().unwrap();
    let force = model.input("s", stroke) * si!(1 kN/m);
    let budget: String = model.evaluate(force)?.budget().to_string();
    assert!(budget.contains(" 25.4 N per in "), "{budget}");
    Ok(())
}

#[test]
fn a_budget_keeps_names_as_text() -> Outcome {
    let model = Model::new();
    let voltage = model.input(
        "[δU]_1 & 5%\n",
        si!(10.00(3) V).with_degrees_of_freedom(4.0),
    );
    let current = model.input(r"\input{I}", si!(2.000(8) A));
    let budget = model.evaluate(voltage * current)?.budget();
    let plain = [
        r"Input          Value       Distribution     Sensitivity  Contribution  Degrees",
        r"\input{I}      2.000(8) A  normal          10.0 W per A         80 mW        ∞",
        r"[δU]_1 & 5%\n  10.00(3) V  t               2.00 W per V         60 mW        4",
        r"Result         20.0(1) W                                       100 mW     30.8",
    ];
    let text: String = budget.to_string();
    assert_eq!(text.lines().count(), plain.len());
    for (found, wanted) in text.lines().zip(plain) {
        assert!(
            found.split_whitespace().eq(wanted.split_whitespace()),
            "{text}"
        );
        assert_eq!(found.chars().count(), text.lines().next().unwrap().len());
    }

    let latex: String = budget.latex().to_string();
    for row in [
        r"\textbackslash{}input\{I\} & \qty{2.000(8)}{\ampere} & normal & \qty{10.0}{\watt} per \unit{\ampere} & ",
        r"{[}$\delta$U]\_1 \& 5\%\textbackslash{}n & ",
    ] {
        assert!(latex.contains(row), "{latex}");
    }
    Ok(())
}
