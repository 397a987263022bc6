//! Long pieces of code with a few holes.
//!
//! `quote!` expands to a call for each token, which every user's build must compile. A template
//! is one string until it is used.

use crate::emit;
use crate::tokens::{is_punct, is_word};
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::ToTokens;

/// What `quote!` gives for the code, without repetitions. The brackets list the variables that
/// it has after a `#`.
macro_rules! template {
    ([$($variable:ident),*] $($code:tt)*) => {
        $crate::derive::expand::template::fill(
            stringify!($($code)*),
            &[$((stringify!($variable), &$variable)),*],
        )
    };
}

pub(super) use template;

/// A name, and the tokens that stand for it.
type Hole<'a> = (&'a str, &'a dyn ToTokens);

pub fn fill(code: &str, holes: &[Hole<'_>]) -> TokenStream {
    filled(emit::code(code), holes)
}

fn filled(code: TokenStream, holes: &[Hole<'_>]) -> TokenStream {
    let mut tokens: Vec<TokenTree> = Vec::new();
    for token in code {
        if let Some(value) = value_of(&token, tokens.last(), holes) {
            tokens.pop();
            tokens.extend(value.to_token_stream());
        } else if let TokenTree::Group(group) = token {
            tokens.push(Group::new(group.delimiter(), filled(group.stream(), holes)).into());
        } else {
            tokens.push(token);
        }
    }
    TokenStream::from_iter(tokens)
}

/// What stands for a name that follows a `#`.
fn value_of<'a>(
    token: &TokenTree,
    before: Option<&TokenTree>,
    holes: &[Hole<'a>],
) -> Option<&'a dyn ToTokens> {
    if !is_punct(before?, '#') {
        return None;
    }
    for &(name, value) in holes {
        if is_word(token, name) {
            return Some(value);
        }
    }
    None
}
