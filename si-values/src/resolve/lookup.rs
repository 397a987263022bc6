//! Every way to take a word as a prefix and a spelling or a symbol, in either ASCII case.

use crate::list::List;
use crate::tables::{self, PREFIXES, Spelling, Term, Use};

/// A spelling that a word is.
#[derive(Clone, Copy)]
pub struct Match {
    pub spelling: Spelling,
    pub prefix: u8,
    /// Whether the letter case agrees too.
    pub is_exact: bool,
}

/// No word has nearly so many.
pub type Matches = List<Match, 24>;

/// `word` without `start`, which it has in either case.
#[inline]
pub fn strip_in_any_case<'a>(word: &'a str, start: &str) -> Option<&'a str> {
    let head: &[u8] = word.as_bytes().get(..start.len())?;
    if head.eq_ignore_ascii_case(start.as_bytes()) {
        word.get(start.len()..)
    } else {
        None
    }
}

/// The spellings that a word is. A name takes the name of a prefix, and any other its symbol.
pub fn spellings(word: &str) -> Matches {
    let mut matches: Matches = List::new(Match {
        spelling: Spelling::FILLER,
        prefix: 0,
        is_exact: false,
    });
    for (prefix, symbol) in tables::prefix_symbols() {
        add_matches(
            word,
            prefix,
            symbol,
            &|usage| usage != Use::Name,
            &mut matches,
        );
    }
    let is_name = |usage: Use| usage == Use::Name;
    for (prefix, row) in PREFIXES.iter().enumerate() {
        add_matches(word, prefix as u8, row.name, &is_name, &mut matches);
        if row.us_name != row.name {
            add_matches(word, prefix as u8, row.us_name, &is_name, &mut matches);
        }
    }
    matches
}

#[inline]
fn add_matches(
    word: &str,
    prefix: u8,
    start: &str,
    admits: &dyn Fn(Use) -> bool,
    matches: &mut Matches,
) {
    let Some(rest) = strip_in_any_case(word, start) else {
        return;
    };
    if rest.is_empty() {
        return;
    }
    for spelling in tables::spellings_from(rest) {
        if spelling.text().len() > rest.len() {
            break;
        }
        if admits(spelling.usage()) && spelling.prefixes().has(prefix) {
            let is_exact: bool = word.starts_with(start) && spelling.text() == rest;
            _ = matches.push(Match {
                spelling,
                prefix,
                is_exact,
            });
        }
    }
}

/// Visits the symbols that a word is in any case.
pub fn each_symbol(word: &str, visit: &mut dyn FnMut(Term)) {
    for (prefix, start) in tables::prefix_symbols() {
        let Some(rest) = strip_in_any_case(word, start) else {
            continue;
        };
        tables::each_symbol_in_any_case(rest, &mut |row| {
            if row.prefixes.has(prefix) {
                visit(Term::of(row).with_prefix(prefix));
            }
        });
    }
}

/// Whether a word is the symbol of a prefix.
pub fn is_prefix(word: &str) -> bool {
    !word.is_empty() && tables::prefix_symbols().any(|(_, symbol)| symbol == word)
}
