//! Format 1, which `docs/format.md` describes: text with a unit in text formats, and bytes in
//! binary ones.

mod any;
pub mod components;
mod containers;
mod encoding;
mod fields;
mod format;
mod misuse;
mod number;
mod place;
mod plain;
mod plain_number;
mod problem;
#[cfg(feature = "std")]
mod raw;
mod reader;
#[cfg(feature = "schemars")]
pub mod schema;
mod spread;
mod stored;
mod units;
mod values;
mod wrapped;

pub use fields::{LoadGroup, Loaded, PlainField, StoreGroup, store_field};
#[cfg(feature = "std")]
pub use raw::Raw;
pub use stored::{Stored, load_alone, store_alone};
