//! Quantities and units whose kind is known only at run time.

mod arithmetic;
mod error;
mod possible;
mod quantity;
mod unit;

pub use error::ConversionError;
pub(crate) use error::Reason;
pub(crate) use possible::PossibleKinds;
pub use quantity::AnyQuantity;
pub use unit::AnyUnit;
