//! Temperatures, which are points on a scale.

use super::operator_macros::{assign, binary};
use super::order::order_methods;
use super::unit::{Marker, Unit};
use super::value::Quantity;
use crate::algebra::kind::TemperatureInterval;
use core::borrow::Borrow;
use core::ops::{Add, AddAssign, Sub, SubAssign};
use si_values::tables::{AnyKind, Dimension, KindId};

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

macro_rules! temperature {
    ($float:ty, $place:ident) => {
        impl TemperaturePoint<$float> {
            /// The dimension, Θ.
            pub const DIMENSION: Dimension = TemperaturePoint::MEASURES.dimension;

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
                let mut temperatures = temperatures.into_iter();
                let first = f64::from(temperatures.next()?.borrow().kelvins);
                // Summing differences from the first keeps a long series' small digits.
                let mut sum: f64 = 0.0;
                let mut count: f64 = 1.0;
                for temperature in temperatures {
                    sum += f64::from(temperature.borrow().kelvins) - first;
                    count += 1.0;
                }
                Some(Self::from_value((first + sum / count) as $float))
            }

            order_methods!($float, kelvins);
        }
    };
}

temperature!(f64, place_f64);
temperature!(f32, place_f32);

/// The one kind that moves a temperature. It is a bound, and not the type, for its message.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract a `Temperature` and `{Self}`",
    label = "only a `TemperatureInterval`, such as `si!(5 K)`, moves a temperature"
)]
pub trait IsInterval {}

#[diagnostic::do_not_recommend]
impl IsInterval for TemperatureInterval {}

binary! {
    impl[V] Sub<TemperaturePoint<V>> for TemperaturePoint<V> where [V: Sub<Output = V>] {
        fn sub(self, other) -> Quantity<TemperatureInterval, V> {
            Quantity::from_value(self.kelvins - other.kelvins)
        }
    }
    impl[K: IsInterval, V] Add<Quantity<K, V>> for TemperaturePoint<V> where [V: Add<Output = V>] {
        fn add(self, interval) -> TemperaturePoint<V> {
            TemperaturePoint { kelvins: self.kelvins + interval.value }
        }
    }
    impl[K: IsInterval, V] Add<TemperaturePoint<V>> for Quantity<K, V> where [V: Add<Output = V>] {
        fn add(self, point) -> TemperaturePoint<V> {
            TemperaturePoint { kelvins: self.value + point.kelvins }
        }
    }
    impl[K: IsInterval, V] Sub<Quantity<K, V>> for TemperaturePoint<V> where [V: Sub<Output = V>] {
        fn sub(self, interval) -> TemperaturePoint<V> {
            TemperaturePoint { kelvins: self.kelvins - interval.value }
        }
    }
}

assign! {
    impl[K: IsInterval, V] AddAssign<Quantity<K, V>> for TemperaturePoint<V> where [V: AddAssign] {
        fn add_assign(&mut self, interval) { self.kelvins += interval.value }
    }
    impl[K: IsInterval, V] SubAssign<Quantity<K, V>> for TemperaturePoint<V> where [V: SubAssign] {
        fn sub_assign(&mut self, interval) { self.kelvins -= interval.value }
    }
}
