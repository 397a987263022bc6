//! Vectors as arrays, and their products, with no kinds.

use core::ops::{Add, Index, Mul, Sub};

/// A vector of `N` components of the type `T`: an array, or whatever converts to and from one.
///
/// ```
/// use si::{prelude::*, vector::*};
///
/// fn height<V: Components<f64, 3>>(position: Quantity<kind::Length, V>) -> Length {
///     position.components()[2]
/// }
/// assert_eq!(height(Quantity::from_value([0.0, 0.0, 2.0])), si!(2 m));
/// ```
// `Index` only fixes `T`, since a column of nalgebra also converts to an array of arrays.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a vector of {N} components of the type `{T}`",
    note = "a vector converts to and from `[T; N]`, and is indexed by `usize`; \
            a cross product needs three components",
    note = "for components of another float, convert the quantity with `to_f32()` or `to_f64()`, \
            or an array with `map(Into::into)`"
)]
pub trait Components<T, const N: usize>:
    Index<usize, Output = T> + Into<[T; N]> + From<[T; N]>
{
}

#[diagnostic::do_not_recommend]
impl<V, T, const N: usize> Components<T, N> for V where
    V: Index<usize, Output = T> + Into<[T; N]> + From<[T; N]>
{
}

#[inline(always)]
pub(super) fn array<T, const N: usize>(vector: impl Components<T, N>) -> [T; N] {
    vector.into()
}

#[inline(always)]
pub(super) fn vector<V: Components<T, N>, T, const N: usize>(array: [T; N]) -> V {
    V::from(array)
}

#[inline(always)]
pub(super) fn dot<T, const N: usize>(a: [T; N], b: [T; N]) -> T
where
    T: Copy + Add<Output = T> + Mul<Output = T>,
{
    const { assert!(N > 0, "a vector needs a component") }
    let mut sum: T = a[0] * b[0];
    // A debug build pays several calls for each step of a `for`.
    let mut axis: usize = 1;
    while axis < N {
        sum = sum + a[axis] * b[axis];
        axis += 1;
    }
    sum
}

#[inline(always)]
pub(super) fn cross<T>(a: [T; 3], b: [T; 3]) -> [T; 3]
where
    T: Copy + Sub<Output = T> + Mul<Output = T>,
{
    [
        a[1] * b[2] - a[2] * b[1],
        a[2] * b[0] - a[0] * b[2],
        a[0] * b[1] - a[1] * b[0],
    ]
}
