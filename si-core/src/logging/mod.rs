//! The feature `defmt`. Numbers go to the host as bytes, so that no float printer is linked.

mod errors;
mod values;

pub use values::log_count;
