//! Compounds of no given kind whose plain reading nobody means, such as `W/mK` and `ft-lb`.

use super::candidate::Candidate;
use super::lexicon::Lexicon;
use super::meaning::Standing;
use super::reading::Reading;
use super::rules::Order;
use super::search::{Search, Visit};
use super::spaces::{label, with_prefix_joined};
use super::spelled::is_likely;
use crate::fault::Cause;
use crate::request::Request;
use crate::scan::{Place, Word, Written};
use crate::tables::{self, Spelling, Tag, Term, mark};

/// A text with more combinations than this is none that people write.
const MAX_CANDIDATES: u32 = 16;

/// Why the plain reading of a text is not the one that is meant, if it is not.
pub fn doubt(request: &Request<'_>, written: &Written, plain: &Reading<'_>) -> Option<Cause> {
    if request.options.strict {
        return None;
    }
    let text: &str = request.text;
    let is_doubtful = |word: &Word| may_have_likelier_meaning(word, text, written);
    if with_prefix_joined(text, written, &plain.units).is_some()
        || (written.words.iter().any(is_doubtful) && has_likelier_reading(request, written, plain))
    {
        return Some(Cause::UnlikelyReading);
    }
    let label: Spelling = label(text, written)?;
    (label.is_likely() || !plain.kind.is_named()).then_some(Cause::Label)
}

/// A quick look at the tables, which spares most texts the search.
fn may_have_likelier_meaning(word: &Word, text: &str, written: &Written) -> bool {
    let is_likely_here = |spelling: Spelling| is_likely(spelling, word.own);
    let has_likely_row = |spelled: &str| tables::find_spelling(spelled, &is_likely_here).is_some();
    let has_row_under_prefix = |term: Term| term.prefix != 0 && has_likely_row(term.row.symbol);
    let has_row =
        || has_likely_row(word.span.of(text)) || word.symbol.is_some_and(has_row_under_prefix);
    let is_factor: bool = !written.words_stand_alone() || word.own < 0;
    word.place == Place::AfterSecondSolidus || (is_factor && has_row())
}

#[inline(never)]
fn has_likelier_reading(request: &Request<'_>, written: &Written, plain: &Reading<'_>) -> bool {
    let plain = &Candidate::new(plain.units, plain.kind);
    let mut lexicon = Lexicon::EMPTY;
    lexicon.fill(written, request, &|_, _| ());
    let lexicon: &Lexicon = &lexicon;
    let mut doubt = Doubt {
        plain,
        is_found: false,
        tried: 0,
    };
    let admits = |standing: Standing| {
        matches!(
            standing,
            Standing::Symbol | Standing::Spelled | Standing::Likely
        )
    };
    Search {
        request,
        written,
        lexicon,
        admits: &admits,
        order: Order::Checked,
    }
    .run(&mut doubt);
    doubt.is_found
}

/// Whether another candidate is likelier than the plain one: its kind has a name, and either the
/// plain one's has none, or it takes a symbol for two that are run together, or for a count.
///
/// One that takes `a/b/c` as a/(b/c) is likelier only where b/c is a speed: in `V/rad/s`, but not
/// in `m³/h/bar`.
pub fn is_likelier(other: &Candidate, plain: &Candidate) -> bool {
    if let ([.., b, c], [.., plain_c]) = (other.unit.terms(), plain.unit.terms()) {
        if c.sixths == -plain_c.sixths {
            return is_speed(*b, *c) && (other.kind.is_named() || !plain.kind.is_named());
        }
    }
    if is_rate_in_capitals(other, plain) {
        return true;
    }
    let splits_symbol: bool = other.unit.terms().len() > plain.unit.terms().len();
    // Nobody writes `mK/K` for m·K/K.
    let cancels: bool = other.unit.gathered().terms().len() < other.unit.terms().len();
    let counts: bool = other.unit.has(mark::CYCLE) && !plain.unit.has(mark::CYCLE);
    other.kind.is_named() && !cancels && (!plain.kind.is_named() || splits_symbol || counts)
}

/// Whether the other one divides by a time, and the plain one by a symbol that nobody means there:
/// the siemens of `MB/S` or `A/μS`. That of `A/S` may be meant, since it gives the volt.
fn is_rate_in_capitals(other: &Candidate, plain: &Candidate) -> bool {
    let ([.., time], [first, .., last]) = (other.unit.terms(), plain.unit.terms()) else {
        return false;
    };
    let is_rate: bool = time.row.is(mark::TIME) && time.sixths < 0 && !last.row.is(mark::TIME);
    let is_nobodys: bool = !plain.kind.is_named() || first.row.tag != Tag::NONE || last.prefix != 0;
    is_rate && last.sixths == time.sixths && is_nobodys
}

/// Whether a term below the line is a length or an angle, and the next one a time.
fn is_speed(way: Term, time: Term) -> bool {
    let is_way: bool = way.row.is(mark::LENGTH) || way.row.tag == Tag::RADIAN;
    is_way && way.sixths == -6 && time.row.is(mark::TIME)
}

struct Doubt<'a> {
    plain: &'a Candidate,
    is_found: bool,
    tried: u32,
}

impl Visit for Doubt<'_> {
    fn wants(&mut self, cost: u32) -> bool {
        self.tried += 1;
        cost > 0 && !self.is_found && self.tried <= MAX_CANDIDATES
    }

    fn visit(&mut self, candidate: &Candidate, _: u32, _: bool) {
        self.is_found = is_likelier(candidate, self.plain);
    }
}
