//! Prefixes, and the sets of them that units take.
//!
//! Elsewhere a prefix is its position in [`PREFIXES`], where 0 is none.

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

/// Each way to write each prefix, starting with no prefix. Those for want of Greek come last.
pub fn prefix_symbols() -> PrefixSymbols {
    PrefixSymbols { next: 0 }
}

pub struct PrefixSymbols {
    /// It goes through the prefixes twice.
    next: usize,
}

impl Iterator for PrefixSymbols {
    type Item = (u8, &'static str);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let position: usize = self.next;
            self.next += 1;
            if let Some(prefix) = PREFIXES.get(position) {
                return Some((position as u8, prefix.symbol));
            }
            let position: usize = position - PREFIXES.len();
            let prefix: &Prefix = PREFIXES.get(position)?;
            if prefix.ascii.len() != prefix.symbol.len() {
                return Some((position as u8, prefix.ascii));
            }
        }
    }
}

include!(concat!(env!("OUT_DIR"), "/prefixes.rs"));
