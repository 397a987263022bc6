//! Limits on a value, and the error of one that is broken.

mod bound;
mod capacity;
mod error;
mod pair;
mod path;
mod printer;

pub use bound::Bound;
pub(crate) use capacity::Capacity;
pub(crate) use error::Broken;
pub use error::{LimitError, Steps};
pub use pair::Limits;
pub use printer::Printer;
