//! The kinds that have no name.

use super::axes::{Axes, Kind, marker_traits};
use super::exponent::{E, Exponent};
use super::tag::Untagged;
use core::{fmt, marker::PhantomData};
use si_values::tables::{AnyKind, KindId};

/// The kind of a dimension that has no name.
// As the result of a function, the exponents need not be `Send` and `Sync` for it to be.
#[allow(clippy::type_complexity)]
pub struct Dim<L, M = E<0>, T = E<0>, I = E<0>, Th = E<0>, N = E<0>, J = E<0>>(
    PhantomData<fn() -> (L, M, T, I, Th, N, J)>,
);

/// A `Dim` by the numerator and the denominator of each exponent, as `kind!` writes it. Spelled out
/// inside a user's type, the `Dim` would be too complex for clippy.
#[rustfmt::skip]
pub type DimOf<
    const L: i8, const L_PER: u8,
    const M: i8, const M_PER: u8,
    const T: i8, const T_PER: u8,
    const I: i8, const I_PER: u8,
    const TH: i8, const TH_PER: u8,
    const N: i8, const N_PER: u8,
    const J: i8, const J_PER: u8,
> = Dim<E<L, L_PER>, E<M, M_PER>, E<T, T_PER>, E<I, I_PER>, E<TH, TH_PER>, E<N, N_PER>, E<J, J_PER>>;

marker_traits!([L, M, T, I, Th, N, J] Dim<L, M, T, I, Th, N, J>, Self(PhantomData));

impl<L, M, T, I, Th, N, J> fmt::Debug for Dim<L, M, T, I, Th, N, J> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let exponents = PhantomData::<(L, M, T, I, Th, N, J)>;
        f.debug_tuple("Dim").field(&exponents).finish()
    }
}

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
        KindId::NONE.0,
    );
    const __IN_RANGE: bool = L::IN_RANGE
        & M::IN_RANGE
        & T::IN_RANGE
        & I::IN_RANGE
        & Th::IN_RANGE
        & N::IN_RANGE
        & J::IN_RANGE;
}
