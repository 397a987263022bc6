//! Where a symbol or a name ends.

use super::cursor::is_word;
use super::{Cursor, Scanner};
use crate::buffer::Text;
use crate::read::Span;
use crate::tables::{self, Term, mark};

/// A symbol or a name, with exponents in sixths.
#[derive(Clone, Copy)]
pub struct Word {
    pub span: Span,
    /// Its reading, if it is a symbol.
    pub symbol: Option<Term>,
    /// The exponent written on it.
    pub own: i16,
    /// The exponent that a solidus or parentheses give it.
    pub outer: i16,
    /// Whether it follows the denominator without parentheses, as the K of `J/kg·K`, and so may belong above the line.
    pub trails: bool,
}

impl Word {
    pub(super) const EMPTY: Self = Self {
        span: Span { start: 0, end: 0 },
        symbol: None,
        own: 0,
        outer: 0,
        trails: false,
    };
}

/// A word with its characters folded, or nothing if it is longer than any spelling.
pub fn folded(text: &str, span: Span) -> Text<72> {
    let mut cursor = Cursor {
        text: span.of(text),
        at: 0,
    };
    let mut word = Text::EMPTY;
    while !cursor.is_at_end() {
        let c = if cursor.skip_spaces() {
            ' '
        } else {
            cursor.bump()
        };
        if !word.push(c.encode_utf8(&mut [0; 4])) {
            return Text::EMPTY;
        }
    }
    word
}

impl Scanner<'_, '_> {
    /// word = phrase | letters [ "{" qualifier "}" ]
    pub(super) fn word(&mut self) -> Word {
        let start = self.cursor;
        let mut span = self.word_span(start);
        let mut symbol = self.symbol(span);
        self.cursor.at = span.end as usize;
        let may_go_on = match self.cursor.peek() {
            ' ' | '-' | '.' | '(' => true,
            '3' | '³' | '^' => symbol.is_some_and(|term| term.row.is(mark::JOINED)),
            _ => false,
        };
        if may_go_on && !symbol.is_some_and(|term| term.row.is(mark::OWN)) {
            if let Some(end) = self.phrase(start, span) {
                self.cursor = end;
                (span, symbol) = (self.since(start.at), None);
            }
        }
        Word {
            span,
            symbol,
            own: 6,
            outer: 6,
            trails: false,
        }
    }

    /// The letters at a cursor. They include the 2 of H2O.
    pub(super) fn word_span(&self, mut cursor: Cursor<'_>) -> Span {
        let start = cursor.at;
        while let Some(c) = cursor.eat_if(is_word) {
            if matches!(c, 'H' | 'h') && cursor.peek() == '2' {
                cursor.eat_word("2O");
            }
        }
        if cursor.peek() == '{' && cursor.at > start {
            while cursor.eat_if(|c| c != '}').is_some() {}
            cursor.eat('}');
        }
        Span::new(start, cursor.at)
    }

    /// The end of the longest spelling that starts with the word `first` and goes on past it.
    pub(super) fn phrase<'a>(&self, start: Cursor<'a>, first: Span) -> Option<Cursor<'a>> {
        let word = folded(start.text, first);
        let ends = tables::spellings_from(word.as_str()).filter_map(|spelling| {
            let mut end = start;
            let is_longer = end.eat_word(spelling.text()) && end.at > first.end as usize;
            // In `miles per hour squared`, the hour alone is squared.
            let is_cut_off = spelling.text().contains(" per ")
                && ({ end }.eat_word(" squared") || { end }.eat_word(" cubed"));
            (is_longer && !is_cut_off).then_some(end)
        });
        if word.len() == 0 {
            None
        } else {
            ends.max_by_key(|end| end.at)
        }
    }

    /// The reading of a word as a symbol. A unit of one's own wins over the table.
    pub(super) fn symbol(&self, span: Span) -> Option<Term> {
        let own = |is_meant: &dyn Fn(&str) -> bool| -> Option<Term> {
            self.options.own_units?.find(is_meant).map(|row| Term {
                row,
                prefix: 0,
                sixths: 6,
            })
        };
        let find = |word: &str| -> Option<Term> {
            // With a `gal` of one's own, `GAL` and `gals` must not lead to the table's.
            let is_slip = |symbol: &str| {
                let singular: &str = word.strip_suffix(['s', 'S']).unwrap_or(word);
                !self.options.strict
                    && (word.eq_ignore_ascii_case(symbol) || singular.eq_ignore_ascii_case(symbol))
            };
            own(&|symbol| symbol == word)
                .or_else(|| tables::symbol(word))
                .or_else(|| own(&is_slip))
        };
        let word = span.of(self.cursor.text);
        find(word).or_else(|| {
            if word.is_ascii() {
                None
            } else {
                find(folded(self.cursor.text, span).as_str())
            }
        })
    }
}
