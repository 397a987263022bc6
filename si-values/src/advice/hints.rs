//! What a word that the tables do not know may have been meant as.
//!
//! A suggestion is a promise: followed, it gives the amount that was meant. Nearly every short word
//! is some prefix on some symbol, or a letter away from one, so only the known slips give a hint.

use crate::resolve::{Meaning, Meanings, Slip, Standing, each_near_name, each_split};
use crate::tables::{self, Spelling, Term, Use, mark, prefix_of_ten};

const KILO: i8 = 3;
const MEGA: i8 = 6;
const MILLI: i8 = -3;
const MICRO: i8 = -6;

pub fn add_hints(word: &str, meanings: &mut Meanings) {
    match Slip::of(word, meanings.has_other_case) {
        Slip::PrefixAlone | Slip::Cyrillic | Slip::Greek | Slip::Case { singular: None } => {}
        // The c of `cft` is for cubic, and the M of `Mft` for a thousand.
        Slip::PrefixNotTaken { prefix, row } => {
            if matches!(prefix.ten, KILO | MILLI | MICRO) && !row.is(mark::RARE) {
                meanings.add(multiple(Term::of(row), prefix.ten));
            }
        }
        Slip::Case {
            singular: Some(singular),
        } => add_if_in_use(singular, meanings),
        Slip::Plural { singular } => {
            add_if_in_use(singular, meanings);
            if word.ends_with("ms") {
                meanings.add(Meaning::split(singular, Term::SECOND, Standing::Hint));
            }
        }
        Slip::TwoPrefixes { outer, inner } => {
            if were_once_joined(outer.ten, inner) {
                meanings.add(multiple(inner, outer.ten + inner.prefix().ten));
            }
        }
        Slip::RunTogether => {
            // `psid` is no psi times a day, and `Vmin` no volt times a minute.
            each_split(word, &mut |first, second| {
                let is_factor: bool = second.row.is(mark::SI | mark::TIME) && !is_label(second);
                if first.row.is(mark::SI) && is_factor {
                    meanings.add(Meaning::split(first, second, Standing::Hint));
                }
            });
        }
        Slip::Unknown => {
            each_near_name(word, &mut |meaning| meanings.add(meaning));
            if let Some(term) = without_doubled_end(word).and_then(tables::symbol) {
                add_if_in_use(term, meanings);
            }
            if let Some(term) = without_doubled_middle(word) {
                add_if_in_use(term, meanings);
            }
        }
    }
}

fn is_label(term: Term) -> bool {
    let is_likely_label =
        |spelling: Spelling| spelling.usage() == Use::Label && spelling.is_likely();
    tables::find_spelling(term.row.symbol, &is_likely_label).is_some()
}

fn add_if_in_use(term: Term, meanings: &mut Meanings) {
    if term.is_in_use() {
        meanings.add(Meaning::of(term, Standing::Hint));
    }
}

/// Whether older texts put this prefix on this multiple: mμ, μμ, kM, and any on the kilogram. Other
/// pairs are the letters of an abbreviation, as in `fpm`.
fn were_once_joined(outer: i8, inner: Term) -> bool {
    match (outer, inner.prefix().ten) {
        (MILLI | MICRO, MICRO) | (KILO, KILO | MEGA) => true,
        (MEGA | MILLI | MICRO, KILO) => inner.has_unit_of(&Term::GRAM),
        _ => false,
    }
}

/// `kN` for `kNN`. In `Vpp`, the doubled letter is no part of the symbol.
fn without_doubled_end(word: &str) -> Option<&str> {
    let [.., before, last] = word.as_bytes() else {
        return None;
    };
    word.get(..word.len() - 1).filter(|_| before == last)
}

/// The mole for `mool`. Only a symbol with no prefix will do, since most words hold some multiple.
fn without_doubled_middle(word: &str) -> Option<Term> {
    match *word.as_bytes() {
        [first, middle, again, last] if middle == again => {
            tables::whole_symbol(&[first, middle, last]).map(Term::of)
        }
        _ => None,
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
