//! One meaning for each word, put together.

use super::divisor::check_divisor;
use super::meaning::{Meaning, Standing};
use super::rules::{Order, check_order, check_special_name, settle_kind};
use crate::fault::{Cause, Fault};
use crate::request::Request;
use crate::scan::{Place, Word, Written, multiply_exponents};
use crate::tables::{AnyKind, Dimension, Term, mark};
use crate::unit::Compound;

/// A unit that the words may be, and that keeps the rules.
#[derive(Clone, Copy)]
pub struct Candidate {
    /// For a sum, its terms are the units of the parts.
    pub unit: Compound,
    pub kind: AnyKind,
    /// The power of ten that hints, and the decimals of a divisor, move into the number.
    pub ten: i32,
}

/// Where the words go whose place is in doubt: the K of `J/kg·K`, and the s of `V/rad/s`.
#[derive(Clone, Copy, PartialEq)]
pub enum Trailing {
    Below,
    Above,
}

impl Trailing {
    /// The exponent that its place gives a word.
    pub fn outer(self, word: &Word) -> i8 {
        if self.moves(word) {
            -word.outer
        } else {
            word.outer
        }
    }

    pub fn moves(self, word: &Word) -> bool {
        self == Self::Above && matches!(word.place, Place::Trailing | Place::AfterSecondSolidus)
    }
}

/// Gives the meaning of the word at a position.
pub type Picks<'a> = &'a dyn Fn(usize) -> Option<Meaning>;

impl Candidate {
    pub const fn new(unit: Compound, kind: AnyKind) -> Self {
        Self { unit, kind, ten: 0 }
    }

    /// The candidate with the picked meanings, or the rule that it breaks. It is `None` if a word
    /// has no meaning, or one that it cannot have where it stands.
    pub fn assemble(
        request: &Request<'_>,
        written: &Written,
        picks: Picks<'_>,
        trailing: Trailing,
        order: Order,
    ) -> Option<Result<Self, Fault>> {
        let mut candidate = Self::new(empty_unit(written), AnyKind::unnamed(Dimension::ONE));
        candidate.ten = written.divisor.map_or(0, |divisor| divisor.decimals.into());
        let mut fault: Option<Fault> = None;
        for (index, word) in written.words.iter().enumerate() {
            let meaning: Meaning = picks(index)?;
            let divides_denominator: bool =
                trailing.moves(word) && word.place == Place::AfterSecondSolidus;
            if is_out_of_place(&meaning, index, word, written)
                || (meaning.is_count && !is_rate(written, picks))
                || (divides_denominator
                    && !can_divide_denominator(&meaning, candidate.unit.terms()))
            {
                return None;
            }
            let appended: Result<(), Cause> = if written.is_sum() && !is_one_symbol(&meaning) {
                Err(Cause::SumKinds)
            } else {
                candidate.append(word, &meaning, trailing)
            };
            if let Err(cause) = appended {
                fault.get_or_insert(cause.at(word.span));
            }
        }
        Some(match fault {
            Some(fault) => Err(fault),
            None => candidate
                .check(request, written, picks, order)
                .map(|()| candidate),
        })
    }

    fn append(&mut self, word: &Word, meaning: &Meaning, trailing: Trailing) -> Result<(), Cause> {
        let outer: i8 = trailing.outer(word);
        let whole: i8 = multiply_exponents(word.own, outer).ok_or(Cause::BadExponent)?;
        let sixths_of_ten: i32 = i32::from(meaning.ten) * i32::from(whole);
        if sixths_of_ten % 6 != 0 {
            return Err(Cause::BadExponent);
        }
        self.ten += sixths_of_ten / 6;

        self.append_power(meaning.first, if meaning.is_split { outer } else { whole })?;
        let Some(second) = meaning.second else {
            return Ok(());
        };
        // A meaning such as `km/h` brings its own solidus.
        self.unit.negative_powers &= second.sixths > 0;
        self.append_power(second, whole)
    }

    fn append_power(&mut self, term: Term, power: i8) -> Result<(), Cause> {
        let sixths: i8 = multiply_exponents(term.sixths, power).ok_or(Cause::BadExponent)?;
        if self.unit.append(term.with_exponent(sixths)) {
            Ok(())
        } else {
            Err(Cause::TooManySymbols)
        }
    }

    fn check(
        &mut self,
        request: &Request<'_>,
        written: &Written,
        picks: Picks<'_>,
        order: Order,
    ) -> Result<(), Fault> {
        if picks(0).is_some_and(|meaning| meaning.is_count) {
            self.cancel_time();
        }
        let settled: Result<AnyKind, Fault> = settle_kind(request, written, &mut self.unit);
        if let Some(divisor) = &written.divisor {
            let counted = picks(divisor.word.into()).map(|meaning| meaning.first);
            check_divisor(request, written, divisor, counted, &self.unit, settled.ok())?;
        }
        self.kind = settled?;
        if let ([word], Some(meaning)) = (&written.words[..], picks(0)) {
            check_special_name(&meaning, &self.unit, self.kind)
                .map_err(|cause| cause.at(word.span))?;
        }
        if written.is_sum() && order == Order::Checked {
            check_order(written, &self.unit)?;
        }
        Ok(())
    }

    /// A count per second is `MHz`, and not `MHz·s/s`.
    fn cancel_time(&mut self) {
        let &[cycles, second, time] = self.unit.terms() else {
            return;
        };
        if time == second.with_exponent(-6) {
            self.unit = self.unit.without_terms();
            self.unit.append(cycles);
        }
    }

    /// Whether the two give the text the same value.
    pub fn is_equivalent(&self, other: &Self, written: &Written) -> bool {
        if self.kind != other.kind || self.ten != other.ten {
            return false;
        }
        if !written.is_sum() {
            return self.unit.is_equivalent(&other.unit, self.kind);
        }
        let mut parts = self.unit.terms().iter();
        let mut others = other.unit.terms().iter();
        while let (Some(&a), Some(&b)) = (parts.next(), others.next()) {
            if !Compound::of(&[a]).is_equivalent(&Compound::of(&[b]), self.kind) {
                return false;
            }
        }
        true
    }
}

/// A unit that is written as this text writes its own, and has no symbols yet.
pub fn empty_unit(written: &Written) -> Compound {
    let mut unit = Compound::ONE;
    unit.divisor = written.divisor.map_or(1, |divisor| divisor.digits);
    unit.negative_powers = !written.has_solidus;
    unit
}

fn is_one_symbol(meaning: &Meaning) -> bool {
    meaning.second.is_none() && meaning.first.sixths == 6 && meaning.ten == 0
}

/// Whether the words are one thing per time.
fn is_rate(written: &Written, picks: Picks<'_>) -> bool {
    let [thing, time] = &written.words[..] else {
        return false;
    };
    let is_time = |meaning: Meaning| is_one_symbol(&meaning) && meaning.first.row.is(mark::TIME);
    multiply_exponents(thing.own, thing.outer) == Some(6)
        && multiply_exponents(time.own, time.outer) == Some(-6)
        && picks(1).is_some_and(is_time)
}

/// Whether `a/b/c` may be a/(b/c). It is not where b/c or a/b would cancel: `m/s/s` is no length,
/// and `mg/kg/d` no time.
fn can_divide_denominator(c: &Meaning, before: &[Term]) -> bool {
    let [a, .., b] = before else { return false };
    !b.row.dimension.equals(c.first.row.dimension) && !b.row.dimension.equals(a.row.dimension)
}

/// Whether a word cannot have this second meaning where it stands. `units.txt` says why.
fn is_out_of_place(meaning: &Meaning, index: usize, word: &Word, written: &Written) -> bool {
    let row = meaning.first.row;
    let multiplies: bool = (word.outer > 0 || word.trails()) && word.own > 0;
    let follows_a_factor: bool = row.is(mark::LEADING) && index > 0 && multiplies;
    let is_in_compound: bool = row.is(mark::LONE) && !written.words_stand_alone();
    (follows_a_factor && meaning.standing != Standing::Symbol)
        || (is_in_compound && !meaning.is_plain())
}
