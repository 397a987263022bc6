//! Lets a derive that is in no prelude tell whether a strict one is in scope.
//!
//! A method that takes `self` is found before one that takes `&self`, but only where its trait is
//! imported. A constant cannot call it, so the answer is in the type of a closure that does.

use core::marker::PhantomData;
use si_core::__private::Parent;
use si_core::Kind;

/// What the derive calls `__strict_preludes` on.
pub struct Scope;

impl Scope {
    /// None, unless [`StrictScope`] is in scope.
    pub fn __strict_preludes(&self) -> [(); 0] {
        []
    }
}

/// The strict preludes import it.
pub trait StrictScope: Sized {
    /// One.
    fn __strict_preludes(self) -> [(); 1] {
        [()]
    }
}

impl StrictScope for Scope {}

/// The answer of `|| Scope.__strict_preludes()`.
pub const fn is_strict<const N: usize>(_: fn() -> [(); N]) -> bool {
    N > 0
}

/// The kinds that a unit has under each prelude, of which one is a parent.
pub struct KindOfUnit<Ordinary, Strict, const IS_STRICT: bool>(PhantomData<(Ordinary, Strict)>);

#[diagnostic::do_not_recommend]
impl<Child, Ordinary: Kind, Strict> Parent<Child> for KindOfUnit<Ordinary, Strict, false> {
    type Kind = Ordinary;
}

#[diagnostic::do_not_recommend]
impl<Child, Ordinary, Strict: Kind> Parent<Child> for KindOfUnit<Ordinary, Strict, true> {
    type Kind = Strict;
}
