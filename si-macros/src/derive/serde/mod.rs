//! `#[quantity(serde)]`.
//!
//! serde's own derives do the work, so every attribute of theirs holds. They run on a private copy of the type, one
//! for each direction, in which the fields that may hold quantities are routed through their keys.

mod bounds;
mod keys;
mod shadow;

pub use keys::SerdeKeys;

use super::fields::{Container, Field};
use crate::error::Errors;
use crate::tokens;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Store,
    Load,
}

impl Direction {
    fn word(self) -> &'static str {
        if self == Self::Store {
            "serialize"
        } else {
            "deserialize"
        }
    }

    /// Whether serde leaves the type's own impl out of it, for a field or a variant with these keys.
    fn bypasses(self, keys: &SerdeKeys) -> bool {
        let own: [&str; 2] = if self == Self::Store {
            ["skip_serializing", "serialize_with"]
        } else {
            ["skip_deserializing", "deserialize_with"]
        };
        own.into_iter()
            .chain(["skip", "with"])
            .any(|key| keys.has(key))
    }

    /// The fields that serde handles by their type.
    fn fields<'a>(self, container: &'a Container<'a>) -> impl Iterator<Item = &'a Field<'a>> {
        let conversions: &[&str] = if self == Self::Store {
            &["into"]
        } else {
            &["from", "try_from"]
        };
        let is_converted = conversions.iter().any(|key| container.serde.has(key));
        let variants = container
            .variants
            .iter()
            .filter(move |variant| !is_converted && !self.bypasses(&variant.serde));
        variants
            .flat_map(|variant| &variant.fields)
            .filter(move |field| !self.bypasses(&field.serde))
    }
}

/// Whether a field goes through its keys. A generic or borrowing one does only if it looks like a quantity.
fn is_routed(field: &Field<'_>) -> bool {
    let is_open =
        field.is_generic || tokens::any(&field.ty, &|token| tokens::is_punct(token, '\''));
    let is_quantity =
        || !field.serde.has("bound") && is_quantity(&tokens::flatten(field.ty.clone()), field);
    field.may_hold_quantity()
        && !field.serde.has("flatten")
        && (field.has_value_keys() || !is_open || is_quantity())
}

/// Whether a generic type is, inside any `Option`, `Vec` and arrays, a `Quantity` or a name that is no parameter.
fn is_quantity(ty: &[TokenTree], field: &Field<'_>) -> bool {
    let open = ty.iter().position(|token| tokens::is_punct(token, '<'));
    match (
        ty,
        open.and_then(|at| ty.split_at_checked(at.checked_sub(1)?)),
    ) {
        ([TokenTree::Group(array)], _) if array.delimiter() == Delimiter::Bracket => {
            let inside = tokens::flatten(array.stream());
            inside
                .split(|token| tokens::is_punct(token, ';'))
                .next()
                .is_some_and(|item| is_quantity(item, field))
        }
        _ if !tokens::is_path(ty) => false,
        ([.., TokenTree::Ident(_)], _) => !field.has_type_parameter,
        (_, Some((_, [name, _, inner @ .., _])))
            if tokens::is_word(name, "Option") || tokens::is_word(name, "Vec") =>
        {
            is_quantity(inner, field)
        }
        (_, arguments) => {
            arguments.is_some_and(|(_, from_name)| tokens::is_word(&from_name[0], "Quantity"))
        }
    }
}

pub fn implement(
    container: &Container<'_>,
    krate: &TokenStream,
    errors: &mut Errors,
) -> TokenStream {
    if container.serde.has("remote") {
        errors.add(
            container.keys.key("serde"),
            "`#[quantity(serde)]` implements the traits for this type, so it cannot be `remote`",
        );
        return TokenStream::new();
    }
    let mut items = quote!(
        use __si::{PlainField as _, serde as __serde};
    );
    items.extend(
        container
            .fields()
            .filter_map(|field| default(container, field)),
    );
    for direction in [Direction::Store, Direction::Load] {
        let routed: Vec<&Field<'_>> = direction
            .fields(container)
            .filter(|field| is_routed(field))
            .collect();
        items.extend(
            routed
                .iter()
                .map(|field| route(container, field, direction)),
        );
        items.extend(shadow::implement(container, direction, krate));
    }
    items
}

/// Gives a field's marker the function that writes or reads it.
fn route(container: &Container<'_>, field: &Field<'_>, direction: Direction) -> TokenStream {
    let (ty, constant, bounds) = (
        &field.ty,
        container.constant(field),
        bounds::routed(container, field, direction),
    );
    let (stored_name, format) = (&field.stored_name, field.keys.format(&container.keys));
    let keys = quote!(__si::keys_of(#constant, &__si::Keys { stored_name: #stored_name, #format ..__si::Keys::NONE }));
    if direction == Direction::Store {
        let header = container.marker_impl(field, &quote!(__si::StoreField<#ty> for), bounds);
        quote!(#header {
            fn store<__S: __serde::Serializer>(__value: &#ty, __serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error> {
                __si::Probe::<#ty>::store(__value, #keys, __serializer)
            }
        })
    } else {
        let header = container.marker_impl(field, &quote!(__si::LoadField<#ty> for), bounds);
        quote!(#header {
            fn load<'__de, __D: __serde::Deserializer<'__de>>(__deserializer: __D) -> ::core::result::Result<#ty, __D::Error> {
                __si::Probe::<#ty>::load(#keys, __deserializer)
            }
        })
    }
}

/// Gives a field's marker the function that serde calls for its `default`.
fn default(container: &Container<'_>, field: &Field<'_>) -> Option<TokenStream> {
    let ty = shadow::has_default(field).then_some(&field.ty)?;
    let (header, constant) = (
        container.marker_impl(
            field,
            &quote!(),
            container.bound(field, &quote!(__si::Fill)),
        ),
        container.constant(field),
    );
    Some(quote!(#header { fn default() -> #ty { __si::default_of::<#ty>(#constant) } }))
}
