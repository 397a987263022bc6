//! Strict angles. A type annotation is an assertion here.

/// The expression has this type, and nearly this value in the coherent unit.
macro_rules! is {
    ($quantity:expr, $type:ty, $value:expr) => {{
        let quantity: $type = $quantity;
        crate::assert_near(quantity.value(), $value);
    }};
}

mod any;
mod arithmetic;
mod chains;
mod derives;
mod literals;
mod single;
mod text;
mod vectors;

#[track_caller]
fn assert_near(found: f64, wanted: f64) {
    assert!(
        (found - wanted).abs() <= 1e-13 * wanted.abs(),
        "found {found}, wanted {wanted}"
    );
}

#[track_caller]
fn assert_refuses<T: std::fmt::Debug>(outcome: Result<T, impl ToString>, words: &str) {
    let message: String = outcome.unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}
