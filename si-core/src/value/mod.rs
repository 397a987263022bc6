//! Traits for calculating over other value types, and over series.

mod averages;
mod combine;
mod holds;
#[cfg(feature = "num-traits")]
mod identities;
#[cfg(feature = "num-traits")]
mod operands;
#[cfg(feature = "num-traits")]
mod real;
#[cfg(feature = "num-traits")]
mod remainders;

#[cfg(feature = "num-traits")]
pub use crate::quantity::MixesWithF64;
pub use averages::Averages;
pub use combine::Combine;
pub(crate) use holds::Holds;
#[cfg(feature = "num-traits")]
pub use real::Real;
