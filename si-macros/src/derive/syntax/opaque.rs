//! Hides the expressions in types from syn.
//!
//! Without its feature `full`, which would cost every user's build seconds, syn refuses an array
//! length such as `if A { 1 } else { 2 }`. It takes any call of a macro, so one stands in for it.

use crate::template::template;
use crate::tokens::{copied, find_punct, is_punct, trees};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// The macro that gives a hidden expression back.
pub fn declaration() -> TokenStream {
    template! {
        []
        macro_rules! __si_hidden { ($($token:tt)*) => { { $($token)* } }; }
    }
}

/// The same item, with each array length and each constant argument in a call of that macro.
pub fn hide_expressions(stream: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = trees(stream);
    let mut hidden = TokenStream::new();
    for (at, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else {
            token.to_tokens(&mut hidden);
            continue;
        };
        let inside: Vec<TokenTree> = trees(group.stream());
        let semicolon: Option<usize> = find_punct(&inside, ';');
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
        replaced.to_tokens(&mut hidden);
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
    let tokens: TokenStream = copied(expression);
    match expression {
        // It may be a generic parameter, which must stand alone.
        [TokenTree::Ident(_)] => tokens,
        _ => quote!(__si_hidden!(#tokens)),
    }
}
