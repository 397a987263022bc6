//! A text, taken apart.

use super::cursor::Cursor;
use crate::fault::{Fault, Span};
use crate::list::List;
use crate::tables::Term;
use crate::unit::MAX_SYMBOLS;

/// The most parts of a sum such as `1 d 2 h 30 min`.
pub const MAX_PARTS: usize = 5;

pub struct Written {
    pub amount: Amount,
    /// A sum has one for each number.
    pub words: List<Word, MAX_SYMBOLS>,
    pub divisor: Option<Divisor>,
    pub has_solidus: bool,
    /// Whether a space, and not a sign, joins a product.
    pub spaced_product: bool,
    /// One bit for the position of each word that is joined so.
    pub(super) spaced_words: u16,
    /// Whether it ends in parentheses that no sign joins to it, as `tex (g/km)` does.
    pub may_end_in_remark: bool,
    /// Empty for a bare number.
    pub unit_span: Span,
    /// The first liberty.
    pub liberty: Option<Fault>,
    /// A parenthesis that is never closed. The scan gets past it, so that a fix can be worked out.
    pub unclosed: Option<Span>,
}

impl Written {
    pub(super) const fn empty() -> Self {
        Self {
            amount: Amount {
                negative: false,
                numbers: List::new(Number::ZERO),
            },
            words: List::new(Word::new(Span::EMPTY, None)),
            divisor: None,
            has_solidus: false,
            spaced_product: false,
            spaced_words: 0,
            may_end_in_remark: false,
            unit_span: Span::EMPTY,
            liberty: None,
            unclosed: None,
        }
    }

    pub fn is_sum(&self) -> bool {
        self.amount.is_sum()
    }

    /// Whether only a space joins the word at this position to what stands before it.
    pub fn is_after_space(&self, position: usize) -> bool {
        self.spaced_words >> position & 1 == 1
    }

    /// Whether it has several words and no small letter, as `ML/MIN` does. `text` is what it was
    /// scanned from.
    pub fn is_compound_in_capitals(&self, text: &str) -> bool {
        let unit: &str = self.unit_span.of(text);
        self.words.len() > 1 && !unit.bytes().any(|byte| byte.is_ascii_lowercase())
    }

    /// Whether each word is a whole unit, and no factor of one.
    pub fn words_stand_alone(&self) -> bool {
        self.words.len() == 1 || self.is_sum()
    }
}

/// A number below the line, as the 100 of `l/100 km`. It is `digits / 10^decimals`.
#[derive(Clone, Copy)]
pub struct Divisor {
    pub span: Span,
    pub digits: u32,
    pub decimals: u8,
    /// The position of the word that it counts.
    pub word: u8,
    /// Whether it stands in parentheses.
    pub is_enclosed: bool,
}

/// The sign, and the one number or those of a sum. A unit alone has no number.
#[derive(Clone, Copy)]
pub struct Amount {
    pub negative: bool,
    pub numbers: List<Number, MAX_PARTS>,
}

impl Amount {
    pub fn is_sum(&self) -> bool {
        self.numbers.len() > 1
    }
}

/// `digits · 10^ten`, with any fraction.
#[derive(Clone, Copy)]
pub struct Number {
    pub span: Span,
    /// Where the digits end. Every digit before it counts, whatever separates them.
    pub(super) digits_end: u32,
    /// Their value, if there are at most 19.
    pub short: Option<u64>,
    pub ten: i32,
    pub fraction: Fraction,
    /// Whether it takes no liberty.
    pub is_regular: bool,
    /// In a sum, where its unit stands.
    pub unit_span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fraction {
    None,
    /// The digits are divided by this, as in `3/4`.
    Over(u32),
    /// This is added to the digits, as in `2 1/2` and `2½`.
    Plus {
        numerator: u32,
        denominator: u32,
        has_solidus: bool,
    },
}

impl Number {
    pub(super) const ZERO: Self = Self {
        span: Span::EMPTY,
        digits_end: 0,
        short: None,
        ten: 0,
        fraction: Fraction::None,
        is_regular: false,
        unit_span: Span::EMPTY,
    };

    /// Its digits, however many there are. `text` is what it was scanned from.
    pub fn digits(&self, text: &str) -> impl Iterator<Item = u8> {
        let span = Span {
            start: self.span.start,
            end: self.digits_end,
        };
        let mut cursor = Cursor::new(span.of(text));
        core::iter::from_fn(move || {
            while !cursor.is_at_end() && !cursor.is_at_digit() {
                cursor.bump();
            }
            cursor.eat_digit()
        })
    }
}

/// A symbol or a name, with exponents in sixths.
#[derive(Clone, Copy)]
pub struct Word {
    pub span: Span,
    /// Its reading, if it is a symbol.
    pub symbol: Option<Term>,
    /// The exponent written on it.
    pub own: i8,
    /// The exponent that a solidus or parentheses give it.
    pub outer: i8,
    pub place: Place,
}

/// What leaves the place of a word in doubt.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Certain,
    /// It follows the denominator without parentheses, as the K of `J/kg·K`, and so may belong
    /// above the line.
    Trailing,
    /// It follows a second solidus, as the s of `V/rad/s`, and so may divide the denominator.
    AfterSecondSolidus,
    /// It is left out, as the inches of `6ft1` are. Its span is that of its number.
    Implied,
}

impl Word {
    pub fn trails(&self) -> bool {
        self.place == Place::Trailing
    }

    pub(super) const fn new(span: Span, symbol: Option<Term>) -> Self {
        Self {
            span,
            symbol,
            own: 6,
            outer: 6,
            place: Place::Certain,
        }
    }
}
