//! Limits, counts and scales, which the macros and the types both need.

mod count;
mod integer;
mod range;
mod relation;
mod scale;

pub use count::Count;
pub use integer::Integer;
pub use range::{End, ExactLimit, LastCount};
pub use relation::Relation;
pub use scale::Scale;
