//! The digits of an estimate and of its uncertainty (GUM 7.2.6).

use super::line::{Exponent, Line, MOST_PLACES, Shown, larger, last_place};
use super::subject::{Multiple, WithSpread};
use crate::exact::Digits;
use crate::unit::Compound;
use crate::write::amount::Amount;
use crate::write::number::{NumberStyle, Precision};

/// How many digits an uncertainty has, unless more or fewer are asked for.
const USUAL_DIGITS: i32 = 2;

/// `None` if the two have no digits in one unit.
#[inline]
pub(super) fn line(subject: &WithSpread, uncertainty: f64) -> Option<Line> {
    let value: Amount = subject.value;
    if !value.value.is_finite() || !uncertainty.is_finite() {
        return None;
    }
    let interval: Amount = value.difference(uncertainty);
    let asked_unit: Option<Compound> = subject.asked_unit(value.value.abs().max(uncertainty));
    let mut estimate: Digits = match asked_unit.map(|unit| value.shortest_in(&unit)) {
        None => value.digits(),
        Some(Ok(digits)) => digits,
        Some(Err(_)) if subject.options.every_digit => return None,
        Some(Err(too_long)) => too_long.leading,
    };
    let mut size: Digits = asked_unit.map_or(interval.digits(), |unit| interval.digits_in(&unit));
    let place: i32 = if subject.options.every_digit || size.is_zero() {
        last_place(&estimate, &size)
    } else {
        round(&mut estimate, &mut size, &subject.style.number)
    };

    // The multiple is chosen after the rounding, which may carry into the next one.
    let Multiple { unit, shift } = match asked_unit {
        Some(unit) => Multiple { unit, shift: 0 },
        None => subject.multiple_for(larger(&estimate, &size)),
    };
    let places: i32 = larger(&estimate, &size).point - last_place(&estimate, &size);
    estimate.shift(shift);
    size.shift(shift);
    if places > MOST_PLACES && !subject.style.is_latex() {
        return Some(Line {
            value: estimate,
            shown: Shown::PlusMinus(size),
            last_place: None,
            exponent: Exponent::Each,
            unit,
        });
    }
    Some(Line {
        value: estimate,
        shown: match subject.options.coverage_factor {
            Some(_) => Shown::PlusMinus(size),
            None => Shown::LastDigits(size),
        },
        last_place: Some(place + shift),
        exponent: Exponent::of(larger(&estimate, &size), subject.style.number.notation),
        unit,
    })
}

/// Rounds both to the same place, and returns its power of ten.
#[inline]
fn round(estimate: &mut Digits, size: &mut Digits, style: &NumberStyle) -> i32 {
    let count: i32 = match style.precision {
        Precision::Shortest => USUAL_DIGITS,
        Precision::Decimals(count) | Precision::Significant(count) => count.max(1).into(),
    };
    size.round(count, style.rounding);
    // A carry, as from 0.996 to 1.0, has moved the place.
    let place: i32 = size.point - count;
    estimate.round(estimate.point - place, style.rounding);
    estimate.negative &= !estimate.is_zero();

    let both_end_in_zero: bool = last_place(estimate, size) > place;
    place + i32::from(both_end_in_zero && style.precision == Precision::Shortest)
}
