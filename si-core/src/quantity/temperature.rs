//! Temperatures, which are points on a scale.

use super::Quantity;
use super::float::order_methods;
use super::misuse::IsInterval;
use super::operators::{assign, binary};
use super::{Marker, Unit};
use crate::algebra::kind::TemperatureInterval;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::ops::{Add, AddAssign, Sub, SubAssign};
use si_values::tables::{AnyKind, KindId};

/// A point on the temperature scale, held in kelvins. Most code names it [`Temperature`](crate::Temperature).
///
/// Two points differ by an interval, and an interval moves a point. Nothing else is arithmetic on points.
///
/// ```
/// use si::prelude::*;
///
/// let outlet: Temperature = si!(20 degC) + si!(5 K);
/// assert_eq!(outlet.display_in(unit!(degF)).to_string(), "77 °F");
/// ```
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct TemperaturePoint<V = f64> {
    kelvins: V,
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
    const MEASURES: AnyKind = AnyKind::new([0, 0, 0, 0, 6, 0, 0], KindId::TEMPERATURE.0);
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

macro_rules! temperature {
    ($float:ty, $place:ident) => {
        impl TemperaturePoint<$float> {
            /// The dimension, Θ.
            pub const DIMENSION: crate::Dimension = TemperaturePoint::MEASURES.dimension;

            /// The temperature with this value on a scale, or in kelvins. It takes one addition and one
            /// multiplication or division.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(Temperature::new(20.0, unit!(degC)), si!(20 degC));
            /// ```
            #[inline(always)]
            #[must_use]
            pub const fn new<S: Scale>(value: $float, unit: Unit<S>) -> Self {
                Self {
                    kelvins: unit.raw.$place(value, false),
                }
            }

            /// The temperature of so many kelvins.
            #[inline(always)]
            #[must_use]
            pub const fn from_value(kelvins: $float) -> Self {
                Self { kelvins }
            }

            /// The value in kelvins.
            #[inline(always)]
            #[must_use]
            pub const fn value(self) -> $float {
                self.kelvins
            }

            /// The same as [`value`](Self::value).
            #[inline(always)]
            #[must_use]
            pub const fn into_value(self) -> $float {
                self.kelvins
            }

            /// The value on a scale, or in kelvins.
            #[inline(always)]
            #[must_use]
            pub const fn value_in<S: Scale>(self, unit: Unit<S>) -> $float {
                unit.raw.$place(self.kelvins, true)
            }

            /// The interval from absolute zero, which can be multiplied.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(26.85 degC).absolute(), si!(300 K));
            /// ```
            #[inline(always)]
            #[must_use]
            pub const fn absolute(self) -> Quantity<TemperatureInterval, $float> {
                Quantity::from_value(self.kelvins)
            }

            /// The temperature that lies so far above absolute zero.
            #[inline(always)]
            #[must_use]
            pub const fn from_absolute(interval: Quantity<TemperatureInterval, $float>) -> Self {
                Self {
                    kelvins: interval.value,
                }
            }

            /// The temperature over the nearest `f32`.
            #[inline(always)]
            #[must_use]
            pub const fn to_f32(self) -> TemperaturePoint<f32> {
                TemperaturePoint {
                    kelvins: self.kelvins as f32,
                }
            }

            /// The temperature over an `f64`.
            #[inline(always)]
            #[must_use]
            pub const fn to_f64(self) -> TemperaturePoint<f64> {
                TemperaturePoint {
                    kelvins: self.kelvins as f64,
                }
            }

            /// Whether the two differ by at most `tolerance`.
            #[inline]
            #[must_use]
            pub const fn is_close(
                self,
                other: Self,
                tolerance: Quantity<TemperatureInterval, $float>,
            ) -> bool {
                self.absolute().is_close(other.absolute(), tolerance)
            }

            /// The arithmetic mean, or `None` of no temperatures.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(Temperature::mean([si!(10 degC), si!(30 degC)]), Some(si!(20 degC)));
            /// ```
            pub fn mean(temperatures: impl IntoIterator<Item: Borrow<Self>>) -> Option<Self> {
                // Summing the differences from the first keeps a long series from losing their small digits.
                let mut kelvins = temperatures
                    .into_iter()
                    .map(|t| f64::from(t.borrow().kelvins));
                let first = kelvins.next()?;
                let (sum, count) = kelvins.fold((0.0, 1.0), |(sum, count), t| {
                    (sum + (t - first), count + 1.0)
                });
                Some(Self {
                    kelvins: (first + sum / count) as $float,
                })
            }

            order_methods!($float, kelvins);
        }
    };
}

temperature!(f64, place_f64);
temperature!(f32, place_f32);

binary!(Sub sub [V] [V: Sub<Output = V>] TemperaturePoint<V>, TemperaturePoint<V> => Quantity<TemperatureInterval, V>,
    |self, b| Quantity::from_value(self.kelvins - b.kelvins));
binary!(Add add [K: IsInterval, V] [V: Add<Output = V>] TemperaturePoint<V>, Quantity<K, V> => TemperaturePoint<V>,
    |self, b| TemperaturePoint { kelvins: self.kelvins + b.value });
binary!(Add add [K: IsInterval, V] [V: Add<Output = V>] Quantity<K, V>, TemperaturePoint<V> => TemperaturePoint<V>,
    |self, b| TemperaturePoint { kelvins: self.value + b.kelvins });
binary!(Sub sub [K: IsInterval, V] [V: Sub<Output = V>] TemperaturePoint<V>, Quantity<K, V> => TemperaturePoint<V>,
    |self, b| TemperaturePoint { kelvins: self.kelvins - b.value });
assign!(AddAssign add_assign [K: IsInterval, V] [V: AddAssign] TemperaturePoint<V>, Quantity<K, V>, |self, b| self.kelvins += b.value);
assign!(SubAssign sub_assign [K: IsInterval, V] [V: SubAssign] TemperaturePoint<V>, Quantity<K, V>, |self, b| self.kelvins -= b.value);
