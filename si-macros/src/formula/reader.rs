//! A place among the tokens of one group.

use super::code::Code;
use crate::error::Error;
use crate::tokens::{copied, is_one_of, mentions_word, trees};
use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use quote::ToTokens;

/// How deep the reader may call itself. It is far within the compiler's stack.
const MAX_DEPTH: u32 = 256;

/// Each rule of the grammar is a method that gives the rewritten tokens, or `None` if it is lost.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub rest: &'a [TokenTree],
    depth: u32,
    /// Whether the formula may have variables, which no inner constant can use.
    pub has_variables: bool,
    pub is_in_call: bool,
    /// Whether a brace ends the expression, as after `if`, and begins no struct.
    pub is_in_condition: bool,
}

impl<'a> Reader<'a> {
    pub fn new(tokens: &'a [TokenTree]) -> Self {
        Self {
            rest: tokens,
            depth: 0,
            has_variables: mentions_word(&copied(tokens), &["let", "match"]),
            is_in_call: false,
            is_in_condition: false,
        }
    }

    pub fn take(&mut self) -> Option<&'a TokenTree> {
        let (first, rest) = self.rest.split_first()?;
        self.rest = rest;
        Some(first)
    }

    /// The next tokens as they are, or as many as are left.
    pub fn copy(&mut self, count: usize) -> TokenStream {
        let (taken, rest) = self.rest.split_at(count.min(self.rest.len()));
        self.rest = rest;
        copied(taken)
    }

    /// The tokens as they are, up to the first of `stops`, or to the end. A stop is a word, signs,
    /// or `{` for a block.
    pub fn copy_until(&mut self, stops: &[&str]) -> TokenStream {
        let mut end: Self = *self;
        while !end.rest.is_empty() && !stops.iter().any(|stop| end.sees_stop(stop)) {
            end.take();
        }
        self.copy(self.rest.len() - end.rest.len())
    }

    fn sees_stop(&self, stop: &str) -> bool {
        match stop {
            "{" => self.sees_group(Delimiter::Brace),
            _ => self.sees(stop) || self.sees_word(&[stop]),
        }
    }

    /// The same place, so many tokens on.
    pub fn ahead(mut self, count: usize) -> Self {
        self.rest = &self.rest[count.min(self.rest.len())..];
        self
    }

    pub fn sees_word(&self, words: &[&str]) -> bool {
        matches!(self.rest, [first, ..] if is_one_of(first, words))
    }

    pub fn sees_name(&self) -> bool {
        matches!(self.rest, [TokenTree::Ident(_), ..])
    }

    /// Whether these signs come next, with no space between them.
    pub fn sees(&self, signs: &str) -> bool {
        let [TokenTree::Punct(first), ..] = self.rest else {
            return false;
        };
        match signs.strip_prefix(first.as_char()) {
            Some("") => true,
            Some(others) => first.spacing() == Spacing::Joint && self.ahead(1).sees(others),
            None => false,
        }
    }

    pub fn sees_group(&self, delimiter: Delimiter) -> bool {
        matches!(self.rest, [TokenTree::Group(group), ..] if group.delimiter() == delimiter)
    }

    pub fn take_group(&mut self) -> Option<&'a Group> {
        match self.take()? {
            TokenTree::Group(group) => Some(group),
            _ => None,
        }
    }

    /// What a rule makes of the whole inside of a group.
    pub fn inside<T>(&self, group: &Group, rule: fn(&mut Reader<'_>) -> Option<T>) -> Option<T> {
        let tokens: Vec<TokenTree> = trees(group.stream());
        let mut inner = Reader {
            rest: &tokens,
            is_in_condition: false,
            ..*self
        };
        let made: T = rule(&mut inner)?;
        if inner.rest.is_empty() {
            Some(made)
        } else {
            None
        }
    }

    /// The next group, with its inside rewritten if the rule can follow it.
    pub fn group(
        &mut self,
        rule: fn(&mut Reader<'_>) -> Option<TokenStream>,
    ) -> Option<TokenStream> {
        let group: &Group = self.take_group()?;
        let inside: TokenStream = self.inside(group, rule).unwrap_or_else(|| group.stream());
        Some(refilled(group, inside))
    }

    /// Runs a rule that may come back to itself. Every circle of rules passes through here.
    pub fn deeper(&mut self, rule: impl FnOnce(&mut Self) -> Option<Code>) -> Option<Code> {
        if self.depth == MAX_DEPTH {
            return Some(self.too_deep());
        }
        self.depth += 1;
        let code: Option<Code> = rule(self);
        self.depth -= 1;
        code
    }

    fn too_deep(&mut self) -> Code {
        let message = "this formula is nested too deeply; make a part of it a constant";
        let error = Error::new(&self.copy_until(&[";"]), message);
        Code::plain(error.into_token_stream())
    }

    /// `"<" … ">"`, with any such pairs inside.
    pub fn angle_brackets(&mut self) -> Option<TokenStream> {
        let mut copied = TokenStream::new();
        let mut open: usize = 0;
        loop {
            if self.sees("->") {
                copied.extend(self.copy(2));
                continue;
            }
            open += usize::from(self.sees("<"));
            open = open.checked_sub(usize::from(self.sees(">")))?;
            self.take()?.to_tokens(&mut copied);
            if open == 0 {
                return Some(copied);
            }
        }
    }

    /// Any number of `#[…]`.
    pub fn attributes(&mut self) -> TokenStream {
        let mut copied = TokenStream::new();
        while self.sees("#") {
            let is_inner: bool = self.ahead(1).sees("!");
            copied.extend(self.copy(2 + usize::from(is_inner)));
        }
        copied
    }
}

/// The same delimiters around other tokens.
pub fn refilled(group: &Group, inside: TokenStream) -> TokenStream {
    let mut new = Group::new(group.delimiter(), inside);
    new.set_span(group.span());
    TokenTree::Group(new).into()
}
