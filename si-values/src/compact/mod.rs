//! Exact reading and printing for a small processor: no table, no float routine, and little stack.
//!
//! ```text
//! text ─scan─▶ digits ─▶ Fraction ─Map─▶ Fraction ─round─▶ a float or a count, and the way back
//! ```
//!
//! It repeats rules of `evaluate` and of `limits`. `tests/text/compact.rs` holds the two together.

mod count;
mod float;
mod fraction;
mod long;
mod map;
mod scan;
mod short;
mod whole;

pub use count::{CountFault, digits_of_count, nearest_count};
pub use float::{digits_of_float, nearest_float};
pub use map::Map;
pub use scan::take_decimal;
pub use whole::nearest_whole_in;
