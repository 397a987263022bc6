//! Pieces of code with a few holes.
//!
//! `quote!` expands to a call for each token, which every user's build must compile. A template
//! is one string until it is used. `quote!` is for code that is little more than its holes, and for
//! plain literals, which must expand quickly.

use crate::tokens::{alone, is_punct, trees};
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::ToTokens;

/// What `quote!` gives for the code, without repetitions. The brackets list the variables that
/// it has after a `#`. With `span =>` before them, it is what `quote_spanned!` gives.
macro_rules! template {
    ([$($variable:ident),*] $($code:tt)*) => {
        $crate::template::fill(
            stringify!($($code)*),
            &[$(stringify!($variable)),*],
            &[$(&$variable),*],
        )
    };
    ($span:expr => [$($variable:ident),*] $($code:tt)*) => {
        $crate::template::fill_at(
            $span,
            stringify!($($code)*),
            &[$(stringify!($variable)),*],
            &[$(&$variable),*],
        )
    };
}

pub(crate) use template;

/// The tokens of a text.
pub fn code(text: &str) -> TokenStream {
    // The compiler's own lexer is several times faster than proc-macro2's, but unit tests lack it.
    #[cfg(not(test))]
    let parsed = text
        .parse::<proc_macro::TokenStream>()
        .map(TokenStream::from);
    #[cfg(test)]
    let parsed = text.parse::<TokenStream>();
    match parsed {
        Ok(tokens) => tokens,
        Err(_) => code(r#"::core::compile_error!("si wrote code that is not Rust")"#),
    }
}

pub fn fill(text: &str, names: &[&str], values: &[&dyn ToTokens]) -> TokenStream {
    fill_at(Span::call_site(), text, names, values)
}

pub fn fill_at(span: Span, text: &str, names: &[&str], values: &[&dyn ToTokens]) -> TokenStream {
    let filling = Filling {
        span,
        names,
        values,
    };
    filling.apply(code(text))
}

struct Filling<'a> {
    /// That of the template's own tokens.
    span: Span,
    names: &'a [&'a str],
    /// What stands for each name.
    values: &'a [&'a dyn ToTokens],
}

impl Filling<'_> {
    fn apply(&self, code: TokenStream) -> TokenStream {
        let tokens: Vec<TokenTree> = trees(code);
        let mut filled = TokenStream::new();
        let mut rest: &[TokenTree] = &tokens;
        while let [token, after @ ..] = rest {
            if let Some(value) = self.hole(rest) {
                value.to_tokens(&mut filled);
                rest = &after[1..];
                continue;
            }
            let mut token: TokenTree = match token {
                TokenTree::Group(old) => {
                    Group::new(old.delimiter(), self.apply(old.stream())).into()
                }
                // The sign was joined to the `#`, and must not be to what takes its place.
                TokenTree::Punct(sign) if self.hole(after).is_some() => alone(sign),
                token => token.clone(),
            };
            token.set_span(self.span);
            token.to_tokens(&mut filled);
            rest = after;
        }
        filled
    }

    /// What stands for the `#` and the name that the tokens begin with.
    fn hole(&self, tokens: &[TokenTree]) -> Option<&dyn ToTokens> {
        let name: String = match tokens {
            [sign, TokenTree::Ident(name), ..] if is_punct(sign, '#') => name.to_string(),
            _ => return None,
        };
        let index: usize = self.names.iter().position(|listed| *listed == name)?;
        Some(self.values[index])
    }
}

#[cfg(test)]
mod tests {
    use quote::quote;

    #[test]
    fn it_gives_what_quote_gives() {
        let ty = quote!(<A as B>::C);
        let text = "#ty";
        let filled = template!([ty, text] #[a] f(&#text, [<#ty as D> ::e, "#ty"]) && #text);
        let quoted = quote!(#[a] f(&#text, [<#ty as D> ::e, "#ty"]) && #text);
        assert_eq!(filled.to_string(), quoted.to_string());
    }
}
