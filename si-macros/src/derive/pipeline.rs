//! Runs the stages of a derive.

use super::attributes::allowed_lints;
use super::syntax::Item;
use super::validate::Declares;
use super::{expand, validate};
use crate::error::Errors;
use crate::template::template;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use si_values::exact::Width;
use si_values::unit::Angles;

/// `#[derive(Quantities)]`.
pub fn quantities(input: TokenStream, angles: Angles) -> TokenStream {
    run(input, &|item, errors| {
        expand::quantities(&validate::container(item, angles, errors))
    })
}

/// `#[derive(Quantity)]`. A scaled integer's `get()` gives a quantity of this width.
pub fn newtype(input: TokenStream, width: Width, angles: Angles) -> TokenStream {
    run(
        input,
        &|item, errors| match validate::newtype(item, angles, errors) {
            Some(newtype) => expand::newtype(&newtype, width),
            None => TokenStream::new(),
        },
    )
}

/// `#[derive(own::Kind)]`.
pub fn kind(input: TokenStream) -> TokenStream {
    own(input, Declares::Kind)
}

/// `#[derive(Origin)]`.
pub fn origin(input: TokenStream) -> TokenStream {
    own(input, Declares::Origin)
}

fn own(input: TokenStream, declares: Declares) -> TokenStream {
    run(input, &|item, errors| {
        let own = validate::own(item, declares, errors);
        own.as_ref().map(expand::own).unwrap_or_default()
    })
}

fn run(input: TokenStream, derive: &dyn Fn(&Item, &mut Errors) -> TokenStream) -> TokenStream {
    let item: Item = match Item::read(input) {
        Ok(item) => item,
        Err(error) => return quote!(#error),
    };
    let mut errors = Errors::default();
    let items: TokenStream = derive(&item, &mut errors);
    let mut reported = TokenStream::new();
    for error in &errors.list {
        error.to_tokens(&mut reported);
    }
    let lints: TokenStream = allowed_lints(&item);
    let support: &TokenStream = &item.support;
    let warnings: &TokenStream = &errors.warnings;
    template! {
        [reported, lints, support, warnings, items]
        #reported
        #lints
        const _: () = { #support #warnings #items };
    }
}
