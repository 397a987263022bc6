//! What the derives build on: limits, fields, checked newtypes and scaled integers.

mod bound;
mod error;
mod field;
mod holder;
mod leaf;
mod line;
mod scaled;

pub use bound::Bound;
pub use error::LimitError;
pub use field::{Field, FieldList, Keys, Quantities};
pub use holder::{Fill, Holder, Nested, NotAQuantity, Probe, assert_holder, default_of};
pub use leaf::{Leaf, Shape, Value};
pub use line::Line;
pub use scaled::{ConvertsTo, Scaled, ScaledInteger, convert, from_measure, to_measure};
pub use si_values::limits::{Count, Relation};
