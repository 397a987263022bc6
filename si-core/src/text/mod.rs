//! Typed values to and from text.

mod any;
mod conversion;
mod error;
mod formatted;
mod options;
mod parser;
mod parts;
mod scientific;

pub use error::{ParseError, ParseErrorKind};
pub use formatted::Formatted;
#[cfg(feature = "serde")]
pub(crate) use formatted::MAX_PRINTED;
pub(crate) use formatted::print_automatic;
pub use parser::{Parser, Readable, UnitFor};
