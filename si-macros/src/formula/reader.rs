//! A place among the tokens of one group.

use super::code::Code;
use crate::error::Error;
use crate::tokens::{self, is_punct, is_word};
use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use quote::quote;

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
        let binds = |token: &TokenTree| is_word(token, "let") || is_word(token, "match");
        Self {
            rest: tokens,
            depth: 0,
            has_variables: tokens::any(&quote!(#(#tokens)*), &binds),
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
        taken.iter().cloned().collect()
    }

    /// The tokens as they are, up to the first place where `stops` holds, or to the end.
    pub fn copy_until(&mut self, stops: fn(&Self) -> bool) -> TokenStream {
        let mut copied = TokenStream::new();
        while !self.rest.is_empty() && !stops(self) {
            copied.extend(self.copy(1));
        }
        copied
    }

    /// The same place, so many tokens on.
    pub fn ahead(mut self, count: usize) -> Self {
        self.rest = self.rest.get(count..).unwrap_or_default();
        self
    }

    pub fn sees_word(&self, words: &[&str]) -> bool {
        let is_listed = |token: &TokenTree| words.iter().any(|word| is_word(token, word));
        self.rest.first().is_some_and(is_listed)
    }

    pub fn sees_name(&self) -> bool {
        matches!(self.rest, [TokenTree::Ident(_), ..])
    }

    /// Whether these signs come next, with no space between them.
    pub fn sees(&self, signs: &str) -> bool {
        let Some(tokens @ [joined @ .., _]) = self.rest.get(..signs.len()) else {
            return false;
        };
        let is_joint = |token: &TokenTree| match token {
            TokenTree::Punct(sign) => sign.spacing() == Spacing::Joint,
            _ => false,
        };
        let mut pairs = tokens.iter().zip(signs.chars());
        pairs.all(|(token, sign)| is_punct(token, sign)) && joined.iter().all(is_joint)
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
        let tokens: Vec<TokenTree> = group.stream().into_iter().collect();
        let mut inner = Reader {
            rest: &tokens,
            is_in_condition: false,
            ..*self
        };
        let made: T = rule(&mut inner)?;
        inner.rest.is_empty().then_some(made)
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
            let message = "this formula is nested too deeply; make a part of it a constant";
            let rest: TokenStream = self.copy_until(|reader| reader.sees(";"));
            return Some(Code::plain(Error::new(rest, message)));
        }
        self.depth += 1;
        let code: Option<Code> = rule(self);
        self.depth -= 1;
        code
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
            copied.extend([self.take()?.clone()]);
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
