//! A nominal value with its limits.

use super::around;
use super::content::Tolerance;
use super::measurable::Measurable;
use crate::typed::{Description, TypedValue};
use si_values::spread::SpreadType;

/// A nominal value with the limits that the true one keeps. It has no arithmetic, which is a
/// `Model`'s job.
///
/// ```
/// use si::{prelude::*, uncertainty::Toleranced};
///
/// const PULL_UP: Toleranced<Resistance> = si!("4.7 kΩ ± 5 %");
/// assert_eq!((PULL_UP.min(), PULL_UP.max()), (si!(4465 ohm), si!(4935 ohm)));
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Toleranced<T: Measurable> {
    nominal: T,
    min: T,
    max: T,
}

impl<T: Measurable> Toleranced<T> {
    /// A nominal value and its limits, which may both lie on one side of it, as those of a fit do.
    ///
    /// Like a range, it contains nothing if `min` is above `max`, and then serde refuses it.
    ///
    /// ```
    /// # use si::{si, uncertainty::Toleranced};
    /// let shaft = Toleranced::new(si!(25 mm), si!(24.98 mm), si!(24.993 mm));
    /// assert_eq!(shaft.to_string(), "(25 -0.007/-0.02) mm");
    /// ```
    #[inline]
    #[must_use]
    pub const fn new(nominal: T, min: T, max: T) -> Self {
        Self { nominal, min, max }
    }

    /// A nominal value, minus and plus the size of a tolerance.
    ///
    /// The limits are those of the literal if, in the coherent unit, both are decimals that share
    /// 15 digits and end by the 22nd place. Other values are added as floats.
    ///
    /// ```
    /// # use si::{si, uncertainty::Toleranced};
    /// assert_eq!(Toleranced::around(si!(3.3 V), si!(100 mV)), si!(3.3 V +- 0.1 V));
    /// ```
    #[inline]
    #[must_use]
    pub fn around(nominal: T, tolerance: T::Difference) -> Self {
        let middle: f64 = nominal.to_coherent();
        let size: f64 = tolerance.to_coherent().abs();
        let narrow = |value: f64| T::from_coherent(value).to_coherent();
        let [min, max] = around::limits(middle, size, narrow).map(T::from_coherent);
        Self { nominal, min, max }
    }

    /// The value that it goes by.
    ///
    /// ```
    /// # use si::si;
    /// assert_eq!(si!(10 mm +0.2/-0.1).nominal(), si!(10 mm));
    /// ```
    #[inline]
    #[must_use]
    pub const fn nominal(self) -> T {
        self.nominal
    }

    /// The lower limit.
    ///
    /// ```
    /// # use si::si;
    /// assert_eq!(si!(10 mm +0.2/-0.1).min(), si!(9.9 mm));
    /// ```
    #[inline]
    #[must_use]
    pub const fn min(self) -> T {
        self.min
    }

    /// The upper limit.
    ///
    /// ```
    /// # use si::si;
    /// assert_eq!(si!(10 mm +0.2/-0.1).max(), si!(10.2 mm));
    /// ```
    #[inline]
    #[must_use]
    pub const fn max(self) -> T {
        self.max
    }

    /// Whether a value lies between the limits, or at one of them.
    ///
    /// ```
    /// # use si::si;
    /// assert!(si!(20 degC +- 2 K).contains(si!(22 degC)));
    /// ```
    #[inline]
    #[must_use]
    pub fn contains(self, value: T) -> bool {
        self.min <= value && value <= self.max
    }
}

impl<T: Measurable> TypedValue for Toleranced<T> {
    const DESCRIPTION: &'static Description = &T::DESCRIPTION.with_spread(SpreadType::Toleranced);
    type Content = Tolerance;
    type Plain = Self;
    type Unit = T::Unit;

    #[inline]
    fn content(&self) -> Tolerance {
        Tolerance {
            nominal: self.nominal.to_coherent(),
            min: self.min.to_coherent(),
            max: self.max.to_coherent(),
        }
    }

    #[inline]
    fn from_content(Tolerance { nominal, min, max }: Tolerance) -> Self {
        let [nominal, min, max] = [nominal, min, max].map(T::from_coherent);
        Self { nominal, min, max }
    }
}
