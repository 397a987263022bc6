//! Limits, counts and scales, which the macros and the types both need.

mod count;
mod decimal;
mod integer;
mod linear;
mod range;
mod relation;
mod scale;

pub use count::Count;
pub use decimal::Decimal;
pub use integer::Integer;
pub use linear::Linear;
pub use range::{End, ExactLimit, LastCount};
pub use relation::Relation;
pub use scale::Scale;
pub(crate) use scale::kept_digits;
