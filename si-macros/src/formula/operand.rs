//! What stands between two binary operators.

use super::code::{Code, RESULT, at};
use super::method::{self, Call};
use super::reader::{Reader, refilled};
use super::step;
use crate::tokens::{mentions_word, trees};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

impl Reader<'_> {
    /// `{ "-" | "!" | "*" | "&" } primary { suffix }`
    pub fn operand(&mut self) -> Option<Code> {
        if self.sees("-") {
            let sign = self.take()?;
            Some(step::negated(sign, self.deeper(Self::operand)?))
        } else if self.sees("&") {
            self.borrow()
        } else if self.sees("!") || self.sees("*") {
            let sign = self.take()?;
            let operand: Code = self.deeper(Self::operand)?;
            Some(Code::plain(quote!(#sign #operand)))
        } else {
            let primary: Code = self.primary()?;
            self.suffixes(primary)
        }
    }

    /// `"&" [ "raw" ] [ "mut" | "const" ] operand`
    fn borrow(&mut self) -> Option<Code> {
        let span: Span = at(self.rest.first()?.span());
        let is_raw =
            self.ahead(1).sees_word(&["raw"]) && self.ahead(2).sees_word(&["mut", "const"]);
        let words: usize = if is_raw {
            2
        } else {
            usize::from(self.ahead(1).sees_word(&["mut"]))
        };
        let sign: TokenStream = self.copy(1 + words);
        let operand: Code = self.deeper(Self::operand)?;
        // Rust lets `f(&[1.0 * X])` live for ever, but not a block, unless that is a constant.
        let may_be_kept: bool = words == 0 && self.is_in_call && !self.has_variables;
        if may_be_kept && mentions_word(&operand, &[RESULT]) {
            return Some(Code::plain(quote_spanned!(span=> #sign const { #operand })));
        }
        Some(Code::plain(quote!(#sign #operand)))
    }

    fn primary(&mut self) -> Option<Code> {
        if self.sees_block() {
            return self.block_like().map(Code::plain);
        }
        if self.sees_jump_or_closure() {
            return self.jump_or_closure().map(Code::plain);
        }
        match self.rest.first()? {
            TokenTree::Literal(literal) => {
                let mut code = Code::plain(self.copy(1));
                code.is_literal = true;
                code.is_untyped = !literal.to_string().contains('f');
                Some(code)
            }
            TokenTree::Group(group) if !self.sees_fragment_of_path() => self.enclosed(group),
            TokenTree::Group(_) | TokenTree::Ident(_) | TokenTree::Punct(_) => self.named(),
        }
    }

    /// Whether a `$fragment` of a user's macro stands for a type.
    fn sees_fragment_of_path(&self) -> bool {
        let next: Self = self.ahead(1);
        let sees_fields: bool = next.sees_group(Delimiter::Brace) && !self.is_in_condition;
        self.sees_group(Delimiter::None) && (next.sees("::") || sees_fields)
    }

    /// An array, a tuple, or an expression in parentheses or from a user's macro.
    fn enclosed(&mut self, group: &Group) -> Option<Code> {
        let Some(items) = self.items_in(group) else {
            return Some(Code::plain(self.copy(1)));
        };
        self.take();
        let mut inside = TokenStream::new();
        for (code, end) in &items {
            inside.extend(quote!(#code #end));
        }
        let is_fragment: bool = group.delimiter() == Delimiter::None;
        let is_compound: bool = is_fragment && trees(inside.clone()).len() > 1;
        // The compiler does not always see the bounds of a fragment that a macro hands back. And
        // the user's own parentheses would be linted as needless where a step names their value.
        let is_lone: bool = matches!(&*items, [(_, end)] if end.is_empty());
        let is_operand: bool = is_lone && group.delimiter() == Delimiter::Parenthesis;
        let mut code = Code::plain(if is_compound || is_operand {
            quote_spanned!(at(group.span())=> (#inside))
        } else {
            refilled(group, inside)
        });
        if let ([(only, _)], true) = (&*items, is_operand || is_fragment) {
            code.is_literal = only.is_literal;
            code.is_untyped = only.is_untyped;
        }
        Some(code)
    }

    /// A path, a struct, or the call of a macro.
    fn named(&mut self) -> Option<Code> {
        let mut path: TokenStream = self.path()?;
        if self.sees("!") && !self.sees("!=") {
            return self.macro_call(path).map(Code::plain);
        }
        if self.sees_group(Delimiter::Brace) && !self.is_in_condition {
            path.extend(self.group(|inner| inner.fields())?);
        }
        Some(Code::plain(path))
    }

    /// `[ "::" ] segment { "::" segment }`, where a segment is one token or in angle brackets.
    pub fn path(&mut self) -> Option<TokenStream> {
        let mut path = TokenStream::new();
        loop {
            if self.sees("<") {
                path.extend(self.angle_brackets()?);
            } else if matches!(
                self.rest.first()?,
                TokenTree::Ident(_) | TokenTree::Group(_)
            ) {
                path.extend(self.copy(1));
            } else if !path.is_empty() {
                return None;
            }
            if !self.sees("::") {
                return (!path.is_empty()).then_some(path);
            }
            path.extend(self.copy(2));
        }
    }

    /// `{ arguments | index | "." name [ "::" "<" … ">" ] [ arguments ] | "?" }`
    pub fn suffixes(&mut self, mut code: Code) -> Option<Code> {
        loop {
            code = if self.sees_group(Delimiter::Parenthesis) {
                let group: &Group = self.take_group()?;
                method::function(code, group, self.arguments(group)?)
            } else if self.sees_group(Delimiter::Bracket) {
                code.followed_by(self.group(|inner| Some(inner.expression()?.into_token_stream()))?)
            } else if self.sees("?") {
                code.followed_by(self.copy(1))
            } else if self.sees(".") && !self.sees("..") {
                self.member(code)?
            } else {
                return Some(code);
            };
        }
    }

    fn member(&mut self, receiver: Code) -> Option<Code> {
        let next: Self = self.ahead(2);
        let is_call: bool = next.sees("::") || next.sees_group(Delimiter::Parenthesis);
        let name: &Ident = match self.rest {
            [_, TokenTree::Ident(name), ..] if is_call => name,
            _ => return Some(receiver.followed_by(self.copy(2))),
        };
        let mut selector: TokenStream = self.copy(2);
        if self.sees("::") {
            selector.extend(self.copy(2));
            selector.extend(self.angle_brackets()?);
        }
        let parentheses: &Group = self.take_group()?;
        let call = Call {
            name,
            selector,
            parentheses,
            arguments: self.arguments(parentheses)?,
        };
        Some(method::call(receiver, call))
    }

    fn arguments(&self, group: &Group) -> Option<Vec<TokenStream>> {
        let mut caller: Self = *self;
        caller.is_in_call = true;
        let mut arguments: Vec<TokenStream> = Vec::new();
        for (code, _) in &caller.items_in(group)? {
            arguments.push(code.to_token_stream());
        }
        Some(arguments)
    }

    fn items_in(&self, group: &Group) -> Option<Vec<(Code, TokenStream)>> {
        self.inside(group, |inner| inner.items())
    }
}
