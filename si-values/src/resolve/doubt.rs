//! Compounds of no given kind whose plain reading nobody means, such as `W/mK` and `ft-lb`.

use super::candidate::Candidate;
use super::lexicon::Lexicon;
use super::meaning::Standing;
use super::rules::Order;
use super::search::{Search, Visit};
use super::spelled::is_likely;
use crate::request::Request;
use crate::scan::{Place, Word, Written};
use crate::tables::{self, Tag, Term, mark};

/// A text with more combinations than this is none that people write.
const MAX_CANDIDATES: u32 = 16;

/// Whether a text has a word that could put its plain reading in doubt.
pub fn may_be_in_doubt(request: &Request<'_>, written: &Written) -> bool {
    let has_likelier_reading = |word: &Word| {
        let is_factor: bool = !written.words_stand_alone() || word.own < 0;
        let mut spellings = tables::spellings_of(word.span.of(request.text));
        word.place == Place::AfterSecondSolidus
            || (is_factor && spellings.any(|spelling| is_likely(spelling, word.own)))
    };
    let is_open: bool = request.target.is_none() && !request.options.strict;
    is_open && written.words.iter().any(has_likelier_reading)
}

/// Whether the words have a likelier reading than the `plain` one.
#[inline(never)]
pub fn is_in_doubt(
    request: &Request<'_>,
    written: &Written,
    lexicon: &Lexicon,
    plain: &Candidate,
) -> bool {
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
/// plain one's has none, or it takes a symbol for two that are run together.
///
/// One that takes `a/b/c` as a/(b/c) is likelier only where b/c is a speed: in `V/rad/s`, but not
/// in `m³/h/bar`.
pub fn is_likelier(other: &Candidate, plain: &Candidate) -> bool {
    if let ([.., b, c], [.., plain_c]) = (other.unit.terms(), plain.unit.terms()) {
        if c.sixths == -plain_c.sixths {
            return is_speed(*b, *c) && (other.kind.is_named() || !plain.kind.is_named());
        }
    }
    let splits_symbol: bool = other.unit.terms().len() > plain.unit.terms().len();
    // Nobody writes `mK/K` for m·K/K.
    let cancels: bool = other.unit.gathered().terms().len() < other.unit.terms().len();
    other.kind.is_named() && !cancels && (!plain.kind.is_named() || splits_symbol)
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
