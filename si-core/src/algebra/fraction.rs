//! The exponents that are not whole.
//!
//! There are 120 of them, and few programs meet one. So each has only a short row, from which three
//! impls work out the rest. An impl of [`Exponent`] for each would be a tenth of this crate's build.

use super::axes::Kind;
use super::exponent::*;
use super::naming::Node;
use super::radians::WithRadians;

/// The row of an exponent that is not whole.
pub trait Fraction {
    type Sign: Sign;
    /// A sixth more, and a sixth less.
    type Above: Exponent;
    type Below: Exponent;
    /// The half of so many thirds, or the third of so many halves. No other part of a fraction is a
    /// whole number of sixths.
    type Part: Exponent;
}

pub struct Positive;
pub struct Negative;

/// Takes one step, and then the operation of the exponent that is a step nearer to zero.
pub trait Sign {
    type Sum<X: Exponent, F: Fraction>: Exponent;
    type Difference<X: Exponent, F: Fraction>: Exponent;
}

impl Sign for Positive {
    type Sum<X: Exponent, F: Fraction> = <F::Below as Exponent>::AddedTo<X::SixthUp>;
    type Difference<X: Exponent, F: Fraction> = <F::Below as Exponent>::TakenFrom<X::SixthDown>;
}

impl Sign for Negative {
    type Sum<X: Exponent, F: Fraction> = <F::Above as Exponent>::AddedTo<X::SixthDown>;
    type Difference<X: Exponent, F: Fraction> = <F::Above as Exponent>::TakenFrom<X::SixthUp>;
}

type SixthUp<X> = <X as Exponent>::SixthUp;
type SixthDown<X> = <X as Exponent>::SixthDown;
type HalfUp<X> = SixthUp<SixthUp<SixthUp<X>>>;
type HalfDown<X> = SixthDown<SixthDown<SixthDown<X>>>;
type SignOf<F> = <F as Fraction>::Sign;

/// Makes an [`Exponent`] of each fraction with this denominator. Six sixths are a step of one.
macro_rules! denominator {
    ($denominator:literal: half = $half:ty, third = $third:ty) => {
        impl<const N: i8> Exponent for E<N, $denominator>
        where
            Self: Fraction,
        {
            const SIXTHS: i8 = N * (6 / $denominator);
            type Up = HalfUp<SixthUp<SixthUp<<Self as Fraction>::Above>>>;
            type Down = HalfDown<SixthDown<SixthDown<<Self as Fraction>::Below>>>;
            type SixthUp = <Self as Fraction>::Above;
            type SixthDown = <Self as Fraction>::Below;
            type AddedTo<X: Exponent> = <SignOf<Self> as Sign>::Sum<X, Self>;
            type TakenFrom<X: Exponent> = <SignOf<Self> as Sign>::Difference<X, Self>;
            type Half = $half;
            type Third = $third;
            type Follow<F: Node> = F::Other;
            type OfRadian<K: Kind> = WithRadians<K, N, $denominator>;
        }
    };
}

denominator!(2: half = OutOfRange, third = <Self as Fraction>::Part);
denominator!(3: half = <Self as Fraction>::Part, third = OutOfRange);
denominator!(6: half = OutOfRange, third = OutOfRange);

macro_rules! fractions {
    ($($fraction:ident: $sign:ident, $above:ident, $below:ident, $part:ident;)*) => {$(
        impl Fraction for $fraction {
            type Sign = $sign;
            type Above = $above;
            type Below = $below;
            type Part = $part;
        }
    )*};
}

si_values::fraction_rows!();
