//! The scale and the limits of a scaled integer, as data.

use crate::derive::validate::{Counts, Endpoint, Limit, ScaledInteger};
use crate::emit;
use si_values::exact::{Exact, Width};
use si_values::limits::{Count, Integer};
use si_values::tables::AnyKind;
use si_values::unit::RawUnit;
use si_values::write::{UnitStyle, write_after_number};

/// An expression of the type `Scaled`, where `__SI_UNIT` is the declared unit and
/// `__SI_IDENTITY` is that of the values.
pub fn scaled(integer: &ScaledInteger) -> String {
    let mut size: Exact = integer.step;
    size.negative = false;
    let steps = format!(
        "__si::Steps {{ scale: __si::Scale {{ kind: __SI_IDENTITY.kind, \
         unit: __SI_UNIT, step: {}, offset: {} }}, \
         text: {:?}, own: __SI_IDENTITY.own }}",
        emit::exact(&integer.step),
        emit::exact(&integer.offset),
        integer.scale().describe(&size).to_string(),
    );
    let with_counts = |counts: &Counts| {
        format!(
            "__si::Scaled {{ steps: {steps}, suffix: {}, least: {}, greatest: {}, \
             held_in: __si::{:?}, stored_as: __si::{:?} }}",
            suffix(&integer.unit, integer.kind),
            endpoint(integer, &counts.least),
            endpoint(integer, &counts.greatest),
            Integer {
                bits: counts.bits,
                ..integer.stored_as
            },
            integer.stored_as
        )
    };
    if let (false, [counts]) = (integer.is_pointer_sized, &integer.counts[..]) {
        return with_counts(counts);
    }
    let mut arms = String::new();
    for counts in &integer.counts {
        arms += &format!("{} => {},", counts.bits, with_counts(counts));
    }
    format!(
        "match ::core::primitive::usize::BITS {{ {arms} \
         _ => ::core::panic!(\"no count of this type keeps its limits on this target\") }}"
    )
}

/// An expression of the type `Limits`.
pub fn limits(integer: &ScaledInteger) -> String {
    format!(
        "__si::Limits {{ lower: {}, upper: {} }}",
        emit::option(integer.lower_limit().map(|limit| bound(integer, limit))),
        emit::option(integer.upper_limit().map(|limit| bound(integer, limit)))
    )
}

fn endpoint(integer: &ScaledInteger, Endpoint { count, limit }: &Endpoint) -> String {
    format!(
        "__si::Endpoint {{ count: __si::{count:?}, bound: {}, suffix: {}, gap: {} }}",
        bound(integer, limit),
        suffix(&limit.unit, integer.kind),
        emit::option(gap(integer, *count, &limit.exact.value))
    )
}

/// An expression of the type `&Gap`, unless the limit lies on the last count.
fn gap(integer: &ScaledInteger, last: Count, limit: &Exact) -> Option<String> {
    let last: Exact = integer.scale().value(last);
    if last.compare(limit).is_eq() {
        return None;
    }
    let mut counts: Exact = *limit;
    integer.scale().to_counts(&mut counts);
    Some(format!(
        "&__si::Gap {{ limit: {}, parts_floats: {} }}",
        emit::exact(&counts),
        last.round_saturating(Width::F64) != limit.round_saturating(Width::F64)
    ))
}

fn bound(integer: &ScaledInteger, limit: &Limit) -> String {
    let is_declared: bool = emit::raw_unit(&limit.unit) == emit::raw_unit(&integer.unit);
    let unit: String = if is_declared {
        "__SI_UNIT".into()
    } else {
        emit::unit_reference(&limit.unit)
    };
    format!(
        "__si::Bound {{ relation: __si::Relation::{:?}, value: {}, unit: {unit}, text: {:?}, \
         own: __SI_IDENTITY.own }}",
        limit.exact.relation,
        emit::float(limit.exact.value.round_saturating(Width::F64), Width::F64),
        limit.text
    )
}

/// An expression of the type `Suffix`.
fn suffix(unit: &RawUnit, kind: AnyKind) -> String {
    let text = |ascii: bool| {
        let style = UnitStyle {
            ascii,
            ..UnitStyle::default()
        };
        let mut text = String::new();
        // Writing to a `String` does not fail.
        let _ = write_after_number(&unit.compound, style, &mut text);
        text + kind.suffix()
    };
    format!(
        "__si::Suffix {{ unicode: {:?}, ascii: {:?} }}",
        text(false),
        text(true)
    )
}
