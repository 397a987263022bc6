//! The rows of `units.txt`.

use super::dimension::Dimension;
use super::factor::{Factor, PackedFactor};
use super::kind_id::KindId;
use super::mark;
use super::prefix::PrefixSet;
use super::tag::Tag;
use super::unit::{Multiples, Term, UnitRow, Zero};

/// The symbols of the equation of a unit that is `joined`, `cgs` or `ambiguous`, or else its
/// `minor` unit.
pub fn related(row: &UnitRow) -> &'static [Term] {
    for (candidate, terms) in &RELATED {
        if core::ptr::eq(*candidate, row) {
            return terms;
        }
    }
    &[]
}

include!(concat!(env!("OUT_DIR"), "/units.rs"));
