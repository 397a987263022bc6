//! Prefixes, and the sets of them that units take.
//!
//! Elsewhere a prefix is its position in [`PREFIXES`], where 0 is none.

use super::hash::SMALL;
use crate::bytes;

/// An SI or binary prefix.
pub struct Prefix {
    pub symbol: &'static str,
    pub ascii: &'static str,
    pub name: &'static str,
    pub us_name: &'static str,
    pub ten: i8,
    pub two: u8,
}

/// A row of `prefix-sets.txt`.
#[derive(Clone, Copy, PartialEq)]
pub struct PrefixSet(pub(super) u8);

/// What a message says about a set.
pub struct PrefixRule {
    pub words: &'static str,
    /// Empty if no standard says so.
    pub clause: &'static str,
}

impl PrefixSet {
    pub const NONE: Self = Self(0);

    #[inline]
    pub fn has(self, prefix: u8) -> bool {
        MASKS[usize::from(self.0)] >> prefix & 1 == 1
    }

    pub fn is_empty(self) -> bool {
        MASKS[usize::from(self.0)] == 1
    }

    pub fn rule(self) -> &'static PrefixRule {
        &RULES[usize::from(self.0)]
    }
}

/// The prefix that multiplies by this power of ten. That of 0 is no prefix.
pub fn prefix_of_ten(ten: i8) -> Option<u8> {
    let position = PREFIXES
        .iter()
        .position(|prefix| prefix.ten == ten && prefix.two == 0)?;
    Some(position as u8)
}

/// The prefix whose symbol is this one byte.
#[inline]
pub(super) fn prefix_of_byte(byte: u8) -> Option<u8> {
    match PREFIX_OF_BYTE.get(usize::from(byte)) {
        None | Some(0) => None,
        Some(&prefix) => Some(prefix),
    }
}

/// Each way to write each prefix that a word may start with in either ASCII case, from no prefix on.
pub fn prefixes_at_start(word: &str) -> PrefixesAtStart<'_> {
    PrefixesAtStart {
        word,
        rest: &PREFIX_SYMBOLS,
    }
}

pub struct PrefixesAtStart<'a> {
    word: &'a str,
    rest: &'static [(u8, &'static str)],
}

impl Iterator for PrefixesAtStart<'_> {
    type Item = (u8, &'static str);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (&(prefix, symbol), rest) = self.rest.split_first()?;
            self.rest = rest;
            // The first byte rules out nearly all.
            let may_fit: bool = match (symbol.as_bytes(), self.word.as_bytes()) {
                ([first, ..], [typed, ..]) => first | SMALL == typed | SMALL,
                _ => true,
            };
            if may_fit && strip_in_any_case(self.word, symbol).is_some() {
                return Some((prefix, symbol));
            }
        }
    }
}

/// `word` without `start`, which it has in either ASCII case.
pub fn strip_in_any_case<'a>(word: &'a str, start: &str) -> Option<&'a str> {
    let head: &[u8] = word.as_bytes().get(..start.len())?;
    if bytes::are_same_folded(head, start.as_bytes()) {
        word.get(start.len()..)
    } else {
        None
    }
}

include!(concat!(env!("OUT_DIR"), "/prefixes.rs"));
