//! The shapes of inputs.

use std::fmt;

/// How an input is distributed (JCGM 101, 6.4).
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// let model = Model::new();
/// let shunt = model.input("R", si!(100 ohm +- 1 ohm));
/// let budget = model.evaluate(shunt)?.budget();
/// assert!(budget.rows().all(|row| row.distribution() == Distribution::Rectangular));
/// # Ok::<(), ModelError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Distribution {
    /// A `Measured`.
    Normal,
    /// A `Measured` with finite degrees of freedom, a mean of readings, or part of a fitted line.
    StudentT,
    /// Anywhere between two limits.
    Rectangular,
    /// Between two limits, and most likely in the middle.
    Triangular,
    /// Between two limits, as a sine wave is at a random time.
    Arcsine,
}

impl Distribution {
    /// The half-width in standard uncertainties, if it has limits (JCGM 101, 6.4.2, 6.4.5, 6.4.6).
    #[inline]
    pub(crate) fn half_width(self) -> Option<f64> {
        match self {
            Self::Normal | Self::StudentT => None,
            Self::Rectangular => Some(3_f64.sqrt()),
            Self::Triangular => Some(6_f64.sqrt()),
            Self::Arcsine => Some(2_f64.sqrt()),
        }
    }
}

impl fmt::Display for Distribution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Normal => "normal",
            Self::StudentT => "t",
            Self::Rectangular => "rectangular",
            Self::Triangular => "triangular",
            Self::Arcsine => "arcsine",
        })
    }
}
