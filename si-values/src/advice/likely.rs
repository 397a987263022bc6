//! The readings that stray least from a refused text.

use super::hints::add_hints;
use crate::list::List;
use crate::request::Request;
use crate::resolve::{Candidate, Lexicon, Meanings, Order, Search, Standing, Visit, resolve};
use crate::scan::{Word, Written, folded};
use crate::tables::{AnyKind, Dimension};
use crate::unit::Compound;

/// The most fixes that a message gives.
pub const MAX_FIXES: usize = 4;

pub type Candidates = List<Candidate, MAX_FIXES>;

/// The cheapest candidates whose values differ. `admits` says which meanings take part.
pub fn likely_readings(
    request: &Request<'_>,
    written: &Written,
    admits: &dyn Fn(Standing) -> bool,
) -> Candidates {
    let filler = Candidate::new(Compound::ONE, AnyKind::unnamed(Dimension::ONE));
    let mut cheapest = Cheapest {
        written,
        candidates: List::new(filler),
        cost: u32::MAX,
    };
    if written.unit_span.is_empty() {
        if let Ok(reading) = resolve(request, written) {
            _ = cheapest
                .candidates
                .push(Candidate::new(Compound::ONE, reading.kind));
        }
        return cheapest.candidates;
    }

    let with_hints = |word: &Word, meanings: &mut Meanings| {
        if word.symbol.is_none() && meanings.complaint.is_none() {
            add_hints(folded(word.span.of(request.text)).as_str(), meanings);
        }
    };
    let lexicon = &Lexicon::new(written, request.text, &with_hints);
    Search {
        request,
        written,
        lexicon,
        admits,
        order: Order::Free,
    }
    .run(&mut cheapest);
    cheapest.candidates
}

struct Cheapest<'a> {
    written: &'a Written,
    candidates: Candidates,
    cost: u32,
}

impl Visit for Cheapest<'_> {
    fn wants(&mut self, cost: u32) -> bool {
        cost < self.cost || (cost == self.cost && self.candidates.len() < MAX_FIXES)
    }

    fn visit(&mut self, candidate: &Candidate, cost: u32, _: bool) {
        if cost < self.cost {
            self.cost = cost;
            self.candidates.clear();
        }
        let is_known = |earlier: &Candidate| earlier.is_equivalent(candidate, self.written);
        if !self.candidates.iter().any(is_known) {
            _ = self.candidates.push(*candidate);
        }
    }
}
