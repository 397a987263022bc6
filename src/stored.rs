//! Plain numbers in files, as uom stores them. `docs/format.md` defines the form.

pub use si_core::Raw;
