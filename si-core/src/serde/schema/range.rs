//! The limits of a value, as the numbers that a file would hold.

use crate::limits::Bound;
use crate::scaled::Scaled;
use crate::serde::number::whole_of;
use crate::serde::plain_number::plain_unit_size;
use crate::typed::{Description, Keys};
use schemars::Schema;
use serde_json::{Number, Value};
use si_values::exact::{Digits, Width};
use si_values::limits::{Count, Relation};
use si_values::unit::Compound;
use si_values::write::digits_in;
use std::vec::Vec;

/// Up to here, every whole number is an `f64`.
const EXACT_WHOLES: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;

/// The tighter limit on each side, of a field and of its type.
pub(super) fn bounds(own: &'static Keys, of: &Description) -> Vec<&'static Bound> {
    let on_side = |side: Relation| own.limits.tighter(&of.keys.limits, side, of.kind, of.width);
    [Relation::Min, Relation::Max]
        .into_iter()
        .filter_map(on_side)
        .collect()
}

/// Limits numbers that are in a declared unit.
pub(super) fn limit_in_unit(
    schema: &mut Schema,
    own: &'static Keys,
    of: &Description,
    unit: &Compound,
) {
    let Some(scaled) = of.scaled else {
        for bound in bounds(own, of) {
            // These digits are the ones that a value at the limit is written with.
            let printed: Digits = digits_in(bound.value, of.width, of.kind, unit)
                .unwrap_or_else(|too_long| too_long.leading);
            set(schema, bound.relation, float(printed.to_float(Width::F64)));
        }
        return;
    };
    let mut counts: [Count; 2] = ends(scaled, own);
    if scaled.scale().step.negative {
        counts.reverse();
    }
    for (relation, count) in [Relation::Min, Relation::Max].into_iter().zip(counts) {
        set(
            schema,
            relation,
            digits(&scaled.scale().digits(count, unit)),
        );
    }
}

/// Limits plain floats. Unlike a bare number, such a float cannot be written as a string where it
/// is a rounding beyond an inclusive limit, so that limit makes room for it.
pub(super) fn limit_plain_floats(schema: &mut Schema, own: &'static Keys, of: &Description) {
    for bound in bounds(own, of) {
        // The shortest digits of a float lie up to half an epsilon further out.
        let room: f64 = 1.5 * bound.slack(of.kind, of.width);
        let value: f64 = match bound.relation {
            Relation::Min => bound.value - room,
            Relation::Max => bound.value + room,
            Relation::Above | Relation::Below => bound.value,
        };
        set(schema, bound.relation, float(value / plain_unit_size(of)));
    }
}

/// Limits plain counts.
pub(super) fn limit_counts(schema: &mut Schema, own: &Keys, scaled: &Scaled) {
    let [lowest, highest] = ends(scaled, own);
    set(schema, Relation::Min, whole(lowest));
    set(schema, Relation::Max, whole(highest));
}

/// The lowest and the highest count that keep the limits of the type and of the field.
fn ends(scaled: &Scaled, own: &Keys) -> [Count; 2] {
    let scale = scaled.scale();
    let count_at = |steps: u128| {
        let bits: u128 = scaled.least.count.bits().wrapping_add(steps);
        scaled.stored_as.count_of(bits)
    };
    let mut first: u128 = 0;
    let mut last: u128 = scaled.span();
    for bound in own.limits.lower.iter().chain(&own.limits.upper) {
        let is_kept = |steps: u128| {
            let value: f64 = scale
                .value(count_at(steps))
                .expansion()
                .digits
                .to_float(Width::F64);
            bound.admits(value, scale.kind, Width::F64)
        };
        if bound.relation.is_lower() != scale.step.negative {
            first = first_where(first, last, &is_kept);
        } else {
            last -= first_where(0, last - first, &|back| is_kept(last - back));
        }
    }
    [count_at(first), count_at(last)]
}

/// The first number in a range from which on a condition holds, or else the last.
fn first_where(mut low: u128, mut high: u128, holds: &dyn Fn(u128) -> bool) -> u128 {
    while low < high {
        let middle: u128 = low + (high - low) / 2;
        if holds(middle) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    low
}

fn set(schema: &mut Schema, relation: Relation, number: Option<Number>) {
    let keyword: &str = match relation {
        Relation::Min => "minimum",
        Relation::Above => "exclusiveMinimum",
        Relation::Max => "maximum",
        Relation::Below => "exclusiveMaximum",
    };
    if let Some(number) = number {
        schema.insert(keyword.into(), Value::Number(number));
    }
}

/// `None` if it is not finite.
fn float(number: f64) -> Option<Number> {
    if number.fract() == 0.0 && number.abs() <= EXACT_WHOLES {
        return Some(Number::from(number as i64));
    }
    Number::from_f64(number)
}

fn digits(digits: &Digits) -> Option<Number> {
    match whole_of(digits) {
        Some(whole) => Some(whole.into()),
        None => Number::from_f64(digits.to_float(Width::F64)),
    }
}

/// Past 64 bits, JSON's readers have only floats.
fn whole(count: Count) -> Option<Number> {
    if count.negative {
        let exact = i64::try_from(count.bits() as i128).map(Number::from);
        exact.ok().or(Number::from_f64(-(count.size as f64)))
    } else {
        let exact = u64::try_from(count.size).map(Number::from);
        exact.ok().or(Number::from_f64(count.size as f64))
    }
}
