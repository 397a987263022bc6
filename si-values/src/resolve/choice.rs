//! The one candidate that strays least from the words.

use super::candidate::Candidate;
use super::search::{Search, Visit};
use crate::scan::Written;

/// A text with more candidates of the right dimension than this counts as ambiguous.
const MAX_CANDIDATES: u32 = 24;

#[allow(clippy::large_enum_variant, reason = "the parser does not allocate")]
pub enum Choice {
    None,
    One(Candidate),
    Several,
}

#[inline(never)]
pub fn choose(search: &Search<'_>) -> Choice {
    let mut best = Best {
        written: search.written,
        candidate: None,
        cost: u32::MAX,
        has_rival: false,
        is_ambiguous: false,
        tried: 0,
    };
    search.run(&mut best);
    match best.candidate {
        _ if best.is_ambiguous || best.tried > MAX_CANDIDATES => Choice::Several,
        Some(candidate) if !best.has_rival => Choice::One(candidate),
        Some(_) | None => Choice::None,
    }
}

/// The cheapest candidate so far.
struct Best<'a> {
    written: &'a Written,
    candidate: Option<Candidate>,
    cost: u32,
    /// Whether every way to it has a meaning that is never taken.
    has_rival: bool,
    /// Whether another that costs as little has another value.
    is_ambiguous: bool,
    tried: u32,
}

impl Visit for Best<'_> {
    fn wants(&mut self, cost: u32) -> bool {
        let could_matter: bool = cost < self.cost || (cost == self.cost && !self.is_ambiguous);
        self.tried += u32::from(could_matter);
        could_matter && self.tried <= MAX_CANDIDATES
    }

    fn visit(&mut self, candidate: &Candidate, cost: u32, has_rival: bool) {
        match &self.candidate {
            Some(best) if cost == self.cost => {
                self.is_ambiguous = !best.is_equivalent(candidate, self.written);
                self.has_rival &= has_rival;
            }
            Some(_) | None => {
                self.candidate = Some(*candidate);
                self.cost = cost;
                self.has_rival = has_rival;
                self.is_ambiguous = false;
            }
        }
    }
}
