//! An expanded uncertainty (JCGM 100, clause 6).

use crate::typed::Measurand;
use si_core::Quantity;
use si_core::uncertainty::{Formatted, Measured, UnitFor};
use std::fmt;

/// An estimate with an expanded uncertainty. It prints as the line of a certificate.
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// let model = Model::new();
/// let expanded = model.evaluate(model.input("t", si!(25.00(12) degC)))?.expanded_by(2.0)?;
/// assert_eq!(expanded.half_width(), si!(0.24 K));
/// assert_eq!(expanded.display_in(unit!(degC)).to_string(), "(25.00 ± 0.24) °C, k = 2");
/// # Ok::<(), ModelError>(())
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Expanded<T> {
    estimate: T,
    half_width: f64,
    coverage_factor: f64,
}

impl<T: Measurand> Expanded<T> {
    pub(super) fn new(estimate: T, half_width: f64, coverage_factor: f64) -> Self {
        Self {
            estimate,
            half_width,
            coverage_factor,
        }
    }

    /// The middle of the interval.
    #[must_use]
    pub fn estimate(&self) -> T {
        self.estimate
    }

    /// U, which is the coverage factor times the standard uncertainty.
    #[must_use]
    pub fn half_width(&self) -> Quantity<T::Kind> {
        Quantity::from_value(self.half_width)
    }

    /// k.
    #[must_use]
    pub fn coverage_factor(&self) -> f64 {
        self.coverage_factor
    }

    /// The ends of the interval.
    #[must_use]
    pub fn interval(&self) -> (T, T) {
        let end = |step: f64| T::from_coherent(self.estimate.to_coherent() + step);
        (end(-self.half_width), end(self.half_width))
    }

    /// Prepares it for printing with the automatic multiple.
    pub fn display(&self) -> Formatted {
        self.widened().display().__expanded_by(self.coverage_factor)
    }

    /// Prepares it for printing in a unit of one's choice.
    pub fn display_in(&self, unit: impl UnitFor<T>) -> Formatted {
        self.widened()
            .display_in(unit)
            .__expanded_by(self.coverage_factor)
    }

    fn widened(&self) -> Measured<T> {
        Measured::new(self.estimate, self.half_width())
    }
}

impl<T: Measurand> fmt::Display for Expanded<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.display(), f)
    }
}

impl<T: Measurand> fmt::Debug for Expanded<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
