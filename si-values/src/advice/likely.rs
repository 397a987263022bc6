//! The readings that stray least from a refused text.

use super::hints::add_hints;
use crate::fault::Cause;
use crate::list::List;
use crate::request::Request;
use crate::resolve::{
    Candidate, Lexicon, Meaning, Meanings, Order, Search, Standing, Visit, is_likelier,
    mixes_cases, resolve,
};
use crate::scan::{Word, Written, folded};
use crate::tables::{AnyKind, Dimension, Term, mark};
use crate::unit::Compound;

/// The most fixes that a message gives.
pub const MAX_FIXES: usize = 4;

pub type Candidates = List<Candidate, MAX_FIXES>;

/// Which readings are asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Cheapest,
    CheapestWithoutHints,
    /// A lone letter, as in `lb-f`, is some symbol in another case, which alone proves nothing.
    CheapestOfNamedKind,
    /// The plain one, and those that put it in doubt.
    PlainAndLikelier,
}

/// Readings whose values differ. `lenient` is the `original` request without its strictness.
pub fn likely_readings(
    original: &Request<'_>,
    lenient: &Request<'_>,
    written: &Written,
    wanted: Wanted,
) -> Candidates {
    let filler = Candidate::new(Compound::ONE, AnyKind::unnamed(Dimension::ONE));
    // With neither a kind nor a letter case to go by, most readings are nobody's.
    let is_vague: bool = wanted != Wanted::PlainAndLikelier
        && original.target.is_none()
        && written.is_compound_in_capitals(original.text);
    let mut found = Found {
        written,
        wanted,
        is_vague,
        candidates: List::new(filler),
        cost: u32::MAX,
        are_too_many: false,
    };
    if written.unit_span.is_empty() {
        if let Ok(reading) = resolve(lenient, written) {
            _ = found
                .candidates
                .push(Candidate::new(Compound::ONE, reading.kind));
        }
        return found.candidates;
    }

    let admits = |standing: Standing| match wanted {
        Wanted::Cheapest | Wanted::CheapestOfNamedKind => true,
        Wanted::CheapestWithoutHints => standing != Standing::Hint,
        Wanted::PlainAndLikelier => matches!(
            standing,
            Standing::Symbol | Standing::Spelled | Standing::Likely
        ),
    };
    let mut lexicon = Lexicon::EMPTY;
    lexicon.fill(written, original, &|word, meanings| {
        adjust(word, original.text, meanings);
        if is_vague && word.outer < 0 {
            keep_likely(meanings);
        }
    });
    let lexicon: &Lexicon = &lexicon;
    Search {
        request: lenient,
        written,
        lexicon,
        admits: &admits,
        order: Order::Free,
    }
    .run(&mut found);
    // Of a list with the right one left out, each would be wrong.
    if found.are_too_many {
        found.candidates.clear();
    }
    found.candidates
}

/// Adds hints to a word's meanings, and drops those that are too far-fetched to suggest.
fn adjust(word: &Word, text: &str, meanings: &mut Meanings) {
    let typed = folded(word.span.of(text));
    if word.symbol.is_none() && meanings.complaint.is_none() {
        add_hints(typed.as_str(), meanings);
    }
    // `Mm` is typed with care, and is either a multiple that nobody uses or a slip of 10⁹.
    let is_in_doubt: bool =
        matches!(meanings.complaint, Some(Cause::RareMultiple)) && mixes_cases(typed.as_str());
    let has_usual: bool = meanings
        .all()
        .iter()
        .any(|meaning| meaning.first.is_in_use());
    let is_credible = |meaning: &Meaning| {
        let is_as_typed: bool = typed.as_str().starts_with(meaning.first.prefix().symbol);
        let is_only_reading: bool = is_as_typed
            && !has_usual
            && meaning.standing != Standing::Rival
            && word.symbol.is_none();
        !is_in_doubt && (meaning.is_plain() || meaning.first.is_in_use() || is_only_reading)
    };
    meanings.retain(&is_credible);
}

/// Drops a word's plain meaning if it has a likelier one: the H of `KG/H` is no henry.
fn keep_likely(meanings: &mut Meanings) {
    let is_likely = |meaning: &Meaning| meaning.standing == Standing::Likely && !meaning.is_count;
    if meanings.all().iter().any(is_likely) {
        meanings.retain(&|meaning| meaning.standing != Standing::Symbol);
    }
}

/// Whether its kind has no name, and it has an unusual multiple or takes a word for two symbols.
fn is_far_fetched(candidate: &Candidate, written: &Written) -> bool {
    let terms: &[Term] = candidate.unit.terms();
    let is_usual: bool = terms.len() <= written.words.len() && terms.iter().all(Term::is_listed);
    !candidate.kind.is_named() && !is_usual
}

pub fn is_in_si_units(candidate: &Candidate) -> bool {
    let terms: &[Term] = candidate.unit.terms();
    terms.iter().all(|term| term.row.is(mark::SI))
}

struct Found<'a> {
    written: &'a Written,
    wanted: Wanted,
    /// Whether a reading that is far-fetched loses to one that strays as little and is not.
    is_vague: bool,
    candidates: Candidates,
    /// That of the cheapest.
    cost: u32,
    are_too_many: bool,
}

impl Visit for Found<'_> {
    fn wants(&mut self, cost: u32) -> bool {
        match self.wanted {
            Wanted::Cheapest | Wanted::CheapestWithoutHints | Wanted::CheapestOfNamedKind => {
                cost < self.cost || (cost == self.cost && !self.are_too_many)
            }
            Wanted::PlainAndLikelier => !self.are_too_many,
        }
    }

    fn visit(&mut self, candidate: &Candidate, cost: u32, _: bool) {
        if self.wanted == Wanted::CheapestOfNamedKind && !candidate.kind.is_named() {
            return;
        }
        let cost: u32 = cost + u32::from(self.is_vague && is_far_fetched(candidate, self.written));
        if cost < self.cost {
            self.cost = cost;
            self.candidates.clear();
            self.are_too_many = false;
        }
        let puts_in_doubt = |plain: &Candidate| !self.is_vague && is_likelier(candidate, plain);
        let is_wanted: bool =
            cost == self.cost || self.candidates.first().is_some_and(puts_in_doubt);
        if !is_wanted {
            return;
        }
        for earlier in self.candidates.iter_mut() {
            if earlier.is_equivalent(candidate, self.written) {
                // Of two ways to write one ratio, `mg/kg` goes before `mG/kG`.
                if is_in_si_units(candidate) && !is_in_si_units(earlier) {
                    *earlier = *candidate;
                }
                return;
            }
        }
        self.are_too_many = !self.candidates.push(*candidate);
    }
}
