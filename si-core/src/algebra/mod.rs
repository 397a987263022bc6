//! Kinds as types, and their products, quotients, powers and roots.
//!
//! Every step is a generic associated type, so generic code needs no bound but `K: Kind`. A result is a list of
//! exponents and a tag, which `naming` turns into a named kind where there is one.

mod cast;
mod exponent;
pub mod kind;
mod naming;
mod tag;

pub use cast::{Cast, SameKind};
pub use exponent::{E, Raise, WholePower};

use core::{fmt::Debug, hash::Hash, marker::PhantomData};
use exponent::Exponent;
use naming::Name;
use si_values::tables::AnyKind;
use tag::{Tag, Untagged};

/// A kind of quantity (ISO 80000-1, 3.2), such as [`kind::Force`]. It is the only bound that generic code needs.
///
/// ```
/// use si::{Quotient, prelude::*};
///
/// fn rate<K: Kind>(change: Quantity<K>, time: Time) -> Quantity<Quotient<K, kind::Time>> {
///     change / time
/// }
/// assert_eq!(rate(si!(8 m), si!(2 s)), si!(4 m/s));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a kind of quantity",
    note = "kinds are the markers in `si::kind`, such as `kind::Force`, and what `kind!(...)` gives"
)]
pub trait Kind:
    Axes + Copy + Debug + Default + Eq + PartialOrd + Hash + Send + Sync + 'static
{
}

/// What a kind is made of, which seals [`Kind`]. A bound of `K: Kind` brings these names into a user's scope, where
/// they must not clash with those of another trait.
pub trait Axes {
    type __L: Exponent;
    type __M: Exponent;
    type __T: Exponent;
    type __I: Exponent;
    type __Th: Exponent;
    type __N: Exponent;
    type __J: Exponent;
    type __Tag: Tag;
    const __KIND: AnyKind;
    const __IN_RANGE: bool = true;
}

/// The kind of a dimension that has no name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Hash)]
pub struct Dim<L, M = E<0>, T = E<0>, I = E<0>, Th = E<0>, N = E<0>, J = E<0>>(
    PhantomData<(L, M, T, I, Th, N, J)>,
);

impl<L: Exponent, M: Exponent, T: Exponent, I: Exponent, Th: Exponent, N: Exponent, J: Exponent>
    Kind for Dim<L, M, T, I, Th, N, J>
{
}

impl<L: Exponent, M: Exponent, T: Exponent, I: Exponent, Th: Exponent, N: Exponent, J: Exponent>
    Axes for Dim<L, M, T, I, Th, N, J>
{
    type __L = L;
    type __M = M;
    type __T = T;
    type __I = I;
    type __Th = Th;
    type __N = N;
    type __J = J;
    type __Tag = Untagged;
    const __KIND: AnyKind = AnyKind::new(
        [
            L::SIXTHS,
            M::SIXTHS,
            T::SIXTHS,
            I::SIXTHS,
            Th::SIXTHS,
            N::SIXTHS,
            J::SIXTHS,
        ],
        0,
    );
    const __IN_RANGE: bool = L::IN_RANGE
        & M::IN_RANGE
        & T::IN_RANGE
        & I::IN_RANGE
        & Th::IN_RANGE
        & N::IN_RANGE
        & J::IN_RANGE;
}

/// The name of what `$step!` makes of each axis.
macro_rules! name {
    ($step:ident, $tag:ty) => {
        Name<$step!(__L), $step!(__M), $step!(__T), $step!(__I), $step!(__Th), $step!(__N), $step!(__J), $tag>
    };
}

macro_rules! sum { ($axis:ident) => { <B::$axis as Exponent>::AddedTo<A::$axis> }; }
macro_rules! difference { ($axis:ident) => { <B::$axis as Exponent>::TakenFrom<A::$axis> }; }
macro_rules! half {
    ($axis:ident) => {
        <K::$axis as Exponent>::Half
    };
}
macro_rules! third {
    ($axis:ident) => {
        <K::$axis as Exponent>::Third
    };
}
macro_rules! multiple { ($axis:ident) => { P::Times<K::$axis> }; }

/// Hides the arithmetic behind one projection, which keeps generic signatures and errors short.
pub trait Pair {
    type Product: Kind;
    type Quotient: Kind;
}

impl<A: Kind, B: Kind> Pair for (A, B) {
    type Product = name!(sum, <B::__Tag as Tag>::Multiplies<A::__Tag>);
    type Quotient = name!(difference, <B::__Tag as Tag>::Divides<A::__Tag>);
}

pub trait Powers {
    type SquareRoot: Kind;
    type CubeRoot: Kind;
    type Raised<P: WholePower>: Kind;
}

impl<K: Kind> Powers for (K,) {
    type SquareRoot = name!(half, <K::__Tag as Tag>::Half);
    type CubeRoot = name!(third, <K::__Tag as Tag>::Third);
    type Raised<P: WholePower> = name!(multiple, P::Raises<K::__Tag>);
}

/// The kind of a product.
///
/// ```
/// use si::{Product, prelude::*};
/// let work: Quantity<Product<kind::Force, kind::Length>> = si!(6 J);
/// ```
pub type Product<A, B> = <(A, B) as Pair>::Product;

/// The kind of a quotient.
///
/// ```
/// use si::{Quotient, prelude::*};
/// let torque: Quantity<Quotient<kind::Power, kind::AngularVelocity>> = si!(6 N*m);
/// ```
pub type Quotient<A, B> = <(A, B) as Pair>::Quotient;

/// The kind of a square root.
///
/// ```
/// use si::{SquareRoot, prelude::*};
/// let side: Quantity<SquareRoot<kind::Area>> = si!(3 m);
/// ```
pub type SquareRoot<K> = <(K,) as Powers>::SquareRoot;

#[cfg(any(feature = "std", feature = "libm"))]
pub type CubeRoot<K> = <(K,) as Powers>::CubeRoot;
pub type Raised<K, const N: i32> = <(K,) as Powers>::Raised<Raise<N>>;
