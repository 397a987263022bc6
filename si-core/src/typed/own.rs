//! What the derives of a kind and of an origin call.

use super::declare::or_fail;
use crate::algebra::Kind;
use crate::literal::Literal;
use crate::quantity::Quantity;
use core::any::TypeId;
use si_values::own::{Identity, Own, PrintedUnit};

/// What may follow `of` in the declaration of `Child`.
///
/// With the user's own type in it, the compiler can see through `Parent::Kind` in the head of an
/// impl, which it can't through a trait that is foreign in every part.
#[diagnostic::on_unimplemented(
    message = "`{Child}` cannot be of `{Self}`, which is no kind of quantity",
    label = "expected a type such as `Length`, or a kind of one's own",
    note = "for a point, a gain or a newtype, name the kind that two values differ by, \
            such as `TemperatureInterval` for `Temperature`"
)]
pub trait Parent<Child> {
    type Kind: Kind;
}

#[diagnostic::do_not_recommend]
impl<Child, K: Kind, V> Parent<Child> for Quantity<K, V> {
    type Kind = K;
}

/// The derives put [`assert_parent`] in the length, so that a wrong type gives one error there.
#[diagnostic::do_not_recommend]
impl<Child, P: Parent<Child>> Parent<Child> for [P; 0] {
    type Kind = P::Kind;
}

/// Naming it fails the build for a type that can be no parent.
pub const fn assert_parent<P: Parent<Child>, Child>() {}

/// What is known of the user's type `T`, which is a kind or an origin of `P`.
pub const fn declare_own<T: 'static, P: Kind>(
    type_name: &'static str,
    is_origin: bool,
    unit: Option<PrintedUnit>,
) -> Own {
    let parent: Identity = identity_of::<P>();
    Own {
        type_name,
        type_id: TypeId::of::<T>,
        is_origin,
        kind: parent.kind,
        parent: parent.own,
        unit: match unit {
            Some(unit) => Some(unit),
            None => parent.printed_unit(),
        },
    }
}

/// The `unit` of a declaration. One that does not fit `P` fails the build.
#[track_caller]
pub const fn printed_unit<P: Kind>(literal: &Literal, written: &'static str) -> PrintedUnit {
    let raw = or_fail!(literal.unit(identity_of::<P>()));
    PrintedUnit { raw, written }
}

/// That of the quantities of a kind.
#[inline]
pub const fn identity_of<K: Kind>() -> Identity {
    Identity {
        kind: K::__KIND,
        own: K::__OWN,
    }
}
