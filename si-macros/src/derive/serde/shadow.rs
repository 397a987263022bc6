//! The private copy of a type that serde's derive runs on, and the impl that calls it.

use super::{Direction, bounds, is_routed};
use crate::derive::fields::{Container, Field, Variant};
use crate::derive::syntax::Attribute;
use crate::tokens::{is_word, replace_self, stream, unraw};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

pub fn has_default(field: &Field<'_>) -> bool {
    field.has_value_keys() && field.keys.has("default") && !field.serde.has("default")
}

struct Shadow<'a> {
    container: &'a Container<'a>,
    direction: Direction,
    name: Ident,
    /// The markers of the routed fields.
    routed: std::collections::HashSet<&'a Ident>,
}

pub fn implement(
    container: &Container<'_>,
    direction: Direction,
    krate: &TokenStream,
) -> TokenStream {
    let routed = direction
        .fields(container)
        .filter(|field| is_routed(field))
        .map(|field| &field.marker)
        .collect();
    let shadow = Shadow {
        container,
        direction,
        name: format_ident!("__SiShadow_{}", direction.word()),
        routed,
    };
    let bounds = bounds::all(container, direction);
    let (definition, clause) = (shadow.definition(&bounds), container.where_clause(&bounds));
    let (name, ty) = (&shadow.name, &container.ty);
    let (generics, parameters) = (
        &container.item.generics.of_impl,
        &container.item.generics.of_type,
    );
    if direction == Direction::Store {
        return quote! {
            #definition
            #[automatically_derived]
            impl #generics __serde::Serialize for #ty #clause {
                fn serialize<__S: __serde::Serializer>(&self, __serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error> {
                    <#name #parameters>::serialize(self, __serializer)
                }
            }
        };
    }
    let generics = container
        .item
        .generics
        .parameters
        .iter()
        .map(|parameter| &parameter.bounded);
    let value = if shadow.is_remote() {
        quote!(<#name #parameters>::deserialize(__deserializer)?)
    } else {
        let arms = container
            .variants
            .iter()
            .map(|variant| shadow.unwrap(variant));
        quote!(match <#name #parameters as __serde::Deserialize<'de>>::deserialize(__deserializer)? { #(#arms)* })
    };
    quote! {
        #definition
        #[automatically_derived]
        impl<'de, #(#generics),*> __serde::Deserialize<'de> for #ty #clause {
            fn deserialize<__D: __serde::Deserializer<'de>>(__deserializer: __D) -> ::core::result::Result<Self, __D::Error> {
                let __value: Self = #value;
                // Values that were read are checked already. This is for defaults, and for fields read another way.
                #krate::Quantities::__validate(&__value, true).map_err(<__D::Error as __serde::de::Error>::custom)?;
                ::core::result::Result::Ok(__value)
            }
        }
    }
}

impl Shadow<'_> {
    /// Whether a field is read as `Loaded`, which a field with a default has no need of.
    fn is_wrapped(&self, field: &Field<'_>) -> bool {
        let has_default =
            has_default(field) || field.serde.has("default") || self.container.serde.has("default");
        self.direction == Direction::Load && self.routed.contains(&field.marker) && !has_default
    }

    /// Whether the copy has the same field types, so that serde can work on the type itself.
    fn is_remote(&self) -> bool {
        !self.container.fields().any(|field| self.is_wrapped(field))
    }

    fn definition(&self, bounds: &[TokenStream]) -> TokenStream {
        let (container, name) = (self.container, &self.name);
        let (real, generics) = (
            unraw(&container.item.name),
            &container.item.generics.declared,
        );
        let kept = container
            .serde
            .0
            .iter()
            .filter(|entry| !is_word(&entry[0], "bound") && !is_word(&entry[0], "crate"));
        let mut keys: Vec<TokenStream> = kept.map(|entry| stream(entry)).collect();
        let (word, bounds) = (
            format_ident!("{}", self.direction.word()),
            quote!(#(#bounds,)*).to_string(),
        );
        let is_static = container.fields().any(bounds::borrows_for_ever);
        let bounds: String = if is_static {
            bounds
                .replace("'de ", "'static ")
                .replace("'de>", "'static>")
        } else {
            bounds
        };
        keys.push(quote!(crate = "__serde", bound(#word = #bounds)));
        if container
            .serde
            .text("rename", self.direction.word())
            .is_none()
        {
            keys.push(quote!(rename(#word = #real)));
        }
        if self.is_remote() {
            let path = container.item.name.to_string();
            keys.push(quote!(remote = #path));
        } else if !container.serde.has("expecting") {
            // serde's own words would name the copy.
            let expecting = match () {
                () if container.item.keyword == "struct" => format!("struct {real}"),
                () if container.serde.has("untagged")
                    || container.variants.iter().any(|v| v.serde.has("untagged")) =>
                {
                    format!("data did not match any variant of untagged enum {real}")
                }
                () => format!("enum {real}"),
            };
            keys.push(quote!(expecting = #expecting));
        }
        let derive = if self.direction == Direction::Store {
            quote!(__serde::Serialize)
        } else {
            quote!(__serde::Deserialize)
        };
        let clause = container.where_clause(&container.key_bounds());
        let variants = container
            .variants
            .iter()
            .map(|variant| self.variant(variant));
        let body = if container.item.keyword == "enum" {
            quote!(enum #name #generics #clause { #(#variants,)* })
        } else if container
            .variants
            .iter()
            .any(|variant| variant.delimiter == Some(Delimiter::Brace))
        {
            quote!(struct #name #generics #clause #(#variants)*)
        } else {
            quote!(struct #name #generics #(#variants)* #clause;)
        };
        quote!(#[derive(#derive)] #[serde(#(#keys),*)] #body)
    }

    fn variant(&self, variant: &Variant<'_>) -> TokenStream {
        let (attributes, name) = (self.attributes(variant.attributes), variant.name);
        let fields = variant.fields.iter().map(|field| self.field(field));
        match variant.delimiter {
            Some(Delimiter::Brace) => quote!(#attributes #name { #(#fields,)* }),
            Some(_) => quote!(#attributes #name(#(#fields,)*)),
            None => quote!(#attributes #name),
        }
    }

    fn attributes(&self, attributes: &[Attribute]) -> TokenStream {
        let kept = attributes
            .iter()
            .filter(|attribute| attribute.is("serde"))
            .map(|attribute| &attribute.tokens);
        replace_self(&quote!(#(#kept)*), &self.container.ty)
    }

    fn field(&self, field: &Field<'_>) -> TokenStream {
        let (mut attributes, ty, marker) = (
            self.attributes(field.attributes),
            &field.ty,
            self.container.marker(field),
        );
        let mut add = |key: TokenStream, path: TokenStream| {
            let path = path.to_string();
            attributes.extend(quote!(#[serde(#key = #path)]));
        };
        // serde takes these paths as strings, in which a type's `$crate` would not parse, so the type is inferred.
        match (
            self.direction,
            self.routed.contains(&field.marker) && !self.is_wrapped(field),
        ) {
            (Direction::Store, true) => add(
                quote!(serialize_with),
                quote!(<#marker as __si::StoreField<_>>::store),
            ),
            (Direction::Load, true) => add(
                quote!(deserialize_with),
                quote!(<#marker as __si::LoadField<_>>::load),
            ),
            (_, false) => {}
        }
        if has_default(field) {
            add(quote!(default), quote!(<#marker>::default));
        }
        let ty = if self.is_wrapped(field) {
            quote!(__si::Loaded<#ty, #marker>)
        } else {
            ty.clone()
        };
        match field.member {
            TokenTree::Ident(name) => quote!(#attributes #name: #ty),
            _ => quote!(#attributes #ty),
        }
    }

    /// The arm that moves a variant of the copy into the type itself.
    fn unwrap(&self, variant: &Variant<'_>) -> TokenStream {
        let (from, to) = (
            variant.path(&self.name),
            variant.path(&self.container.item.name),
        );
        let patterns = variant.fields.iter().map(
            |Field {
                 member, binding, ..
             }| quote!(#member: #binding),
        );
        let values = variant.fields.iter().map(
            |field @ Field {
                 member, binding, ..
             }| {
                if self.is_wrapped(field) {
                    quote!(#member: #binding.0)
                } else {
                    quote!(#member: #binding)
                }
            },
        );
        quote!(#from { #(#patterns),* } => #to { #(#values),* },)
    }
}
