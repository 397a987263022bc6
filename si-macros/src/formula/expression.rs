//! Operands with binary operators and casts between them.

use super::code::Code;
use super::operator::{Binding, OPERATORS, Operator};
use super::reader::Reader;
use super::{method, step};
use proc_macro2::{Delimiter, Span, TokenStream};
use quote::{ToTokens, quote};

impl Reader<'_> {
    pub fn expression(&mut self) -> Option<Code> {
        self.tighter_than(Binding::Anything)
    }

    /// `operand { "as" type | operator operand }`, as far as the operators bind tighter than `floor`.
    pub fn tighter_than(&mut self, floor: Binding) -> Option<Code> {
        self.deeper(|reader| {
            let left: Code = if reader.sees("..") && floor < Binding::Range {
                Code::plain(TokenStream::new())
            } else {
                reader.operand()?
            };
            reader.operators_after(left, floor)
        })
    }

    pub fn operators_after(&mut self, mut left: Code, floor: Binding) -> Option<Code> {
        loop {
            if self.sees_word(&["as"]) {
                left = self.cast(left)?;
            } else if let Some(operator) = self.operator(floor) {
                let right: Code = self.right_operand(&operator)?;
                left = step::binary(left, &operator, right);
            } else {
                return Some(left);
            }
        }
    }

    fn operator(&mut self, floor: Binding) -> Option<Operator> {
        let &(text, binding) = OPERATORS.iter().find(|(text, _)| self.sees(text))?;
        let span: Span = self.rest.first()?.span();
        if binding <= floor || self.sees("=>") {
            return None;
        }
        Some(Operator {
            text,
            binding,
            tokens: self.copy(text.len()),
            span,
        })
    }

    fn right_operand(&mut self, operator: &Operator) -> Option<Code> {
        if operator.binding == Binding::Range && self.is_at_end_of_expression() {
            Some(Code::plain(TokenStream::new()))
        } else if operator.binding == Binding::Assignment {
            self.expression()
        } else {
            self.tighter_than(operator.binding)
        }
    }

    pub fn is_at_end_of_expression(&self) -> bool {
        let sees_body: bool = self.is_in_condition && self.sees_group(Delimiter::Brace);
        self.rest.is_empty() || self.sees(",") || self.sees(";") || sees_body
    }

    /// `"as" type`
    fn cast(&mut self, operand: Code) -> Option<Code> {
        let keyword = self.take()?;
        let ty: TokenStream = self.cast_type()?;
        // Of the casts, only this one can overflow to infinity. A literal takes the type itself.
        if ty.to_string() == "f32" && !operand.is_literal {
            return Some(method::narrowed(operand, keyword, &ty));
        }
        Some(operand.followed_by(quote!(#keyword #ty)))
    }

    /// A path, a group or a function, after any signs of pointers.
    fn cast_type(&mut self) -> Option<TokenStream> {
        let mut ty = TokenStream::new();
        loop {
            let is_prefix: bool = self.sees_word(&["const", "mut", "dyn", "unsafe"]);
            if is_prefix || self.sees("*") || self.sees("&") {
                ty.extend(self.copy(1));
            } else if self.sees("'") {
                ty.extend(self.copy(2));
            } else if self.sees_word(&["extern"]) {
                ty.extend(self.copy_until(&["fn"]));
            } else if self.sees_word(&["fn"]) && self.ahead(2).sees("->") {
                ty.extend(self.copy(4));
            } else if self.sees_word(&["fn"]) {
                ty.extend(self.copy(2));
                return Some(ty);
            } else {
                break;
            }
        }
        let is_named: bool = self.sees_name();
        ty.extend(self.path()?);
        if is_named && self.sees("<") && !self.sees("<=") {
            ty.extend(self.angle_brackets()?);
        }
        Some(ty)
    }

    /// `{ expression ( "," | ";" ) }`, as in a tuple, an array or a call. Each comes with its
    /// separator.
    pub fn items(&mut self) -> Option<Vec<(Code, TokenStream)>> {
        let mut items: Vec<(Code, TokenStream)> = Vec::new();
        while !self.rest.is_empty() {
            let attributes: TokenStream = self.attributes();
            let mut item: Code = self.expression()?;
            if !attributes.is_empty() {
                item = Code::plain(quote!(#attributes #item));
            }
            items.push((item, self.separator()?));
        }
        Some(items)
    }

    /// `{ [ name ":" ] expression "," }`, as in a struct.
    pub fn fields(&mut self) -> Option<TokenStream> {
        let mut fields = TokenStream::new();
        while !self.rest.is_empty() {
            fields.extend(self.attributes());
            if self.ahead(1).sees(":") && !self.sees("..") {
                fields.extend(self.copy(2));
            }
            self.expression()?.to_tokens(&mut fields);
            fields.extend(self.separator()?);
        }
        Some(fields)
    }

    /// A comma, a semicolon, or the end.
    pub fn separator(&mut self) -> Option<TokenStream> {
        self.is_at_end_of_expression().then(|| self.copy(1))
    }
}
