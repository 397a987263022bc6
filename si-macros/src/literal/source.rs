//! Tokens as text, with the way back from each byte to its token.

use crate::error::{Error, Extent, Result};
use crate::tokens;
use proc_macro2::{Delimiter, Span, TokenTree};
use si_values::tables::AnyKind;
use si_values::{Fault, Form, Options, Reading, Request};
use std::ops::Range;

const SUFFIXES: [&str; 14] = [
    "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128",
    "usize",
];

/// A literal in either form.
pub struct Source {
    pub text: String,
    pub form: Form,
    /// Whether it is all that `si!` or `unit!` was given, so that an error may point to the other macro.
    pub(super) is_whole_call: bool,
    /// Where each token starts in the text.
    pub(super) pieces: Vec<(usize, Span)>,
    /// Whether the last token is one that a space must keep from a following word.
    needs_space: bool,
    /// The first number that is written as only Rust writes one.
    rust_number: Option<Range<usize>>,
}

impl Source {
    pub fn new(tokens: &[TokenTree]) -> Result<Self> {
        let mut source = Self {
            text: String::new(),
            form: Form::Tokens,
            is_whole_call: false,
            pieces: Vec::new(),
            needs_space: false,
            rust_number: None,
        };
        if let [token] = tokens {
            if let Some(text) = tokens::string(token) {
                return Ok(Self {
                    text,
                    form: Form::String,
                    pieces: vec![(0, token.span())],
                    ..source
                });
            }
        }
        source.add(tokens)?;
        match source.rust_number.clone() {
            Some(range) => Err(source.rust_number_error(range)),
            None => Ok(source),
        }
    }

    /// Spaces are put in by rule, since rustfmt moves those of the source.
    fn add(&mut self, tokens: &[TokenTree]) -> Result<()> {
        for token in tokens {
            match token {
                TokenTree::Ident(ident) => self.push(
                    ident.to_string().trim_start_matches("r#"),
                    ident.span(),
                    true,
                    true,
                ),
                TokenTree::Punct(punct) => {
                    let is_symbol = punct.as_char() == '%';
                    self.push(
                        punct.as_char().encode_utf8(&mut [0; 4]),
                        punct.span(),
                        is_symbol,
                        is_symbol,
                    );
                }
                TokenTree::Literal(literal) => {
                    let text = literal.to_string();
                    if !matches!(text.as_bytes(), [b'0'..=b'9' | b'-', ..]) {
                        return Err(Error::new(
                            literal,
                            "a literal is either tokens, as in `20 degC`, or one string, as in `\"20 °C\"`",
                        ));
                    }
                    self.push(&text, literal.span(), true, true);
                    let is_plain = text.bytes().all(|byte| !byte.is_ascii_alphabetic());
                    if !is_plain && (has_radix(&text) || suffix(&text).is_some()) {
                        self.rust_number
                            .get_or_insert(self.text.len() - text.len()..self.text.len());
                    }
                }
                TokenTree::Group(group) => {
                    let (open, close) = match group.delimiter() {
                        Delimiter::Parenthesis | Delimiter::None => ("(", ")"),
                        Delimiter::Bracket => ("[", "]"),
                        Delimiter::Brace => ("{", "}"),
                    };
                    self.push(
                        open,
                        group.span_open(),
                        self.text.ends_with(|c: char| c.is_ascii_digit()),
                        false,
                    );
                    self.add(&tokens::flatten(group.stream()))?;
                    self.push(close, group.span_close(), false, true);
                }
            }
        }
        Ok(())
    }

    fn push(&mut self, text: &str, span: Span, space_before: bool, space_after: bool) {
        if space_before && self.needs_space {
            self.text.push(' ');
        }
        self.pieces.push((self.text.len(), span));
        self.text.push_str(text);
        self.needs_space = space_after;
    }

    fn rust_number_error(&self, range: Range<usize>) -> Error {
        let (before, number, after) = (
            &self.text[..range.start],
            &self.text[range.clone()],
            &self.text[range.end..],
        );
        let message = match suffix(number).filter(|_| !has_radix(number)) {
            Some(suffix) => {
                let fixed = format!(
                    "{before}{}{after}",
                    number[..number.len() - suffix.len()].trim_end_matches('_')
                );
                format!(
                    "`{number}` has a type suffix, but the macro sets the type\nwrite `{fixed}`, or for an f32 `si::f32::si!({fixed})`"
                )
            }
            None => {
                let value = syn::parse_str::<syn::LitInt>(number)
                    .map(|value| value.base10_digits().to_owned());
                let fix = value.map_or(String::new(), |value| {
                    format!("\nwrite `{before}{value}{after}`")
                });
                format!("`{number}` is not a decimal number{fix}")
            }
        };
        Error {
            extent: self.extent_of(range),
            message,
        }
    }

    pub fn extent(&self) -> Extent {
        self.extent_of(0..self.text.len())
    }

    /// The tokens that a range of the text touches.
    pub(super) fn extent_of(&self, range: Range<usize>) -> Extent {
        let at = |offset: usize| {
            self.pieces
                .iter()
                .rfind(|piece| piece.0 <= offset)
                .map_or_else(Span::call_site, |piece| piece.1)
        };
        Extent(
            at(range.start),
            at(range.end.saturating_sub(1).max(range.start)),
        )
    }

    pub(super) fn request(&self, unit_only: bool, target: Option<AnyKind>) -> Request<'_> {
        let options = Options {
            strict: true,
            marker: None,
            form: self.form,
            own_units: None,
        };
        Request {
            text: &self.text,
            options,
            target,
            unit_only,
            bare: None,
        }
    }

    /// Reads it strictly, and hands the reading to `then`.
    pub fn read<T>(
        &self,
        unit_only: bool,
        target: Option<AnyKind>,
        then: impl FnOnce(&Reading<'_>) -> core::result::Result<T, Fault>,
    ) -> Result<T> {
        let request = self.request(unit_only, target);
        si_values::read(&request)
            .and_then(|reading| then(&reading))
            .map_err(|fault| self.diagnose(&request, &fault))
    }
}

fn has_radix(number: &str) -> bool {
    matches!(
        number.trim_start_matches('-').as_bytes(),
        [
            b'0',
            b'x' | b'o' | b'b',
            b'0'..=b'9' | b'a'..=b'f' | b'A'..=b'F' | b'_',
            ..,
        ]
    )
}

fn suffix(number: &str) -> Option<&'static str> {
    SUFFIXES.into_iter().find(|suffix| number.ends_with(suffix))
}
