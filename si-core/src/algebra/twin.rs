//! The markers of the strict twins, and those of every other kind.

pub use super::kind::*;
use super::{exponent::E, kind, radians::WithRadians, unnamed::Dim};

// Each twin's alias hides the ordinary marker of its name.
si_values::twin_kind_rows!();
