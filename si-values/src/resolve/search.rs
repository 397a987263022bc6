//! Going through the combinations of the words' meanings, within bounds.

use super::candidate::{Candidate, Trailing};
use super::lexicon::{Lexicon, MAX_MEANINGS};
use super::meaning::{Meaning, Standing};
use super::rules::Order;
use crate::list::List;
use crate::request::Request;
use crate::scan::{Word, Written};
use crate::tables::{Dimension, Term};
use crate::unit::MAX_SYMBOLS;

/// Past this many combinations, only the plain meanings are tried.
const MAX_COMBINATIONS: usize = 512;

/// The position in the lexicon of one meaning for each word.
type Combination = List<u8, MAX_SYMBOLS>;

pub struct Search<'a> {
    pub request: &'a Request<'a>,
    pub written: &'a Written,
    pub lexicon: &'a Lexicon,
    /// Which meanings take part.
    pub admits: &'a dyn Fn(Standing) -> bool,
    pub order: Order,
}

/// What a [`Search`] reports to.
pub trait Visit {
    /// Whether a combination that strays so far from the words is worth putting together.
    fn wants(&mut self, cost: u32) -> bool;

    /// Takes a candidate. `has_rival` if one of its meanings is never taken.
    fn visit(&mut self, candidate: &Candidate, cost: u32, has_rival: bool);
}

impl Search<'_> {
    /// Visits each combination that makes a unit which fits.
    pub fn run(&self, visitor: &mut dyn Visit) {
        let admitted: u64 = self.admitted();
        self.run_with(admitted, Trailing::Below, visitor);
        if self
            .written
            .words
            .iter()
            .any(|word| Trailing::Above.moves(word))
        {
            self.run_with(admitted, Trailing::Above, visitor);
        }
    }

    /// One bit for each meaning of the lexicon that takes part.
    fn admitted(&self) -> u64 {
        let mut admitted: u64 = 0;
        let mut plain: u64 = 0;
        let mut combinations: usize = 1;
        for entry in self.lexicon.entries.iter() {
            let mut count: usize = 0;
            for position in entry.positions() {
                let meaning: &Meaning = &self.lexicon.meanings[position];
                if (self.admits)(meaning.standing) {
                    admitted |= 1 << position;
                    plain |= u64::from(meaning.is_plain()) << position;
                    count += 1;
                }
            }
            combinations = combinations.saturating_mul(count);
        }
        if combinations > MAX_COMBINATIONS {
            plain
        } else {
            admitted
        }
    }

    fn run_with(&self, admitted: u64, trailing: Trailing, visitor: &mut dyn Visit) {
        let Some(mut combination) = self.first_combination(admitted) else {
            return;
        };
        let mut prints = [0_u32; MAX_MEANINGS];
        for (index, word) in self.written.words.iter().enumerate() {
            let Some(entry) = self.lexicon.entries.get(index) else {
                break;
            };
            for position in entry.positions() {
                prints[position] = fingerprint_of(&self.lexicon.meanings[position], word, trailing);
            }
        }
        let wanted: Option<u32> = self.target_fingerprint();
        loop {
            let mut print: u32 = 0;
            for &position in combination.iter() {
                print = print.wrapping_add(prints[usize::from(position)]);
            }
            if wanted.is_none_or(|wanted| wanted == print) {
                self.try_combination(&combination, trailing, visitor);
            }
            if !self.advance(&mut combination, admitted) {
                return;
            }
        }
    }

    fn first_combination(&self, admitted: u64) -> Option<Combination> {
        let mut combination: Combination = List::new(0);
        for entry in self.lexicon.entries.iter() {
            _ = combination.push(next_admitted(entry.positions(), admitted)?);
        }
        Some(combination)
    }

    /// Moves on as an odometer does, and tells whether there was a combination left.
    fn advance(&self, combination: &mut Combination, admitted: u64) -> bool {
        let mut entries = self.lexicon.entries.iter();
        for position in combination.iter_mut() {
            let Some(entry) = entries.next() else { break };
            let later = usize::from(*position) + 1..entry.positions().end;
            if let Some(next) = next_admitted(later, admitted) {
                *position = next;
                return true;
            }
            *position = next_admitted(entry.positions(), admitted).unwrap_or(*position);
        }
        false
    }

    fn try_combination(
        &self,
        combination: &Combination,
        trailing: Trailing,
        visitor: &mut dyn Visit,
    ) {
        let pick = |word: usize| {
            self.lexicon
                .meanings
                .get(usize::from(*combination.get(word)?))
                .copied()
        };
        // A second solidus divides as it stands, but either place is as likely for a trailing word.
        let is_regrouped: bool =
            trailing == Trailing::Above && !self.written.words.iter().any(Word::trails);
        let mut cost: u32 = is_regrouped.into();
        let mut has_rival: bool = false;
        for (word, &position) in combination.iter().enumerate() {
            let standing: Standing = self.lexicon.meanings[usize::from(position)].standing;
            cost += self.cost(word, standing);
            has_rival |= standing == Standing::Rival;
        }
        if !visitor.wants(cost) {
            return;
        }
        if let Some(Ok(candidate)) =
            &Candidate::assemble(self.request, self.written, &pick, trailing, self.order)
        {
            visitor.visit(candidate, cost, has_rival);
        }
    }

    /// How far a meaning strays from the word as it stands.
    fn cost(&self, word: usize, standing: Standing) -> u32 {
        let has_plain: bool = self.lexicon.plain(word).is_some();
        match standing {
            Standing::Symbol | Standing::Spelled => 0,
            // There, a word that happens to be a symbol is no likelier than its other cases: ML/MIN.
            Standing::Folded | Standing::Rival | Standing::Other
                if has_plain && self.written.is_compound_in_capitals(self.request.text) =>
            {
                0
            }
            Standing::Standard => 1,
            Standing::Hint if has_plain => 3,
            Standing::Other
            | Standing::Likely
            | Standing::Folded
            | Standing::Rival
            | Standing::Hint => 2,
        }
    }

    /// What the fingerprints of a combination add up to if it has the target's dimension.
    fn target_fingerprint(&self) -> Option<u32> {
        let parts: usize = self.written.amount.numbers.len().max(1);
        let target: u32 = fingerprint(self.request.target?.dimension);
        Some(target.wrapping_mul(6 * 6 * 6 * parts as u32))
    }
}

fn next_admitted(positions: core::ops::Range<usize>, admitted: u64) -> Option<u8> {
    for position in positions {
        if admitted >> position & 1 == 1 {
            return Some(position as u8);
        }
    }
    None
}

/// A number for a dimension that adds up as dimensions multiply. With it, a combination of the
/// wrong dimension costs a few additions.
fn fingerprint(dimension: Dimension) -> u32 {
    /// Any large odd number would do.
    const BASE: u32 = 0x0100_0193;
    dimension.0.iter().fold(0, |sum: u32, &sixths| {
        sum.wrapping_mul(BASE).wrapping_add(sixths as u32)
    })
}

/// The same for a meaning under its three exponents, each in sixths.
fn fingerprint_of(meaning: &Meaning, word: &Word, trailing: Trailing) -> u32 {
    let of_term = |term: Term, own: i8| {
        let power: i32 = i32::from(term.sixths) * i32::from(own) * i32::from(trailing.outer(word));
        fingerprint(term.row.dimension).wrapping_mul(power as u32)
    };
    let first: u32 = of_term(meaning.first, if meaning.is_split { 6 } else { word.own });
    first.wrapping_add(meaning.second.map_or(0, |second| of_term(second, word.own)))
}
