//! Choosing a multiple (ISO 1000, 5.2), and the digits of a value in a unit.

use crate::exact::{Digits, Exact, Width, shortest};
use crate::tables::{AnyKind, KindRow, Listed};
use crate::unit::{Compound, RawUnit};

/// The largest printed unit that leaves at least 1 of a value in the coherent unit. Zero takes the coherent one.
#[inline]
pub fn multiple(row: &'static KindRow, digits: &Digits) -> &'static Listed {
    let printed = &row.listed[..usize::from(row.printed)];
    if digits.is_zero() {
        return &printed[usize::from(row.coherent)];
    }
    printed
        .iter()
        .rfind(|unit| i32::from(unit.ten) < digits.point)
        .unwrap_or(&printed[0])
}

pub fn common_multiple(kind: AnyKind, values: impl Iterator<Item = f64>, width: Width) -> RawUnit {
    let largest: f64 = values
        .filter(|value| value.is_finite())
        .fold(0.0, |largest, value| largest.max(value.abs()));
    let listed = kind
        .row()
        .map(|row| multiple(row, &Digits::of_float(largest, width)));
    RawUnit::decimal(listed.map_or_else(
        || Compound::coherent(kind),
        |listed| Compound::of(listed.terms),
    ))
}

/// The shortest decimal that gives a finite value in a unit. `Err` holds the first 17 digits where that decimal
/// would be very long, as for 10⁻³⁰ K in °C.
pub fn digits_in(
    value: f64,
    width: Width,
    kind: AnyKind,
    unit: &Compound,
) -> Result<Digits, Digits> {
    if let (Some(ten), false) = (
        unit.short_factor().and_then(|factor| factor.only_ten()),
        unit.shifts(kind),
    ) {
        let mut digits = Digits::of_float(value, width);
        digits.shift(-ten);
        return Ok(digits);
    }
    shortest(value, width, &|number| unit.convert_to(number, kind)).ok_or_else(|| {
        let mut number = Exact::from_float(value);
        unit.convert_to(&mut number, kind);
        let mut digits = Digits::of_exact(&number).0;
        digits.round(17, crate::exact::Rounding::TiesToEven);
        digits
    })
}

/// The float nearest to the number that is printed in a unit.
pub fn exact_value_in(value: f64, width: Width, kind: AnyKind, unit: &Compound) -> f64 {
    if !value.is_finite() {
        return value;
    }
    let (Ok(digits) | Err(digits)) = digits_in(value, width, kind, unit);
    digits.to_float(width)
}
