//! The rows that `build.rs` generates from `tables/`, and how to find one.

mod any_kind;
mod dimension;
mod factor;
mod hash;
mod kind;
mod kind_id;
pub mod mark;
mod names;
mod prefix;
mod rows;
mod spelling;
mod symbol;
mod tag;
mod unit;

pub use any_kind::AnyKind;
pub use dimension::{Dimension, MAX_SIXTHS, lowest_terms};
pub(crate) use dimension::{SUPERSCRIPTS, write_exponent};
pub use factor::Factor;
pub use kind::{KindRow, Listed, everyday_units};
pub use kind_id::KindId;
pub use prefix::{
    PREFIXES, Prefix, PrefixRule, PrefixSet, prefix_of_ten, prefixes_at_start, strip_in_any_case,
};
pub use rows::{BASE_UNITS, UNITS, related};
pub use spelling::{Spelling, Use, find_spelling, spellings_from};
pub use symbol::{each_symbol_in_any_case, symbol, whole_symbol};
pub use tag::{Role, Tag};
pub use unit::{Term, UnitRow, Zero};
