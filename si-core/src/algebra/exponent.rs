//! Exponents from −12 to 12, in sixths, as types.

use super::naming::Node;
use super::tag::{Tag, Untagged};
use core::{fmt::Debug, hash::Hash};

/// The exponent `N / D`, in lowest terms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Hash)]
pub struct E<const N: i8, const D: u8 = 1>;

/// An exponent past ±12, or finer than sixths. Making a quantity with it fails the build.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Hash)]
pub struct OutOfRange;

pub trait Exponent:
    Copy + Debug + Default + Eq + PartialOrd + Hash + Send + Sync + 'static
{
    const SIXTHS: i8;
    const IN_RANGE: bool = Self::SIXTHS != i8::MAX;
    type Up: Exponent;
    type Down: Exponent;
    type SixthUp: Exponent;
    type SixthDown: Exponent;
    type AddedTo<X: Exponent>: Exponent;
    type TakenFrom<X: Exponent>: Exponent;
    type Half: Exponent;
    type Third: Exponent;
    /// The branch of `F` that this exponent selects.
    type Follow<F: Node>: Node;
}

macro_rules! exponent {
    ($e:ty: $sixths:expr, $up:ty, $down:ty, $sixth_up:ty, $sixth_down:ty, $added:ty, $taken:ty, $half:ty, $third:ty,
     $branch:ident) => {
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
        }
    };
}

exponent!(OutOfRange: i8::MAX, Self, Self, Self, Self, Self, Self, Self, Self, Other);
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

macro_rules! powers {
    ($exponents:ident, $tags:ident: $($n:literal $previous:literal),*) => {$(
        #[diagnostic::do_not_recommend]
        impl WholePower for Raise<$n> {
            type Times<X: Exponent> = X::$exponents<<Raise<$previous> as WholePower>::Times<X>>;
            type Raises<G: Tag> = G::$tags<<Raise<$previous> as WholePower>::Raises<G>>;
        }
    )*};
}

powers!(AddedTo, Multiplies: 1 0, 2 1, 3 2, 4 3, 5 4, 6 5, 7 6, 8 7, 9 8, 10 9, 11 10, 12 11);
powers!(TakenFrom, Divides: -1 0, -2 -1, -3 -2, -4 -3, -5 -4, -6 -5, -7 -6, -8 -7, -9 -8, -10 -9, -11 -10, -12 -11);
