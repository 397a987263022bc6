//! Finding a symbol.

use super::hash::{EMPTY, SLOTS, symbol_hash};
use super::prefix::{PREFIXES, prefix_of_byte};
use super::rows::*;
use super::unit::{Term, UnitRow};
use crate::bytes;

/// The unit that has exactly this symbol, without a prefix.
pub fn whole_symbol(text: &[u8]) -> Option<&'static UnitRow> {
    let is_text = |symbol: &str| bytes::are_same(symbol.as_bytes(), text);
    let mut slot: usize = symbol_hash(text);
    loop {
        let row: &UnitRow = row_in(slot)?;
        if is_text(row.symbol) || row.alias.is_some_and(|alias| is_text(alias)) {
            return Some(row);
        }
        slot += 1;
    }
}

/// Visits the units that have this symbol in either ASCII case, without a prefix.
pub fn each_symbol_in_any_case(text: &str, visit: &mut dyn FnMut(&'static UnitRow)) {
    let mut slot: usize = symbol_hash(text.as_bytes());
    while let Some(row) = row_in(slot) {
        let is_text = |symbol: &&str| bytes::are_same_folded(symbol.as_bytes(), text.as_bytes());
        if is_text(&row.symbol) || row.alias.is_some_and(is_text) {
            visit(row);
        }
        slot += 1;
    }
}

fn row_in(slot: usize) -> Option<&'static UnitRow> {
    match SYMBOL_SLOTS[slot % SLOTS] {
        EMPTY => None,
        position => UNITS.get(usize::from(position)).copied(),
    }
}

/// The reading of a symbol. A whole symbol wins over a prefix and a unit, and `build.rs` rules out
/// other collisions.
pub fn symbol(text: &str) -> Option<Term> {
    let text: &[u8] = text.as_bytes();
    if let Some(row) = whole_symbol(text) {
        return Some(Term::of(row));
    }
    under_short_prefix(text).or_else(|| under_long_prefix(text))
}

fn under_short_prefix(text: &[u8]) -> Option<Term> {
    let (&first, rest) = text.split_first()?;
    under_prefix(prefix_of_byte(first)?, rest)
}

/// The prefixes of two bytes are μ, da and the binary ones.
fn under_long_prefix(text: &[u8]) -> Option<Term> {
    let (start, rest) = text.split_first_chunk::<2>()?;
    whole_symbol(rest)?;
    let prefix = PREFIXES
        .iter()
        .position(|prefix| prefix.symbol.as_bytes() == start)?;
    under_prefix(prefix as u8, rest)
}

fn under_prefix(prefix: u8, rest: &[u8]) -> Option<Term> {
    let row: &UnitRow = whole_symbol(rest)?;
    row.prefixes
        .has(prefix)
        .then_some(Term::of(row).with_prefix(prefix))
}

include!(concat!(env!("OUT_DIR"), "/symbols.rs"));
