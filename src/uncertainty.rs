//! Values with an uncertainty or a tolerance, written as certificates and datasheets print them.
//!
//! ```
//! use si::prelude::*;
//! use si::uncertainty::{Measured, Toleranced};
//!
//! const G: Measured<Acceleration> = si!(9.81(2) m/s^2);
//! assert_eq!(G.display().plus_minus().to_string(), "(9.81 ± 0.02) m/s², k = 1");
//!
//! let fit: Toleranced<Length> = "10 mm +0.2/-0.1".parse()?;
//! assert!(fit.contains(si!(9.95 mm)));
//! # Ok::<(), si::ParseError>(())
//! ```
//!
//! The feature `uncertainty` adds `Model`, which calculates with them after JCGM 100 and JCGM 101.
//!
//! The manual has more under [Uncertainty](crate::manual::uncertainty).

pub use si_core::uncertainty::{Formatted, Measurable, Measured, Toleranced, constants};

#[cfg(feature = "uncertainty")]
pub use si_uncertainty::{
    Budget, BudgetRow, Distribution, Evaluation, Expanded, Input, IntoInput, Line, Measurand,
    Model, ModelError, Series, Simulation, Uncertain,
};
// A formula over `Uncertain` takes its roots and its sines from this trait.
#[cfg(feature = "uncertainty")]
#[doc(no_inline)]
pub use crate::value::Real as _;
