//! Products, powers and roots whose operation on the values is the caller's.

use super::holds::Holds;
use crate::algebra::{CubeRoot, Kind, Product, Quotient, Raise, Raised, SquareRoot, WholePower};
use crate::quantity::{Quantity, derived};

/// Gives the right kind to an operation that only the value type has, such as a matrix product.
///
/// Nothing checks that the closure does what the method's name says.
///
/// ```
/// use si::{prelude::*, value::Combine};
///
/// let side = Quantity::<kind::Length, u32>::from_value(3);
/// let area: Quantity<kind::Area, u32> = side.mul_with(side, u32::saturating_mul);
/// assert_eq!(area.sqrt_with(u32::isqrt), side);
/// ```
pub trait Combine: Holds {
    /// The product, where `multiply` is linear in each value.
    #[inline(always)]
    #[must_use]
    fn mul_with<B: Kind, W, R>(
        self,
        other: Quantity<B, W>,
        multiply: impl FnOnce(Self::Value, W) -> R,
    ) -> Quantity<Product<Self::Kind, B>, R> {
        derived!(Product<Self::Kind, B>, multiply(self.__value(), other.value))
    }

    /// The quotient, such as the solution of a linear system.
    #[inline(always)]
    #[must_use]
    fn div_with<B: Kind, W, R>(
        self,
        other: Quantity<B, W>,
        divide: impl FnOnce(Self::Value, W) -> R,
    ) -> Quantity<Quotient<Self::Kind, B>, R> {
        derived!(Quotient<Self::Kind, B>, divide(self.__value(), other.value))
    }

    /// What two quantities of one kind give of that kind, such as the greater of each element.
    #[inline(always)]
    #[must_use]
    fn zip_with<W, R>(
        self,
        other: Quantity<Self::Kind, W>,
        join: impl FnOnce(Self::Value, W) -> R,
    ) -> Quantity<Self::Kind, R> {
        Quantity::from_value(join(self.__value(), other.value))
    }

    /// The square root.
    #[inline(always)]
    #[must_use]
    fn sqrt_with<R>(
        self,
        root: impl FnOnce(Self::Value) -> R,
    ) -> Quantity<SquareRoot<Self::Kind>, R> {
        derived!(SquareRoot<Self::Kind>, root(self.__value()))
    }

    /// The cube root.
    #[inline(always)]
    #[must_use]
    fn cbrt_with<R>(
        self,
        root: impl FnOnce(Self::Value) -> R,
    ) -> Quantity<CubeRoot<Self::Kind>, R> {
        derived!(CubeRoot<Self::Kind>, root(self.__value()))
    }

    /// The power `N`, which `raise` gets after the value: `powi_with::<2, _>(f64::powi)`.
    #[inline(always)]
    #[must_use]
    fn powi_with<const N: i32, R>(
        self,
        raise: impl FnOnce(Self::Value, i32) -> R,
    ) -> Quantity<Raised<Self::Kind, N>, R>
    where
        Raise<N>: WholePower,
    {
        derived!(Raised<Self::Kind, N>, raise(self.__value(), N))
    }
}

impl<K: Kind, V> Combine for Quantity<K, V> {}
