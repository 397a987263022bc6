//! Format 1, which `docs/format.md` describes: text with a unit in text formats, and bytes in binary ones.

mod any;
mod containers;
mod leaf;
mod units;

pub use containers::{LoadField, Loaded, PlainField, StoreField, Stored, keys_of};
pub use leaf::Place;
pub(crate) use leaf::leaf;
pub(crate) use units::{deserialize_unit, serialize_unit, unit};

use core::any::type_name;
use serde_core::{Deserializer, de::Visitor};
use si_values::buffer::Text;

/// Room for the longest number and unit.
type Buffer = Text<640>;

/// Asks for bytes from a binary format, and for whatever a text format has.
///
/// serde's buffer for tagged enums and flattened structs claims to be text, so every visitor takes bytes too.
fn request<'de, D: Deserializer<'de>, V: Visitor<'de>>(
    deserializer: D,
    visitor: V,
) -> Result<V::Value, D::Error> {
    if !deserializer.is_human_readable() {
        deserializer.deserialize_bytes(visitor)
    } else if is_csv::<D::Error>() && !type_name::<D>().contains("::content::Content") {
        deserializer.deserialize_str(visitor)
    } else {
        deserializer.deserialize_any(visitor)
    }
}

/// Whether an error type is that of the csv crate, which shows even through wrappers and serde's buffer.
///
/// Asked for anything, that crate guesses: it turns the thousands of `1.500` into a float, and hands over a cell that
/// is not UTF-8 as if it were the bytes of a value. serde's buffer has asked so before any visitor here is called.
fn is_csv<E>() -> bool {
    type_name::<E>().starts_with("csv")
}

/// Refuses bytes that are only a cell of text in another encoding.
fn check_binary<E>() -> Result<(), &'static str> {
    if is_csv::<E>() {
        Err("the cell is not UTF-8")
    } else {
        Ok(())
    }
}
