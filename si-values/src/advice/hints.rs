//! What a word that the tables do not know may have been meant as.

use crate::buffer::Text;
use crate::resolve::{Meaning, Meanings, Slip, Standing, each_near_name, each_split, is_within};
use crate::tables::{self, SYMBOLS, Term, prefix_of_ten};

pub fn add_hints(word: &str, meanings: &mut Meanings) {
    let hint = |term: Term| Meaning::of(term, Standing::Hint);
    match Slip::of(word, meanings.has_other_case) {
        Slip::PrefixAlone | Slip::Case { singular: None } => {}
        Slip::PrefixNotTaken { prefix, row } => {
            let decimal_twin: i8 = prefix.ten + (prefix.two / 10 * 3) as i8;
            meanings.add(multiple(Term::of(row), decimal_twin));
        }
        Slip::Case {
            singular: Some(singular),
        } => meanings.add(hint(singular)),
        Slip::Plural { singular } => {
            meanings.add(hint(singular));
            if word.ends_with("ms") {
                meanings.add(Meaning::split(singular, Term::SECOND, Standing::Hint));
            }
        }
        Slip::TwoPrefixes { outer, inner } => {
            meanings.add(multiple(inner, outer.ten + inner.prefix().ten))
        }
        Slip::RunTogether => {
            each_split(word, &mut |first, second| {
                meanings.add(Meaning::split(first, second, Standing::Hint))
            });
            add_near_symbols(word, meanings);
        }
        Slip::Unknown => {
            each_near_name(word, &mut |meaning| meanings.add(meaning));
            add_near_symbols(word, meanings);
        }
    }
}

/// A unit times a power of ten: under one prefix if it takes that, and otherwise with the power in
/// the number.
fn multiple(unit: Term, ten: i8) -> Meaning {
    match prefix_of_ten(ten) {
        Some(prefix) if unit.row.prefixes.has(prefix) => {
            Meaning::of(unit.with_prefix(prefix), Standing::Hint)
        }
        Some(_) | None => Meaning {
            ten,
            ..Meaning::of(unit.with_prefix(0), Standing::Hint)
        },
    }
}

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
    if !meanings.all().is_empty() {
        return;
    }
    for (prefix, rest) in
        tables::prefix_symbols().filter_map(|(p, s)| Some((p, word.strip_prefix(s)?)))
    {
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
