//! The feature `schemars`: JSON Schemas of what the rest of this module reads.

mod containers;
mod fields;
mod impls;
mod range;
mod value;

pub use containers::HasSchema;
pub use fields::{
    Alone, Anything, InField, Outline, OutlineGroup, PlainOutline, append_note, never,
};
