//! The remainders that `num_traits::Float` lacks.

use super::operands::lift;
use core::f64::consts::{PI, TAU};
use num_traits::Float;

#[inline]
pub(super) fn rem_euclid<V: Float>(value: V, divisor: V) -> V {
    let remainder: V = value % divisor;
    if remainder < V::zero() {
        remainder + divisor.abs()
    } else {
        remainder
    }
}

#[inline]
pub(super) fn within_one_turn<V: Float>(radians: V) -> V {
    let turn: V = lift(TAU);
    let rest: V = rem_euclid(radians, turn);
    // A tiny negative angle rounds up to the whole turn. Adding zero drops the sign of -0.
    rest % turn + V::zero()
}

#[inline]
pub(super) fn within_half_turn<V: Float>(radians: V) -> V {
    let turn: V = lift(TAU);
    let rest: V = radians % turn;
    if rest >= lift(PI) {
        rest - turn
    } else if rest < lift(-PI) {
        rest + turn
    } else {
        rest
    }
}
