//! The number that records what is done with it.

mod cast;
mod float;
mod number;
mod operators;

pub use number::Uncertain;
