//! The fragments that a user's `macro_rules!` puts into a literal.
//!
//! A fragment such as `$unit:expr` arrives in an invisible group, and is one operand as it is in
//! Rust: with `km/h`, `$unit^2` is `(km/h)^2`. The grammar of literals has no parentheses around a
//! number or a whole value, so they are written only where they change the meaning.

use crate::tokens::{find, flatten, has_punct, is_punct, is_word, trees};
use proc_macro2::{Delimiter, Group, TokenTree};
use std::borrow::Cow;

/// The tokens, with each fragment's own in its place, and in parentheses if it needs them.
pub fn unfold(tokens: &[TokenTree]) -> Cow<'_, [TokenTree]> {
    if find(tokens, &|token| fragment(token).is_some()).is_none() {
        return Cow::Borrowed(tokens);
    }
    let mut done: Vec<TokenTree> = Vec::new();
    unfold_into(&mut done, tokens, None);
    Cow::Owned(done)
}

/// `after` follows the tokens, so that a fragment in a fragment sees its neighbours.
fn unfold_into(done: &mut Vec<TokenTree>, mut tokens: &[TokenTree], after: Option<&TokenTree>) {
    while let [token, rest @ ..] = tokens {
        tokens = rest;
        let next: Option<&TokenTree> = rest.first().or(after);
        let Some(group) = fragment(token) else {
            done.push(token.clone());
            continue;
        };
        if needs_parentheses(done.last(), &flatten(group.stream()), next) {
            let mut visible = Group::new(Delimiter::Parenthesis, group.stream());
            visible.set_span(group.span());
            done.push(visible.into());
        } else {
            unfold_into(done, &trees(group.stream()), next);
        }
    }
}

fn fragment(token: &TokenTree) -> Option<&Group> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => Some(group),
        _ => None,
    }
}

/// Whether a neighbour would take a part of the fragment for its operand.
fn needs_parentheses(
    before: Option<&TokenTree>,
    inside: &[TokenTree],
    after: Option<&TokenTree>,
) -> bool {
    let [first, rest @ ..] = inside else {
        return false;
    };
    if rest.is_empty() {
        return false;
    }
    let is =
        |token: Option<&TokenTree>, sign: char| matches!(token, Some(it) if is_punct(it, sign));
    if is(after, '^') {
        return true;
    }
    if is(before, '^') || is(before, '/') {
        let is_negative_number = is_punct(first, '-') && rest.len() == 1;
        return !is_negative_number;
    }
    // Nothing may follow a solidus (ISO 1000, 6.2), and only a whole unit may begin with `1/`.
    let has_factor_after = matches!(after, Some(it) if !is_word(it, "as") && !is_punct(it, '='));
    let is_inner_reciprocal = is(before, '*') && matches!(first, TokenTree::Literal(_));
    is_quotient_of_units(inside) && (has_factor_after || is_inner_reciprocal)
}

/// Whether it is like `km/h` or `1/s`, and not like the number `1/2`.
fn is_quotient_of_units(tokens: &[TokenTree]) -> bool {
    let is_unit = |token: &TokenTree| matches!(token, TokenTree::Ident(_) | TokenTree::Group(_));
    has_punct(tokens, '/') && find(tokens, &is_unit).is_some()
}
