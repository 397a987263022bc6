//! The rows of `kinds.txt`.

use super::dimension::Dimension;
use super::kind_id::KindId;
use super::rows::*;
use super::tag::{Role, Tag};
use super::unit::Term;
use crate::bytes;

/// What reading needs to know of every kind. It is apart from the [`KindRow`], so that a program
/// links the names and units of only those kinds that it has.
pub struct KindKey {
    pub dimension: Dimension,
    pub tag: Tag,
    /// Whether arithmetic never yields it.
    pub unyielded: bool,
    /// Whether it is the only name of its dimension, whatever the tag.
    pub only: bool,
}

/// The names and the units of a kind.
pub struct KindRow {
    pub name: &'static str,
    /// The name of its type, as users write it.
    pub type_name: &'static str,
    /// Separated by spaces.
    pub aliases: &'static str,
    /// The name as running text.
    pub words: &'static str,
    /// How many of `listed`, from the first, are the rising powers of ten that `{}` chooses from.
    pub printed: u8,
    /// The position of the coherent one.
    pub coherent: u8,
    pub listed: &'static [Listed],
}

impl KindRow {
    pub(super) fn has_alias(&self, name: &str) -> bool {
        let mut rest: &str = self.aliases;
        while let Some((alias, others)) = bytes::split_at_first(rest, " ") {
            if alias == name {
                return true;
            }
            rest = others;
        }
        !name.is_empty() && rest == name
    }
}

/// A unit that a kind lists.
pub struct Listed {
    pub text: &'static str,
    pub ascii: &'static str,
    pub terms: &'static [Term],
    /// The factor is `numerator / denominator · 10^ten`, times π if `has_pi`. Both parts are zero
    /// if it is too long for that.
    pub numerator: u32,
    pub denominator: u32,
    pub ten: i8,
    pub has_pi: bool,
}

/// The units that people use for a kind from day to day, smallest first. Most kinds have none.
pub fn everyday_units(kind: KindId) -> &'static [Listed] {
    for (candidate, units) in &EVERYDAY {
        if *candidate == kind {
            return units;
        }
    }
    &[]
}

#[inline]
pub(super) const fn role(kind: KindId) -> Role {
    role_of_kind(kind.0)
}

include!(concat!(env!("OUT_DIR"), "/kinds.rs"));
