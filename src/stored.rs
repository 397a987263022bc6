//! Plain numbers in files, as uom stores them.
//!
//! [The stored format](crate::manual::format#plain-numbers) defines the form.

pub use si_core::Raw;
