//! The counts of scaled integers, at run time and in constants.
//!
//! Only `floats` uses floating point, and what reads a text.

mod affine;
mod convert;
mod counts;
mod floats;
mod written;

pub(crate) use affine::Affine;
pub use counts::{Endpoint, Scaled};
