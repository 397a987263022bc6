//! A value with its uncertainty or its tolerance.
//!
//! ```text
//! WithSpread ─uncertainty, tolerance─▶ Line ─write─▶ text
//! ```

mod line;
mod printer;
mod subject;
mod tolerance;
mod uncertainty;

pub use subject::{SpreadStyle, WithSpread};
