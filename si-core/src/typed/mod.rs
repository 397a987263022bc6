//! What all typed values share.

mod duration;
mod impls;
mod measure;
mod unit_traits;

pub use measure::{Measure, UnitFor};
pub(crate) use measure::{debug_as_display, formatted};
