//! Values with an uncertainty or a tolerance, as plain data.

mod around;
mod content;
mod formatted;
mod literal;
mod measurable;
mod measured;
mod misuse;
mod text;
mod toleranced;

#[doc(hidden)]
pub use crate::text::UnitFor;
#[cfg(feature = "serde")]
pub(crate) use content::{Estimate, Numbers, Tolerance};
pub use formatted::Formatted;
#[doc(hidden)]
pub use literal::WithSpread;
pub use measurable::Measurable;
pub(crate) use measurable::each_measurable;
pub use measured::Measured;
pub use toleranced::Toleranced;

/// The physical constants with their standard uncertainties, from CODATA 2022.
///
/// That of an exact one is zero. Their correlations are not included.
///
/// ```
/// use si::uncertainty::constants::GRAVITATIONAL;
///
/// assert_eq!(GRAVITATIONAL.to_string(), "6.67430(15)e-11 m³/(kg·s²)");
/// ```
pub mod constants {
    use super::Measured;
    use crate::algebra::{Dim, E};

    si_values::measured_constant_rows!();
}
