//! The row of a unit, and one symbol of a compound.

use super::dimension::Dimension;
use super::factor::{Factor, PackedFactor};
use super::kind_id::KindId;
use super::mark::{self, Marks};
use super::prefix::{PREFIXES, Prefix, PrefixSet};
use super::tag::Tag;
use crate::bytes;

/// Where the zero of a scale lies, in the coherent unit.
#[derive(PartialEq)]
pub struct Zero {
    pub numerator: i128,
    pub denominator: u128,
}

/// Which multiples of a unit are common.
pub(super) struct Multiples {
    /// One bit for each prefix that people put on it.
    pub in_use: u32,
    /// The same for those of them that a kind lists.
    pub listed: u32,
}

/// A unit without a prefix, from the table or of a user's own.
pub struct UnitRow {
    pub symbol: &'static str,
    /// Its other symbol. One of the two is in ASCII.
    pub(super) alias: Option<&'static &'static str>,
    /// Its position in the table, if it is in it.
    pub(super) position: u8,
    pub dimension: Dimension,
    pub tag: Tag,
    /// The kind that the table gives it.
    pub kind: KindId,
    pub(super) factor: PackedFactor,
    pub zero: Option<&'static Zero>,
    pub prefixes: PrefixSet,
    pub(super) multiples: &'static Multiples,
    pub marks: Marks,
}

impl UnitRow {
    /// A unit of a user's own.
    pub const fn own(
        symbol: &'static str,
        dimension: Dimension,
        tag: Tag,
        factor: &'static Factor,
        marks: Marks,
    ) -> Self {
        Self {
            symbol,
            alias: None,
            position: u8::MAX,
            dimension,
            tag,
            kind: KindId::NONE,
            factor: PackedFactor::Long(factor),
            zero: None,
            prefixes: PrefixSet::NONE,
            multiples: &Multiples {
                in_use: 1,
                listed: 1,
            },
            marks: mark::OWN | marks,
        }
    }

    #[inline]
    pub const fn factor(&self) -> Factor {
        self.factor.unpack()
    }

    /// The symbol that `{:#}` prints.
    pub fn ascii(&self) -> &'static str {
        match self.alias {
            Some(alias) if !bytes::is_ascii(self.symbol) => alias,
            Some(_) | None => self.symbol,
        }
    }

    /// Whether it has any of these marks.
    #[inline]
    pub const fn is(&self, marks: Marks) -> bool {
        self.marks & marks != 0
    }
}

/// One symbol of a unit, with its prefix and its exponent in sixths.
///
/// A row that is marked `named` has a constant, such as `Term::SECOND`.
#[derive(Clone, Copy)]
pub struct Term {
    pub row: &'static UnitRow,
    pub prefix: u8,
    pub sixths: i8,
}

impl Term {
    /// The unit itself, without a prefix or an exponent.
    #[inline]
    pub const fn of(row: &'static UnitRow) -> Self {
        Self {
            row,
            prefix: 0,
            sixths: 6,
        }
    }

    #[inline]
    pub const fn prefix(&self) -> &'static Prefix {
        &PREFIXES[self.prefix as usize]
    }

    #[inline]
    pub const fn with_prefix(self, prefix: u8) -> Self {
        Self { prefix, ..self }
    }

    #[inline]
    pub const fn with_exponent(self, sixths: i8) -> Self {
        Self { sixths, ..self }
    }

    /// Whether the two differ at most in their prefixes and exponents.
    #[inline]
    pub fn has_unit_of(&self, other: &Self) -> bool {
        core::ptr::eq(self.row, other.row)
    }

    /// Whether the two differ at most in their exponents.
    #[inline]
    pub fn has_symbol_of(&self, other: &Self) -> bool {
        self.prefix == other.prefix && self.has_unit_of(other)
    }

    /// Whether people use this multiple.
    #[inline]
    pub fn is_in_use(&self) -> bool {
        self.is_in(self.row.multiples.in_use)
    }

    /// Whether a kind lists a unit with this multiple, as it does the commonest.
    pub fn is_listed(&self) -> bool {
        self.is_in(self.row.multiples.listed)
    }

    #[inline]
    fn is_in(&self, prefixes: u32) -> bool {
        prefixes
            .checked_shr(self.prefix.into())
            .is_some_and(|bits| bits & 1 == 1)
    }
}

impl PartialEq for Term {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.has_symbol_of(other) && self.sixths == other.sixths
    }
}
