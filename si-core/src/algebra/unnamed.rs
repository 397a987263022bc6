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
