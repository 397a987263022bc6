//! What `#[derive(Quantities)]` builds on: the fields of a type, and checking them.

mod containers;
mod detect;
mod field;
mod list;
mod quantities;
mod validation;

pub use containers::{Fill, HoldsValues, Nested, default_of, description_of};
pub use detect::{Detect, NotAQuantity};
pub use field::{Declaration, Field, FieldGroup};
pub use list::FieldList;
pub use quantities::{Naming, Quantities};
pub use validation::Validation;
