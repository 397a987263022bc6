//! Units as values: their symbols, their factors, and which kinds they fit.

mod angles;
mod comparison;
mod compound;
mod conversion;
mod fit;
mod raw;
mod short;
mod signature;

pub use angles::Angles;
pub use comparison::SizeRatio;
pub use compound::{Compound, MAX_SYMBOLS};
pub use fit::Fit;
pub use raw::RawUnit;
pub use short::ShortFactor;
pub use signature::{Misfit, Signature};
