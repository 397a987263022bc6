//! Exponents from −12 to 12, in sixths, as types. The rows here are those of the whole ones.

use super::axes::Kind;
use super::naming::Node;
use super::radians::WithRadians;
use super::tag::{Tag, Untagged};
use super::unnamed::Dim;

/// The exponent `N / D`, in lowest terms.
pub struct E<const N: i8, const D: u8 = 1>;

/// An exponent past ±12, or finer than sixths. Making a quantity with it fails the build.
pub struct OutOfRange;

/// It has no supertraits, since the compiler would go through them for each item of each impl.
pub trait Exponent: 'static {
    const SIXTHS: i8;
    const IN_RANGE: bool = Self::SIXTHS != OutOfRange::SIXTHS;
    /// One more, and one less.
    type Up: Exponent;
    type Down: Exponent;
    /// A sixth more, and a sixth less.
    type SixthUp: Exponent;
    type SixthDown: Exponent;
    /// `X + Self` and `X - Self`, which are reached by the steps above.
    type AddedTo<X: Exponent>: Exponent;
    type TakenFrom<X: Exponent>: Exponent;
    type Half: Exponent;
    type Third: Exponent;
    /// The branch of `F` that this exponent selects.
    type Follow<F: Node>: Node;
    /// The kind `K` with this power of the radian.
    type OfRadian<K: Kind>: Kind;
}

macro_rules! exponent {
    (
        $e:ty: $sixths:expr, $up:ty, $down:ty, $sixth_up:ty, $sixth_down:ty,
        $added:ty, $taken:ty, $half:ty, $third:ty, $branch:ident, $of_radian:ty
    ) => {
        impl Exponent for $e {
            const SIXTHS: i8 = $sixths;
            type Up = $up;
            type Down = $down;
            type SixthUp = $sixth_up;
            type SixthDown = $sixth_down;
            type AddedTo<X: Exponent> = $added;
            type TakenFrom<X: Exponent> = $taken;
            type Half = $half;
            type Third = $third;
            type Follow<F: Node> = F::$branch;
            type OfRadian<K: Kind> = $of_radian;
        }
    };
}

exponent!(OutOfRange: i8::MAX, Self, Self, Self, Self, Self, Self, Self, Self, Other, Dim<Self>);
si_values::exponent_rows!();

/// Raising to the power `N`.
pub struct Raise<const N: i32>;

#[diagnostic::on_unimplemented(message = "the exponent of `powi` must lie between -12 and 12")]
pub trait WholePower {
    type Times<X: Exponent>: Exponent;
    type Raises<G: Tag>: Tag;
}

#[diagnostic::do_not_recommend]
impl WholePower for Raise<0> {
    type Times<X: Exponent> = E<0>;
    type Raises<G: Tag> = Untagged;
}

/// Each power is the one before it, with one more factor or divisor.
macro_rules! powers {
    ($exponents:ident, $tags:ident: $($n:literal after $previous:literal),* $(,)?) => {$(
        #[diagnostic::do_not_recommend]
        impl WholePower for Raise<$n> {
            type Times<X: Exponent> = X::$exponents<<Raise<$previous> as WholePower>::Times<X>>;
            type Raises<G: Tag> = G::$tags<<Raise<$previous> as WholePower>::Raises<G>>;
        }
    )*};
}

powers! {
    AddedTo, Multiplies:
    1 after 0, 2 after 1, 3 after 2, 4 after 3, 5 after 4, 6 after 5,
    7 after 6, 8 after 7, 9 after 8, 10 after 9, 11 after 10, 12 after 11,
}

powers! {
    TakenFrom, Divides:
    -1 after 0, -2 after -1, -3 after -2, -4 after -3, -5 after -4, -6 after -5,
    -7 after -6, -8 after -7, -9 after -8, -10 after -9, -11 after -10, -12 after -11,
}
