//! A console that knows a few units, and links no others.
//!
//! ```text
//! units![A, mA] ─macro─▶ Choice ─the type picks─▶ Entry ─sort─▶ List ─▶ Units
//! ```

mod content;
mod entry;
mod error;
mod list;
mod units;

pub use entry::{Choice, Spelling, Wording};
pub use error::ParseError;
pub use list::{Candidate, List};
pub use units::{Formatted, Units};
