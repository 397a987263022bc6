//! An expression, as far as it has been rewritten.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote_spanned};

/// The variable that holds the result of the last step.
pub const RESULT: &str = "__si_left";

/// Statements, and the value that they lead to. A chain such as `a * b / c` only adds statements,
/// so the compiler never meets deep nesting, however long it is.
pub struct Code {
    steps: TokenStream,
    value: TokenStream,
    /// That of the last step.
    span: Span,
    /// Whether it is one literal, with any signs and parentheses.
    pub is_literal: bool,
    /// Whether it has only literals without a float's suffix, so that its type is still open.
    pub is_untyped: bool,
}

/// The place of a user's token, in the macro's own context: errors point there, but no lint fires
/// and no variable of the user's is hidden.
pub fn at(span: Span) -> Span {
    Span::mixed_site().located_at(span)
}

impl Code {
    pub fn plain(value: TokenStream) -> Self {
        Self {
            steps: TokenStream::new(),
            value,
            span: Span::call_site(),
            is_literal: false,
            is_untyped: false,
        }
    }

    /// This with further statements, which find its value in `__si_left` and leave theirs there.
    pub fn then(self, span: Span, statements: TokenStream) -> Self {
        let Self {
            mut steps, value, ..
        } = self;
        let result = Ident::new(RESULT, span);
        if steps.is_empty() {
            steps = quote_spanned!(span=> let #result = #value;);
        }
        steps.extend(statements);
        Self {
            steps,
            span,
            ..Self::plain(result.to_token_stream())
        }
    }

    /// This with tokens after it that need no rewriting.
    pub fn followed_by(self, tokens: TokenStream) -> Self {
        let mut value: TokenStream = self.into_token_stream();
        value.extend(tokens);
        Self::plain(value)
    }
}

impl ToTokens for Code {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { steps, value, .. } = self;
        if steps.is_empty() {
            value.to_tokens(tokens);
        } else {
            // At the start of a statement, a bare block would end it.
            tokens.extend(quote_spanned!(self.span=> ({ #steps #value })));
        }
    }
}
