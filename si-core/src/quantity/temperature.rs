//! Temperatures, which are points on a scale.

use super::affine::affine;
use super::meet::Meet;
use super::operator_macros::binary;
use super::unit::{Marker, Unit};
use super::value::Quantity;
use crate::algebra::kind::TemperatureInterval;
use core::ops::{Add, AddAssign, Sub, SubAssign};
use si_values::tables::{AnyKind, KindId};

/// A point on the temperature scale, held in kelvins. Most code names it
/// [`Temperature`](crate::Temperature).
///
/// Two points differ by an interval, and an interval moves a point. Nothing else is arithmetic on
/// points.
///
/// ```
/// use si::prelude::*;
///
/// let outlet: Temperature = si!(20 degC) + si!(5 K);
/// assert_eq!(outlet.display_in(unit!(degF)).to_string(), "77 °F");
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct TemperaturePoint<V = f64> {
    /// In kelvins.
    pub(crate) value: V,
}

/// A scale such as `unit!(degC)`, which only a temperature accepts.
///
/// ```
/// use si::{TemperatureScale, prelude::*};
///
/// let scale: TemperatureScale = "°F".parse()?;
/// assert_eq!(si!(20 degC).exact_value_in(scale), 68.0);
/// # Ok::<(), si::ParseError>(())
/// ```
pub type TemperatureScale = Unit<TemperaturePoint>;

impl Marker for TemperaturePoint {
    const MEASURES: AnyKind = AnyKind::named(KindId::TEMPERATURE);
}

/// What the unit of a temperature can be of: a scale, or the kelvin.
#[diagnostic::on_unimplemented(
    message = "a unit of `{Self}` is no unit of a `Temperature`",
    label = "expected `unit!(K)`, `unit!(degC)` or another scale"
)]
pub trait Scale {}

#[diagnostic::do_not_recommend]
impl Scale for TemperaturePoint {}
#[diagnostic::do_not_recommend]
impl Scale for TemperatureInterval {}

affine! {
    impl[] TemperaturePoint[] {
        marker: {},
        step: TemperatureInterval,
        moved_by: IsInterval,
        from_step:
            /// The temperature that lies so far above absolute zero.
            from_absolute,
        to_step:
            /// The interval from absolute zero, which can be multiplied.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(26.85 degC).absolute(), si!(300 K));
            /// ```
            absolute,
    }
}

impl<V> TemperaturePoint<V> {
    /// The value in kelvins, for a `V` that is not `Copy`.
    // `into_value` is taken by the floats, for which it is constant.
    #[inline(always)]
    pub fn into_kelvins(self) -> V {
        self.value
    }
}

macro_rules! on_scales {
    ($float:ty, $place:ident) => {
        impl TemperaturePoint<$float> {
            /// The temperature with this value on a scale, or in kelvins. It takes one addition
            /// and one multiplication or division.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(Temperature::new(20.0, unit!(degC)), si!(20 degC));
            /// ```
            #[inline(always)]
            #[must_use]
            pub const fn new<S: Scale>(value: $float, unit: Unit<S>) -> Self {
                Self::from_value(unit.raw.$place(value, false))
            }

            /// The same as [`value`](Self::value).
            #[inline(always)]
            #[must_use]
            pub const fn into_value(self) -> $float {
                self.value
            }

            /// The value on a scale, or in kelvins.
            #[inline(always)]
            #[must_use]
            pub const fn value_in<S: Scale>(self, unit: Unit<S>) -> $float {
                unit.raw.$place(self.value, true)
            }
        }
    };
}

on_scales!(f64, place_f64);
on_scales!(f32, place_f32);

/// The one kind that moves a temperature. It is a bound, and not the type, for its message.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract a `Temperature` and `{Self}`",
    label = "only a `TemperatureInterval`, such as `si!(5 K)`, moves a temperature"
)]
pub trait IsInterval {}

#[diagnostic::do_not_recommend]
impl IsInterval for TemperatureInterval {}

binary! {
    impl[V, W, C] Sub<TemperaturePoint<W>> for TemperaturePoint<V>
    where [(V, W): Meet<V, W, Common = C>, C: Sub<Output = C>] {
        fn sub(self, other) -> Quantity<TemperatureInterval, C> {
            Quantity::from_value(<(V, W)>::left(self.value) - <(V, W)>::right(other.value))
        }
    }
}
