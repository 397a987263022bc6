//! A value that is stated with its uncertainty or its tolerance.
//!
//! ```text
//! text ─scan─▶ Statement ─part─▶ readings ─nominal, deviation─▶ Exact ─round─▶ floats
//! ```
//!
//! This stage wraps the reader of plain values, which reads each part and knows nothing of it.

mod deviation;
mod nominal;
mod part;
mod read;

pub use crate::scan::{Deviations, Statement, statement};
pub use part::{STAND_IN, unit_at};
pub use read::{Expected, Stated, read};
