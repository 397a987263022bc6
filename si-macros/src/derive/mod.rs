//! The derives.
//!
//! ```text
//! tokens ─syntax─▶ Item ─attributes─▶ Keys ─validate─▶ Container, Newtype or Own ─expand─▶ code
//! ```
//!
//! The stages before `expand` report what is wrong and leave it out, so that the rest is still
//! expanded and one mistake gives one error.

// Some of what the early stages read is only for the features. With them, the lint holds.
#![cfg_attr(
    not(all(feature = "serde", feature = "defmt")),
    allow(dead_code, unused_imports)
)]

mod attributes;
mod expand;
mod pipeline;
mod syntax;
mod validate;

pub use pipeline::{kind, newtype, origin, quantities};
