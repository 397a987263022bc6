//! Hides the expressions in types from syn.
//!
//! Without its feature `full`, which would cost every user's build seconds, syn refuses an array
//! length such as `if A { 1 } else { 2 }`. It takes any call of a macro, so one stands in for it.

use crate::tokens::is_punct;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

/// The macro that gives a hidden expression back.
pub fn declaration() -> TokenStream {
    quote!(
        macro_rules! __si_hidden { ($($token:tt)*) => { { $($token)* } }; }
    )
}

/// The same item, with each array length and each constant argument in a call of that macro.
pub fn hide_expressions(stream: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    let mut hidden = TokenStream::new();
    for (at, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else {
            hidden.extend(quote!(#token));
            continue;
        };
        let inside: Vec<TokenTree> = group.stream().into_iter().collect();
        let semicolon: Option<usize> = inside.iter().position(|token| is_punct(token, ';'));
        let content: TokenStream = match (group.delimiter(), semicolon) {
            (Delimiter::Bracket, Some(semicolon)) => {
                let item = hide_expressions(crate::tokens::stream(&inside[..semicolon]));
                let length = hide(&inside[semicolon + 1..]);
                quote!(#item; #length)
            }
            (Delimiter::Brace, _) if is_argument(&tokens, at) => hide(&inside),
            _ => hide_expressions(group.stream()),
        };
        let mut replaced = Group::new(group.delimiter(), content);
        replaced.set_span(group.span());
        hidden.extend(quote!(#replaced));
    }
    hidden
}

/// Whether the braces at this index stand among generic arguments, and are no body.
fn is_argument(tokens: &[TokenTree], at: usize) -> bool {
    let ([.., before], [_, after, ..]) = tokens.split_at(at) else {
        return false;
    };
    let is_opened: bool = is_punct(before, '<') || is_punct(before, ',') || is_punct(before, '=');
    is_opened && (is_punct(after, '>') || is_punct(after, ','))
}

fn hide(expression: &[TokenTree]) -> TokenStream {
    match expression {
        // It may be a generic parameter, which must stand alone.
        [TokenTree::Ident(name)] => quote!(#name),
        _ => quote!(__si_hidden!(#(#expression)*)),
    }
}
