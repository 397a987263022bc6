//! Which kinds may stand in for which.

use super::axes::Kind;
use super::{exponent::E, kind, twin, unnamed::Dim};

/// The relabellings that `cast` allows. The generator writes those between siblings.
#[diagnostic::on_unimplemented(
    message = "cannot cast `{Self}` to `{To}`",
    label = "`cast` only relabels a kind as another of the same dimension",
    note = "if one is an `AngularVelocity` or a `WithRadians`, multiply or divide by \
            `si!(1 rev)` or `si!(1 rad)`, so that the 2π is visible",
    note = "if they are doses, give the weighting factor: \
            `DoseEquivalent::from_value(dose.value() * weight)`",
    note = "in generic code, use `.into_kind::<K>()`"
)]
pub trait Cast<To> {}

#[diagnostic::do_not_recommend]
impl<K: Kind> Cast<K> for K {}

macro_rules! cast {
    ($from:ty => $to:ty) => {
        #[diagnostic::do_not_recommend]
        impl Cast<$to> for $from {}
    };
}

si_values::cast_rows!();

/// A second candidate for every kind. With one alone, inference would pick it and the error would
/// name the wrong kind.
pub enum Undecided {}

#[diagnostic::do_not_recommend]
impl<K: Kind> Cast<Undecided> for K {}

/// The bound of `+`, `-` and `%`, which exists for its message.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract `{Self}` and `{Other}`",
    label = "these are different kinds of quantity",
    note = "only quantities of one kind add up (ISO 80000-1, 3.2)",
    note = "if the two share a dimension, as energy and torque do, relabel one: \
            `let torque: Torque = energy.cast();`",
    note = "in generic code, where a product is not seen to be `K`, say so with `.into_kind::<K>()`"
)]
pub trait SameKind<Other> {}

#[diagnostic::do_not_recommend]
impl<K> SameKind<K> for K {}
