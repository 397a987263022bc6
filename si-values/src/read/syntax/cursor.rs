//! Characters, with their variants folded into one each.

use crate::read::Span;
use crate::tables::SUPERSCRIPTS;

/// What `peek` gives at the end. A NUL in the text is folded to something else.
pub(super) const END: char = '\0';

/// The character that the grammar knows `c` as, and whether `c` merely looks like it.
fn fold(c: char) -> (char, bool) {
    match c {
        END => (char::REPLACEMENT_CHARACTER, false),
        '\t'..='\r' | '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{205f}' => (' ', false),
        '\u{b5}' => ('μ', false),
        '\u{2126}' => ('Ω', false),
        '\u{212a}' => ('K', false),
        '\u{212b}' => ('Å', false),
        '−' => ('-', false),
        '⋅' | '∙' => ('·', false),
        '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{3000}' | '\u{feff}' => (' ', true),
        '\u{2010}'..='\u{2014}' => ('-', true),
        '•' | '‧' | '・' | '\u{387}' => ('·', true),
        '⁄' | '∕' => ('/', true),
        'º' | '˚' => ('°', true),
        '’' | '‘' | '´' => ('\'', true),
        '”' | '“' => ('"', true),
        '\u{ff01}'..='\u{ff5e}' => (char::from((c as u32 - 0xfee0) as u8), true),
        _ => (c, false),
    }
}

pub(super) fn superscript_digit(c: char) -> Option<u32> {
    if c.is_ascii() {
        None
    } else {
        (0..)
            .zip(SUPERSCRIPTS)
            .find(|pair| pair.1 == c)
            .map(|pair| pair.0)
    }
}

/// Whether `c` can be part of a symbol or a name. Any character that the grammar has no use for can.
pub(super) fn is_word(c: char) -> bool {
    if c.is_ascii() {
        c.is_ascii_alphabetic() || matches!(c, '_' | '%' | '\'' | '"')
    } else {
        !matches!(c, '·' | '×' | '√' | '¹' | '²' | '³' | '⁰'..='⁻' | '¼'..='¾' | '⅐'..='⅞' | '…' | '±')
    }
}

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl Cursor<'_> {
    /// The next character and its length.
    fn front(&self) -> (char, usize) {
        match self.text.as_bytes().get(self.at) {
            Some(&byte @ b' '..0x80) => (byte.into(), 1),
            Some(_) => self.rare_front(),
            None => (END, 0),
        }
    }

    fn rare_front(&self) -> (char, usize) {
        let next = self
            .text
            .get(self.at..)
            .and_then(|rest| rest.chars().next());
        next.map_or((END, 0), |c| (fold(c).0, c.len_utf8()))
    }

    pub fn peek(&self) -> char {
        self.front().0
    }

    /// The cursor one character on.
    pub fn next(mut self) -> Self {
        self.bump();
        self
    }

    pub fn bump(&mut self) -> char {
        let (c, length) = self.front();
        self.at += length;
        c
    }

    pub fn is_at_end(&self) -> bool {
        self.at >= self.text.len()
    }

    pub fn is_at_digit(&self) -> bool {
        self.peek().is_ascii_digit()
    }

    pub fn eat_if(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        let (c, length) = self.front();
        (length > 0 && wanted(c)).then(|| {
            self.at += length;
            c
        })
    }

    pub fn eat(&mut self, wanted: char) -> bool {
        self.eat_if(|c| c == wanted).is_some()
    }

    /// Takes all of `text`, in either ASCII case, or nothing. One space in it takes any number of them.
    pub fn eat_text(&mut self, text: &str) -> bool {
        let mut ahead = *self;
        let matches = text.chars().all(|wanted| match wanted {
            ' ' => ahead.skip_spaces(),
            _ => ahead.bump().eq_ignore_ascii_case(&wanted),
        });
        if matches {
            *self = ahead;
        }
        matches
    }

    /// The same, if no word goes on after it.
    pub fn eat_word(&mut self, word: &str) -> bool {
        let mut ahead = *self;
        let matches = ahead.eat_text(word) && !is_word(ahead.peek());
        if matches {
            *self = ahead;
        }
        matches
    }

    pub fn skip_spaces(&mut self) -> bool {
        let start = self.at;
        while self.eat(' ') {}
        self.at > start
    }

    /// The cursor past any spaces.
    pub fn after_spaces(mut self) -> Self {
        self.skip_spaces();
        self
    }

    /// Takes an optional sign, and tells whether it is a minus.
    pub fn eat_sign(&mut self) -> bool {
        self.eat_if(|c| matches!(c, '-' | '+')) == Some('-')
    }

    /// Takes digits, and returns their value, which saturates, and their count.
    pub fn eat_digits(&mut self) -> (u64, usize) {
        let (mut value, mut count): (u64, usize) = (0, 0);
        while let Some(digit) = self.eat_if(|c| c.is_ascii_digit()) {
            value = value
                .saturating_mul(10)
                .saturating_add(u64::from(digit as u8 - b'0'));
            count += 1;
        }
        (value, count)
    }

    /// Takes a whole number in superscripts, which saturates.
    pub fn eat_superscript(&mut self) -> Option<i32> {
        let mut ahead = *self;
        let negative = ahead.eat_if(|c| matches!(c, '⁻' | '⁺')) == Some('⁻');
        let mut size: u32 = superscript_digit(ahead.bump())?;
        while let Some(digit) = superscript_digit(ahead.peek()) {
            size = (size * 10 + digit).min(MAX_POWER);
            ahead.bump();
        }
        *self = ahead;
        Some(if negative {
            -(size as i32)
        } else {
            size as i32
        })
    }

    /// Takes a whole number with an optional sign, which saturates.
    pub fn eat_integer(&mut self) -> Option<i32> {
        let mut ahead = *self;
        let negative = ahead.eat_sign();
        let (size, 1..) = ahead.eat_digits() else {
            return None;
        };
        *self = ahead;
        let size = size.min(MAX_POWER.into()) as i32;
        Some(if negative { -size } else { size })
    }

    pub fn first_look_alike(&self) -> Option<Span> {
        let (at, c) = self
            .text
            .char_indices()
            .find(|(_, c)| !c.is_ascii() && fold(*c).1)?;
        Some(Span::new(at, at + c.len_utf8()))
    }
}

/// Where exponents saturate. No number and unit can bring 10 to this power back into range.
const MAX_POWER: u32 = 1_000_000;
