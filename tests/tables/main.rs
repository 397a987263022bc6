//! The tables: the generator's checks, what it generates, and the values against their sources.

#[path = "../../si-values/build/mod.rs"]
mod build;
mod constants;
mod factors;
mod generator;
mod standard;
