//! Which fields go through their keys, and the code that takes them there.

use crate::derive::attributes::{Direction, SerdeKeys};
use crate::derive::expand::groups::{Group, Grouped};
use crate::derive::syntax::{Innermost, Role, innermost};
use crate::derive::validate::{Container, Field, Variant};
use crate::tokens;
use proc_macro2::TokenStream;
use quote::quote;

/// How serde handles a field, in one direction.
#[derive(Clone, Copy, PartialEq)]
pub enum Route {
    /// It is skipped, or an attribute gives the code for it.
    Bypassed,
    /// By the impl of its type.
    ByType,
    /// By its group, which knows its keys.
    ByKeys,
}

/// The route of each field, by its number.
pub fn routes(container: &Container<'_>, direction: Direction) -> Vec<Route> {
    let mut routes: Vec<Route> = Vec::new();
    for variant in &container.variants {
        for field in &variant.fields {
            routes.push(route(container, variant, field, direction));
        }
    }
    routes
}

pub fn route(
    container: &Container<'_>,
    variant: &Variant<'_>,
    field: &Field<'_>,
    direction: Direction,
) -> Route {
    let is_converted: bool = match direction {
        Direction::Store => container.serde.has("into"),
        Direction::Load => container.serde.has("from") || container.serde.has("try_from"),
    };
    if is_converted || bypasses(&variant.serde, direction) || bypasses(&field.serde, direction) {
        return Route::Bypassed;
    }
    if !field.may_hold_values() || field.serde.has("flatten") {
        return Route::ByType;
    }
    if field.keys().is_some()
        || is_closed(container, field)
        || looks_like_quantity(container, field)
    {
        Route::ByKeys
    } else {
        Route::ByType
    }
}

fn bypasses(keys: &SerdeKeys, direction: Direction) -> bool {
    let (skip, with) = match direction {
        Direction::Store => ("skip_serializing", "serialize_with"),
        Direction::Load => ("skip_deserializing", "deserialize_with"),
    };
    keys.has("skip") || keys.has("with") || keys.has(skip) || keys.has(with)
}

/// Whether its type is neither generic nor borrowed, so that the compiler can tell what it is.
fn is_closed(container: &Container<'_>, field: &Field<'_>) -> bool {
    let ty: &TokenStream = &field.syntax.ty;
    let has_lifetime: bool = tokens::any(ty, &|token| tokens::is_punct(token, '\''));
    !has_lifetime && !container.item.generics.are_used_by(ty)
}

/// Whether a generic type holds a `Quantity`, or a plain name and no type parameter.
fn looks_like_quantity(container: &Container<'_>, field: &Field<'_>) -> bool {
    let Some(Innermost {
        name,
        has_arguments,
    }) = innermost(&field.syntax.parsed_type)
    else {
        return false;
    };
    if field.serde.has("bound") {
        false
    } else if has_arguments {
        name == "Quantity"
    } else {
        container
            .item
            .generics
            .used_by(&field.syntax.ty, Role::Type)
            .is_empty()
    }
}

/// What the type of a field must implement to go by its keys, if it is generic.
pub fn bound(
    grouped: &Grouped<'_>,
    field: &Field<'_>,
    direction: Direction,
) -> Option<TokenStream> {
    let bound: TokenStream = match direction {
        _ if field.keys().is_some() => quote!(__si::Stored),
        Direction::Store => quote!(__serde::Serialize),
        Direction::Load => quote!(__serde::de::DeserializeOwned),
    };
    grouped.bound(field, &bound)
}

/// Gives each group that needs it the function that writes or reads its fields.
pub fn group_impls(grouped: &Grouped<'_>, routes: &[Route], direction: Direction) -> TokenStream {
    let mut items = TokenStream::new();
    for group in &grouped.groups {
        if let Some(field) = group
            .fields
            .iter()
            .find(|it| routes[it.number] == Route::ByKeys)
        {
            items.extend(group_impl(grouped, group, field, direction));
        }
    }
    items
}

fn group_impl(
    grouped: &Grouped<'_>,
    group: &Group<'_>,
    field: &Field<'_>,
    direction: Direction,
) -> TokenStream {
    let ty: &TokenStream = &field.syntax.ty;
    let bound: Option<TokenStream> = bound(grouped, field, direction);
    let declaration = quote!(<Self as __si::FieldGroup>::FIELDS[__index]);
    match direction {
        Direction::Store => {
            let header = grouped.impl_header(group, &quote!(__si::StoreGroup<#ty>), bound);
            quote!(#header {
                fn store<__S: __serde::Serializer>(
                    __value: &#ty,
                    __index: ::core::primitive::usize,
                    __serializer: __S,
                ) -> ::core::result::Result<__S::Ok, __S::Error> {
                    __si::Detect::<#ty>::store(__value, #declaration, __serializer)
                }
            })
        }
        Direction::Load => {
            let header = grouped.impl_header(group, &quote!(__si::LoadGroup<#ty>), bound);
            quote!(#header {
                fn load<'__de, __D: __serde::Deserializer<'__de>>(
                    __index: ::core::primitive::usize,
                    __fallback: ::core::option::Option<fn() -> #ty>,
                    __deserializer: __D,
                ) -> ::core::result::Result<#ty, __D::Error> {
                    __si::Detect::<#ty>::load(#declaration, __fallback, __deserializer)
                }
            })
        }
    }
}
