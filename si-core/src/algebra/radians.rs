//! The kinds that keep their power of the radian.

use super::axes::{Axes, Kind};
use super::exponent::{E, Exponent};
use super::tag::{Kept, Tag};
use core::marker::PhantomData;
use si_values::tables::AnyKind;

/// The kind `K` times the radian to the power `N / D`, which no product drops.
///
/// A strict `AngularVelocity` is a `WithRadians<Frequency>`, and a strict `Torque` is a
/// `WithRadians<Energy, -1>`.
///
/// ```
/// use si::strict_angles::prelude::*;
///
/// let rim: Quantity<WithRadians<kind::Velocity>> = si!(2 m) * si!(3 rad/s);
/// assert_eq!(rim / si!(1 rad), si!(6 m/s));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Hash)]
pub struct WithRadians<K, const N: i8 = 1, const D: u8 = 1>(PhantomData<K>);

/// The power of the radian that a kind has beside a strict one.
type Radians<K> = <<K as Axes>::__Tag as Tag>::Radians;

impl<K: Kind, const N: i8, const D: u8> Kind for WithRadians<K, N, D> where E<N, D>: Exponent {}

impl<K: Kind, const N: i8, const D: u8> Axes for WithRadians<K, N, D>
where
    E<N, D>: Exponent,
{
    type __L = K::__L;
    type __M = K::__M;
    type __T = K::__T;
    type __I = K::__I;
    type __Th = K::__Th;
    type __N = K::__N;
    type __J = K::__J;
    // Arithmetic wraps only kinds without an angle, but a user may write any.
    type __Tag = Kept<<Radians<K> as Exponent>::AddedTo<E<N, D>>>;
    const __KIND: AnyKind = AnyKind::with_radians(K::__KIND.dimension, Radians::<Self>::SIXTHS);
    const __IN_RANGE: bool = K::__IN_RANGE & Radians::<Self>::IN_RANGE;
}

/// Whether relabelling `From` as `To` would give a strict kind an angle, or take one from it.
pub const fn changes_kept_angle<From: Kind, To: Kind>() -> bool {
    let is_strict: bool = From::__Tag::IS_KEPT || To::__Tag::IS_KEPT;
    let are_twins: bool = From::__KIND.equals(To::__KIND);
    is_strict && !are_twins && Radians::<From>::SIXTHS != Radians::<To>::SIXTHS
}
