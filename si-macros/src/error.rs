//! Compile errors and warnings that underline a range of tokens.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

/// The first and the last token of something. Stable Rust cannot join their spans.
#[derive(Clone, Copy)]
pub struct Extent {
    pub first: Span,
    pub last: Span,
}

impl Extent {
    pub fn of(tokens: &dyn ToTokens) -> Self {
        let mut tokens = tokens.to_token_stream().into_iter();
        let first: Span = match tokens.next() {
            Some(token) => token.span(),
            None => Span::call_site(),
        };
        let mut last: Span = first;
        for token in tokens {
            last = token.span();
        }
        Self { first, last }
    }

    /// A call of one of `core`'s macros, whose span is this extent.
    pub fn invoke(self, name: &str, arguments: TokenStream) -> TokenStream {
        let name = Ident::new(name, self.first);
        let mut group = Group::new(Delimiter::Brace, arguments);
        group.set_span(self.last);
        quote_spanned!(self.first=> ::core::#name! #group)
    }
}

pub struct Error {
    pub extent: Extent,
    pub message: String,
}

impl Error {
    pub fn new(tokens: &dyn ToTokens, message: impl Into<String>) -> Self {
        Self::at(Extent::of(tokens), message)
    }

    pub fn at(extent: Extent, message: impl Into<String>) -> Self {
        Self {
            extent,
            message: message.into(),
        }
    }

    /// A type about which the compiler raises no further errors. A bare `compile_error!` would
    /// count as `()`.
    pub fn as_type(&self) -> TokenStream {
        quote!([(); #self])
    }
}

/// It stands for an expression or an item, and causes no further errors in either place.
impl ToTokens for Error {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let message = &self.message;
        tokens.extend(self.extent.invoke("compile_error", quote!(#message)));
    }
}

pub type Result<T> = core::result::Result<T, Error>;

/// The errors of one item, so that its author sees all of them at once.
#[derive(Default)]
pub struct Errors {
    pub list: Vec<Error>,
    /// Items that make the compiler warn.
    pub warnings: TokenStream,
}

impl Errors {
    pub fn add(&mut self, tokens: &dyn ToTokens, message: impl Into<String>) {
        self.list.push(Error::new(tokens, message));
    }

    /// On stable Rust, a macro can warn only by using a deprecated item, which here has this name.
    pub fn warn(&mut self, span: Span, name: &str, message: &str) {
        let declared = Ident::new(name, Span::call_site());
        let used = Ident::new(name, span);
        self.warnings.extend(quote! {
            const _: () = {
                #[deprecated(note = #message)]
                const #declared: () = ();
                #used
            };
        });
    }

    /// The value of a result, whose error is kept for later.
    pub fn keep<T>(&mut self, result: Result<T>) -> Option<T> {
        match result {
            Ok(value) => return Some(value),
            Err(error) => self.list.push(error),
        }
        None
    }
}
