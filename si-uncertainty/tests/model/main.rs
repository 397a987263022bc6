//! The model against the standards' examples, against GTC, and against numerical derivatives.

mod derivatives;
mod distributions;
mod end_gauge;
mod gtc;
mod refusals;
mod standards;
mod types;

type Outcome = Result<(), si::uncertainty::ModelError>;

/// The readings of JCGM 100, table H.2.
const H2_VOLTS: [f64; 5] = [5.007, 4.994, 5.005, 4.990, 4.999];
const H2_MILLIAMPERES: [f64; 5] = [19.663, 19.639, 19.640, 19.685, 19.678];

#[track_caller]
fn assert_within(found: f64, wanted: f64, tolerance: f64) {
    assert!(
        (found - wanted).abs() <= tolerance,
        "found {found:e}, wanted {wanted:e}"
    );
}

#[track_caller]
fn assert_near(found: f64, wanted: f64, relative: f64) {
    assert_within(found, wanted, relative * wanted.abs());
}
