//! From the meanings of the words to the one reading of the unit.

use super::judge::{check_order, judge};
use super::meaning::{Meaning, Meanings, Standing};
use super::syntax::{Word, multiply};
use super::{Cause, Fault, Parsed};
use crate::tables::{AnyKind, KindId, Term};
use crate::unit::{Compound, MAX_SYMBOLS};

/// Past this many combinations of meanings, only the plain one is tried.
const MAX_COMBINATIONS: usize = 4096;

/// The meanings of each word.
pub(super) type Lexicon = [Meanings; MAX_SYMBOLS];

/// One meaning for each word, put together.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub unit: Compound,
    pub kind: AnyKind,
    /// The power of ten that hints move into the number.
    pub ten: i32,
    /// How far it strays from the words as they stand.
    pub cost: u32,
    pub has_rival: bool,
}

impl Parsed<'_> {
    /// Settles the unit and the kind.
    pub(super) fn choose(&mut self) -> Result<(), Fault> {
        let written = &self.written;
        if written.unit_span.start == written.unit_span.end {
            return self.choose_for_bare_number();
        }
        let is_regular = written.refusal.is_none()
            && !(self.request.options.strict && written.liberty.is_some());
        if is_regular && !written.is_sum() && self.take_symbols() {
            if let Ok(kind) = judge(&self.request, &self.written, &mut self.unit) {
                self.kind = kind;
                return Ok(());
            }
        }
        Reading {
            unit: self.unit,
            kind: self.kind,
            ..
        } = self.weigh()?;
        Ok(())
    }

    fn choose_for_bare_number(&mut self) -> Result<(), Fault> {
        let (request, ratio) = (&self.request, AnyKind::named(KindId::RATIO));
        self.kind = request.target.unwrap_or(ratio);
        match request.bare {
            Some(unit) => self.unit = *unit,
            None if self.kind == ratio && (request.target.is_some() || !request.options.strict) => {
            }
            None => return Err(Cause::NoUnit(request.target).at(self.written.numbers()[0].span)),
        }
        self.written
            .liberty
            .filter(|_| request.options.strict)
            .map_or(Ok(()), Err)
    }

    /// Builds the unit, if every word is a plain symbol.
    fn take_symbols(&mut self) -> bool {
        let (written, is_alone) = (&self.written, self.words_stand_alone());
        (self.unit.divisor, self.unit.negative_powers) = (written.divisor, !written.has_solidus);
        written.words().iter().all(|word| {
            let term = word
                .symbol
                .zip(multiply(word.own.into(), word.outer.into()));
            term.is_some_and(|(term, sixths)| {
                word.is_plain(is_alone)
                    && !word.trails
                    && self.unit.append(term.with_exponent(sixths as i8))
            })
        })
    }

    fn words_stand_alone(&self) -> bool {
        self.written.words().len() == 1 || self.written.is_sum()
    }

    pub(super) fn lexicon(&self, with_unlisted: bool) -> Lexicon {
        let mut lexicon: Lexicon = [Meanings::NONE; MAX_SYMBOLS];
        for (meanings, word) in lexicon.iter_mut().zip(self.written.words()) {
            *meanings = Meanings::listed(
                word,
                self.request.text,
                self.words_stand_alone(),
                self.written.is_sum(),
            );
            if with_unlisted {
                meanings.add_unlisted(word, self.request.text);
            }
        }
        lexicon
    }

    /// Takes the plain reading if it fits, and otherwise the only other one that does.
    #[cold]
    fn weigh(&self) -> Result<Reading, Fault> {
        let (written, strict) = (&self.written, self.request.options.strict);
        let trails = written.words().iter().any(|word| word.trails);
        let listed = self.lexicon(false);
        let is_plain = |meaning: &Meaning| !strict || meaning.standing == Standing::Symbol;
        let plain = self.assemble(&|index| listed[index].plain().filter(is_plain), false);
        let syntax_fault = written.refusal.or(written.liberty.filter(|_| strict));
        if let (Some(Ok(reading)), None, false) = (plain, syntax_fault, trails) {
            return Ok(reading);
        }
        let lexicon = self.lexicon(true);
        if self.request.target.is_some() && syntax_fault.is_none() {
            let admits = |standing: Standing| match standing {
                Standing::Symbol | Standing::Standard => true,
                other => !strict && other != Standing::Hint,
            };
            if let Some(reading) = self.only_reading(&lexicon, &admits)? {
                return Ok(reading);
            }
        }
        Err(self.blame(&lexicon, syntax_fault, plain))
    }

    fn only_reading(
        &self,
        lexicon: &Lexicon,
        admits: &dyn Fn(Standing) -> bool,
    ) -> Result<Option<Reading>, Fault> {
        let (mut best, mut is_ambiguous): (Option<Reading>, bool) = (None, false);
        self.each_reading(lexicon, admits, &mut |reading| match &mut best {
            Some(best) if reading.cost > best.cost => {}
            Some(best) if reading.cost == best.cost => {
                is_ambiguous |= !self.are_equivalent(best, &reading);
                best.has_rival &= reading.has_rival;
            }
            _ => (best, is_ambiguous) = (Some(reading), false),
        });
        if is_ambiguous {
            Err(Cause::Ambiguous.at(self.written.unit_span))
        } else {
            Ok(best.filter(|best| !best.has_rival))
        }
    }

    pub(super) fn are_equivalent(&self, a: &Reading, b: &Reading) -> bool {
        let same_part = |(x, y): (&Term, &Term)| {
            Compound::of(&[*x]).is_equivalent(&Compound::of(&[*y]), a.kind)
        };
        (a.kind, a.ten) == (b.kind, b.ten)
            && match self.written.is_sum() {
                true => a.unit.terms().iter().zip(b.unit.terms()).all(same_part),
                false => a.unit.is_equivalent(&b.unit, a.kind),
            }
    }

    /// The first thing wrong with a text that has no reading.
    fn blame(
        &self,
        lexicon: &Lexicon,
        syntax_fault: Option<Fault>,
        plain: Option<Result<Reading, Fault>>,
    ) -> Fault {
        let (written, strict) = (&self.written, self.request.options.strict);
        let word_fault = written
            .words()
            .iter()
            .zip(lexicon)
            .find_map(|(word, meanings)| {
                let standing = meanings.plain().map(|meaning| meaning.standing);
                let passes = standing == Some(Standing::Symbol) || (standing.is_some() && !strict);
                let is_trade_spelling = matches!(meanings.complaint, Some(Cause::Refused(_)))
                    && !matches!(plain, Some(Ok(_)));
                let is_excused = strict && passes && syntax_fault.is_some();
                meanings
                    .complaint
                    .filter(|_| (!passes || is_trade_spelling) && !is_excused)
                    .map(|cause| cause.at(word.span))
            });
        let fault = match (syntax_fault, word_fault) {
            (Some(syntax), Some(word)) if word.span.start < syntax.span.start => Some(word),
            // A word in the wrong case whose every other case is of the wrong kind too.
            (
                None,
                Some(Fault {
                    cause: Cause::Case, ..
                }),
            ) if !strict && self.request.target.is_some() => self
                .assemble(&|index| lexicon[index].get(0), false)
                .and_then(Result::err)
                .or(word_fault),
            (syntax, word) => syntax.or(word),
        };
        let trailing = written
            .words()
            .iter()
            .find(|word| word.trails)
            .map(|word| Cause::ProductAfterSolidus.at(word.span));
        fault
            .or(plain.and_then(Result::err))
            .or(trailing)
            .unwrap_or(Cause::Unknown.at(written.unit_span))
    }

    /// Visits every combination of admitted meanings that makes a unit which fits.
    pub(super) fn each_reading(
        &self,
        lexicon: &Lexicon,
        admits: &dyn Fn(Standing) -> bool,
        visit: &mut dyn FnMut(Reading),
    ) {
        let words = self.written.words();
        let options = |index: usize| {
            lexicon[index]
                .iter()
                .filter(|meaning| admits(meaning.standing))
        };
        let total = (0..words.len()).fold(1_usize, |total, index| {
            total.saturating_mul(options(index).count())
        });
        let flips: &[bool] = if words.iter().any(|word| word.trails) {
            &[false, true]
        } else {
            &[false]
        };
        for combination in 0..if total > MAX_COMBINATIONS { 1 } else { total } {
            let mut picks = [None; MAX_SYMBOLS];
            let mut rest = combination;
            for (index, pick) in picks.iter_mut().enumerate().take(words.len()) {
                let count = options(index).count();
                *pick = options(index)
                    .nth(rest % count)
                    .filter(|m| total <= MAX_COMBINATIONS || m.is_plain())
                    .copied();
                rest /= count;
            }
            for &flip in flips {
                if let Some(Ok(mut reading)) = self.assemble(&|index| picks[index], flip) {
                    reading.cost = picks
                        .iter()
                        .flatten()
                        .zip(lexicon)
                        .map(|(pick, all)| self.cost(pick, all))
                        .sum();
                    reading.has_rival = picks
                        .iter()
                        .flatten()
                        .any(|pick| pick.standing == Standing::Rival);
                    visit(reading);
                }
            }
        }
    }

    fn cost(&self, pick: &Meaning, all: &Meanings) -> u32 {
        // In capitals throughout, a word that happens to be a symbol is no likelier than its other cases: ML/MIN.
        let is_in_capitals = || {
            !self
                .written
                .unit_span
                .of(self.request.text)
                .bytes()
                .any(|b| b.is_ascii_lowercase())
        };
        match pick.standing {
            Standing::Symbol | Standing::Spelled => 0,
            Standing::Folded | Standing::Rival
                if all.plain().is_some() && self.written.words().len() > 1 && is_in_capitals() =>
            {
                0
            }
            Standing::Standard => 1,
            Standing::Hint if all.plain().is_some() => 3,
            _ => 2,
        }
    }

    /// Whether a word cannot have this second meaning where it stands.
    fn is_out_of_place(&self, index: usize, meaning: &Meaning) -> bool {
        let word = &self.written.words()[index];
        match meaning.first.row.symbol {
            // In `kg/cm²g`, the g is for gauge. Only a unit that starts with it, or divides by it, means gravity.
            "gn" => index > 0 && (word.outer > 0 || word.trails) && word.own > 0,
            // As an angle, the minute of `kg/min` would vanish, and leave a mass.
            "′" | "″" => meaning.standing != Standing::Spelled && !self.words_stand_alone(),
            _ => false,
        }
    }

    /// The reading with the picked meanings, or `None` if a word has none. With `flip`, trailing words multiply.
    fn assemble(
        &self,
        pick: &dyn Fn(usize) -> Option<Meaning>,
        flip: bool,
    ) -> Option<Result<Reading, Fault>> {
        let written = &self.written;
        let mut reading = Reading {
            unit: Compound::ONE,
            kind: self.kind,
            ten: 0,
            cost: 0,
            has_rival: false,
        };
        (reading.unit.divisor, reading.unit.negative_powers) =
            (written.divisor, !written.has_solidus);
        let mut result: Result<(), Fault> = Ok(());
        for (index, word) in written.words().iter().enumerate() {
            let meaning = pick(index)?;
            if written.is_sum()
                && (meaning.second.is_some() || meaning.first.sixths != 6 || meaning.ten != 0)
            {
                result = result.and(Err(Cause::SumKinds.at(word.span)));
            }
            if meaning.standing != Standing::Symbol && self.is_out_of_place(index, &meaning) {
                return None;
            }
            result = result.and(
                reading
                    .append(word, &meaning, flip)
                    .map_err(|cause| cause.at(word.span)),
            );
            // A hint such as `km/h` brings its own solidus.
            reading.unit.negative_powers &= meaning.second.is_none_or(|term| term.sixths > 0);
        }
        let kind = result.and_then(|()| judge(&self.request, written, &mut reading.unit));
        let order = kind.and_then(|kind| {
            if self.ignores_order {
                Ok(kind)
            } else {
                check_order(written, &reading.unit).map(|()| kind)
            }
        });
        Some(order.map(|kind| Reading { kind, ..reading }))
    }
}

impl super::Request<'_> {
    /// Visits the kind that the text has by itself, under each of the standards' meanings of its symbols.
    pub fn each_natural_kind(&self, visit: &mut dyn FnMut(AnyKind)) {
        let mut parsed = Parsed::empty(Self {
            target: None,
            ..*self
        });
        if parsed.scan().is_ok() {
            let admits =
                |standing: Standing| matches!(standing, Standing::Symbol | Standing::Standard);
            parsed.each_reading(&parsed.lexicon(false), &admits, &mut |reading| {
                visit(reading.kind)
            });
        }
    }
}

impl Reading {
    fn append(&mut self, word: &Word, meaning: &Meaning, flip: bool) -> Result<(), Cause> {
        let outer = i32::from(if flip && word.trails {
            -word.outer
        } else {
            word.outer
        });
        let whole = multiply(word.own.into(), outer).ok_or(Cause::BadExponent)?;
        if i32::from(meaning.ten) * whole % 6 != 0 {
            return Err(Cause::BadExponent);
        }
        self.ten += i32::from(meaning.ten) * whole / 6;
        for (term, power) in [
            (
                Some(meaning.first),
                if meaning.is_split { outer } else { whole },
            ),
            (meaning.second, whole),
        ] {
            if let Some(term) = term {
                let sixths = multiply(term.sixths.into(), power).ok_or(Cause::BadExponent)?;
                self.unit
                    .append(term.with_exponent(sixths as i8))
                    .then_some(())
                    .ok_or(Cause::TooManySymbols)?;
            }
        }
        Ok(())
    }
}
