//! Constants of scaled integers that ask to be rounded, as in `#[quantity(3 V, nearest)]`.

use super::expand::constant;
use super::offers::Content;
use super::source::Source;
use crate::emit;
use crate::error::{Error, Result};
use crate::template::template;
use crate::tokens::{flatten, is_punct};
use proc_macro2::{TokenStream, TokenTree};

/// Each word, and the `Direction` that it asks for.
const DIRECTIONS: [(&str, &str); 3] =
    [("nearest", "Nearest"), ("floor", "Floor"), ("ceil", "Ceil")];

/// Takes a comma and a word for rounding out of the arguments, and gives its direction.
pub fn take_direction(arguments: &mut Vec<TokenTree>) -> Result<Option<&'static str>> {
    let mut found: Option<&'static str> = None;
    let mut at: usize = 1;
    while at < arguments.len() {
        let is_last: bool = at + 1 == arguments.len() || is_punct(&arguments[at + 1], ',');
        let is_alone: bool = is_punct(&arguments[at - 1], ',') && is_last;
        let word: Vec<TokenTree> = flatten(arguments[at].clone().into());
        let (true, [TokenTree::Ident(word)]) = (is_alone, &word[..]) else {
            at += 1;
            continue;
        };
        let Some((_, direction)) = DIRECTIONS.iter().find(|(name, _)| word == name) else {
            let message =
                format!("`{word}` is no way to round; write `nearest`, `floor` or `ceil`");
            return Err(Error::new(word, message));
        };
        if found.replace(direction).is_some() {
            return Err(Error::new(
                word,
                "a constant is rounded in one way; keep one",
            ));
        }
        arguments.remove(at);
        arguments.remove(at - 1);
    }
    Ok(found)
}

/// The count of `ty` that a value rounds to.
pub fn rounded_value(
    krate: &TokenStream,
    source: &Source,
    ty: &TokenStream,
    direction: &str,
) -> Result<TokenStream> {
    let offers: TokenStream = source.offers(Content::Value)?;
    let direction: TokenStream = emit::code(direction);
    let rounded = template! {
        [ty, offers, direction]
        __si::rounded_constant::<#ty>(#offers, __si::Direction::#direction)
    };
    let count: TokenStream = emit::unwrap(&rounded, source.extent());
    // Only an inherent function can make the value in a constant.
    let value = template! {
        [count, ty]
        use __si::NoCounts as _;
        let __count = #count;
        match <#ty>::from_count(__count.bits() as _) {
            ::core::result::Result::Ok(__value) => __value,
            ::core::result::Result::Err(_) => ::core::unreachable!(),
        }
    };
    Ok(constant(krate, ty, &value))
}
