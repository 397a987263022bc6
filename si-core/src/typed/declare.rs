//! Adds the keys of an attribute one by one, during constant evaluation.
//!
//! A key that does not fit fails the build. The derives put each call at the key's value, and
//! `track_caller` makes the compiler point there.

use super::description::Description;
use super::keys::{DefaultValue, Keys};
use crate::limits::Bound;
use crate::literal::{Literal, Offer};
use si_values::limits::{Count, Relation};
use si_values::spread::SpreadType;

/// The value of a `Result`, or else the end of the build with its message.
macro_rules! or_fail {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(message) => panic!("{}", message.as_str()),
        }
    };
}

pub(super) use or_fail;

#[inline]
#[track_caller]
pub const fn with_unit(mut keys: Keys, of: &Description, literal: &Literal) -> Keys {
    keys.unit = Some(or_fail!(literal.unit(of.identity())));
    keys
}

#[inline]
#[track_caller]
pub const fn with_limit(
    mut keys: Keys,
    of: &Description,
    literal: &Literal,
    relation: Relation,
) -> Keys {
    let offer: &Offer = or_fail!(literal.offer_for(of.identity()));
    let bound = Bound {
        relation,
        value: or_fail!(offer.float(of.width)),
        unit: or_fail!(offer.unit()),
        text: offer.text,
        own: of.own,
    };
    or_fail!(keys.limits.check_room_for(&bound, of.kind, of.width));
    or_fail!(of.keys.limits.check_room_for(&bound, of.kind, of.width));
    keys.limits.set(bound);
    keys
}

/// It comes after the limits, which it must keep.
#[inline]
#[track_caller]
pub const fn with_default(mut keys: Keys, of: &Description, literal: &Literal) -> Keys {
    const SUBJECT: &str = "the default ";
    or_fail!(of.value_within(&of.keys.limits, SUBJECT, literal));
    let float: f64 = or_fail!(of.value_within(&keys.limits, SUBJECT, literal));
    let count: Count = match of.scaled {
        Some(scaled) => or_fail!(scaled.constant(literal)),
        None => Count::ZERO,
    };
    let [_, spread @ ..] = or_fail!(of.floats(literal));
    keys.default = Some(DefaultValue {
        float,
        count,
        spread,
    });
    keys
}

#[inline]
#[track_caller]
pub const fn with_raw(mut keys: Keys, of: &Description) -> Keys {
    assert!(
        of.spread.is_none(),
        "`raw` stores one number, which would lose the uncertainty or the tolerance; remove the key"
    );
    keys.raw = true;
    keys
}

#[inline]
#[track_caller]
pub const fn with_coverage_factor(mut keys: Keys, of: &Description, k: &'static f64) -> Keys {
    assert!(
        matches!(of.spread, Some(SpreadType::Measured)),
        "only a `Measured` has a coverage factor; remove the key"
    );
    keys.notation.coverage_factor = Some(k);
    keys
}
