//! Expressions that begin with a keyword or a brace, and the macros that take a formula.

use super::code::Code;
use super::method::{self, Literal};
use super::operator::{Binding, Operator};
use super::reader::{Reader, refilled};
use super::step;
use crate::text::replace;
use crate::tokens::{copied, trees};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

impl Reader<'_> {
    /// Whether what comes next ends with a block, and so ends a statement that it begins.
    pub fn sees_block(&self) -> bool {
        self.sees_group(Delimiter::Brace)
            || self.sees("'")
            || self.sees_word(&["if", "match", "while", "loop", "for", "unsafe", "const"])
    }

    pub fn block_like(&mut self) -> Option<TokenStream> {
        let mut code = TokenStream::new();
        if self.sees("'") {
            code.extend(self.copy(3));
        }
        loop {
            let is_match: bool = self.sees_word(&["match"]);
            let is_if: bool = self.sees_word(&["if"]);
            if self.sees_word(&["for"]) {
                code.extend(self.copy_until(&["in"]));
            }
            if self.sees_word(&["if", "match", "while", "in"]) {
                code.extend(self.copy(1));
                self.condition()?.to_tokens(&mut code);
            } else if self.sees_name() {
                code.extend(self.copy(1));
            }
            code.extend(if is_match {
                self.group(|inner| inner.arms())?
            } else {
                self.block()?
            });
            if !(is_if && self.sees_word(&["else"])) {
                return Some(code);
            }
            code.extend(self.copy(1));
        }
    }

    fn condition(&mut self) -> Option<Code> {
        let was_in_condition: bool = std::mem::replace(&mut self.is_in_condition, true);
        let condition: Option<Code> = self.expression();
        self.is_in_condition = was_in_condition;
        condition
    }

    /// `{ pattern [ "if" expression ] "=>" expression [ "," ] }`
    fn arms(&mut self) -> Option<TokenStream> {
        let mut arms = TokenStream::new();
        while !self.rest.is_empty() {
            arms.extend(self.copy_until(&["=>", "if"]));
            if self.sees_word(&["if"]) {
                arms.extend(self.copy(1));
                self.expression()?.to_tokens(&mut arms);
            }
            arms.extend(self.copy(2));
            self.expression_statement()?.to_tokens(&mut arms);
            if self.sees(",") {
                arms.extend(self.copy(1));
            }
        }
        Some(arms)
    }

    pub fn sees_jump_or_closure(&self) -> bool {
        self.sees("|") || self.sees_word(&["let", "break", "continue", "return", "move", "async"])
    }

    pub fn jump_or_closure(&mut self) -> Option<TokenStream> {
        if self.sees_word(&["let"]) {
            let head: TokenStream = self.through_equals_sign()?;
            let value: Code = self.tighter_than(Binding::And)?;
            return Some(quote!(#head #value));
        }
        if !self.sees_word(&["break", "continue", "return"]) {
            return self.closure();
        }
        let has_label: bool = self.ahead(1).sees("'");
        let mut jump: TokenStream = self.copy(if has_label { 3 } else { 1 });
        if !self.is_at_end_of_expression() {
            self.expression()?.to_tokens(&mut jump);
        }
        Some(jump)
    }

    /// A closure runs later, so it stays as it is.
    fn closure(&mut self) -> Option<TokenStream> {
        let mut end: Self = *self;
        while end.sees_word(&["move", "async"]) {
            end.take();
        }
        if end.sees("|") {
            end.take();
            end.copy_until(&["|"]);
            end.take();
        }
        if end.sees("->") {
            end.copy_until(&["{"]);
        }
        end.expression()?;
        Some(self.copy(self.rest.len() - end.rest.len()))
    }

    /// `"!" group`. Only the macros whose input is known to be an expression are entered.
    pub fn macro_call(&mut self, path: TokenStream) -> Option<TokenStream> {
        let sign = self.take()?;
        let group: &Group = self.take_group()?;
        let mut path: Vec<TokenTree> = trees(path);
        let mut name: TokenTree = path.pop()?;
        let segments: TokenStream = copied(&path);
        let text: String = name.to_string();
        if text == "si" {
            if let Some(literal) = self.inside(group, |inner| inner.literal()) {
                let callee = quote!(#segments #name #sign);
                return Some(method::literal(&callee, group, literal));
            }
        }
        let inside: Option<TokenStream> = match text.trim_start_matches("debug_") {
            "assert" => self.inside(group, |inner| inner.assertion(None)),
            "assert_eq" => self.inside(group, |inner| inner.assertion(Some("=="))),
            "assert_ne" => self.inside(group, |inner| inner.assertion(Some("!="))),
            _ => None,
        };
        // These two print their operands, which no constant can.
        let plain: Option<&str> = text.strip_suffix("_eq").or(text.strip_suffix("_ne"));
        if let (Some(plain), Some(_)) = (plain, &inside) {
            name = Ident::new(plain, name.span()).into();
        }
        let group: TokenStream = refilled(group, inside.unwrap_or_else(|| group.stream()));
        Some(quote!(#segments #name #sign #group))
    }

    /// The inside of `si!({x} mm)`.
    fn literal(&mut self) -> Option<Literal> {
        let sign: TokenStream = self.copy(usize::from(self.sees("-")));
        self.sees_group(Delimiter::Brace).then_some(())?;
        let number: TokenStream = self.block()?;
        let unit: TokenStream = self.copy(self.rest.len());
        Some(Literal { sign, number, unit })
    }

    /// The inside of `assert!`, or with a comparison that of `assert_eq!` or `assert_ne!`.
    fn assertion(&mut self, comparison: Option<&'static str>) -> Option<TokenStream> {
        let (mut condition, mut written) = self.quoted_expression()?;
        if let Some(text) = comparison {
            let span: Span = self.rest.first()?.span();
            self.separator()?;
            let (right, right_written) = self.quoted_expression()?;
            let operator = Operator {
                text,
                binding: Binding::Comparison,
                tokens: step::signs(text, span),
                span,
            };
            condition = step::binary(condition, &operator, right);
            written = format!("{written} {text} {right_written}");
        }
        self.separator()?;
        let mut message: TokenStream = self.copy(self.rest.len());
        if message.is_empty() {
            // By itself, `assert!` would quote the rewritten condition.
            let text = format!("assertion failed: {written}");
            message = quote!("{}", #text);
        }
        Some(quote!(#condition, #message))
    }

    /// An expression, and its text as it was written.
    fn quoted_expression(&mut self) -> Option<(Code, String)> {
        let mut start: Self = *self;
        let code: Code = self.expression()?;
        let written: TokenStream = start.copy(start.rest.len() - self.rest.len());
        Some((code, replace(&written.to_string(), "! (", "!(")))
    }
}
