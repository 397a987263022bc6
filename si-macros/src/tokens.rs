//! Small questions about token trees.

use crate::error::{Error, Result};
use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// The tokens, without the invisible groups that `macro_rules!` puts around its fragments.
pub fn flatten(stream: TokenStream) -> Vec<TokenTree> {
    let mut tokens: Vec<TokenTree> = Vec::new();
    for token in stream {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                tokens.extend(flatten(group.stream()))
            }
            token => tokens.push(token),
        }
    }
    tokens
}

/// The tokens on their own. A last `>` no longer joins what follows, which would take its place in an error.
pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    let [tokens @ .., TokenTree::Punct(joint)] = tokens else {
        return quote!(#(#tokens)*);
    };
    let mut last = Punct::new(joint.as_char(), Spacing::Alone);
    last.set_span(joint.span());
    quote!(#(#tokens)* #last)
}

pub fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}

pub fn is_word(token: &TokenTree, wanted: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == wanted)
}

/// The text of a string literal.
pub fn string(token: &TokenTree) -> Option<String> {
    let TokenTree::Literal(literal) = token else {
        return None;
    };
    let literal: syn::LitStr = syn::parse2(literal.into_token_stream()).ok()?;
    literal.suffix().is_empty().then(|| literal.value())
}

/// Whether any token, at any depth, is one that `wanted` accepts.
pub fn any(tokens: &dyn ToTokens, wanted: &dyn Fn(&TokenTree) -> bool) -> bool {
    tokens
        .to_token_stream()
        .into_iter()
        .any(|token| match &token {
            TokenTree::Group(group) => any(&group.stream(), wanted),
            token => wanted(token),
        })
}

pub fn mentions(tokens: &dyn ToTokens, name: &Ident) -> bool {
    any(
        tokens,
        &|token| matches!(token, TokenTree::Ident(ident) if ident == name),
    )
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
pub fn crate_path(value: &[TokenTree], key: impl ToTokens) -> Result<TokenStream> {
    let text = value.first().filter(|_| value.len() == 1).and_then(string);
    let path = text.map_or_else(|| Some(stream(value)), |text| text.parse().ok());
    path.filter(|path| is_path(&flatten(path.clone())))
        .ok_or(Error::new(
            key,
            "expected the path of the dependency, as in `crate = units`",
        ))
}

/// Whether the integer type of this name is signed, and its bits, which `usize` and `isize` leave open.
pub fn integer_type(name: &str) -> Option<(bool, Option<u32>)> {
    let (sign @ ("i" | "u"), size @ ("8" | "16" | "32" | "64" | "128" | "size")) =
        name.split_at_checked(1)?
    else {
        return None;
    };
    Some((sign == "i", size.parse().ok()))
}

/// Whether a name is that of a standard type which is no quantity.
pub fn is_primitive(name: &str) -> bool {
    integer_type(name).is_some() || matches!(name, "f32" | "f64" | "bool" | "char" | "String")
}

/// How many angle brackets are open at each token, its own included.
///
/// With `has_expressions`, a `<` after a value compares or shifts, and opens nothing.
pub fn depths(tokens: &[TokenTree], has_expressions: bool) -> Vec<usize> {
    let (mut depths, mut depth, mut before): (Vec<usize>, usize, Option<char>) =
        (Vec::new(), 0, None);
    for token in tokens {
        let sign = if let TokenTree::Punct(punct) = token {
            Some(punct.as_char())
        } else {
            None
        };
        let may_open = !has_expressions || depth > 0 || !matches!(before, None | Some('<' | '>'));
        depth += usize::from(sign == Some('<') && may_open);
        depths.push(depth);
        depth = depth.saturating_sub(usize::from(sign == Some('>') && before != Some('-')));
        before = sign;
    }
    depths
}

/// Whether the tokens are names joined by `::`, with any generic arguments, or a call of a macro of that name.
pub fn is_path(tokens: &[TokenTree]) -> bool {
    let mut outline = String::new();
    for (token, depth) in tokens.iter().zip(depths(tokens, false)) {
        match token {
            _ if depth > 0 => {}
            TokenTree::Punct(punct) => outline.push(punct.as_char()),
            TokenTree::Ident(_) => outline.push('a'),
            TokenTree::Group(_) | TokenTree::Literal(_) => outline.push('_'),
        }
    }
    let is_closed = depths(
        &[tokens, &[Ident::new("end", Span::call_site()).into()]].concat(),
        false,
    )
    .last()
        == Some(&0);
    let names: &str = outline
        .trim_end_matches("!_")
        .trim_end_matches("::")
        .trim_start_matches("::");
    is_closed
        && !tokens.last().is_some_and(|last| is_punct(last, ':'))
        && names.split("::").all(|name| name == "a")
}

/// A name without the `r#` of a raw identifier.
pub fn unraw(name: &dyn ToTokens) -> String {
    name.to_token_stream()
        .to_string()
        .trim_start_matches("r#")
        .into()
}
