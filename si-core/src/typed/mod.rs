//! Typed values: the one trait that text, limits, serde and the derives know them by.

mod content;
mod counted;
mod declare;
mod description;
mod duration;
mod float;
mod impls;
mod keys;
mod own;
mod target;
mod text_traits;
mod unit_traits;
mod value;

pub use content::Content;
pub use counted::{ConvertsTo, Counted, ScaledInteger, convert, from_quantity, to_quantity};
pub use declare::{with_default, with_limit, with_unit};
pub use description::Description;
pub use keys::{DefaultValue, Keys, Notation};
pub use own::{Parent, assert_parent, declare_own, printed_unit};
pub use target::Target;
pub use value::{Fallback, TypedValue, assert_wrappable, checked, default_value, print};
