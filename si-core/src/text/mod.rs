//! Typed values to and from text.

mod any;
mod error;
mod formatted;
mod options;
mod parser;
mod parts;
mod scientific;

pub use error::{ParseError, ParseErrorKind};
pub use formatted::Formatted;
pub(crate) use formatted::print_automatic;
pub use parser::{Parser, Readable, UnitFor};
