//! Does the work that its first argument names, as often as the second says, and prints its result.

#[path = "../../si-uncertainty/tests/model/end_gauge.rs"]
mod end_gauge;

use si::{prelude::*, uncertainty::*};
use std::{env, error::Error, hint::black_box};

type Outcome = Result<f64, ModelError>;

fn end_gauge() -> Outcome {
    let model = Model::new();
    let length = end_gauge::length(&model);
    Ok(black_box(&model).evaluate(length)?.uncertainty().value())
}

fn sum(inputs: u32) -> Outcome {
    let model = Model::new();
    let input = |index| model.input("x", Measured::new(si!({ f64::from(index) } m), si!(0.1 m)));
    let total: Quantity<_, _> = (0..inputs).map(input).sum();
    Ok(model.evaluate(total)?.uncertainty().value())
}

fn mass_calibration() -> Outcome {
    let model = Model::new();
    let mass = model.input("mR", si!(100000.000(50) mg)) + model.input("δmR", si!(1.234(20) mg));
    let air = model.input("ρa", si!(1.2 kg/m^3 +- 0.1 kg/m^3));
    let weight = model.input("ρW", si!(8000 kg/m^3 +- 1000 kg/m^3));
    let reference = model.input("ρR", si!(8000 kg/m^3 +- 50 kg/m^3));
    let buoyancy = (air - si!(1.2 kg/m^3)) * (1.0 / weight - 1.0 / reference);
    let trials = model.simulate(mass * (1.0 + buoyancy) - si!(100 g), 1_000_000, 1)?;
    black_box((trials.estimate(), trials.uncertainty()));
    let (low, high) = trials.shortest_interval(si!(95 %))?;
    Ok((high - low).value())
}

fn main() -> Result<(), Box<dyn Error>> {
    let work: fn() -> Outcome = match env::args().nth(1).as_deref() {
        Some("end_gauge") => end_gauge,
        Some("sum_of_10_000") => || sum(10_000),
        Some("sum_of_100_000") => || sum(100_000),
        Some("sum_of_1_000_000") => || sum(1_000_000),
        Some("mass_calibration") => mass_calibration,
        _ => return Err("run `compare`, which names the work".into()),
    };
    let calls: u32 = env::args().nth(2).ok_or("no number of calls")?.parse()?;
    for _ in 1..calls {
        black_box(work()?);
    }
    println!("{:e}", work()?);
    Ok(())
}
