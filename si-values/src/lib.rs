//! Units and numbers as values, with no type-level code. The macros and the types of `si-dsl`
//! share this crate, and nothing here is public API.
//!
//! ```text
//! text ─scan─▶ Written ─resolve─▶ Reading ─evaluate─▶ Exact ─round─▶ float
//! a Fault ─advice─▶ its cause, its clause and the fixes
//! ```
//!
//! Strict and lenient reading are one grammar. Each liberty that a text takes is noted, and strict
//! reading refuses the first.
#![no_std]
#![forbid(unsafe_code)]
#![allow(missing_docs)]

pub mod advice;
pub mod buffer;
mod bytes;
pub mod compact;
pub mod complaint;
pub mod evaluate;
pub mod exact;
mod fault;
pub mod limits;
mod list;
pub mod own;
mod qualifier;
mod request;
mod resolve;
mod scan;
pub mod spread;
pub mod stated;
pub mod tables;
pub mod unit;
pub mod write;

pub use fault::{Cause, Fault, Span};
pub use qualifier::{each_natural_kind, read};
pub use request::{Form, MAX_BYTES, Options, OwnUnits, Request};
pub use resolve::Reading;

/// The macros that hand the tables' rows to the types.
#[allow(clippy::crate_in_macro_def)]
mod rows {
    include!(concat!(env!("OUT_DIR"), "/macros.rs"));
}
