//! What one word may mean.

use super::syntax::{Word, folded};
use super::{Cause, guess};
use crate::tables::{self, PREFIXES, SYMBOLS, Spelling, Term, Use, known, mark};

/// When a meaning is taken.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Standing {
    /// The word is this symbol.
    Symbol,
    /// The word is a name or an abbreviation of it.
    Spelled,
    /// The standards' other meaning, which the target kind chooses even in a literal.
    Standard,
    /// A listed meaning, which the target kind chooses.
    Other,
    /// The word in another letter case, which the target kind chooses.
    Folded,
    /// Never taken, but likely enough to make another meaning ambiguous.
    Rival,
    /// Only ever suggested.
    Hint,
}

#[derive(Clone, Copy)]
pub(super) struct Meaning {
    pub first: Term,
    pub second: Option<Term>,
    /// Whether an exponent on the word belongs to the second symbol alone.
    pub is_split: bool,
    /// The power of ten that a hint moves into the number.
    pub ten: i8,
    pub standing: Standing,
}

impl Meaning {
    pub const fn of(first: Term, standing: Standing) -> Self {
        Self {
            first,
            second: None,
            is_split: false,
            ten: 0,
            standing,
        }
    }

    pub const fn split(first: Term, second: Term, standing: Standing) -> Self {
        Self {
            second: Some(second),
            is_split: true,
            ..Self::of(first, standing)
        }
    }

    pub fn spelled(spelling: Spelling, prefix: u8, standing: Standing) -> Option<Self> {
        let first = spelling.term(0).map(|term| Term {
            prefix: term.prefix.max(prefix),
            ..term
        })?;
        Some(Self {
            second: spelling.term(1),
            is_split: spelling.usage() == Use::Joined,
            ..Self::of(first, standing)
        })
    }

    pub const fn is_plain(&self) -> bool {
        matches!(self.standing, Standing::Symbol | Standing::Spelled)
    }

    fn is_same(&self, other: &Self) -> bool {
        let same = |a: Term, b: Term| a.has_symbol_of(&b) && a.sixths == b.sixths;
        let seconds = self
            .second
            .zip(other.second)
            .map_or(self.second.is_none() == other.second.is_none(), |(a, b)| {
                same(a, b)
            });
        same(self.first, other.first) && seconds && self.is_split == other.is_split
    }
}

/// The meanings of a word, with the plain one first if there is one.
#[derive(Clone, Copy)]
pub(super) struct Meanings {
    list: [Option<Meaning>; 8],
    /// What strict reading holds against the word, unless it is a symbol.
    pub complaint: Option<Cause>,
}

impl Meanings {
    pub const NONE: Self = Self {
        list: [None; 8],
        complaint: None,
    };

    pub fn iter(&self) -> impl Iterator<Item = &Meaning> {
        self.list.iter().flatten()
    }

    pub fn get(&self, index: usize) -> Option<Meaning> {
        self.list.get(index).copied().flatten()
    }

    pub fn plain(&self) -> Option<Meaning> {
        self.list[0].filter(Meaning::is_plain)
    }

    pub fn add(&mut self, meaning: Meaning) {
        if self.iter().any(|earlier| earlier.is_same(&meaning)) {
            return;
        }
        match self.list.iter().position(Option::is_none) {
            Some(free) => {
                self.list[free] = Some(meaning);
                if meaning.is_plain() && self.plain().is_none() {
                    self.list.swap(0, free);
                }
            }
            // The meaning that finds no room could be the right one, so no other may be taken in its place.
            None if meaning.standing != Standing::Hint => {
                self.list
                    .iter_mut()
                    .flatten()
                    .filter(|m| !m.is_plain())
                    .for_each(|m| m.standing = Standing::Hint);
            }
            None => {}
        }
    }

    /// The plain meaning of a word and its listed ones. `is_alone` if it is the whole unit, or a part of a sum.
    pub fn listed(word: &Word, text: &str, is_alone: bool, in_sum: bool) -> Self {
        let mut all = Self::NONE;
        match word.symbol {
            Some(term) if word.is_plain(is_alone) => all.add(Meaning::of(term, Standing::Symbol)),
            Some(term) if term.row.is(mark::JOINED) => {
                let (first, second) = term.row.symbol.split_at(term.row.symbol.len() - 1);
                all.add(Meaning::split(
                    Term {
                        prefix: term.prefix,
                        ..known(first)
                    },
                    known(second),
                    Standing::Other,
                ));
                all.add(Meaning::of(term, Standing::Other));
                all.complaint = Some(Cause::JoinedPower);
            }
            Some(_) => {
                all.add(Meaning::of(known("yr"), Standing::Standard));
                all.complaint = Some(Cause::Year);
            }
            None => {}
        }
        if !word.is_own() {
            all.add_spellings(
                folded(text, word.span).as_str(),
                word.symbol.is_some(),
                in_sum,
            );
        }
        all
    }

    fn add_spellings(&mut self, word: &str, is_symbol: bool, in_sum: bool) {
        // Names and refusals cover other letter cases too, unless the word is one as written: `dBc` is no `dBC`.
        let (mut weakest, mut is_known): (Option<Cause>, bool) = (None, is_symbol);
        each_spelling(word, &mut |spelling, _, is_exact| {
            is_known |= is_exact && matches!(spelling.usage(), Use::Refused | Use::Name);
        });
        each_spelling(word, &mut |spelling, prefix, is_exact| {
            let (standing, cause) = match spelling.usage() {
                Use::Refused if is_exact || !is_known => (Standing::Hint, Cause::Refused(spelling)),
                Use::Name if !is_symbol && (is_exact || !is_known) => {
                    (Standing::Spelled, Cause::Name)
                }
                _ if !is_exact => return,
                Use::Plural => (Standing::Spelled, Cause::Plural),
                Use::Short => (Standing::Spelled, Cause::Abbreviation),
                Use::Standard => (Standing::Standard, Cause::Abbreviation),
                Use::Joined => (Standing::Other, Cause::RunTogether),
                Use::Sum if !in_sum => (Standing::Hint, Cause::Abbreviation),
                Use::Other | Use::Sum => (Standing::Other, Cause::Abbreviation),
                Use::Name | Use::Refused => return,
            };
            let is_symbol_in_other_case = spelling
                .term(0)
                .is_some_and(|term| term.row.ascii.eq_ignore_ascii_case(word));
            match standing {
                Standing::Spelled if is_symbol_in_other_case => self.complaint = Some(Cause::Case),
                Standing::Spelled => self.complaint = Some(cause),
                _ if matches!(cause, Cause::Refused(_)) => {
                    self.complaint.get_or_insert(cause);
                }
                _ => weakest = weakest.or(Some(cause)),
            }
            Meaning::spelled(spelling, prefix, standing)
                .into_iter()
                .for_each(|meaning| self.add(meaning));
        });
        if !is_symbol && !guess::is_prefix(word) {
            self.complaint = self.complaint.or(weakest);
        }
    }

    /// Adds the meanings in another letter case and, for a word that has none, what it may have been meant as.
    pub fn add_unlisted(&mut self, word: &Word, text: &str) {
        if word.is_own() || matches!(self.complaint, Some(Cause::Refused(_))) {
            return;
        }
        let spelled = folded(text, word.span);
        let (spelled, before) = (spelled.as_str(), self.iter().count());
        // A symbol in mixed case was typed with care: `Nm` is no slip for `nm`.
        let is_known = word.symbol.is_some() || self.plain().is_some();
        let is_mixed = spelled.bytes().any(|b| b.is_ascii_lowercase())
            && spelled.bytes().any(|b| b.is_ascii_uppercase());
        let (as_symbol, as_spelling) = match (is_known, is_mixed) {
            (true, true) => (Standing::Hint, Standing::Hint),
            (true, false) => (Standing::Folded, Standing::Rival),
            (false, _) => (Standing::Folded, Standing::Folded),
        };
        each_symbol_in_any_case(spelled, &mut |term| {
            // A unit of the wrong kind is likelier than a slip for a rare multiple: `rev` is no rontoelectronvolt.
            let is_far_fetched = is_known && !is_mixed && term.prefix != 0 && !is_listed(term);
            self.add(Meaning::of(
                term,
                if is_far_fetched {
                    Standing::Rival
                } else {
                    as_symbol
                },
            ));
        });
        each_spelling(spelled, &mut |spelling, prefix, is_exact| {
            if !is_exact
                && matches!(
                    spelling.usage(),
                    Use::Plural | Use::Short | Use::Other | Use::Joined
                )
            {
                let meaning = Meaning::spelled(spelling, prefix, as_spelling);
                meaning
                    .filter(|meaning| is_ordinary(meaning.first, spelled))
                    .into_iter()
                    .for_each(|m| self.add(m));
            }
        });
        if !is_known && self.complaint.is_none() {
            let has_other_case = self.iter().count() > before;
            self.complaint = Some(guess::guess(spelled, has_other_case, self));
        }
    }
}

impl Word {
    /// Whether it is a symbol that needs no second thought: not `a` alone, and not `Nm²`.
    #[inline]
    pub(super) fn is_plain(&self, is_alone: bool) -> bool {
        self.symbol.is_some_and(|term| {
            let is_lone_year = is_alone
                && self.own * self.outer == 36
                && term.prefix == 0
                && term.row.symbol == "a";
            let is_joined_power = term.row.is(mark::JOINED) && self.own != 6;
            term.row.is(mark::OWN) || !(is_lone_year || is_joined_power)
        })
    }

    fn is_own(&self) -> bool {
        self.symbol.is_some_and(|term| term.row.is(mark::OWN))
    }
}

/// `word` without `start`, which it has in either ASCII case, and whether the case agrees.
pub(super) fn strip_any_case<'a>(word: &'a str, start: &str) -> Option<(&'a str, bool)> {
    let (head, rest) = word.split_at_checked(start.len())?;
    head.eq_ignore_ascii_case(start)
        .then_some((rest, head == start))
}

/// Visits each spelling that `word` is in any case, with its prefix, and whether the case agrees.
fn each_spelling(word: &str, visit: &mut dyn FnMut(Spelling, u8, bool)) {
    let symbols = tables::prefix_symbols().map(|(index, symbol)| (index, symbol, false));
    let names = (0..)
        .zip(&PREFIXES)
        .flat_map(|(index, prefix)| [(index, prefix.name, true), (index, prefix.us_name, true)]);
    for (prefix, start, is_name) in symbols.chain(names.skip(1)) {
        let Some((rest, is_exact)) = strip_any_case(word, start) else {
            continue;
        };
        for spelling in
            tables::spellings_from(rest).take_while(|spelling| spelling.text().len() == rest.len())
        {
            if spelling.prefixes().has(prefix) && (spelling.usage() == Use::Name) == is_name {
                visit(spelling, prefix, is_exact && spelling.text() == rest);
            }
        }
    }
}

fn each_symbol_in_any_case(word: &str, visit: &mut dyn FnMut(Term)) {
    for (prefix, start) in tables::prefix_symbols() {
        let Some((rest, _)) = strip_any_case(word, start) else {
            continue;
        };
        for &(_, row) in SYMBOLS
            .iter()
            .filter(|(symbol, row)| symbol.eq_ignore_ascii_case(rest) && row.prefixes.has(prefix))
        {
            let term = Term {
                row,
                prefix,
                sixths: 6,
            };
            // The year and the speed of light are too rare as units for A and C to be slips for them.
            if !matches!(row.symbol, "a" | "c") && is_ordinary(term, word) {
                visit(term);
            }
        }
    }
}

/// Whether people use this multiple, or typed its prefix as it is. `pf` is a picofarad, but `pj` may be a petajoule.
fn is_ordinary(term: Term, word: &str) -> bool {
    let is_as_typed = word.starts_with(term.prefix().symbol)
        && word.bytes().any(|byte| byte.is_ascii_lowercase());
    (-15..=12).contains(&term.prefix().ten) || is_as_typed || is_listed(term)
}

fn is_listed(term: Term) -> bool {
    tables::AnyKind::all()
        .filter_map(|kind| kind.row())
        .flat_map(|kind| kind.listed)
        .flat_map(|unit| unit.terms)
        .any(|t| t.has_symbol_of(&term))
}
