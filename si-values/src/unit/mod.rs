//! Units as values: their symbols, which kinds they fit, and their factors.

mod compound;
mod fit;
mod raw;
mod short;

pub use compound::{Compound, MAX_SYMBOLS};
pub use fit::Signature;
pub use raw::RawUnit;
pub use short::ShortFactor;
