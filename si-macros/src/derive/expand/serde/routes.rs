//! Which fields go through their keys, and the code that takes them there.

use crate::derive::attributes::{Direction, SerdeKeys};
use crate::derive::expand::groups::{Group, Grouped};
use crate::derive::syntax::{Innermost, Parameter, Role, innermost};
use crate::derive::validate::{Container, Field, Variant};
use crate::tokens;
use proc_macro2::{Ident, TokenStream, TokenTree};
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

/// Whether a generic type holds one of the library's values, or a plain name and no type parameter.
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
        name == "Quantity" || is_generic_value(container, field, name)
    } else {
        container
            .item
            .generics
            .used_by(&field.syntax.ty, Role::Type)
            .is_empty()
    }
}

/// The library's types whose names a user's types may have too, and a bound that tells ours.
const GENERIC_VALUES: [(&str, &[&str]); 3] = [
    ("Point", &["Origin"]),
    ("Measured", &PARAMETERS_OF_VALUES),
    ("Toleranced", &PARAMETERS_OF_VALUES),
];

/// The bounds that the parameters of the library's values have.
pub const PARAMETERS_OF_VALUES: [&str; 3] = ["Kind", "Origin", "Measurable"];

fn is_generic_value(container: &Container<'_>, field: &Field<'_>, name: &Ident) -> bool {
    let Some((_, bounds)) = GENERIC_VALUES.iter().find(|(listed, _)| name == listed) else {
        return false;
    };
    let generics = &container.item.generics;
    let parameters: Vec<&Parameter> = generics.used_by(&field.syntax.ty, Role::Type);
    parameters.iter().any(|it| has_bound(container, it, bounds))
}

/// Whether a parameter is bounded by a trait with one of these names.
pub fn has_bound(container: &Container<'_>, parameter: &Parameter, names: &[&str]) -> bool {
    let is_named = |token: &TokenTree| names.iter().any(|name| tokens::is_word(token, name));
    let says_so = |predicate: &TokenStream| {
        tokens::mentions(predicate, &parameter.name) && tokens::any(predicate, &is_named)
    };
    says_so(&parameter.bounded) || container.item.generics.predicates.iter().any(says_so)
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
