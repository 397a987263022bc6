//! One unit of a console: what the macro writes of it, and what is left at run time.

use crate::literal::{Literal, is_among};
use si_values::compact::Map;
use si_values::tables::AnyKind;
use si_values::write::Suffix;

/// A unit of `units![...]`, with its readings for each kind that it could be of.
pub struct Choice {
    /// Its readings with ordinary angles and then, if those differ, with strict ones.
    pub literals: &'static [&'static Literal],
    /// A kind is missing if `FromStr` would take the unit for another.
    pub wordings: &'static [(&'static [AnyKind], Wording)],
    /// The unit as it was written.
    pub text: &'static str,
}

/// How a unit is printed and typed.
#[derive(Clone, Copy)]
pub struct Wording {
    pub suffix: Suffix,
    pub spellings: &'static [Spelling],
}

/// A text that `FromStr` reads as the unit.
pub struct Spelling {
    pub text: &'static str,
    /// Whether it means something else, or nothing, right after a number, as `1/min` does.
    pub needs_space: bool,
}

/// All that a program holds of a unit.
#[derive(Clone, Copy)]
pub struct Entry {
    pub(super) wording: Wording,
    pub(super) map: Map,
    /// By how many powers of ten it is below the entry before it, if it is a decimal submultiple.
    pub(super) decades_below: Option<i16>,
}

impl Choice {
    #[inline]
    pub(super) const fn literal(&self, kind: AnyKind) -> &Literal {
        self.literals[if kind.has_no_twin() {
            self.literals.len() - 1
        } else {
            0
        }]
    }

    #[inline]
    pub(super) const fn wording(&self, kind: AnyKind) -> Option<Wording> {
        let mut wordings: &[(&[AnyKind], Wording)] = self.wordings;
        while let [(kinds, wording), rest @ ..] = wordings {
            if is_among(kind, kinds) {
                return Some(*wording);
            }
            wordings = rest;
        }
        None
    }
}

impl Entry {
    #[inline]
    pub(super) fn is_spelled(&self, text: &[u8], follows_space: bool) -> bool {
        self.wording.spellings.iter().any(|spelling| {
            // Units are too short for a call to `memcmp` to pay.
            (follows_space || !spelling.needs_space) && spelling.text.as_bytes().iter().eq(text)
        })
    }
}
