//! The meanings of all the words of a text.

use super::meaning::{Meaning, Meanings, Standing};
use super::word;
use crate::fault::{Cause, Fault, Span};
use crate::list::List;
use crate::request::Request;
use crate::scan::{Place, Word, Written};
use crate::unit::MAX_SYMBOLS;
use core::ops::Range;

/// Words with more meanings than this between them have far too many combinations to try.
pub const MAX_MEANINGS: usize = 24;

pub struct Lexicon {
    /// Those of the first word, then those of the second, and so on.
    pub meanings: List<Meaning, MAX_MEANINGS>,
    /// One for each word.
    pub entries: List<Entry, MAX_SYMBOLS>,
    /// The first word that is not read as it stands.
    pub unread: Option<Unread>,
    /// The first word before that which a trade writes for something else.
    pub trade_word: Option<Fault>,
}

#[derive(Clone, Copy)]
pub struct Unread {
    pub span: Span,
    pub complaint: Option<Cause>,
    pub has_other_case: bool,
}

#[derive(Clone, Copy)]
pub struct Entry {
    start: u8,
    end: u8,
}

impl Entry {
    /// The positions of the word's meanings.
    pub fn positions(&self) -> Range<usize> {
        self.start.into()..self.end.into()
    }
}

impl Lexicon {
    pub const EMPTY: Self = Self {
        meanings: List::new(Meaning::FILLER),
        entries: List::new(Entry { start: 0, end: 0 }),
        unread: None,
        trade_word: None,
    };

    /// Takes the meanings that the tables give, and those that `extend` adds to them. It is filled in
    /// place, since to return it would take its room on the stack twice.
    #[inline(never)]
    pub fn fill(
        &mut self,
        written: &Written,
        request: &Request<'_>,
        extend: &dyn Fn(&Word, &mut Meanings),
    ) {
        for word in written.words.iter() {
            let mut meanings = Meanings::NONE;
            match word.place {
                // Only the second word is ever implied, so the meanings so far are the first one's.
                Place::Implied => word::add_implied(&self.meanings, &mut meanings),
                Place::Certain | Place::Trailing | Place::AfterSecondSolidus => {
                    word::add_meanings(word, written, request, &mut meanings);
                }
            }
            extend(word, &mut meanings);
            let later_words: usize = written.words.len() - 1 - self.entries.len();
            self.add(&meanings, later_words);
            self.note_faults(word, &meanings, request.options.strict);
        }
    }

    fn add(&mut self, meanings: &Meanings, later_words: usize) {
        let start: usize = self.meanings.len();
        // Each later word is sure of a place for its plain meaning.

        let all_fit: bool = start + meanings.all().len() + later_words <= MAX_MEANINGS;
        for &meaning in meanings.all() {
            if all_fit || (meaning.is_plain() && self.meanings.len() == start) {
                _ = self.meanings.push(meaning);
            }
        }
        _ = self.entries.push(Entry {
            start: start as u8,
            end: self.meanings.len() as u8,
        });
    }

    /// Keeps what a refusal would blame.
    fn note_faults(&mut self, word: &Word, meanings: &Meanings, strict: bool) {
        if self.unread.is_some() {
            return;
        }
        let passes: bool = match meanings.all().first() {
            Some(meaning) if strict => meaning.standing == Standing::Symbol,
            Some(meaning) => meaning.is_plain(),
            None => false,
        };
        if !passes {
            self.unread = Some(Unread {
                span: word.span,
                complaint: meanings.complaint,
                has_other_case: meanings.has_other_case,
            });
        } else if let Some(cause @ Cause::Refused(_)) = meanings.complaint {
            self.trade_word.get_or_insert(cause.at(word.span));
        }
    }

    /// The likeliest meaning of the word at this position.
    pub fn first(&self, word: usize) -> Option<&Meaning> {
        self.meanings
            .get(self.entries.get(word)?.positions())?
            .first()
    }

    /// What the word at this position means as it stands.
    pub fn plain(&self, word: usize) -> Option<&Meaning> {
        self.first(word).filter(|meaning| meaning.is_plain())
    }
}
