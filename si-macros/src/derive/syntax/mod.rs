//! The item under a derive, as syn reads it.

mod generics;
mod item;
mod opaque;
mod types;

pub use generics::{Parameter, Role};
pub use item::{Field, Form, Item, Keyword, Variant};
pub use types::{Innermost, innermost, last_name};
