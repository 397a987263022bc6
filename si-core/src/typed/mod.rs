//! Typed values: the one trait that text, limits, serde and the derives know them by.

mod content;
mod count_tasks;
mod counted;
mod declare;
mod description;
mod duration;
mod float;
mod impls;
mod keys;
mod list;
mod measure;
mod own;
mod primitive;
mod scaled_integer;
mod target;
mod text_traits;
mod unit_traits;
mod value;
mod whole;

pub use content::Content;
pub use count_tasks::convert;
pub use counted::{Counted, HoldsCount, check_count, from_quantity, rounded_constant, to_quantity};
pub use declare::{with_coverage_factor, with_default, with_limit, with_raw, with_unit};
pub use description::Description;
pub use duration::seconds;
pub use keys::{DefaultValue, Keys, Notation};
#[cfg(feature = "serde")]
pub(crate) use list::each_plain_value;
pub use measure::ConvertsTo;
pub use own::{
    HasSums, Parent, StoodFor, assert_parent, assert_stood_for, check_reading, declare_own,
    printed_unit,
};
pub use scaled_integer::ScaledInteger;
pub use target::{Maker, OriginMaker, Target, assert_takes_number};
pub use value::{Fallback, TypedValue, UnitOf, assert_wrappable, checked, default_value, print};
