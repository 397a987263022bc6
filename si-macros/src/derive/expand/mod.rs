//! Writes the code for what has been validated. Nothing here can fail.

mod checks;
mod groups;
mod keys;
#[cfg(feature = "defmt")]
mod logging;
mod newtype;
mod own;
mod own_type;
mod quantities;
mod refused;
mod scale;
mod scaled;
#[cfg(feature = "serde")]
mod serde;

pub use newtype::newtype;
pub use own::own;
pub use quantities::quantities;
