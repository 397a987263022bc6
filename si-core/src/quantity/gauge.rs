//! Gauge pressures, which are points above the pressure of the air around.

use super::point::{Origin, Point};
use super::value::Quantity;
use crate::algebra::kind::Pressure;
use si_values::own::Identity;
use si_values::tables::{AnyKind, KindId};

/// The origin of a [`GaugePressure`]: the pressure of the air around, whatever that is.
///
/// ```
/// use si::point::{Gauge, Point};
///
/// let tyre: Point<Gauge, f32> = "2.2 barg".parse()?;
/// assert_eq!(tyre.value(), 220_000_f32);
/// # Ok::<(), si::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Gauge;

impl Origin for Gauge {
    type Kind = Pressure;
    const __POINTS: Identity = Identity::of(AnyKind::named(KindId::GAUGE_PRESSURE));
}

/// A pressure above that of the air around, which reads `barg` and `psig` and always prints the
/// word `(gauge)`.
///
/// ```
/// use si::{point::GaugePressure, si};
///
/// let tyre: GaugePressure = "2 barg".parse()?;
/// assert_eq!(tyre.to_string(), "200 kPa (gauge)");
/// assert_eq!(tyre.absolute(si!(95 kPa)), si!(295 kPa));
/// # Ok::<(), si::ParseError>(())
/// ```
pub type GaugePressure = Point<Gauge, f64>;

macro_rules! with_ambient {
    ($float:ty) => {
        impl Point<Gauge, $float> {
            /// The pressure above vacuum, where the air has the pressure `ambient`.
            #[inline(always)]
            #[must_use]
            pub const fn absolute(
                self,
                ambient: Quantity<Pressure, $float>,
            ) -> Quantity<Pressure, $float> {
                ambient.plus(self.above_origin())
            }

            /// What a gauge shows of a pressure above vacuum, where the air has the pressure
            /// `ambient`.
            ///
            /// ```
            /// # use si::{point::GaugePressure, si};
            /// let vacuum = GaugePressure::from_absolute(si!(40 kPa), si!(100 kPa));
            /// assert_eq!(vacuum.to_string(), "-60 kPa (gauge)");
            /// ```
            #[inline(always)]
            #[must_use]
            pub const fn from_absolute(
                pressure: Quantity<Pressure, $float>,
                ambient: Quantity<Pressure, $float>,
            ) -> Self {
                Self::at(pressure.minus(ambient))
            }
        }
    };
}

with_ambient!(f64);
with_ambient!(f32);

#[cfg(feature = "num-traits")]
mod beside_floats {
    use super::{Gauge, Point, Pressure, Quantity};
    use crate::quantity::mixed::MixesWithF64;
    use core::ops::{Add, Sub};

    // Without these, a model's user would add the air to the point, which stays a gauge pressure.
    impl<V: MixesWithF64> Point<Gauge, V> {
        /// The pressure above vacuum, where the air has the pressure `ambient`, over `V` or `f64`.
        #[inline]
        #[must_use]
        pub fn absolute(self, ambient: Quantity<Pressure, impl Into<V>>) -> Quantity<Pressure, V>
        where
            V: Add<Output = V>,
        {
            ambient.map(|ambient| ambient.into() + self.value)
        }

        /// What a gauge shows of a pressure above vacuum, where the air has the pressure `ambient`.
        /// Either may be over `V` or `f64`.
        #[inline]
        #[must_use]
        pub fn from_absolute(
            pressure: Quantity<Pressure, impl Into<V>>,
            ambient: Quantity<Pressure, impl Into<V>>,
        ) -> Self
        where
            V: Sub<Output = V>,
        {
            Self::from_value(pressure.value.into() - ambient.value.into())
        }
    }
}
