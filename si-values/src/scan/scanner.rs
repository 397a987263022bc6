//! What the rules of the grammar share.

use super::cursor::Cursor;
use super::written::{Word, Written};
use crate::fault::{Cause, Fault, Span};
use crate::request::Request;

/// A text, how far it is read, and what has been found in it.
pub struct Scanner<'a, 'w> {
    pub request: &'a Request<'a>,
    pub cursor: Cursor<'a>,
    pub written: &'w mut Written,
}

impl Scanner<'_, '_> {
    /// Notes a liberty, if it is the first in the text.
    #[cold]
    pub fn note(&mut self, cause: Cause, span: Span) {
        let earlier: Option<&Fault> = self.written.liberty.as_ref();
        if earlier.is_none_or(|earlier| span.start < earlier.span.start) {
            self.written.liberty = Some(cause.at(span));
        }
    }

    /// The same for the text from `start` to the cursor.
    #[cold]
    pub fn note_since(&mut self, cause: Cause, start: usize) {
        self.note(cause, self.cursor.since(start));
    }

    pub fn push(&mut self, word: Word) -> Result<(), Fault> {
        if self.written.words.push(word) {
            Ok(())
        } else {
            Err(Cause::TooManySymbols.at(word.span))
        }
    }

    /// The words from the one at this position on.
    pub fn words_from(&mut self, first: usize) -> &mut [Word] {
        self.written.words.get_mut(first..).unwrap_or(&mut [])
    }
}
