//! The numbers that formats have of their own.

use super::format::{Family, Format};
use si_values::exact::{Digits, Rounding, Width};

/// A bare value as a number of the format's own.
#[derive(Clone, Copy)]
pub enum Number {
    Whole(i64),
    Float(f64),
}

/// The integer with just these digits.
pub(super) fn whole_of(digits: &Digits) -> Option<i64> {
    let exact = digits.exact();
    let whole = exact.whole_part().filter(|whole| whole.is_exact)?;
    let size = i64::try_from(whole.size).ok()?;
    Some(if exact.negative { -size } else { size })
}

/// The float whose shortest decimal has just these digits.
pub(super) fn float_of(digits: &Digits) -> Option<f64> {
    let number: f64 = digits.to_float(Width::F64);
    if !number.is_finite() {
        return None;
    }
    let shortest = Digits::of_float(number, Width::F64).exact();
    shortest.compare(&digits.exact()).is_eq().then_some(number)
}

/// Whether an `f32` from this format was written as an `f64`. Its own shortest decimal would then
/// lose digits, and make 1073741800 of 2³⁰.
pub(super) fn was_narrowed(number: f32, format: Format) -> bool {
    if format.family == Family::Narrowing {
        return true;
    }
    if !format.may_guess_numbers() || !number.is_finite() {
        return false;
    }
    // An `f32` that is only near to the decimal that was meant fills all the digits of an `f64`.
    let digits = Digits::of_float(number.into(), Width::F64);
    let mut short: Digits = digits;
    short.round(f64::DIGITS as i32, Rounding::TiesToEven);
    short.exact().compare(&digits.exact()).is_eq()
}
