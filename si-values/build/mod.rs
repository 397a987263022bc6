//! The generator: rows of text become resolved tables, and those become code and reference pages.
//!
//! Every user's build compiles it, so it keeps to plain loops and few generic types.

#[macro_use]
mod text;

mod constants;
pub mod emit;
mod equation;
mod kinds;
mod long;
mod prefixes;
mod qualifiers;
mod ratio;
mod row;
mod spellings;
mod synonyms;
pub mod tables;
mod tags;
mod units;
mod value;
