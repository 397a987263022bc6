//! Lengths, directions and angles of arrays, over the whole range of their floats.

use super::array::dot;
use crate::quantity::Number;
use core::array::from_fn;

/// Whether a sum of squares has neither overflowed nor lost digits to underflow.
#[inline(always)]
fn is_sound<T: Number>(squares: T) -> bool {
    // The optimizer would turn a comparison with infinity into a dozen operations on bits.
    let greatest: T = T::of(1.0) / T::min_positive();
    squares > T::min_positive() && squares < greatest
}

#[inline(always)]
pub(super) fn norm<T: Number, const N: usize>(vector: [T; N]) -> T {
    let squares: T = dot(vector, vector);
    if is_sound(squares) {
        return squares.sqrt();
    }
    rarely();
    let scale: T = scale_for(squares);
    let scaled: [T; N] = vector.map(|component| component * scale);
    dot(scaled, scaled).sqrt() / scale
}

/// The power of two that brings a vector whose squares are not sound to where they are.
///
/// It takes the least float past the root of the least normal one. Unlike `hypot` it needs no call,
/// around which a caller's loop would have to save its registers.
#[inline(always)]
fn scale_for<T: Number>(squares: T) -> T {
    let tiny: T = T::min_positive().sqrt() * T::epsilon() / T::of(2.0);
    if squares < T::of(1.0) {
        T::of(1.0) / tiny
    } else {
        tiny
    }
}

/// Tells the optimizer that a branch is seldom taken.
#[cold]
#[inline]
fn rarely() {}

/// The unit vector, or `None` if the vector is zero or not finite.
#[inline]
pub(super) fn direction<T: Number, const N: usize>(vector: [T; N]) -> Option<[T; N]> {
    plain_direction(vector).or_else(|| {
        let scale: T = scale_for(dot(vector, vector));
        plain_direction(vector.map(|component| component * scale))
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
