//! The first step: text becomes numbers and words, with a note of the first liberty that it takes.
//!
//! Each rule of the grammar is a function, with the rule in its comment. `quantity` has the first.

mod character;
mod code;
mod cursor;
mod deviations;
mod divisor;
mod exponent;
mod fraction;
mod lookahead;
mod mantissa;
mod number;
mod product;
mod quantity;
mod scanner;
mod spread;
#[cfg(test)]
mod tests;
mod word;
mod written;

pub use deviations::{Deviations, has_plus_minus, is_signed};
pub use exponent::multiply_exponents;
pub use quantity::scan;
pub use spread::{Statement, statement};
pub use word::folded;
pub use written::{Amount, Divisor, Fraction, Number, Place, Word, Written};
