//! The kinds of products, quotients, powers and roots.

use super::axes::Kind;
use super::exponent::{Exponent, Raise, WholePower};
use super::naming::Name;
use super::tag::Tag;

/// The kind with this tag, each of whose exponents is what `$step!` makes of that axis.
macro_rules! name {
    ($step:ident, $tag:ty) => {
        Name<
            $step!(__L), $step!(__M), $step!(__T), $step!(__I), $step!(__Th), $step!(__N),
            $step!(__J), $tag,
        >
    };
}

macro_rules! sum {
    ($axis:ident) => { <B::$axis as Exponent>::AddedTo<A::$axis> };
}

macro_rules! difference {
    ($axis:ident) => { <B::$axis as Exponent>::TakenFrom<A::$axis> };
}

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

macro_rules! multiple {
    ($axis:ident) => { P::Times<K::$axis> };
}

/// Hides the arithmetic behind one projection, which keeps generic signatures and errors short.
pub trait Pair {
    type Product: Kind;
    type Quotient: Kind;
}

impl<A: Kind, B: Kind> Pair for (A, B) {
    type Product = name!(sum, <B::__Tag as Tag>::Multiplies<A::__Tag>);
    type Quotient = name!(difference, <B::__Tag as Tag>::Divides<A::__Tag>);
}

/// A product per angle. It is one step, so that no tag is dropped on the way.
pub trait PerAngle {
    type Kind: Kind;
}

impl<A: Kind, B: Kind, Angle: Kind> PerAngle for (A, B, Angle) {
    type Kind = name!(
        sum,
        <Angle::__Tag as Tag>::Divides<<B::__Tag as Tag>::Multiplies<A::__Tag>>
    );
}

/// The same as `Pair`, for what takes one kind.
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

/// The kind of a cube root.
///
/// ```
/// use si::{prelude::*, value::CubeRoot};
/// let edge: Quantity<CubeRoot<kind::Volume>> = si!(3 m);
/// ```
pub type CubeRoot<K> = <(K,) as Powers>::CubeRoot;

/// The kind of a whole power, from −12 to 12.
///
/// ```
/// use si::{prelude::*, value::Raised};
/// let cube: Quantity<Raised<kind::Length, 3>> = si!(3 l);
/// ```
pub type Raised<K, const N: i32> = <(K,) as Powers>::Raised<Raise<N>>;
