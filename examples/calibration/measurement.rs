//! The measurement model. For another calibration, this is the file to change.

use super::certificate::Certificate;
use si::{prelude::*, uncertainty::*};

/// A resistance, to first order and by Monte Carlo.
pub struct Outcome {
    pub first_order: Evaluation<Resistance>,
    pub trials: Simulation<Resistance>,
}

/// One current flows through both resistors, so their voltages are as their resistances.
pub fn evaluate(
    certificate: &Certificate,
    voltages: &[[Voltage; 2]],
    trials: usize,
) -> Result<Outcome, ModelError> {
    let Certificate {
        unknown,
        standard,
        bench,
        ..
    } = certificate;
    let model = Model::new();

    // The current wanders, and both voltages with it. A series lets that cancel.
    let series = model.series();
    let across_unknown = series.readings(&unknown.column, voltages.iter().map(|pair| pair[0]))?;
    let across_standard = series.readings(&standard.column, voltages.iter().map(|pair| pair[1]))?;
    let nonlinearity = model.input(
        "Nonlinearity",
        Toleranced::around(Ratio::ZERO, bench.nonlinearity),
    );
    let ratio = across_unknown / across_standard * (1.0 + nonlinearity);

    let degrees = standard
        .degrees_of_freedom
        .map_or(f64::INFINITY, |count| count.get().into());
    let certified = model.input(
        &standard.name,
        standard.resistance.with_degrees_of_freedom(degrees),
    );
    let drift = model.input("Drift", standard.drift);

    let warming = model.input("Bath", bench.bath) - unknown.reference_temperature;
    let coefficient = model.input("α", unknown.temperature_coefficient);

    let resistance = ratio * (certified + drift) / (1.0 + coefficient * warming);
    Ok(Outcome {
        first_order: model.evaluate(resistance)?,
        trials: model.simulate(resistance, trials, 1)?,
    })
}
