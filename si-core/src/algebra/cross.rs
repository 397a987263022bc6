//! The kind of a cross product.

use super::arithmetic::PerAngle;
use super::axes::{Axes, Kind};
use super::exponent::Exponent;
use super::naming::{IfUntagged, IfZero, Named, Node, Unnamed};
use super::tag::Tag;

type Zero<X, Yes, No> = <X as Exponent>::Follow<IfZero<Yes, No>>;

/// `Yes` if the kind has no tag. A kept one is ruled out first, as it would lend `No` its radians.
type Untagged<G, Yes, No> = Zero<<G as Tag>::Radians, <G as Tag>::Follow<IfUntagged<Yes, No>>, No>;

/// The end `Yes` if all these exponents of `K` are zero and it has no tag. Every other end is
/// unnamed, since in generic code the compiler would walk through a large `No` at each of them.
macro_rules! if_zero {
    () => { Untagged<K::__Tag, Named<Yes>, Unnamed> };
    ($axis:ident $($later:ident)*) => { Zero<K::$axis, if_zero!($($later)*), Unnamed> };
}

/// Hides the choice behind one projection, as `Pair` does the arithmetic.
pub trait Choose {
    type IfRatio<Yes: Kind, No: Kind>: Kind;
}

impl<K: Axes> Choose for (K,) {
    type IfRatio<Yes: Kind, No: Kind> =
        <if_zero!(__L __M __T __I __Th __N __J) as Node>::name_it_with_into_kind<No>;
}

type IfRatio<K, Yes, No> = <(K,) as Choose>::IfRatio<Yes, No>;

/// A × B is their product per `Radian`. A direction only turns the other operand, which keeps its
/// kind.
pub type CrossProduct<A, B, Radian> =
    IfRatio<A, B, IfRatio<B, A, <(A, B, Radian) as PerAngle>::Kind>>;
