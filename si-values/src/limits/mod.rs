//! Limits and counts, as far as the macros need them too.

mod count;
mod relation;

pub use count::Count;
pub use relation::Relation;

use crate::buffer::Show;
use crate::exact::{Digits, Exact, Rounding};
use crate::unit::Compound;
use crate::write::{Style, print_digits};
use core::fmt;

/// Prints a step or an end of a range, which is given in `unit`.
pub fn describe<'a>(value: &'a Exact, unit: &'a Compound) -> impl fmt::Display + 'a {
    let (mut digits, is_all) = Digits::of_exact(value);
    digits.round(if is_all { i32::MAX } else { 17 }, Rounding::TiesToEven);
    Show(move |f| print_digits(digits, unit, Style::default(), f))
}
