//! The key `coverage_factor`.

use crate::derive::attributes::{Key, Keys};
use crate::error::Errors;
use crate::tokens::{flatten, stream};
use proc_macro2::TokenStream;

/// Its value, if it is given and is a number above zero.
pub(super) fn coverage_factor(keys: &Keys, errors: &mut Errors) -> Option<f64> {
    let value: TokenStream = stream(&flatten(stream(&keys.get(Key::CoverageFactor)?.value)));
    let number: Option<f64> = value.to_string().parse().ok();
    let factor: Option<f64> = number.filter(|k| k.is_finite() && *k > 0.0);
    if factor.is_none() {
        let message = "a coverage factor is a number above zero, as in `coverage_factor = 2`";
        errors.add(&value, message);
    }
    factor
}
