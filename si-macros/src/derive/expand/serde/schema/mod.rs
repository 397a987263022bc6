//! The key `schema`.
//!
//! As for serde, schemars' own derive does the work, on a private copy of the type. There, a field
//! that may hold quantities has a type that knows its keys, and every default has a function.

mod copy;
mod field;
mod impls;

pub use impls::{for_newtype, implement};
