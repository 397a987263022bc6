//! What one word may mean.

use crate::fault::Cause;
use crate::list::List;
use crate::tables::{Spelling, Term, Use};

/// When a meaning is taken.
#[derive(Clone, Copy, PartialEq)]
pub enum Standing {
    /// The word is this symbol.
    Symbol,
    /// The word is a name or an abbreviation of it.
    Spelled,
    /// The standards' other meaning, which the target kind chooses even in a literal.
    Standard,
    /// A listed meaning, which the target kind chooses.
    Other,
    /// The same, but in a compound people mean it sooner than the plain one.
    Likely,
    /// The word in another letter case, which the target kind chooses.
    Folded,
    /// Never taken, but likely enough to make another meaning ambiguous.
    Rival,
    /// Only ever suggested.
    Hint,
}

#[derive(Clone, Copy)]
pub struct Meaning {
    pub first: Term,
    pub second: Option<Term>,
    /// Whether an exponent on the word belongs to the second symbol alone.
    pub is_split: bool,
    /// Whether it counts things, which it does only in a rate.
    pub is_count: bool,
    /// The power of ten that a hint moves into the number.
    pub ten: i8,
    pub standing: Standing,
}

impl Meaning {
    pub(super) const FILLER: Self = Self::of(Term::METRE, Standing::Hint);

    pub const fn of(first: Term, standing: Standing) -> Self {
        Self {
            first,
            second: None,
            is_split: false,
            is_count: false,
            ten: 0,
            standing,
        }
    }

    /// Two symbols that are run together.
    pub const fn split(first: Term, second: Term, standing: Standing) -> Self {
        Self {
            second: Some(second),
            is_split: true,
            ..Self::of(first, standing)
        }
    }

    /// The reading of a spelling, if it has one, under a prefix.
    pub fn spelled(spelling: Spelling, prefix: u8, standing: Standing) -> Option<Self> {
        let first: Term = spelling.term(0)?;
        Some(Self {
            first: if prefix == 0 {
                first
            } else {
                first.with_prefix(prefix)
            },
            second: spelling.term(1),
            is_split: spelling.usage() == Use::Joined,
            is_count: spelling.usage() == Use::Count,
            ten: 0,
            standing,
        })
    }

    /// Whether the word is read so as it stands.
    pub const fn is_plain(&self) -> bool {
        matches!(self.standing, Standing::Symbol | Standing::Spelled)
    }

    fn has_unit_of(&self, other: &Self) -> bool {
        self.first == other.first && self.second == other.second && self.is_split == other.is_split
    }
}

/// The meanings of a word, with the plain one first if there is one.
pub struct Meanings {
    list: List<Meaning, 8>,
    /// What the tables hold against the word, at least in strict reading.
    pub complaint: Option<Cause>,
    /// Whether it means something in another letter case.
    pub has_other_case: bool,
}

impl Meanings {
    pub const NONE: Self = Self {
        list: List::new(Meaning::FILLER),
        complaint: None,
        has_other_case: false,
    };

    pub fn all(&self) -> &[Meaning] {
        &self.list
    }

    pub fn has_plain(&self) -> bool {
        self.list.first().is_some_and(Meaning::is_plain)
    }

    pub fn add(&mut self, meaning: Meaning) {
        if self
            .list
            .iter()
            .any(|earlier| earlier.has_unit_of(&meaning))
        {
            return;
        }
        let goes_first: bool = meaning.is_plain() && !self.has_plain();
        if self.list.push(meaning) {
            let last: usize = self.list.len() - 1;
            self.list.swap(if goes_first { 0 } else { last }, last);
        } else if meaning.standing != Standing::Hint {
            self.give_up_others();
        }
    }

    /// Keeps the meanings that pass a test.
    pub fn retain(&mut self, keeps: &dyn Fn(&Meaning) -> bool) {
        let all = self.list;
        self.list.clear();
        for meaning in all.iter().filter(|meaning| keeps(meaning)) {
            _ = self.list.push(*meaning);
        }
    }

    /// The meaning that finds no room could be the right one, so no other may be taken in its place.
    fn give_up_others(&mut self) {
        for meaning in self.list.iter_mut() {
            if !meaning.is_plain() {
                meaning.standing = Standing::Hint;
            }
        }
    }
}
