//! Kinds and origins that users declare, as values.
//!
//! Such a type takes its parent's units, so the parser and the printer know it by its parent's
//! [`AnyKind`]. What sets it apart travels beside that.

use crate::tables::AnyKind;
use crate::unit::RawUnit;
use core::{any::TypeId, fmt};

/// What a derive declares of a kind or an origin.
pub struct Own {
    /// As users write it: `Width` or `Point<SeaLevel>`.
    pub type_name: &'static str,
    /// Names can repeat, even within a module.
    pub type_id: fn() -> TypeId,
    pub is_origin: bool,
    /// The library's kind, whose units it takes.
    pub kind: AnyKind,
    /// The kind that it is `of`, if a user declared that too.
    pub parent: Option<&'static Own>,
    /// Its own, or else its parent's.
    pub unit: Option<PrintedUnit>,
}

/// The unit that a kind or an origin prints in.
#[derive(Clone, Copy)]
pub struct PrintedUnit {
    pub raw: &'static RawUnit,
    /// As the declaration has it, for compile errors.
    pub written: &'static str,
}

impl Own {
    /// Whether it is `other`, or descends from it. Constants can tell that only by name.
    #[inline]
    pub const fn descends_from(&self, other: &Self) -> bool {
        if are_equal(self.type_name, other.type_name) {
            return true;
        }
        matches!(self.parent, Some(parent) if parent.descends_from(other))
    }
}

#[inline]
const fn are_equal(left: &str, right: &str) -> bool {
    let mut left: &[u8] = left.as_bytes();
    let mut right: &[u8] = right.as_bytes();
    while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
        if *a != *b {
            return false;
        }
        left = left_rest;
        right = right_rest;
    }
    left.is_empty() && right.is_empty()
}

impl PartialEq for Own {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.is_origin == other.is_origin && (self.type_id)() == (other.type_id)()
    }
}

/// All that tells the values of one type from those of another.
#[derive(Clone, Copy, PartialEq)]
pub struct Identity {
    /// The kind whose units it takes.
    pub kind: AnyKind,
    pub own: Option<&'static Own>,
}

impl Identity {
    /// That of one of the library's types.
    #[inline]
    pub const fn of(kind: AnyKind) -> Self {
        Self { kind, own: None }
    }

    /// The name of its type, as users write it.
    #[inline]
    pub const fn type_name(self) -> Option<&'static str> {
        match self.own {
            Some(own) => Some(own.type_name),
            None => self.kind.type_name(),
        }
    }

    /// Whether its values are points: on a scale, or above an origin.
    #[inline]
    pub const fn is_point(self) -> bool {
        self.kind.is_point() || matches!(self.own, Some(own) if own.is_origin)
    }

    /// The unit that it prints in, if it declares one.
    #[inline]
    pub const fn printed_unit(self) -> Option<PrintedUnit> {
        match self.own {
            Some(own) => own.unit,
            None => None,
        }
    }
}

impl From<AnyKind> for Identity {
    #[inline]
    fn from(kind: AnyKind) -> Self {
        Self::of(kind)
    }
}

/// As for [`AnyKind`], but a user's type always goes by its name.
impl fmt::Display for Identity {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.own {
            Some(own) => write!(f, "`{}`", own.type_name),
            None => self.kind.fmt(f),
        }
    }
}
