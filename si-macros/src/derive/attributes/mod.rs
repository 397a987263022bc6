//! Reads attributes into keys and values, each on its own. How they fit together is for `validate`.

mod entries;
mod key;
mod keys;
mod lints;
mod serde;

pub use key::{Key, Site};
pub use keys::{Given, Keys};
pub use lints::allowed_lints;
pub use serde::{Direction, SerdeKeys};
