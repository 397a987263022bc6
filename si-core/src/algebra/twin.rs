//! The markers of the strict twins, and those of every other kind.

pub use super::kind::*;
use super::{exponent::E, kind, radians::WithRadians, unnamed::Dim};

si_values::twin_kind_rows!();
