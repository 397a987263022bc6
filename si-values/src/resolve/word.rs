//! The meanings that the tables give a word.

use super::letter_case::add_other_cases;
use super::lookup::{self, Match, Matches, NO_MATCHES};
use super::meaning::{Meaning, Meanings, Standing};
use super::spelled::{Context, add_spellings};
use crate::fault::Cause;
use crate::request::Request;
use crate::scan::{Word, Written, folded};
use crate::tables::{self, Term, Use, mark};

/// The reading of a word that is a symbol and needs no second thought: not `a` alone, not `Nm²`.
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

/// Adds all that a word may mean.
pub fn add_meanings(
    word: &Word,
    written: &Written,
    request: &Request<'_>,
    meanings: &mut Meanings,
) {
    if let Some(own) = word.symbol.filter(|term| term.row.is(mark::OWN)) {
        meanings.add(Meaning::of(own, Standing::Symbol));
        return;
    }
    let spelled = folded(word.span.of(request.text));
    let text: &str = spelled.as_str();
    let mut matches: Matches = NO_MATCHES;
    lookup::find_spellings(text, &mut matches);

    let is_outdone: bool = word
        .symbol
        .is_some_and(|term| is_outdone(term, text, &matches, request));
    match (plain_symbol(word, written), word.symbol) {
        (Some(term), _) if is_outdone => meanings.add(Meaning::of(term, Standing::Rival)),
        (Some(term), _) => meanings.add(Meaning::of(term, Standing::Symbol)),
        (None, Some(term)) => add_doubtful_symbol(term, meanings),
        (None, None) => add_prefix_in_use(text, meanings),
    }

    let context = Context {
        is_symbol: word.symbol.is_some(),
        is_in_sum: written.is_sum(),
        may_be_code: may_be_code(word, written),
        exponent: word.own,
    };
    add_spellings(text, &matches, context, meanings);
    if !matches!(meanings.complaint, Some(Cause::Refused(_))) {
        add_other_cases(text, &matches, word.symbol.is_some(), meanings);
    }
    if is_outdone {
        meanings.complaint.get_or_insert(Cause::RareMultiple);
    }
}

/// Whether a symbol is a multiple that nobody uses, and also a trade's word or, in another letter
/// case, a symbol that people do use: `PS`, `PF`.
fn is_outdone(term: Term, text: &str, matches: &[Match], request: &Request<'_>) -> bool {
    if term.is_in_use() || request.trusts(&term) {
        return false;
    }
    let is_trade_word = |found: &Match| {
        found.is_exact && matches!(found.spelling.usage(), Use::Other | Use::Refused)
    };
    let mut is_outdone: bool = matches.iter().any(is_trade_word);
    lookup::each_symbol(text, &mut |other| {
        // A target kind rules out the dalton for `dA`.
        let could_be_meant: bool =
            request.target.is_none() || other.row.dimension.equals(term.row.dimension);
        is_outdone |= could_be_meant && other.is_in_use() && !other.row.is(mark::RARE);
    });
    is_outdone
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

/// A prefix that people put on a unit though it takes none: `mdeg`.
fn add_prefix_in_use(text: &str, meanings: &mut Meanings) {
    let in_use = |prefix: u8, rest: &str| {
        let term = Term::of(tables::whole_symbol(rest.as_bytes())?).with_prefix(prefix);
        term.is_in_use().then_some(term)
    };
    if let Some((_, term)) = lookup::under_prefix(text, &in_use) {
        meanings.add(Meaning::of(term, Standing::Spelled));
        meanings.complaint = Some(Cause::PrefixNotTaken(term.row));
    }
}

/// Whether a word may be a letter of a trade's shorthand. One that is also a symbol must touch its
/// number: `10K` may be a resistance, but `10 K` is none.
fn may_be_code(word: &Word, written: &Written) -> bool {
    let [number] = &written.amount.numbers[..] else {
        return false;
    };
    let is_whole_unit: bool = word.span == written.unit_span;
    let is_attached: bool = word.span.start <= number.span.end;
    is_whole_unit && (is_attached || word.symbol.is_none())
}

/// Adds the meanings of the word that is left out after `previous`: the inches of `6ft1`.
pub fn add_implied(previous: &[Meaning], meanings: &mut Meanings) {
    meanings.complaint = Some(Cause::NoUnit(None));
    for major in previous {
        if let (true, &[minor]) = (
            major.first.row.is(mark::HAS_MINOR),
            tables::related(major.first.row),
        ) {
            meanings.add(Meaning::of(minor, Standing::Spelled));
        }
    }
}
