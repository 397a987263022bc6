//! The value of a reading.

use super::decimal::Decimal;
use crate::exact::{Exact, OutOfRange, Width, checked_product};
use crate::fault::{Cause, Fault, Span};
use crate::resolve::Reading;
use crate::scan::{Fraction, Number};
use crate::unit::{RawUnit, ShortFactor};

/// The float nearest to the exact value.
#[inline(never)]
pub fn float(reading: &Reading<'_>, width: Width) -> Result<f64, Fault> {
    match short_float(reading, width) {
        Some(value) => Ok(value),
        None => long_float(reading, width),
    }
}

fn short_float(reading: &Reading<'_>, width: Width) -> Option<f64> {
    let [number] = &reading.amount.numbers[..] else {
        return None;
    };
    let mut factor: ShortFactor = reading.units.short_factor()?;
    match number.fraction {
        Fraction::None => {}
        Fraction::Over(denominator) => {
            factor.down = checked_product(factor.down, denominator.into())?
        }
        Fraction::Plus { .. } => return None,
    }
    let decimal = Decimal {
        negative: reading.amount.negative,
        digits: number.short?,
        ten: number.ten + reading.ten,
    };
    decimal.in_unit(&factor, reading.units.zero(), reading.kind, width)
}

/// It is a call of its own, so that only numbers which need long arithmetic pay for its stack.
#[inline(never)]
fn long_float(reading: &Reading<'_>, width: Width) -> Result<f64, Fault> {
    exact(reading)?.round(width).map_err(|error| match error {
        OutOfRange::Overflow => Cause::Overflow(width).at(reading.span()),
        OutOfRange::Underflow => Cause::Underflow(width).at(reading.span()),
    })
}

/// The exact value, in the coherent unit.
pub fn exact(reading: &Reading<'_>) -> Result<Exact, Fault> {
    let mut total = Exact::new(0);
    let mut previous: Option<Exact> = None;
    for (index, number) in reading.amount.numbers.iter().enumerate() {
        let mut part: Exact = exact_number(number, reading.text);
        part.negative = reading.amount.negative;
        part.shift_decimal(reading.ten);
        reading
            .unit_of_part(index)
            .convert_from(&mut part, reading.kind);
        match &previous {
            None => total = part,
            // `1 bar 100 kPa` is one value given twice.
            Some(previous) if !part.is_zero() && part.compare(previous).is_eq() => {
                return Err(Cause::SumRepeats.at(number.unit_span));
            }
            Some(_) => total.increase_by(&part),
        }
        previous = Some(part);
    }
    if reading.kind.is_temperature() && total.is_below_zero() {
        return Err(Cause::BelowAbsoluteZero.at(with_sign(reading)));
    }
    Ok(total)
}

fn with_sign(reading: &Reading<'_>) -> Span {
    let span = reading.span().range();
    let sign: usize = reading.text.len() - reading.text.trim_start().len();
    Span::new(sign.min(span.start), span.end)
}

/// The size of a number. `text` is what it was scanned from.
pub fn exact_number(number: &Number, text: &str) -> Exact {
    let mut exact = Exact::from_digits(number.digits(text));
    exact.shift_decimal(number.ten);
    match number.fraction {
        Fraction::None => {}
        Fraction::Over(denominator) => exact.divide(&Exact::new(denominator.into())),
        Fraction::Plus {
            numerator,
            denominator,
            ..
        } => {
            exact.increase_by(&Exact::fraction(numerator.into(), denominator.into()));
        }
    }
    exact
}

/// The unit, with the floats of its fast path.
pub fn raw_unit(reading: &Reading<'_>) -> Result<RawUnit, Fault> {
    RawUnit::new(reading.unit()).ok_or(Cause::FactorRange.at(reading.unit_span))
}
