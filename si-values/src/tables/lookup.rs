//! Finding symbols and spellings.

use super::hash::symbol_hash;
use super::{
    PREFIX_OF_BYTE, PREFIXES, SPELLINGS, SYMBOL_SLOTS, SYMBOLS, Spelling, Term, UNITS, UnitRow,
};
use core::cmp::Ordering;

/// The unit that has exactly this symbol, without a prefix.
#[inline]
pub fn whole_symbol(text: &[u8]) -> Option<&'static UnitRow> {
    let mut slot = symbol_hash(text);
    loop {
        let &(symbol, row) = SYMBOLS.get(usize::from(SYMBOL_SLOTS[slot % SYMBOL_SLOTS.len()]))?;
        // Symbols are too short for a call to `memcmp` to pay.
        if symbol.len() == text.len() && symbol.bytes().zip(text).all(|(a, b)| a == *b) {
            return Some(row);
        }
        slot += 1;
    }
}

/// The reading of a symbol. A whole symbol wins over a prefix and a unit, and `build.rs` rules out other collisions.
#[inline]
pub fn symbol(text: &str) -> Option<Term> {
    symbol_of_bytes(text.as_bytes())
}

#[inline(always)]
pub fn symbol_of_bytes(text: &[u8]) -> Option<Term> {
    if let Some(row) = whole_symbol(text) {
        return Some(Term {
            row,
            prefix: 0,
            sixths: 6,
        });
    }
    let (&first, rest) = text.split_first()?;
    let prefix: u8 = PREFIX_OF_BYTE[usize::from(first)];
    under_prefix(prefix, rest)
        .filter(|_| prefix != 0)
        .or_else(|| under_long_prefix(text))
}

#[inline(always)]
fn under_prefix(prefix: u8, rest: &[u8]) -> Option<Term> {
    whole_symbol(rest)
        .filter(|row| row.takes(prefix))
        .map(|row| Term {
            row,
            prefix,
            sixths: 6,
        })
}

fn under_long_prefix(text: &[u8]) -> Option<Term> {
    let (start, rest) = text.split_first_chunk::<2>()?;
    let prefix = (0..)
        .zip(&PREFIXES)
        .find(|(_, prefix)| prefix.symbol.as_bytes() == start)?
        .0;
    under_prefix(prefix, rest)
}

/// The reading of a symbol that the code itself names.
pub fn known(text: &str) -> Term {
    symbol(text).unwrap_or(Term {
        row: UNITS[0],
        prefix: 0,
        sixths: 6,
    })
}

/// Each way to write each prefix, starting with no prefix.
pub fn prefix_symbols() -> impl Iterator<Item = (u8, &'static str)> {
    let ascii = (0..)
        .zip(&PREFIXES)
        .filter(|(_, prefix)| !prefix.symbol.is_ascii());
    (0..)
        .zip(&PREFIXES)
        .map(|(index, prefix)| (index, prefix.symbol))
        .chain(ascii.map(|(index, p)| (index, p.ascii)))
}

/// The order of the spellings, which disregards ASCII case.
fn compare_folded(a: &[u8], b: &[u8]) -> Ordering {
    a.iter()
        .map(u8::to_ascii_lowercase)
        .cmp(b.iter().map(u8::to_ascii_lowercase))
}

/// The spellings that start with `start` in either case, shortest first.
pub fn spellings_from(start: &str) -> impl Iterator<Item = &'static Spelling> {
    let start: &[u8] = start.as_bytes();
    let first = SPELLINGS
        .partition_point(|spelling| compare_folded(spelling.text.as_bytes(), start).is_lt());
    SPELLINGS[first..].iter().take_while(|spelling| {
        spelling
            .text
            .as_bytes()
            .get(..start.len())
            .is_some_and(|s| s.eq_ignore_ascii_case(start))
    })
}
