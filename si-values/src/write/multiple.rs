//! Choosing a multiple (ISO 1000, 5.2).

use crate::exact::{Digits, Width};
use crate::tables::{AnyKind, KindRow, Listed};
use crate::unit::{Compound, RawUnit};

/// The largest printed unit that leaves at least 1 of a value in the coherent unit. Zero takes the
/// coherent one.
#[inline]
pub(super) fn multiple(row: &'static KindRow, digits: &Digits) -> &'static Listed {
    let printed: &[Listed] = &row.listed[..usize::from(row.printed)];
    if digits.is_zero() {
        return &printed[usize::from(row.coherent)];
    }
    let mut index: usize = printed.len() - 1;
    while index > 0 && i32::from(printed[index].ten) >= digits.point {
        index -= 1;
    }
    &printed[index]
}

/// The multiple of the largest finite value.
pub fn common_multiple(kind: AnyKind, values: impl Iterator<Item = f64>, width: Width) -> RawUnit {
    let mut largest: f64 = 0.0;
    for value in values {
        if value.is_finite() {
            largest = largest.max(value.abs());
        }
    }
    let unit: Compound = match kind.row() {
        Some(row) => Compound::of(multiple(row, &Digits::of_float(largest, width)).terms),
        None => Compound::coherent(kind),
    };
    RawUnit::decimal(unit)
}
