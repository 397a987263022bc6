//! Exact arithmetic without allocation, so that every conversion rounds once.
//!
//! ```text
//! big ─▶ number ─▶ whole ─▶ round ─▶ digits ─▶ shortest     long numbers, for every case
//! float ─▶ float_digits, short ─▶ times_pi                  machine words, for nearly all
//! stand_in ─▶ word, wide ─▶ quotient                        words that a type's range is proved to fit
//! ```

mod big;
mod digits;
mod division;
mod expansion;
mod float;
mod float_digits;
mod fraction;
mod interval;
mod number;
mod parts;
mod powers;
mod quotient;
mod round;
mod short;
mod shortest;
mod stand_in;
mod sum;
mod times_pi;
mod whole;
mod wide;
mod word;
mod words;

pub use digits::{Digits, Rounding};
pub use expansion::Expansion;
pub use float::{Float, Width};
pub use fraction::{Fraction, greatest_common_divisor};
pub use number::Exact;
pub use parts::Parts;
pub use round::OutOfRange;
pub use short::{quick, wide};
pub use shortest::{ShortScale, shortest, shortest_in_words};
pub use times_pi::quick_times_pi;
pub use whole::Whole;
pub use wide::Wide;
pub use word::{Divided, Word, length_of};
pub use words::{checked_power, checked_product};
