//! Typed values to and from text.

mod any;
mod error;
mod formatted;
mod parser;

pub use error::{ParseError, ParseErrorKind};
pub use formatted::Formatted;
pub(crate) use formatted::print_automatic;
pub use parser::{Parser, Readable};
