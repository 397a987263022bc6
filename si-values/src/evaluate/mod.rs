//! The third step: a reading becomes its exact value, or the float nearest to that.

mod decimal;
mod shortcut;
mod value;

pub use shortcut::{shortcut, shortcut_of_any_kind};
pub(crate) use value::exact_number;
pub use value::{exact, float, raw_unit};
