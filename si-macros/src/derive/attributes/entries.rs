//! Cuts the list of an attribute into its entries. Their values are not Rust, so syn cannot.

use crate::text::first_char;
use crate::tokens::{find_word, is_punct, is_word, trees};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::{Attribute, Meta};

/// A key and what follows it. It is never empty.
pub type Entry = Vec<TokenTree>;

/// The entries of every attribute with this name.
pub fn entries(attributes: &[Attribute], name: &str) -> Vec<Entry> {
    let mut all: Vec<Entry> = Vec::new();
    for attribute in attributes {
        match &attribute.meta {
            Meta::List(list) if list.path.is_ident(name) => split(list.tokens.clone(), &mut all),
            Meta::List(_) | Meta::Path(_) | Meta::NameValue(_) => {}
        }
    }
    all
}

/// Splits at the commas that belong to no value.
pub fn split(list: TokenStream, entries: &mut Vec<Entry>) {
    let mut entry: Entry = Vec::new();
    let tokens: Vec<TokenTree> = trees(list);
    for (at, token) in tokens.iter().enumerate() {
        if !is_punct(token, ',') || is_in_type(&entry) || goes_on_literal(&tokens[at + 1..]) {
            push(&mut entry, token.clone());
        } else if !entry.is_empty() {
            entries.push(core::mem::take(&mut entry));
        }
    }
    if !entry.is_empty() {
        entries.push(entry);
    }
}

/// A macro's fragment is opened if it holds the key. In a value, it keeps its grouping.
fn push(entry: &mut Entry, token: TokenTree) {
    match token {
        TokenTree::Group(group) if entry.is_empty() && group.delimiter() == Delimiter::None => {
            for token in group.stream() {
                push(entry, token);
            }
        }
        token => entry.push(token),
    }
}

/// Whether an entry ends between angle brackets, as `unit = m as Point<SeaLevel` does.
fn is_in_type(entry: &[TokenTree]) -> bool {
    let Some(start) = find_word(entry, &["as", "of"]) else {
        return false;
    };
    let mut open: isize = 0;
    for token in &entry[start..] {
        open += isize::from(is_punct(token, '<')) - isize::from(is_punct(token, '>'));
    }
    open > 0
}

/// Whether what follows a comma is a coverage factor, as in `5 g +- 2 g, k = 2`, or a number, which
/// the literal's own error is about.
fn goes_on_literal(rest: &[TokenTree]) -> bool {
    match rest {
        [word, sign, ..] if is_word(word, "k") => is_punct(sign, '='),
        [first, ..] => is_number(first),
        [] => false,
    }
}

fn is_number(token: &TokenTree) -> bool {
    first_char(&token.to_string()).is_ascii_digit()
}
