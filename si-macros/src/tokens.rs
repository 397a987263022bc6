//! Small questions about token trees.

use crate::error::{Error, Result};
use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;

pub fn trees(stream: TokenStream) -> Vec<TokenTree> {
    let mut tokens: Vec<TokenTree> = Vec::new();
    for token in stream {
        tokens.push(token);
    }
    tokens
}

/// The tokens, without the invisible groups that `macro_rules!` puts around its fragments.
pub fn flatten(stream: TokenStream) -> Vec<TokenTree> {
    let mut tokens: Vec<TokenTree> = Vec::new();
    for token in stream {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                tokens.append(&mut flatten(group.stream()))
            }
            token => tokens.push(token),
        }
    }
    tokens
}

/// The tokens as they are.
pub fn copied(tokens: &[TokenTree]) -> TokenStream {
    let mut stream = TokenStream::new();
    for token in tokens {
        token.to_tokens(&mut stream);
    }
    stream
}

/// The tokens on their own. A last `>` no longer joins what follows, which would take its place in
/// an error.
pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    let [tokens @ .., TokenTree::Punct(last)] = tokens else {
        return copied(tokens);
    };
    let mut stream: TokenStream = copied(tokens);
    alone(last).to_tokens(&mut stream);
    stream
}

/// The same sign, which does not join the next.
pub fn alone(sign: &Punct) -> TokenTree {
    let mut alone = Punct::new(sign.as_char(), Spacing::Alone);
    alone.set_span(sign.span());
    TokenTree::Punct(alone)
}

/// The items, with commas of this span between them.
pub fn list(items: &[TokenStream], span: Span) -> TokenStream {
    let mut comma = Punct::new(',', Spacing::Alone);
    comma.set_span(span);
    let mut list = TokenStream::new();
    if let [first, rest @ ..] = items {
        first.to_tokens(&mut list);
        for item in rest {
            comma.to_tokens(&mut list);
            item.to_tokens(&mut list);
        }
    }
    list
}

pub fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}

pub fn is_word(token: &TokenTree, wanted: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == wanted)
}

/// The index of the first token that `wanted` accepts.
pub fn find(tokens: &[TokenTree], wanted: &dyn Fn(&TokenTree) -> bool) -> Option<usize> {
    tokens.iter().position(wanted)
}

pub fn find_punct(tokens: &[TokenTree], wanted: char) -> Option<usize> {
    find(tokens, &|token| is_punct(token, wanted))
}

pub fn has_punct(tokens: &[TokenTree], wanted: char) -> bool {
    find_punct(tokens, wanted).is_some()
}

pub fn find_word(tokens: &[TokenTree], wanted: &[&str]) -> Option<usize> {
    find(tokens, &|token| is_one_of(token, wanted))
}

pub fn has_word(tokens: &[TokenTree], wanted: &[&str]) -> bool {
    find_word(tokens, wanted).is_some()
}

pub fn is_one_of(token: &TokenTree, words: &[&str]) -> bool {
    words.iter().any(|word| is_word(token, word))
}

/// The text of a string literal.
pub fn string(token: &TokenTree) -> Option<String> {
    let TokenTree::Literal(literal) = token else {
        return None;
    };
    let syn::Lit::Str(literal) = syn::Lit::new(literal.clone()) else {
        return None;
    };
    literal.suffix().is_empty().then_some(literal.value())
}

/// Whether any token, at any depth, is one that `wanted` accepts.
pub fn any(tokens: &dyn ToTokens, wanted: &dyn Fn(&TokenTree) -> bool) -> bool {
    for token in tokens.to_token_stream() {
        let is_found: bool = match &token {
            TokenTree::Group(group) => any(&group.stream(), wanted),
            token => wanted(token),
        };
        if is_found {
            return true;
        }
    }
    false
}

pub fn mentions(tokens: &dyn ToTokens, name: &Ident) -> bool {
    let is_name = |token: &TokenTree| matches!(token, TokenTree::Ident(ident) if ident == name);
    any(tokens, &is_name)
}

pub fn mentions_word(tokens: &dyn ToTokens, words: &[&str]) -> bool {
    any(tokens, &|token| is_one_of(token, words))
}

/// The tokens with each `Self` replaced.
pub fn replace_self(tokens: &dyn ToTokens, with: &TokenStream) -> TokenStream {
    let mut replaced = TokenStream::new();
    for token in tokens.to_token_stream() {
        match token {
            TokenTree::Group(old) => {
                let mut new = Group::new(old.delimiter(), replace_self(&old.stream(), with));
                new.set_span(old.span());
                new.to_tokens(&mut replaced);
            }
            token if is_word(&token, "Self") => with.to_tokens(&mut replaced),
            token => token.to_tokens(&mut replaced),
        }
    }
    replaced
}

/// The path after `crate =`, which may be in a string as serde has it.
pub fn crate_path(value: &[TokenTree], key: &dyn ToTokens) -> Result<TokenStream> {
    let text: Option<String> = match value {
        [only] => string(only),
        _ => None,
    };
    let path: Option<TokenStream> = match text {
        Some(text) => text.parse().ok(),
        None => Some(stream(value)),
    };
    match path {
        Some(path) if is_path(&path) => Ok(path),
        _ => {
            let message = "expected the path of the dependency, as in `crate = units`";
            Err(Error::new(key, message))
        }
    }
}

/// Whether the integer type of this name is signed, and its bits, which `usize` and `isize` leave
/// open.
pub fn integer_type(name: &str) -> Option<(bool, Option<u32>)> {
    let (sign, size) = name.split_at_checked(1)?;
    let is_integer =
        matches!(sign, "i" | "u") && matches!(size, "8" | "16" | "32" | "64" | "128" | "size");
    is_integer.then_some((sign == "i", size.parse().ok()))
}

/// Whether a name is that of a standard type which is no quantity.
pub fn is_primitive(name: &str) -> bool {
    integer_type(name).is_some() || matches!(name, "f32" | "f64" | "bool" | "char" | "String")
}

/// Whether the tokens are a path, with any generic arguments, or the call of a macro.
pub fn is_path(tokens: &TokenStream) -> bool {
    let ty: syn::Result<syn::Type> = syn::parse2(tokens.clone());
    matches!(ty, Ok(syn::Type::Path(_) | syn::Type::Macro(_)))
}

/// A name without the `r#` of a raw identifier.
pub fn unraw(name: &dyn ToTokens) -> String {
    let name: String = name.to_token_stream().to_string();
    name.trim_start_matches("r#").into()
}
