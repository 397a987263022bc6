//! `#[quantity(...)]` on a `const` or a `static`.

use crate::error::{Error, Result};
use crate::literal::{self, Input};
use crate::tokens::{
    copied, crate_path, find_punct, find_word, flatten, has_word, is_punct, is_word, stream, trees,
};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use si_values::exact::Width;
use si_values::unit::Angles;

/// `head: ty [= value];`, which without its value is no item that syn could parse.
struct Declaration<'a> {
    /// The attributes, the visibility, the keyword and the name.
    head: &'a [TokenTree],
    ty: &'a [TokenTree],
    value: Option<&'a [TokenTree]>,
}

/// A literal, with `crate = path` on either side of it or on neither.
struct Arguments<'a> {
    krate: TokenStream,
    literal: &'a [TokenTree],
}

struct Definition {
    ty: TokenStream,
    value: TokenStream,
}

pub fn expand(
    arguments: TokenStream,
    item: TokenStream,
    width: Width,
    angles: Angles,
) -> TokenStream {
    let tokens = flatten(item.clone());
    let Some(declaration) = Declaration::read(&tokens) else {
        let error = Error::new(&stream(&trees(arguments)), misplaced(&tokens));
        return quote!(#error #item);
    };
    let Definition { ty, value } = match define(trees(arguments), &declaration, width, angles) {
        Ok(definition) => definition,
        Err(error) => stand_in(&declaration, &error),
    };
    let head: TokenStream = copied(declaration.head);
    quote!(#head: #ty = #value;)
}

impl<'a> Declaration<'a> {
    fn read(item: &'a [TokenTree]) -> Option<Self> {
        let mut name = find_word(item, &["const", "static"])? + 1;
        if is_word(item.get(name)?, "mut") {
            name += 1;
        }
        let (head, rest) = item.split_at_checked(name + 1)?;
        let ([.., TokenTree::Ident(_)], [colon, rest @ .., end]) = (head, rest) else {
            return None;
        };
        if !is_punct(colon, ':') || !is_punct(end, ';') {
            return None;
        }
        let (ty, value) = match find_punct(rest, '=') {
            Some(sign) => (&rest[..sign], Some(&rest[sign + 1..])),
            None => (rest, None),
        };
        Some(Self { head, ty, value })
    }

    /// The type, unless it is `_`.
    fn declared_type(&self) -> Option<TokenStream> {
        match self.ty {
            [only] if is_word(only, "_") => None,
            ty => Some(stream(ty)),
        }
    }
}

impl<'a> Arguments<'a> {
    fn read(tokens: &'a [TokenTree]) -> Result<Self> {
        let tokens = without_last_comma(tokens);
        let Some(key) = find_crate_key(tokens) else {
            return Ok(Self {
                krate: quote!(::si),
                literal: tokens,
            });
        };
        let before = &tokens[..key];
        let after = &tokens[key + 2..];
        let (path, literal) = match find_punct(after, ',') {
            Some(comma) if before.is_empty() => (&after[..comma], &after[comma + 1..]),
            _ => (after, without_last_comma(before)),
        };
        let krate = crate_path(&flatten(stream(path)), &tokens[key])?;
        Ok(Self { krate, literal })
    }
}

fn find_crate_key(tokens: &[TokenTree]) -> Option<usize> {
    for at in 1..tokens.len() {
        if is_word(&tokens[at - 1], "crate") && is_punct(&tokens[at], '=') {
            return Some(at - 1);
        }
    }
    None
}

fn without_last_comma(tokens: &[TokenTree]) -> &[TokenTree] {
    match tokens {
        [rest @ .., last] if is_punct(last, ',') => rest,
        _ => tokens,
    }
}

fn define(
    mut arguments: Vec<TokenTree>,
    declaration: &Declaration<'_>,
    width: Width,
    angles: Angles,
) -> Result<Definition> {
    if let Some(value) = declaration.value {
        let message = "the attribute gives this constant its value; remove `=` and what follows it";
        return Err(Error::new(&stream(value), message));
    }

    let direction: Option<&str> = literal::take_direction(&mut arguments)?;
    let Arguments { krate, literal } = Arguments::read(&arguments)?;
    let krate: TokenStream = literal::root(krate, angles);
    let input = Input::new(literal)?.with_angles(angles);
    input.refuse_run_time_number(
        "the attribute takes no expression; write `= si!({x} mm)` after the type in its place",
    )?;
    let declared = declaration.declared_type();
    if let Some(ty) = &declared {
        literal::check_type(ty)?;
    }
    // The declared type acts as `as` does. If there are both, the compiler holds them together.
    let after_as = input
        .target
        .map(|ty| input.source.type_after_as(&krate, &ty, width));
    let Some(target) = after_as.or(declared.clone()) else {
        if direction.is_some() {
            let message = "only a scaled integer is rounded, so name one as the type";
            return Err(Error::new(&stream(declaration.ty), message));
        }
        let natural = literal::natural_value(&krate, &input.source, width)?;
        return Ok(Definition {
            ty: natural.ty,
            value: natural.code,
        });
    };
    let value: TokenStream = match direction {
        Some(direction) => literal::rounded_value(&krate, &input.source, &target, direction)?,
        None => literal::typed_value(&krate, &input.source, &target, width)?,
    };
    Ok(Definition {
        value,
        ty: declared.unwrap_or_else(|| literal::target_type(&krate, &target, width)),
    })
}

/// A refused constant is still declared, so that its uses give no further errors.
fn stand_in(declaration: &Declaration<'_>, error: &Error) -> Definition {
    match declaration.declared_type() {
        Some(ty) => Definition {
            ty,
            value: error.to_token_stream(),
        },
        None => Definition {
            ty: error.as_type(),
            value: quote!([]),
        },
    }
}

/// The message for the attribute on any other item.
fn misplaced(item: &[TokenTree]) -> &'static str {
    if has_word(item, &["struct", "enum"]) {
        "on a type, `#[quantity(...)]` goes after `#[derive(Quantities)]` or `#[derive(Quantity)]`"
    } else {
        "`#[quantity(...)]` goes on a `const` or a `static` without a value, \
         as in `const LOAD: Force;`"
    }
}
