//! The grammar: text becomes numbers and words, with a note of the first liberty that it takes.

mod cursor;
mod exponent;
mod fraction;
mod number;
mod quantity;
mod unit;
mod word;

pub(super) use exponent::multiply;
pub(super) use number::Number;
pub(super) use word::{Word, folded};

use super::{Cause, Fault, MAX_BYTES, Options, Parsed, Span};
use crate::unit::MAX_SYMBOLS;
use cursor::Cursor;

/// The most parts of a sum such as `1 d 2 h 30 min`.
pub(super) const MAX_PARTS: usize = 5;

/// A text, taken apart.
pub(super) struct Written {
    pub negative: bool,
    numbers: [Number; MAX_PARTS],
    number_count: u8,
    words: [Word; MAX_SYMBOLS],
    word_count: u8,
    pub divisor: u32,
    pub has_solidus: bool,
    /// Whether a space, and not a sign, joins a product.
    pub spaced_product: bool,
    /// Empty for a bare number.
    pub unit_span: Span,
    /// The first liberty.
    pub liberty: Option<Fault>,
    /// A fault that no reading lets pass, but which the scan got past, so that a fix can be worked out.
    pub refusal: Option<Fault>,
}

impl Written {
    pub const EMPTY: Self = Self {
        negative: false,
        numbers: [Number::ZERO; MAX_PARTS],
        number_count: 0,
        words: [Word::EMPTY; MAX_SYMBOLS],
        word_count: 0,
        divisor: 1,
        has_solidus: false,
        spaced_product: false,
        unit_span: Span { start: 0, end: 0 },
        liberty: None,
        refusal: None,
    };

    pub fn numbers(&self) -> &[Number] {
        &self.numbers[..usize::from(self.number_count)]
    }

    pub fn words(&self) -> &[Word] {
        &self.words[..usize::from(self.word_count)]
    }

    /// A sum has one word for each number.
    pub fn is_sum(&self) -> bool {
        self.number_count > 1
    }
}

struct Scanner<'a, 'w> {
    cursor: Cursor<'a>,
    options: &'w Options<'a>,
    written: &'w mut Written,
}

impl Scanner<'_, '_> {
    #[cold]
    fn note(&mut self, cause: Cause, span: Span) {
        if self
            .written
            .liberty
            .is_none_or(|earlier| span.start < earlier.span.start)
        {
            self.written.liberty = Some(cause.at(span));
        }
    }

    /// The text from `start` to the cursor.
    fn since(&self, start: usize) -> Span {
        Span::new(start, self.cursor.at)
    }

    /// A fault at the next signature.
    #[cold]
    fn fault_here(&self, cause: Cause) -> Fault {
        cause.at(Span::new(self.cursor.at, self.cursor.next().at))
    }

    /// A fault in all that is left.
    #[cold]
    fn fault_in_rest(&self, cause: Cause) -> Fault {
        cause.at(Span::new(
            self.cursor.at,
            self.cursor.text.trim_end().len().max(self.cursor.at),
        ))
    }
}

impl Parsed<'_> {
    /// text = [ space ] ( quantity | unit ) [ space ]
    pub(super) fn scan(&mut self) -> Result<(), Fault> {
        let request = &self.request;
        if request.text.len() > MAX_BYTES {
            let start = (0..=MAX_BYTES)
                .rfind(|&at| request.text.is_char_boundary(at))
                .unwrap_or(0);
            return Err(Cause::TooLong.at(Span::new(start, request.text.len())));
        }
        let cursor = Cursor {
            text: request.text,
            at: 0,
        };
        let mut scanner = Scanner {
            cursor,
            options: &request.options,
            written: &mut self.written,
        };
        scanner.cursor.skip_spaces();
        if scanner.cursor.is_at_end() {
            return Err(Cause::Empty.at(scanner.since(0)));
        }
        if request.unit_only {
            scanner.unit_alone()
        } else {
            scanner.quantity()
        }?;
        scanner.cursor.skip_spaces();
        if !scanner.cursor.is_at_end() {
            return Err(scanner.fault_here(Cause::Unexpected));
        }
        if request.options.strict {
            if let Some(span) = cursor.first_look_alike() {
                scanner.note(Cause::LookAlike, span);
            }
        }
        Ok(())
    }
}
