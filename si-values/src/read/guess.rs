//! Why a word is no symbol, and what it may have been meant as.

use super::Cause;
use super::meaning::{Meaning, Meanings, Standing, strip_any_case};
use crate::buffer::Text;
use crate::tables::{self, PREFIXES, SYMBOLS, Term, Use, whole_symbol};

pub(super) fn is_prefix(word: &str) -> bool {
    tables::prefix_symbols()
        .skip(1)
        .any(|(_, symbol)| symbol == word)
}

/// Each way to take a prefix off the front of a word.
fn prefixed(word: &str) -> impl Iterator<Item = (u8, &str)> {
    tables::prefix_symbols()
        .skip(1)
        .filter_map(move |(prefix, symbol)| Some((prefix, word.strip_prefix(symbol)?)))
}

/// A unit times a power of ten: under one prefix if it takes that, and otherwise with the power in the number.
fn multiple(unit: Term, ten: i8) -> Meaning {
    let prefix = (0..)
        .zip(&PREFIXES)
        .find(|(index, p)| (p.ten, p.two) == (ten, 0) && unit.row.prefixes.has(*index));
    let (prefix, ten) = prefix.map_or((0, ten), |(index, _)| (index, 0));
    Meaning {
        ten,
        ..Meaning::of(Term { prefix, ..unit }, Standing::Hint)
    }
}

/// Finds the rule that a word breaks, and adds hints to its meanings.
pub(super) fn guess(word: &str, has_other_case: bool, meanings: &mut Meanings) -> Cause {
    if is_prefix(word) {
        return Cause::PrefixAlone;
    }
    let not_taken =
        prefixed(word).find_map(|(prefix, rest)| Some((prefix, whole_symbol(rest.as_bytes())?)));
    // `mh` is more likely a millihour than `ma` is a milliyear.
    let not_taken =
        not_taken.filter(|(_, row)| !has_other_case || matches!(row.symbol, "h" | "d" | "t"));
    if let Some((prefix, row)) = not_taken {
        let prefix = &PREFIXES[usize::from(prefix)];
        let decimal: i8 = prefix.ten + (prefix.two / 10 * 3) as i8;
        meanings.add(multiple(
            Term {
                row,
                prefix: 0,
                sixths: 6,
            },
            decimal,
        ));
        return if prefix.two > 0 {
            Cause::BinaryPrefix
        } else {
            Cause::PrefixNotTaken(row)
        };
    }
    let singular = word
        .strip_suffix('s')
        .or(word.strip_suffix("'s"))
        .and_then(tables::symbol);
    if has_other_case {
        // `mgs` is milligrams sooner than milligauss, but `Ks` is kiloseconds sooner than kelvins.
        singular
            .into_iter()
            .for_each(|term| meanings.add(Meaning::of(term, Standing::Hint)));
        return if singular.is_some_and(|term| term.prefix != 0) {
            Cause::Plural
        } else {
            Cause::Case
        };
    }
    // `kms` would also be a prefix on `ms`.
    let twice = prefixed(word).find_map(|(prefix, rest)| Some((prefix, tables::symbol(rest)?)));
    let is_second = |(_, term): &(u8, Term)| term.row.symbol == "s" && term.prefix().symbol != "m";
    match (singular, twice) {
        (Some(term), twice) if !twice.is_some_and(|twice| is_second(&twice)) => {
            meanings.add(Meaning::of(term, Standing::Hint));
            if word.ends_with("ms") {
                meanings.add(Meaning::split(term, tables::known("s"), Standing::Hint));
            }
            return Cause::Plural;
        }
        (_, Some((outer, term)))
            if term.prefix().two == 0 && PREFIXES[usize::from(outer)].two == 0 =>
        {
            meanings.add(multiple(
                term,
                PREFIXES[usize::from(outer)].ten + term.prefix().ten,
            ));
            let is_kilogram = term.row.symbol == "g" && term.prefix().ten == 3;
            return if is_kilogram {
                Cause::PrefixOnKilogram
            } else {
                Cause::CompoundPrefix
            };
        }
        _ => {}
    }
    if !add_near_names(word, meanings) && add_run_together(word, meanings) {
        add_near_symbols(word, meanings);
        return Cause::RunTogether;
    }
    add_near_symbols(word, meanings);
    Cause::Unknown
}

fn add_run_together(word: &str, meanings: &mut Meanings) -> bool {
    let is_usual = |term: Term| (-12..=9).contains(&term.prefix().ten) && term.row.symbol != "a";
    let mut found = false;
    for at in 1..word.len() {
        let Some((first, second)) = word.split_at_checked(at) else {
            continue;
        };
        let (Some(first), Some(second)) = (tables::symbol(first), tables::symbol(second)) else {
            continue;
        };
        if is_usual(first) && is_usual(second) && !core::ptr::eq(first.row, second.row) {
            meanings.add(Meaning::split(first, second, Standing::Hint));
            found = true;
        }
    }
    found
}

/// Adds the units whose names, under any prefix, are nearest to a word of some length.
fn add_near_names(word: &str, meanings: &mut Meanings) -> bool {
    add_names_within(word, 1, meanings) || add_names_within(word, 2, meanings)
}

fn add_names_within(word: &str, edits: usize, meanings: &mut Meanings) -> bool {
    let mut found = false;
    for (prefix, row) in (0..).zip(&PREFIXES) {
        let Some((rest, _)) = strip_any_case(word, row.name) else {
            continue;
        };
        for name in tables::spellings() {
            let is_candidate = name.usage() == Use::Name
                && name.prefixes().has(prefix)
                && rest.len() >= 2 + 2 * edits;
            if is_candidate && is_within(rest.as_bytes(), name.text().as_bytes(), edits) {
                let Some(meaning) = Meaning::spelled(name, prefix, Standing::Hint) else {
                    continue;
                };
                meanings.add(meaning);
                found = true;
            }
        }
    }
    found
}

/// Adds the symbols that a doubled, swapped, wrong or missing letter is away. Nearly every short word is one letter
/// from some symbol, so only the first two slips count for those.
fn add_near_symbols(word: &str, meanings: &mut Meanings) {
    let bytes = word.as_bytes();
    for at in (1..bytes.len()).filter(|_| word.is_ascii()) {
        let (before, a, b, after) = (
            &word[..at - 1],
            &word[at - 1..at],
            &word[at..=at],
            &word[at + 1..],
        );
        let slip = Text::<72>::concat(&[before, b, if a == b { "" } else { a }, after]);
        tables::symbol(slip.as_str())
            .into_iter()
            .for_each(|term| meanings.add(Meaning::of(term, Standing::Hint)));
    }
    if meanings.iter().next().is_some() {
        return;
    }
    for (prefix, rest) in [(0, word)].into_iter().chain(prefixed(word)) {
        let is_near = |symbol: &str| {
            symbol.len().max(rest.len()) >= 3 && is_within(rest.as_bytes(), symbol.as_bytes(), 1)
        };
        for &(_, row) in SYMBOLS
            .iter()
            .filter(|(symbol, row)| row.prefixes.has(prefix) && is_near(symbol))
        {
            meanings.add(Meaning::of(
                Term {
                    row,
                    prefix,
                    sixths: 6,
                },
                Standing::Hint,
            ));
        }
    }
}

/// Whether at most so many insertions, deletions, changes and swaps lead from one to the other, in any ASCII case.
pub fn is_within(a: &[u8], b: &[u8], edits: usize) -> bool {
    let shared = a
        .iter()
        .zip(b)
        .take_while(|(x, y)| x.eq_ignore_ascii_case(y))
        .count();
    let (a, b) = (&a[shared..], &b[shared..]);
    if a.is_empty() || b.is_empty() || edits == 0 {
        return a.len().max(b.len()) <= edits;
    }
    let is_swap = matches!((a, b), ([w, x, ..], [y, z, ..]) if w == z && x == y);
    [(1, 0), (0, 1), (1, 1), (2, 2)][..3 + usize::from(is_swap)]
        .iter()
        .any(|&(i, j)| is_within(&a[i..], &b[j..], edits - 1))
}
