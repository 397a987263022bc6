//! What the derives of a kind and of an origin call, and that of a count of one.

use super::declare::or_fail;
use crate::algebra::Kind;
use crate::literal::Literal;
use crate::quantity::{Origin, Point, Quantity};
use core::any::TypeId;
use si_values::own::{Identity, Own, PrintedUnit};
use si_values::unit::RawUnit;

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

/// What may follow `as` in the `unit` of the scaled integer `Count`, beside the name of one of the
/// library's kinds. `Count` is here for the reason that `Child` is in [`Parent`].
#[diagnostic::on_unimplemented(
    message = "a count cannot stand for `{Self}`",
    label = "expected a kind of one's own, a `Point`, or the name of a kind such as `Temperature`"
)]
pub trait StoodFor<Count> {
    const IDENTITY: Identity;
    /// Its values over each float.
    type F64;
    type F32;
}

#[diagnostic::do_not_recommend]
impl<Count, K: Kind, V> StoodFor<Count> for Quantity<K, V> {
    const IDENTITY: Identity = identity_of::<K>();
    type F64 = Quantity<K, f64>;
    type F32 = Quantity<K, f32>;
}

#[diagnostic::do_not_recommend]
impl<Count, O: Origin, V> StoodFor<Count> for Point<O, V> {
    const IDENTITY: Identity = O::__POINTS;
    type F64 = Point<O, f64>;
    type F32 = Point<O, f32>;
}

/// The derive puts [`assert_stood_for`] in the length, so that a wrong type gives one error there.
#[diagnostic::do_not_recommend]
impl<Count, T: StoodFor<Count>> StoodFor<Count> for [T; 0] {
    const IDENTITY: Identity = T::IDENTITY;
    type F64 = T::F64;
    type F32 = T::F32;
}

pub const fn assert_stood_for<T: StoodFor<Count>, Count>() {}

/// The derive works out a scaled integer's counts before it can see the type. This fails the build
/// unless the type reads a key's literal in the unit that the derive took it to have.
#[inline]
#[track_caller]
pub const fn check_reading(of: Identity, literal: &Literal, assumed: &RawUnit) {
    assert!(
        !of.kind.is_gauge(),
        "a count of a gauge pressure needs that name; write `as GaugePressure`"
    );
    let unit: &RawUnit = or_fail!(literal.unit(of));
    assert!(
        unit.scale == assumed.scale && unit.divides == assumed.divides,
        "for this type the unit has another size than it has by itself, as `rpm` has for a \
         frequency; use one that has a single meaning, such as `min^-1`"
    );
}

/// The bound of `checked_add` and `checked_sub`, for a count of such a type.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract counts of `{Self}`, which are points",
    note = "for the quantity between two of them, use `sub_as`"
)]
pub trait HasSums {}

#[diagnostic::do_not_recommend]
impl<K, V> HasSums for Quantity<K, V> {}
