//! `Measured`, `Toleranced`, and the values of a `Model`.

use crate::support::*;
use serde_json::json;
use si::uncertainty::{Measurable, Measured, Model, Toleranced};
use si::{prelude::*, stored::Raw, value::Averages};

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, schema, coverage_factor = 2)]
struct Certificate {
    #[quantity(unit = g, default = 500 g +- 6 g, k = 3, max = 1 kg)]
    mass: Measured<Mass>,
    #[quantity(unit = degC, max = 25 degC)]
    room: Toleranced<Temperature>,
}

#[test]
fn with_scaled_integers() -> Outcome {
    let model = Model::new();
    let samples = [3996, 4000, 4004].map(|count| Bus(count).get());
    let mean = model.series().readings("bus", samples)?;
    let step = model.input("step", Toleranced::around(si!(0 V), Bus(1).get() / 2.0));

    // The samples lie 5 mV apart, and a rectangle of width w has the variance w²/12.
    let variance: f64 = 25e-6 / 3.0 + 1.25e-3 * 1.25e-3 / 12.0;
    let result = model.evaluate(mean + step)?;
    assert_near(result.uncertainty().value(), variance.sqrt());
    assert_eq!(Bus::try_from(result.estimate()), Ok(Bus(4000)));
    Ok(())
}

#[test]
fn with_formulas() {
    const SHUNT: Toleranced<Resistance> = si!(5 ohm +- 20 %);
    #[si::formula]
    const WORST: ElectricCurrent = si!(10 V) / SHUNT.min();
    #[si::formula]
    const FITS: [bool; 4] = [
        SHUNT.contains(si!(3.9 ohm)),
        SHUNT.contains(si!(10 V) / WORST),
        SHUNT.contains(si!(6 ohm)),
        SHUNT.contains(si!(6.1 ohm)),
    ];
    assert_eq!((WORST, FITS), (si!(2.5 A), [false, true, true, false]));

    #[si::formula]
    const BATH: Measured<Temperature> = Measured::new(si!(300 K as Temperature), -si!(1 K) / 4.0);
    #[si::formula]
    const HOTTEST: Temperature = BATH.estimate() + 2.0 * BATH.uncertainty();
    assert_eq!(HOTTEST, si!(300.5 K as Temperature));
}

#[test]
fn with_f32() -> Outcome {
    use si::f32::{Voltage, si};

    const RAIL: Toleranced<Voltage> = si!(3.3 V +- 0.1 V);
    assert_eq!([RAIL.min().value(), RAIL.max().value()], [3.2_f32, 3.4_f32]);

    // A model calculates in `f64`.
    let model = Model::new();
    let drop = model.input("drop", si!(2.0(5) V));
    let current = model.evaluate(drop / si!(4 ohm).to_f64())?;
    assert_eq!(current.estimate().to_f32(), si!(0.5 A));
    assert_eq!(current.uncertainty().to_f32(), si!(125 mA));
    Ok(())
}

#[test]
fn with_serde() -> Outcome {
    assert_stored(si!(512.4(23) g), json!("512.4(23) g"));
    assert_stored(si!(10 mm +0.2/-0.1), json!("(10 +0.2/-0.1) mm"));
    assert_refused::<Measured<Mass>>(json!("(512.4 ± 2.3) g"), "GUM 7.2.2");
    assert_eq!(serde_json::to_value(Raw(si!(5(1) g)))?, "5(1) g");

    let model = Model::new();
    let result = model.evaluate(2.0 * model.input("side", si!(3.0(2) m)))?;
    assert_stored(result.measured(), json!("6.0(4) m"));
    Ok(())
}

#[test]
fn with_derives() -> Outcome {
    let given: Certificate = serde_json::from_value(json!({"mass": "512 ± 4", "room": "20 ± 2"}))?;
    assert_eq!(given.mass, si!(512(2) g));
    assert_eq!(given.room, si!(20 degC +- 2 K));

    let left_out: Certificate = serde_json::from_value(json!({"room": "20 ± 2"}))?;
    assert_eq!(left_out.mass, si!(500(2) g));
    assert_refused::<Certificate>(json!({"room": "24 ± 2"}), "26 °C is above the maximum");
    Ok(())
}

#[test]
fn with_generic_derives() -> Outcome {
    #[derive(Quantities)]
    #[quantity(serde, decimal_comma, coverage_factor = 2)]
    struct Test<K: Kind, T: Measurable> {
        found: Measured<Quantity<K>>,
        allowed: Option<Toleranced<T>>,
    }

    let json = json!({"found": "(1,5 ± 0,2) m", "allowed": "1.500 m ± 100 m"});
    let test: Test<kind::Length, Length> = serde_json::from_value(json)?;
    assert_eq!(test.found, si!(1.5(1) m));
    assert_eq!(test.allowed, Some(si!(1.5 km +- 0.1 km)));
    assert_eq!(serde_json::to_value(test)?["found"], "1,5(1) m");
    Ok(())
}

#[test]
fn with_schemas() {
    let fields = &schema::<Certificate>()["properties"];
    assert_eq!(fields["mass"]["default"], "500(2) g");
    assert_eq!(fields["room"]["type"], "string");
    assert_eq!(fields["room"]["x-limits"], json!({"max": "25 °C"}));
    assert_eq!(example::<Toleranced<Length>>().nominal(), si!(1 m));
}

#[test]
fn with_averages() -> Outcome {
    let model = Model::new();
    let low = model.input("low", si!(1.0(3) V));
    let high = model.input("high", si!(7.0(4) V));

    let mean = Averages::mean([low, high]).unwrap();
    assert_eq!(model.evaluate(mean)?.to_string(), "4.00(25) V");

    // √((0.3 V / 4)² + (3 × 0.4 V / 4)²)
    let weighted = Averages::weighted_mean([(low, si!(1 s)), (high, si!(3 s))]).unwrap();
    assert_eq!(model.evaluate(weighted)?.to_string(), "5.50(31) V");

    // The sensitivities are 1/10 and 7/10.
    let rms = model.evaluate(Averages::rms([low, high]).unwrap())?;
    assert_eq!(rms.estimate(), si!(5 V));
    assert_near(rms.uncertainty().value(), 0.03_f64.hypot(0.28));

    assert!(Quantity::mean([low; 0]).is_none());
    assert!(Quantity::weighted_mean([(low, 1.0), (high, -1.0)]).is_none());
    Ok(())
}
