//! The scale and the limits of a scaled integer, as data.

use crate::derive::validate::{Counts, Endpoint, Limit, ScaledInteger};
use crate::emit;
use si_values::exact::{Exact, Width};

/// An expression of the type `Scaled`.
pub fn scaled(integer: &ScaledInteger) -> String {
    let mut size: Exact = integer.step;
    size.negative = false;
    let steps = format!(
        "__si::Steps {{ scale: __si::Scale {{ kind: {}, unit: {}, step: {}, offset: {} }}, \
         text: {:?} }}",
        emit::any_kind(integer.kind),
        emit::unit_reference(&integer.unit),
        emit::exact(&integer.step),
        emit::exact(&integer.offset),
        integer.scale().describe(&size).to_string(),
    );
    let with_counts = |counts: &Counts| {
        format!(
            "__si::Scaled::new({steps}, {}, {}, __si::{:?})",
            endpoint(&counts.least),
            endpoint(&counts.greatest),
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
        emit::option(integer.lower_limit().map(bound)),
        emit::option(integer.upper_limit().map(bound))
    )
}

fn endpoint(Endpoint { count, limit }: &Endpoint) -> String {
    format!(
        "__si::Endpoint {{ count: __si::{count:?}, bound: {} }}",
        bound(limit)
    )
}

fn bound(limit: &Limit) -> String {
    format!(
        "__si::Bound {{ relation: __si::Relation::{:?}, value: {}, unit: {}, text: {:?} }}",
        limit.exact.relation,
        emit::float(limit.exact.value.round_saturating(Width::F64), Width::F64),
        emit::unit_reference(&limit.unit),
        limit.text
    )
}
