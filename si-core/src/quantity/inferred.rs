//! A bound by which a new impl stays out of the way of inference.

use core::marker::PhantomData;

/// Holds for `PhantomData<V>` once the compiler has inferred `V`, and fails until then.
///
/// An ordinary bound on an unknown type stays undecided, which would leave two impls to choose
/// from. A projection under a binder is compared as it stands, and so does not match.
pub trait Inferred {}

#[diagnostic::do_not_recommend]
impl<V> Inferred for PhantomData<V> where for<'a> fn(<V as Project<'a>>::Unit): Projected {}

pub trait Project<'a> {
    type Unit;
}

impl<V> Project<'_> for V {
    type Unit = ();
}

pub trait Projected {}

impl Projected for fn(()) {}
