//! Every way to take a word as a prefix and a spelling or a symbol, in either ASCII case.

use crate::list::List;
use crate::tables::{self, PREFIXES, Prefix, Spelling, Term, Use, strip_in_any_case};

/// A spelling that a word is.
#[derive(Clone, Copy)]
pub struct Match {
    pub spelling: Spelling,
    pub prefix: u8,
    /// Whether the letter case agrees too.
    pub is_exact: bool,
    /// Whether that of the prefix does.
    pub is_prefix_as_typed: bool,
    /// Whether it is a name under the symbol of a prefix, as `klux` is.
    pub is_hybrid: bool,
}

/// No word has nearly so many.
pub type Matches = List<Match, 16>;

pub const NO_MATCHES: Matches = List::new(Match {
    spelling: Spelling::FILLER,
    prefix: 0,
    is_exact: false,
    is_prefix_as_typed: false,
    is_hybrid: false,
});

/// Adds the spellings that a word is. Each takes the symbol of a prefix, and a name also its name.
pub fn find_spellings(word: &str, matches: &mut Matches) {
    for (prefix, symbol) in tables::prefixes_at_start(word) {
        add_matches(word, prefix, symbol, Start::Symbol, matches);
    }

    for (prefix, row) in PREFIXES.iter().enumerate() {
        add_matches(word, prefix as u8, row.name, Start::Name, matches);
        if row.us_name != row.name {
            add_matches(word, prefix as u8, row.us_name, Start::Name, matches);
        }
    }
}

/// How a prefix is written.
#[derive(Clone, Copy, PartialEq)]
enum Start {
    Symbol,
    Name,
}

fn add_matches(word: &str, prefix: u8, start: &str, form: Start, matches: &mut Matches) {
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
        let is_name: bool = spelling.usage() == Use::Name;
        let is_hybrid: bool = is_name && form == Start::Symbol;
        // A name without a prefix is found once, under the empty name of a prefix.
        let is_of_form: bool = if is_hybrid {
            prefix != 0
        } else {
            is_name == (form == Start::Name)
        };
        if is_of_form && spelling.prefixes().has(prefix) {
            let is_prefix_as_typed: bool = word.starts_with(start);
            let is_exact: bool = is_prefix_as_typed && spelling.text() == rest;
            _ = matches.push(Match {
                spelling,
                prefix,
                is_exact,
                is_prefix_as_typed,
                is_hybrid,
            });
        }
    }
}

/// Visits the symbols that a word is in any case.
pub fn each_symbol(word: &str, visit: &mut dyn FnMut(Term)) {
    for (prefix, start) in tables::prefixes_at_start(word) {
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
    !word.is_empty() && tables::prefixes_at_start(word).any(|(_, symbol)| symbol == word)
}

/// The first way to take a word as a prefix, as it is typed, and something that `find` knows.
pub fn under_prefix(
    word: &str,
    find: &dyn Fn(u8, &str) -> Option<Term>,
) -> Option<(&'static Prefix, Term)> {
    for (prefix, symbol) in tables::prefixes_at_start(word) {
        let Some(rest) = word.strip_prefix(symbol).filter(|_| prefix != 0) else {
            continue;
        };
        if let Some(term) = find(prefix, rest) {
            return Some((&PREFIXES[usize::from(prefix)], term));
        }
    }
    None
}
