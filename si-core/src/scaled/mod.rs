//! The counts of scaled integers, at run time and in constants.
//!
//! ```text
//! Operation ─at compile time─▶ Formula ─in the narrowest words─▶ Rounded ─limits─▶ count
//! ```
//!
//! Only `floats` and `float_line` use floating point, and what reads a text.

mod calculate;
mod counts;
mod float_line;
mod floats;
mod formula;
mod operation;
mod polynomial;
mod rounding;
mod series;
mod words;
mod written;

pub(crate) use calculate::{Miss, Task, calculate, place_of};
pub use counts::{Endpoint, Gap, Scaled};
pub(crate) use floats::{FloatTask, nearest_float, nearest_to_float};
pub(crate) use operation::Operation;
pub(crate) use polynomial::Operands;
pub use rounding::Direction;
pub(crate) use rounding::Rounded;
pub(crate) use series::{mean, wrapped_difference};
pub(crate) use words::in_words;
pub use written::NoCounts;
