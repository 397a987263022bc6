//! The functions that serde calls for fields with a default, which a blank cell takes too.

use super::routes::Route;
use super::subject::Subject;
use crate::derive::attributes::Direction;
use crate::derive::expand::groups::{Grouped, Seat};
use crate::derive::validate::{Container, Field};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// The type that has these functions.
fn owner_name() -> Ident {
    format_ident!("__SiDefaults")
}

/// Whether its default comes from `#[quantity(default = ...)]`.
pub fn has_own_default(field: &Field<'_>) -> bool {
    field.keys().is_some_and(|keys| keys.has_default())
}

pub fn has_any_default(container: &Container<'_>, field: &Field<'_>) -> bool {
    has_own_default(field) || field.serde.has("default") || container.serde.has("default")
}

/// The path of the function for serde's `default`.
pub fn default_path(container: &Container<'_>, field: &Field<'_>) -> String {
    let owner: TokenStream = container.item.generics.apply_to(&owner_name());
    format!("{owner}::default_{}", field.number)
}

/// The path of the function for serde's `deserialize_with`.
pub fn load_path(container: &Container<'_>, field: &Field<'_>) -> String {
    let owner: TokenStream = container.item.generics.apply_to(&owner_name());
    format!("{owner}::load_{}", field.number)
}

/// `bounds` are those of the impl that loads the subject.
pub fn functions(
    grouped: &Grouped<'_>,
    subject: &Subject,
    routes: &[Route],
    bounds: &[TokenStream],
) -> TokenStream {
    let container: &Container<'_> = grouped.container;
    let mut functions = TokenStream::new();
    for field in container.fields() {
        if has_own_default(field) {
            functions.extend(default_function(grouped, field));
        }
        if routes[field.number] == Route::ByKeys && has_any_default(container, field) {
            functions.extend(load_function(grouped, subject, field, bounds));
        }
    }
    if functions.is_empty() {
        return functions;
    }
    let generics = &container.item.generics;
    let declaration: TokenStream = grouped.generic_marker(&owner_name());
    let parameters: &TokenStream = &generics.bounded;
    let owner: TokenStream = generics.apply_to(&owner_name());
    let clause: TokenStream = generics.where_clause(&grouped.key_bounds);
    quote!(#declaration impl<#parameters> #owner #clause { #functions })
}

fn default_function(grouped: &Grouped<'_>, field: &Field<'_>) -> TokenStream {
    let name: Ident = format_ident!("default_{}", field.number);
    let ty: &TokenStream = &field.syntax.ty;
    let bound: Option<TokenStream> = grouped.bound(field, &quote!(__si::Fill));
    let declaration: TokenStream = grouped.declaration_of(field);
    quote!(fn #name() -> #ty where #bound { __si::default_of::<#ty>(#declaration) })
}

fn load_function(
    grouped: &Grouped<'_>,
    subject: &Subject,
    field: &Field<'_>,
    bounds: &[TokenStream],
) -> Option<TokenStream> {
    let Seat { group, index } = grouped.seat(field)?;
    let marker: &TokenStream = &grouped.groups[group].marker;
    let name: Ident = format_ident!("load_{}", field.number);
    let ty: &TokenStream = &field.syntax.ty;
    // A default among the keys reaches each value with them, also in an array.
    let fallback: TokenStream = if has_own_default(field) {
        quote!(::core::option::Option::None)
    } else {
        let value: TokenStream = serde_default(grouped.container, subject, field);
        quote!(::core::option::Option::Some(|| #value))
    };
    Some(quote! {
        fn #name<'de, __D: __serde::Deserializer<'de>>(
            __deserializer: __D,
        ) -> ::core::result::Result<#ty, __D::Error>
        where
            #(#bounds,)*
        {
            <#marker as __si::LoadGroup<#ty>>::load(#index, #fallback, __deserializer)
        }
    })
}

/// The value that serde gives a missing field.
pub fn serde_default(
    container: &Container<'_>,
    subject: &Subject,
    field: &Field<'_>,
) -> TokenStream {
    let standard = quote!(::core::default::Default::default);
    if field.serde.has("default") {
        let function = field
            .serde
            .code("default", Direction::Load)
            .unwrap_or(standard);
        return quote!(#function());
    }
    let function = container
        .serde
        .code("default", Direction::Load)
        .unwrap_or(standard);
    let ty: &TokenStream = &subject.ty;
    let member = &field.syntax.member;
    quote!({
        let __whole: #ty = #function();
        __whole.#member
    })
}
