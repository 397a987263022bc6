//! Lengths, directions and angles of arrays, over the whole range of their floats.

use super::array::dot;
use crate::quantity::Number;
use core::array::from_fn;

/// Whether a sum of squares has neither overflowed nor lost digits to underflow.
#[inline(always)]
fn is_sound<T: Number>(squares: T) -> bool {
    squares >= T::min_positive() && squares < T::of(f64::INFINITY)
}

#[inline(always)]
pub(super) fn norm<T: Number, const N: usize>(vector: [T; N]) -> T {
    let squares: T = dot(vector, vector);
    if is_sound(squares) {
        return squares.sqrt();
    }
    // One component at a time, so that the vector can stay in registers.
    vector.into_iter().fold(T::of(0.0), careful_hypot)
}

#[cold]
#[inline(never)]
fn careful_hypot<T: Number>(a: T, b: T) -> T {
    a.hypot(b)
}

/// The unit vector, or `None` if the vector is zero or not finite.
#[inline]
pub(super) fn direction<T: Number, const N: usize>(vector: [T; N]) -> Option<[T; N]> {
    plain_direction(vector).or_else(|| {
        let largest: T = vector.into_iter().map(T::abs).fold(T::of(0.0), T::max);
        plain_direction(vector.map(|component| component / largest))
    })
}

#[inline(always)]
fn plain_direction<T: Number, const N: usize>(vector: [T; N]) -> Option<[T; N]> {
    let squares: T = dot(vector, vector);
    if !is_sound(squares) {
        return None;
    }
    let length: T = squares.sqrt();
    Some(vector.map(|component| component / length))
}

/// The angle in radians, or NaN if either has no direction.
///
/// The diagonals of the rhombus give it with all its digits, where `acos` of the dot product would
/// lose half of them near 0 and π.
#[inline]
pub(super) fn angle<T: Number, const N: usize>(a: [T; N], b: [T; N]) -> T {
    let Some((a, b)) = direction(a).zip(direction(b)) else {
        return T::of(f64::NAN);
    };
    let across: T = norm::<T, N>(from_fn(|axis| a[axis] - b[axis]));
    let along: T = norm::<T, N>(from_fn(|axis| a[axis] + b[axis]));
    T::of(2.0) * across.atan2(along)
}
