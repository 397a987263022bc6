//! Limits on a value, and the error of one that is broken.

mod bound;
mod capacity;
mod error;
mod message;
mod pair;
mod path;
mod printer;
mod steps;

pub use bound::Bound;
pub(crate) use capacity::Capacity;
pub(crate) use error::Broken;
pub use error::LimitError;
pub use pair::Limits;
pub use printer::Printer;
pub use steps::Steps;
