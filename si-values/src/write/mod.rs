//! Printing.
//!
//! ```text
//! Amount ─choose a unit─▶ digits in it ─round─▶ Number ─write─▶ text
//!
//! choose a unit   float (the given one, or a multiple), everyday, parts
//! round           number
//! write           style, from number and from symbols, names or latex; plain is a short cut
//! ```

mod amount;
mod everyday;
mod float;
mod latex;
mod multiple;
mod names;
mod number;
mod padding;
mod parts;
mod plain;
mod spelling;
mod spread;
mod style;
mod suffix;
mod symbols;
mod unit;

pub use amount::{Amount, TooLong, digits_in, exact_value_in};
pub use multiple::common_multiple;
pub use number::{Notation, NumberStyle, Precision, write_number};
pub use parts::Part;
pub use spelling::{Names, UnitStyle};
pub use spread::{SpreadStyle, WithSpread};
pub use style::{Style, print_digits};
pub use suffix::{Suffix, print_before, print_word_before, write_before};
pub use unit::{print_unit, write_after_number, write_unit};
