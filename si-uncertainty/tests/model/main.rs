//! The model against the standards' examples, against GTC, and against numerical derivatives.

mod derivatives;
mod distributions;
mod gtc;
mod refusals;
mod standards;
mod types;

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
