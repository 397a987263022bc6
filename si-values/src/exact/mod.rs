//! Exact arithmetic without allocation, so that every conversion rounds once.

mod big;
mod digits;
mod float;
mod number;
mod short;
mod shortest;

pub use digits::{Digits, Rounding};
pub use float::{Float, OutOfRange, Width};
pub use number::{Exact, Parts};
pub use short::{quick, wide};
pub use shortest::shortest;
