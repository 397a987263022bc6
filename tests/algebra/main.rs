//! The type layer and the mathematics. A type annotation is an assertion here.

/// The expression has this type, and exactly this value in the coherent unit.
macro_rules! is {
    ($quantity:expr, $type:ty, $value:expr) => {{
        let quantity: $type = $quantity;
        assert_eq!(quantity.value(), $value);
    }};
}

mod averages;
mod duration;
mod fragments;
mod kinds;
mod levels;
mod mathematics;
mod operators;
mod own_kinds;
mod points;
mod real;
mod temperature;
mod traits;
mod turns;
mod values;
mod vectors;
mod whole;

#[track_caller]
fn assert_near(found: f64, wanted: f64) {
    assert!(
        (found - wanted).abs() <= 1e-14 * wanted.abs(),
        "found {found}, wanted {wanted}"
    );
}
