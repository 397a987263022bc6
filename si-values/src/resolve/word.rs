//! The meanings that the tables give a word.

use super::lookup::{self, Match};
use super::meaning::{Meaning, Meanings, Standing};
use crate::fault::Cause;
use crate::scan::{Word, Written, folded};
use crate::tables::{self, Term, Use, mark};

/// The reading of a word that is a symbol and needs no second thought: not `a` alone, not `Nm²`.
#[inline]
pub fn plain_symbol(word: &Word, written: &Written) -> Option<Term> {
    let term: Term = word.symbol?;
    if !term.row.is(mark::AMBIGUOUS | mark::JOINED) {
        return Some(term);
    }
    let has_exponent: bool = i32::from(word.own) * i32::from(word.outer) != 36;
    let is_in_doubt: bool = if term.row.is(mark::JOINED) {
        word.own != 6
    } else {
        written.words_stand_alone() && !has_exponent && term.prefix == 0
    };
    (!is_in_doubt).then_some(term)
}

/// All that a word may mean. `text` is what it was scanned from.
pub fn meanings(word: &Word, written: &Written, text: &str) -> Meanings {
    let mut meanings = Meanings::NONE;
    match (plain_symbol(word, written), word.symbol) {
        (Some(term), _) => meanings.add(Meaning::of(term, Standing::Symbol)),
        (None, Some(term)) => add_doubtful_symbol(term, &mut meanings),
        (None, None) => {}
    }
    if word.symbol.is_some_and(|term| term.row.is(mark::OWN)) {
        return meanings;
    }

    let spelled = folded(word.span.of(text));
    let matches = lookup::spellings(spelled.as_str());
    let entry = Entry {
        text: spelled.as_str(),
        is_symbol: word.symbol.is_some(),
        is_in_sum: written.is_sum(),
        matches: &matches,
    };
    entry.add_spellings(&mut meanings);
    if !matches!(meanings.complaint, Some(Cause::Refused(_))) {
        entry.add_other_cases(&mut meanings);
    }
    meanings
}

fn add_doubtful_symbol(term: Term, meanings: &mut Meanings) {
    match *tables::related(term.row) {
        [first, second] => {
            meanings.add(Meaning::split(
                first.with_prefix(term.prefix),
                second,
                Standing::Other,
            ));
            meanings.add(Meaning::of(term, Standing::Other));
            meanings.complaint = Some(Cause::JoinedPower);
        }
        [only] => {
            meanings.add(Meaning::of(only, Standing::Standard));
            meanings.complaint = Some(Cause::Year);
        }
        _ => {}
    }
}

/// A word as the tables know it.
struct Entry<'a> {
    text: &'a str,
    is_symbol: bool,
    is_in_sum: bool,
    matches: &'a [Match],
}

impl Entry<'_> {
    fn add_spellings(&self, meanings: &mut Meanings) {
        // Names and refusals cover other letter cases too, unless the word is one as it is written:
        // `dBc` is no `dBC`.
        let covers_itself = |found: &Match| {
            found.is_exact && matches!(found.spelling.usage(), Use::Refused | Use::Name)
        };
        let is_covered: bool = self.is_symbol || self.matches.iter().any(covers_itself);

        let mut weakest: Option<Cause> = None;
        for found in self.matches {
            let covers_any_case: bool = matches!(found.spelling.usage(), Use::Refused | Use::Name);
            if !found.is_exact && (is_covered || !covers_any_case) {
                continue;
            }
            let Some((standing, cause)) = self.standing_of(found) else {
                continue;
            };
            if standing == Standing::Spelled {
                meanings.complaint = Some(cause);
            } else if found.spelling.usage() == Use::Refused {
                meanings.complaint.get_or_insert(cause);
            } else {
                weakest.get_or_insert(cause);
            }
            if let Some(meaning) = Meaning::spelled(found.spelling, found.prefix, standing) {
                meanings.add(meaning);
            }
        }
        if meanings.complaint.is_none() && !self.is_symbol && !lookup::is_prefix(self.text) {
            meanings.complaint = weakest;
        }
    }

    /// When a spelling's meaning is taken, and what strict reading holds against it.
    fn standing_of(&self, found: &Match) -> Option<(Standing, Cause)> {
        let is_symbol_in_other_case = |term: Term| term.row.ascii.eq_ignore_ascii_case(self.text);
        let plain = |cause: Cause| match found.spelling.term(0) {
            Some(term) if is_symbol_in_other_case(term) => (Standing::Spelled, Cause::Case),
            _ => (Standing::Spelled, cause),
        };
        Some(match found.spelling.usage() {
            Use::Name if self.is_symbol => return None,
            Use::Name => plain(Cause::Name),
            Use::Plural => plain(Cause::Plural),
            Use::Short => plain(Cause::Abbreviation),
            Use::Standard => (Standing::Standard, Cause::Abbreviation),
            Use::Joined => (Standing::Other, Cause::RunTogether),
            Use::Sum if !self.is_in_sum => (Standing::Hint, Cause::Abbreviation),
            Use::Other | Use::Sum => (Standing::Other, Cause::Abbreviation),
            Use::Refused => (Standing::Hint, Cause::Refused(found.spelling)),
        })
    }

    fn add_other_cases(&self, meanings: &mut Meanings) {
        let count_before: usize = meanings.all().len();
        let is_known: bool = self.is_symbol || meanings.has_plain();
        let has_small: bool = self.text.bytes().any(|byte| byte.is_ascii_lowercase());
        let has_capital: bool = self.text.bytes().any(|byte| byte.is_ascii_uppercase());
        // A symbol in mixed case was typed with care: `Nm` is no slip for `nm`.
        let is_deliberate: bool = is_known && has_small && has_capital;
        let standing = |is_far_fetched: bool| match (is_deliberate, is_known && is_far_fetched) {
            (true, _) => Standing::Hint,
            (false, true) => Standing::Rival,
            (false, false) => Standing::Folded,
        };
        // `pf` is a picofarad, but `pj` may be a petajoule.
        let is_ordinary = |term: Term| {
            let is_as_typed: bool = has_small && self.text.starts_with(term.prefix().symbol);
            (-15..=12).contains(&term.prefix().ten) || is_as_typed || is_listed(term)
        };

        lookup::each_symbol(self.text, &mut |term| {
            if !term.row.is(mark::RARE) && is_ordinary(term) {
                // A unit of the wrong kind is likelier than a slip for a rare multiple: `rev` is no
                // rontoelectronvolt.
                meanings.add(Meaning::of(
                    term,
                    standing(term.prefix != 0 && !is_listed(term)),
                ));
            }
        });
        for found in self.matches {
            let folds: bool = matches!(
                found.spelling.usage(),
                Use::Plural | Use::Short | Use::Other | Use::Joined
            );
            match Meaning::spelled(found.spelling, found.prefix, standing(true)) {
                Some(meaning) if folds && !found.is_exact && is_ordinary(meaning.first) => {
                    meanings.add(meaning)
                }
                _ => {}
            }
        }
        meanings.has_other_case = meanings.all().len() > count_before;
    }
}

fn is_listed(term: Term) -> bool {
    tables::AnyKind::all()
        .filter_map(|kind| kind.row())
        .flat_map(|kind| kind.listed)
        .flat_map(|unit| unit.terms)
        .any(|t| t.has_symbol_of(&term))
}
