//! A place in a text, which sees each character as the grammar knows it.

use super::character::{END, fold, is_word, superscript_digit, vulgar_fraction};
use crate::fault::Span;

/// Where exponents saturate. No number and unit can bring 10 to this power back into range.
const MAX_POWER: u32 = 1_000_000;

/// It is `Copy`, so a rule looks ahead with a copy, and keeps that if it matches.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
}

/// A run of digits.
#[derive(Clone, Copy)]
pub struct DigitRun {
    /// It saturates.
    pub value: u64,
    pub count: usize,
}

impl<'a> Cursor<'a> {
    pub const fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    /// The next character and its length.
    fn front(&self) -> (char, usize) {
        match self.text.as_bytes().get(self.at) {
            Some(&byte @ b' '..0x80) => (byte.into(), 1),
            Some(_) => self.rare_front(),
            None => (END, 0),
        }
    }

    #[inline(never)]
    fn rare_front(&self) -> (char, usize) {
        match self.rest().chars().next() {
            Some(c) => (fold(c), c.len_utf8()),
            None => (END, 0),
        }
    }

    /// What is left, as it is written.
    pub fn rest(&self) -> &'a str {
        self.text.get(self.at..).unwrap_or("")
    }

    pub fn peek(&self) -> char {
        self.front().0
    }

    pub fn bump(&mut self) -> char {
        let (c, length) = self.front();
        self.at += length;
        c
    }

    /// The cursor one character on.
    pub fn next(mut self) -> Self {
        self.bump();
        self
    }

    /// The cursor at the end of a span.
    pub const fn after(self, span: Span) -> Self {
        Self {
            at: span.end as usize,
            ..self
        }
    }

    /// The cursor past any spaces.
    pub fn after_spaces(mut self) -> Self {
        self.skip_spaces();
        self
    }

    /// The text from `start` to here.
    pub fn since(&self, start: usize) -> Span {
        Span::new(start, self.at)
    }

    /// The next character.
    pub fn here(&self) -> Span {
        self.next().since(self.at)
    }

    /// All that is left, without the spaces at its end.
    pub fn to_end(self) -> Span {
        Span::new(self.at, self.at + self.rest().trim_end().len())
    }

    pub fn is_at_end(&self) -> bool {
        self.at >= self.text.len()
    }

    pub fn is_at_digit(&self) -> bool {
        self.peek().is_ascii_digit()
    }

    pub fn is_at_word(&self) -> bool {
        is_word(self.peek())
    }

    /// Whether a decimal marker and a digit come next.
    pub fn is_at_decimals(&self) -> bool {
        matches!(self.peek(), '.' | ',') && self.next().is_at_digit()
    }

    pub fn is_at_number(&self) -> bool {
        self.is_at_digit() || self.is_at_decimals() || vulgar_fraction(self.peek()).is_some()
    }

    /// Whether `word` comes next, as [`eat_word`](Self::eat_word) takes it.
    pub fn is_at(mut self, word: &str) -> bool {
        self.eat_word(word)
    }

    pub fn eat(&mut self, wanted: char) -> bool {
        let (c, length) = self.front();
        if c == wanted {
            self.at += length;
        }
        c == wanted
    }

    /// Takes all of `text`, in either ASCII case, or nothing. One space in it takes any number.
    pub fn eat_text(&mut self, text: &str) -> bool {
        let mut ahead: Self = *self;
        for wanted in text.chars() {
            let matches: bool = match wanted {
                ' ' => ahead.skip_spaces(),
                _ => ahead.bump().eq_ignore_ascii_case(&wanted),
            };
            if !matches {
                return false;
            }
        }
        *self = ahead;
        true
    }

    /// The same, if no word goes on after it.
    pub fn eat_word(&mut self, word: &str) -> bool {
        let mut ahead: Self = *self;
        let matches: bool = ahead.eat_text(word) && !ahead.is_at_word();
        if matches {
            *self = ahead;
        }
        matches
    }

    /// Takes any spaces, and tells whether there were some.
    pub fn skip_spaces(&mut self) -> bool {
        let start: usize = self.at;
        while self.eat(' ') {}
        self.at > start
    }

    /// Takes an optional sign, and tells whether it is a minus.
    pub fn eat_sign(&mut self) -> bool {
        !self.eat('+') && self.eat('-')
    }

    pub fn eat_digit(&mut self) -> Option<u8> {
        let (c @ '0'..='9', length) = self.front() else {
            return None;
        };
        self.at += length;
        Some(c as u8 - b'0')
    }

    /// Takes one digit or more.
    pub fn eat_digits(&mut self) -> Option<DigitRun> {
        let mut run = DigitRun { value: 0, count: 0 };
        while let Some(digit) = self.eat_digit() {
            run.value = run.value.saturating_mul(10).saturating_add(digit.into());
            run.count += 1;
        }
        (run.count > 0).then_some(run)
    }

    /// Takes a whole number with an optional sign, which saturates.
    pub fn eat_integer(&mut self) -> Option<i32> {
        let mut ahead: Self = *self;
        let negative: bool = ahead.eat_sign();
        let size = ahead.eat_digits()?.value.min(MAX_POWER.into()) as i32;
        *self = ahead;
        Some(if negative { -size } else { size })
    }

    /// The same in superscripts.
    pub fn eat_superscript(&mut self) -> Option<i32> {
        let mut ahead: Self = *self;
        let negative: bool = !ahead.eat('⁺') && ahead.eat('⁻');
        let mut size: u32 = superscript_digit(ahead.bump())?;
        while let Some(digit) = superscript_digit(ahead.peek()) {
            size = MAX_POWER.min(size * 10 + digit);
            ahead.bump();
        }
        *self = ahead;
        Some(if negative {
            -(size as i32)
        } else {
            size as i32
        })
    }
}
