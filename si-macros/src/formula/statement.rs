//! The statements of a block, and the declaration of the constant itself.

use super::code::Code;
use super::operator::Binding;
use super::reader::Reader;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// The words that begin an item with no value of its own.
const ITEMS: [&str; 10] = [
    "fn",
    "struct",
    "enum",
    "use",
    "impl",
    "mod",
    "trait",
    "type",
    "extern",
    "macro_rules",
];

impl Reader<'_> {
    /// The item up to and with its `=`, if it is a `const` or a `static` that has one.
    pub fn head_of_constant(&mut self) -> Option<TokenStream> {
        let mut head: TokenStream = self.attributes();
        head.extend(self.visibility());
        self.sees_constant().then_some(())?;
        head.extend(self.through_equals_sign()?);
        Some(head)
    }

    /// `expression ";"`
    pub fn value_of_constant(&mut self) -> Option<Code> {
        let value: Code = self.expression()?;
        (self.sees(";") && self.rest.len() == 1).then_some(value)
    }

    fn visibility(&mut self) -> TokenStream {
        if self.sees_word(&["pub"]) {
            self.copy(1 + usize::from(self.ahead(1).sees_group(Delimiter::Parenthesis)))
        } else if self.sees_group(Delimiter::None) && self.ahead(1).sees_constant() {
            self.copy(1)
        } else {
            TokenStream::new()
        }
    }

    fn sees_constant(&self) -> bool {
        self.sees_word(&["static"]) || (self.sees_word(&["const"]) && self.ahead(2).sees(":"))
    }

    fn sees_item(&self) -> bool {
        let is_qualified: bool = self.sees_word(&["const", "unsafe", "async", "union"]);
        self.sees_word(&ITEMS) || (is_qualified && self.ahead(1).sees_name())
    }

    /// A name or a pattern, any type, and `=`. It takes nothing if a `;` comes first.
    pub fn through_equals_sign(&mut self) -> Option<TokenStream> {
        let mut end: Self = *self;
        while !end.sees("=") {
            if end.sees("<") {
                end.angle_brackets()?;
            } else if end.sees("..=") {
                end = end.ahead(3);
            } else if end.sees(";") || end.take().is_none() {
                return None;
            }
        }
        Some(self.copy(self.rest.len() - end.rest.len() + 1))
    }

    /// The next group, whose inside is statements.
    pub fn block(&mut self) -> Option<TokenStream> {
        self.group(|inner| inner.statements())
    }

    fn statements(&mut self) -> Option<TokenStream> {
        let mut block = TokenStream::new();
        while !self.rest.is_empty() {
            block.extend(self.attributes());
            block.extend(self.visibility());
            block.extend(self.statement()?);
        }
        Some(block)
    }

    fn statement(&mut self) -> Option<TokenStream> {
        if self.rest.is_empty() || self.sees(";") {
            Some(self.copy(1))
        } else if self.sees_word(&["let"]) || self.sees_constant() {
            self.declaration()
        } else if self.sees_item() {
            let mut item: TokenStream = self.copy_until(&[";", "{"]);
            item.extend(self.copy(1));
            Some(item)
        } else if self.sees_fragment_of_statement() {
            let code: Code = self.deeper(|reader| reader.block().map(Code::plain))?;
            Some(code.into_token_stream())
        } else {
            Some(self.expression_statement()?.into_token_stream())
        }
    }

    /// Whether a `$fragment` of a user's macro is a whole statement.
    fn sees_fragment_of_statement(&self) -> bool {
        let [TokenTree::Group(group), ..] = self.rest else {
            return false;
        };
        let next: Self = self.ahead(1);
        group.delimiter() == Delimiter::None
            && (next.sees(";") || (next.sees_name() && !next.sees_word(&["as"])))
    }

    /// `"let" pattern [ "=" expression [ "else" block ] ]`, or the same of a constant.
    fn declaration(&mut self) -> Option<TokenStream> {
        let Some(head) = self.through_equals_sign() else {
            return Some(self.copy_until(&[";"]));
        };
        let value: Code = self.expression()?;
        let mut declaration = quote!(#head #value);
        if self.sees_word(&["else"]) {
            declaration.extend(self.copy(1));
            let otherwise: Code = self.expression_statement()?;
            otherwise.to_tokens(&mut declaration);
        }
        Some(declaration)
    }

    /// An expression where a block ends it, so that `{ a } - b` is two of them.
    pub fn expression_statement(&mut self) -> Option<Code> {
        if !self.sees_block() {
            return self.expression();
        }
        self.deeper(|reader| {
            let block = Code::plain(reader.block_like()?);
            if !reader.sees(".") || reader.sees("..") {
                return Some(block);
            }
            let left: Code = reader.suffixes(block)?;
            reader.operators_after(left, Binding::Anything)
        })
    }
}
