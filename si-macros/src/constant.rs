//! `#[quantity(...)]` on a `const` or a `static`.

use crate::emit;
use crate::error::{Error, Result};
use crate::literal::{self, Input};
use crate::tokens::{flatten, is_punct, is_word, stream};
use proc_macro2::{Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use si_values::exact::Width;

/// `head: ty [= value];`, where the head ends with the name.
struct Declaration<'a> {
    head: &'a [TokenTree],
    ty: &'a [TokenTree],
    value: Option<&'a [TokenTree]>,
}

impl<'a> Declaration<'a> {
    fn read(item: &'a [TokenTree]) -> Option<Self> {
        let keyword = item
            .iter()
            .position(|token| is_word(token, "const") || is_word(token, "static"))?;
        let name = keyword + 1 + usize::from(is_word(item.get(keyword + 1)?, "mut"));
        let (head, rest) = item.split_at_checked(name + 1)?;
        let ([colon, rest @ .., end], TokenTree::Ident(_)) = (rest, &item[name]) else {
            return None;
        };
        let is_colon = matches!(colon, TokenTree::Punct(p) if p.as_char() == ':' && (p.spacing() == Spacing::Alone || !rest.is_empty()));
        let (ty, value) = match rest.iter().position(|token| is_punct(token, '=')) {
            Some(at) => (&rest[..at], Some(&rest[at + 1..])),
            None => (rest, None),
        };
        (is_colon && is_punct(end, ';')).then_some(Self { head, ty, value })
    }

    fn is_inferred(&self) -> bool {
        matches!(self.ty, [only] if is_word(only, "_"))
    }
}

pub fn expand(arguments: TokenStream, item: TokenStream, width: Width) -> TokenStream {
    let (arguments, tokens) = (flatten(arguments), flatten(item.clone()));
    let Some(declaration) = Declaration::read(&tokens) else {
        return misplaced(&arguments, &tokens, item);
    };
    let (head, ty) = (declaration.head, declaration.ty);
    // A refused constant is still declared, so that its uses give no further errors.
    match define(&arguments, &declaration, width) {
        Ok((ty, value)) => quote!(#(#head)*: #ty = #value;),
        Err(error) if declaration.is_inferred() => {
            let ty = error.as_type();
            quote!(#(#head)*: #ty = [];)
        }
        Err(error) => quote!(#(#head)*: #(#ty)* = #error;),
    }
}

/// The type and the value.
fn define(
    arguments: &[TokenTree],
    declaration: &Declaration<'_>,
    width: Width,
) -> Result<(TokenStream, TokenStream)> {
    if let Some(value) = declaration.value {
        return Err(Error::new(
            stream(value),
            "the attribute gives this constant its value; remove `=` and what follows it",
        ));
    }
    let (krate, literal) = split_crate(arguments)?;
    let input = Input::new(literal)?;
    input.refuse_run_time_number(
        "the attribute takes no expression; write `= si!({x} mm)` after the type in its place",
    )?;
    let declared = Some(stream(declaration.ty)).filter(|_| !declaration.is_inferred());
    declared.as_ref().map_or(Ok(()), literal::check_type)?;
    match input.target.as_ref().or(declared.as_ref()) {
        Some(ty) => Ok((
            declared.clone().unwrap_or(ty.clone()),
            literal::typed_value(&krate, &input.source, ty)?,
        )),
        None => literal::natural_value(&krate, &input.source, width)
            .map(|(value, kind)| (emit::value_type(&krate, kind, width), value)),
    }
}

/// Takes `crate = path` off either end of the arguments.
fn split_crate(arguments: &[TokenTree]) -> Result<(TokenStream, &[TokenTree])> {
    let arguments = arguments
        .split_last()
        .filter(|(last, _)| is_punct(last, ','))
        .map_or(arguments, |(_, rest)| rest);
    let is_key = |pair: &[TokenTree]| is_word(&pair[0], "crate") && is_punct(&pair[1], '=');
    let Some(at) = arguments.windows(2).position(is_key) else {
        return Ok((quote!(::si), arguments));
    };
    let after = &arguments[at + 2..];
    let (path, literal) = match after.iter().position(|token| is_punct(token, ',')) {
        Some(comma) if at == 0 => (&after[..comma], &after[comma + 1..]),
        _ => (
            after,
            &arguments[..at - usize::from(at > 0 && is_punct(&arguments[at - 1], ','))],
        ),
    };
    Ok((crate::tokens::crate_path(path, &arguments[at])?, literal))
}

fn misplaced(arguments: &[TokenTree], tokens: &[TokenTree], item: TokenStream) -> TokenStream {
    let is_type = tokens
        .iter()
        .any(|token| is_word(token, "struct") || is_word(token, "enum"));
    let message: &str = if is_type {
        "on a type, `#[quantity(...)]` goes after `#[derive(Quantities)]` or `#[derive(Quantity)]`"
    } else {
        "`#[quantity(...)]` goes on a `const` or a `static` without a value, as in `const LOAD: Force;`"
    };
    let mut output = Error::new(stream(arguments), message).into_token_stream();
    output.extend(item);
    output
}
