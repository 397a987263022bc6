//! A value with its standard uncertainty.

use super::content::Estimate;
use super::measurable::Measurable;
use crate::typed::{Description, TypedValue};
use si_values::spread::SpreadType;

/// An estimate with its standard uncertainty (GUM 2.3.1). It has no arithmetic, which is a `Model`'s job.
///
/// ```
/// use si::{prelude::*, uncertainty::Measured};
///
/// const G: Measured<Acceleration> = si!(9.81(2) m/s^2);
/// assert_eq!(G.uncertainty(), si!(0.02 m/s^2));
/// assert_eq!("(9.81 ± 0.04) m/s², k = 2".parse(), Ok(G));
/// ```
#[derive(Clone, Copy)]
pub struct Measured<T: Measurable> {
    estimate: T,
    /// A constant function cannot take the sign off a generic value, so the accessor does.
    pub(crate) uncertainty: T::Difference,
}

impl<T: Measurable> Measured<T> {
    /// An estimate with a standard uncertainty, of which only the size counts.
    ///
    /// ```
    /// # use si::{si, uncertainty::Measured};
    /// assert_eq!(Measured::new(si!(25 degC), si!(0.2 K)).to_string(), "298.15(20) K");
    /// ```
    #[inline]
    #[must_use]
    pub const fn new(estimate: T, uncertainty: T::Difference) -> Self {
        Self {
            estimate,
            uncertainty,
        }
    }

    /// The best estimate of the value.
    ///
    /// ```
    /// # use si::si;
    /// assert_eq!(si!(512.4(23) g).estimate(), si!(512.4 g));
    /// ```
    #[inline]
    #[must_use]
    pub const fn estimate(self) -> T {
        self.estimate
    }

    /// The standard uncertainty, which for a temperature or a point is an interval.
    ///
    /// ```
    /// # use si::si;
    /// assert_eq!(si!(77.0(18) degF).uncertainty(), si!(1 K));
    /// ```
    #[inline]
    #[must_use]
    pub fn uncertainty(self) -> T::Difference {
        T::Difference::from_coherent(self.uncertainty.to_coherent().abs())
    }
}

impl<T: Measurable> PartialEq for Measured<T> {
    fn eq(&self, other: &Self) -> bool {
        self.estimate == other.estimate && self.uncertainty() == other.uncertainty()
    }
}

impl<T: Measurable> TypedValue for Measured<T> {
    const DESCRIPTION: &'static Description = &T::DESCRIPTION.with_spread(SpreadType::Measured);
    type Content = Estimate;
    type Plain = Self;
    type Unit = T::Unit;

    #[inline]
    fn content(&self) -> Estimate {
        Estimate {
            value: self.estimate.to_coherent(),
            uncertainty: self.uncertainty().to_coherent(),
        }
    }

    #[inline]
    fn from_content(Estimate { value, uncertainty }: Estimate) -> Self {
        Self::new(
            T::from_coherent(value),
            T::Difference::from_coherent(uncertainty),
        )
    }
}
