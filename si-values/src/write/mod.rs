//! Printing.
//!
//! ```text
//! value ─multiple─▶ a unit and the shortest digits ─number, unit─▶ text
//! ```

mod multiple;
mod names;
mod number;
mod padding;
mod style;
mod unit;

pub use multiple::{common_multiple, digits_in, exact_value_in, multiple};
pub use names::Names;
pub use number::{NumberStyle, Precision, write_number, write_short};
pub use style::{Style, print_digits};
pub use unit::{UnitStyle, print_unit, write_after_number, write_unit};
