//! Tokens as text, with the way back from each byte to its token.

use super::{fragment, rust_number};
use crate::error::{Error, Extent, Result};
use crate::text::last_char;
use crate::tokens;
use proc_macro2::{Delimiter, Group, Literal, Span, TokenTree};
use si_values::tables::{AnyKind, KindId};
use si_values::unit::{Angles, Compound};
use si_values::{Form, Options, Request};
use std::ops::Range;

/// A literal in either form.
pub struct Source {
    pub text: String,
    pub form: Form,
    /// Those of the prelude that the macro came from.
    pub angles: Angles,
    /// The units that it takes if it is a number alone.
    pub bare: Vec<BareUnit>,
    /// Whether it is all that `si!` or `unit!` was given, so that an error may name the other.
    pub(super) is_whole_call: bool,
    pub(super) pieces: Vec<Piece>,
}

/// What a unit means for one kind, which for `rpm` is not what it means for another.
#[derive(Clone, Copy)]
pub struct BareUnit {
    pub kind: AnyKind,
    pub unit: Compound,
}

/// A token, and where it starts in the text.
pub(super) struct Piece {
    pub start: usize,
    span: Span,
}

impl Source {
    pub fn new(tokens: &[TokenTree]) -> Result<Self> {
        let tokens = fragment::unfold(tokens);
        if let [token] = &*tokens {
            if let Some(text) = tokens::string(token) {
                let span = token.span();
                return Ok(Self::of(text, Form::String, vec![Piece { start: 0, span }]));
            }
        }
        let mut writer = Writer::default();
        writer.tokens(&tokens)?;
        let source = Self::of(writer.text, Form::Tokens, writer.pieces);
        for place in &writer.numbers {
            if let Some(message) = rust_number::complaint(&source.text, place.clone()) {
                return Err(Error::at(source.extent_of(place.clone()), message));
            }
        }
        Ok(source)
    }

    fn of(text: String, form: Form, pieces: Vec<Piece>) -> Self {
        Self {
            text,
            form,
            angles: Angles::Ordinary,
            bare: Vec::new(),
            is_whole_call: false,
            pieces,
        }
    }

    /// Another text that is read as this one is, and that no error points to.
    pub(super) fn with_text(&self, text: String) -> Self {
        Self {
            angles: self.angles,
            ..Self::of(text, self.form, Vec::new())
        }
    }

    pub fn extent(&self) -> Extent {
        self.extent_of(0..self.text.len())
    }

    /// The tokens that a range of the text touches.
    pub(super) fn extent_of(&self, range: Range<usize>) -> Extent {
        let last_byte = range.end.saturating_sub(1).max(range.start);
        Extent {
            first: self.span_at(range.start),
            last: self.span_at(last_byte),
        }
    }

    fn span_at(&self, offset: usize) -> Span {
        let mut span = Span::call_site();
        for piece in &self.pieces {
            if piece.start <= offset {
                span = piece.span;
            }
        }
        span
    }

    /// What the parser is asked: to read the text strictly.
    pub(super) fn request(&self, unit_only: bool, target: Option<AnyKind>) -> Request<'_> {
        let options = Options {
            strict: true,
            is_stored: false,
            marker: None,
            form: self.form,
            angles: self.angles,
            own_units: None,
        };
        Request {
            text: &self.text,
            options,
            target,
            unit_only,
            bare: target.and_then(|kind| self.bare_unit(kind)),
        }
    }

    /// A number alone is a whole `Ratio` already, so that `1` is 100 % beside any unit.
    fn bare_unit(&self, kind: AnyKind) -> Option<&Compound> {
        let meaning: &BareUnit = self.bare.iter().find(|meaning| meaning.kind == kind)?;
        (kind.id != KindId::RATIO).then_some(&meaning.unit)
    }
}

/// Writes tokens as text. It puts spaces in by rule, since rustfmt moves those of the source.
#[derive(Default)]
struct Writer {
    text: String,
    pieces: Vec<Piece>,
    /// Where each number stands in the text.
    numbers: Vec<Range<usize>>,
    /// Whether a space must keep the last token from a word that follows.
    is_after_word: bool,
}

impl Writer {
    fn tokens(&mut self, tokens: &[TokenTree]) -> Result<()> {
        for token in tokens {
            match token {
                TokenTree::Ident(ident) => {
                    self.word(ident.to_string().trim_start_matches("r#"), ident.span());
                }
                TokenTree::Punct(punct) if punct.as_char() == '%' => self.word("%", punct.span()),
                TokenTree::Punct(punct) => self.sign(punct.as_char(), punct.span()),
                TokenTree::Literal(literal) => self.number(literal)?,
                TokenTree::Group(group) => self.group(group)?,
            }
        }
        Ok(())
    }

    fn number(&mut self, literal: &Literal) -> Result<()> {
        let number = literal.to_string();
        if !matches!(number.as_bytes(), [b'0'..=b'9' | b'-', ..]) {
            let message =
                "a literal is either tokens, as in `20 degC`, or one string, as in `\"20 °C\"`";
            return Err(Error::new(literal, message));
        }
        self.word(&number, literal.span());
        let end = self.text.len();
        self.numbers.push(end - number.len()..end);
        Ok(())
    }

    fn group(&mut self, group: &Group) -> Result<()> {
        let (open, close) = match group.delimiter() {
            Delimiter::Parenthesis | Delimiter::None => ('(', ')'),
            Delimiter::Bracket => ('[', ']'),
            Delimiter::Brace => ('{', '}'),
        };
        if last_char(&self.text).is_ascii_digit() {
            self.text.push(' ');
        }
        self.sign(open, group.span_open());
        let inside: Vec<TokenTree> = tokens::trees(group.stream());
        self.tokens(&fragment::unfold(&inside))?;
        self.sign(close, group.span_close());
        self.is_after_word = true;
        Ok(())
    }

    fn word(&mut self, word: &str, span: Span) {
        if self.is_after_word {
            self.text.push(' ');
        }
        self.begin(span);
        self.text.push_str(word);
        self.is_after_word = true;
    }

    fn sign(&mut self, sign: char, span: Span) {
        self.begin(span);
        self.text.push(sign);
        self.is_after_word = false;
    }

    fn begin(&mut self, span: Span) {
        let start = self.text.len();
        self.pieces.push(Piece { start, span });
    }
}
