//! The impls of serde's traits or, under `remote`, the functions that stand for them.

use super::shadow::Shadow;
use super::subject::Subject;
use super::vectors;
use crate::derive::attributes::Direction;
use crate::derive::expand::checks::{binding, check};
use crate::derive::expand::groups::Grouped;
use crate::derive::validate::Container;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub fn for_newtype(name: &Ident) -> TokenStream {
    let serialize: TokenStream = serialize_signature(&quote!(&self));
    quote! {
        use __si::serde as __serde;

        #[automatically_derived]
        impl __serde::Serialize for #name {
            #serialize {
                __si::store_alone(self, __serializer)
            }
        }

        #[automatically_derived]
        impl<'de> __serde::Deserialize<'de> for #name {
            fn deserialize<__D: __serde::Deserializer<'de>>(
                __deserializer: __D,
            ) -> ::core::result::Result<Self, __D::Error> {
                __si::load_alone(__deserializer)
            }
        }
    }
}

pub fn implement(grouped: &Grouped<'_>) -> TokenStream {
    let container: &Container<'_> = grouped.container;
    let mut items = quote!(
        use __si::{PlainField as _, serde as __serde};
    );
    items.extend(vectors::refusals(container));
    let remote: Option<Subject> = Subject::remote(container);
    // serde only reads these.
    if !container.serde.has("field_identifier") && !container.serde.has("variant_identifier") {
        items.extend(serialize(grouped, remote.as_ref()));
    }
    items.extend(match &remote {
        Some(remote) => deserialize_remote(grouped, remote),
        None => deserialize(grouped),
    });
    items
}

fn serialize_signature(receiver: &TokenStream) -> TokenStream {
    quote! {
        fn serialize<__S: __serde::Serializer>(
            #receiver,
            __serializer: __S,
        ) -> ::core::result::Result<__S::Ok, __S::Error>
    }
}

fn serialize(grouped: &Grouped<'_>, remote: Option<&Subject>) -> TokenStream {
    let item = grouped.container.item;
    let own = Subject::own(grouped.container);
    let shadow = Shadow::new(grouped, remote.unwrap_or(&own), Direction::Store);
    let shadow_type: TokenStream = shadow.ty();
    let parameters: &TokenStream = &item.generics.bounded;
    let ty: &TokenStream = &item.ty;
    let clause: TokenStream = item.generics.where_clause(&shadow.bounds);
    let mut items: TokenStream = shadow.items();
    let Some(Subject { ty: remote, .. }) = remote else {
        let signature: TokenStream = serialize_signature(&quote!(&self));
        items.extend(quote! {
            #[automatically_derived]
            impl<#parameters> __serde::Serialize for #ty #clause {
                #signature {
                    <#shadow_type>::serialize(self, __serializer)
                }
            }
        });
        return items;
    };
    let visibility: &TokenStream = &item.visibility;
    let signature: TokenStream = serialize_signature(&quote!(__value: &#remote));
    items.extend(quote! {
        impl<#parameters> #ty #clause {
            /// Writes the remote type.
            #visibility #signature {
                <#shadow_type>::serialize(__value, __serializer)
            }
        }
    });
    items
}

/// Statements that load the subject as `__value`, and check it.
///
/// Values that were read are checked already. This is for defaults, and for fields that are read
/// another way.
fn load_and_check(shadow: &Shadow<'_>, subject: &Subject, check: &TokenStream) -> TokenStream {
    let ty: &TokenStream = &subject.ty;
    let value: TokenStream = shadow.load();
    quote! {
        let __value: #ty = #value;
        let __outcome = #check;
        __outcome.map_err(<__D::Error as __serde::de::Error>::custom)?;
    }
}

fn own_check(container: &Container<'_>) -> TokenStream {
    let krate: &TokenStream = &container.keys.krate;
    quote!(#krate::Quantities::__validate(&__value, __si::Naming::Stored))
}

fn deserialize(grouped: &Grouped<'_>) -> TokenStream {
    let item = grouped.container.item;
    let subject = Subject::own(grouped.container);
    let shadow = Shadow::new(grouped, &subject, Direction::Load);
    let support: TokenStream = shadow.items();
    let parameters: &TokenStream = &item.generics.bounded;
    let ty: &TokenStream = &item.ty;
    let clause: TokenStream = item.generics.where_clause(&shadow.bounds);
    let load: TokenStream = load_and_check(&shadow, &subject, &own_check(grouped.container));
    quote! {
        #support
        #[automatically_derived]
        impl<'de, #parameters> __serde::Deserialize<'de> for #ty #clause {
            fn deserialize<__D: __serde::Deserializer<'de>>(
                __deserializer: __D,
            ) -> ::core::result::Result<Self, __D::Error> {
                #load
                ::core::result::Result::Ok(__value)
            }
        }
    }
}

fn deserialize_remote(grouped: &Grouped<'_>, remote: &Subject) -> TokenStream {
    let container: &Container<'_> = grouped.container;
    let item = container.item;
    // With getters, the remote type's fields are private, and it is made `From` the item.
    let own = Subject::own(container);
    let has_getters: bool = container
        .fields()
        .iter()
        .any(|field| field.serde.has("getter"));
    let (subject, check) = if has_getters {
        (&own, own_check(container))
    } else {
        let naming = quote!(__si::Naming::Stored);
        (
            remote,
            check(grouped, &remote.path, &quote!(&__value), &naming),
        )
    };
    let shadow = Shadow::new(grouped, subject, Direction::Load);
    let support: TokenStream = shadow.items();
    let load: TokenStream = load_and_check(&shadow, subject, &check);
    let used: TokenStream = pretend_to_build(container);
    let parameters: &TokenStream = &item.generics.bounded;
    let clause: TokenStream = item.generics.where_clause(&[]);
    let visibility: &TokenStream = &item.visibility;
    let bounds: &[TokenStream] = &shadow.bounds;
    let ty: &TokenStream = &item.ty;
    let remote: &TokenStream = &remote.ty;
    quote! {
        #support
        impl<#parameters> #ty #clause {
            /// Reads the remote type, and checks its limits.
            #visibility fn deserialize<'de, __D: __serde::Deserializer<'de>>(
                __deserializer: __D,
            ) -> ::core::result::Result<#remote, __D::Error>
            where
                #(#bounds,)*
            {
                #used
                #load
                ::core::result::Result::Ok(::core::convert::Into::into(__value))
            }
        }
    }
}

/// Code that never runs, but reads and builds each variant. Nothing else does, so without it the
/// item would count as dead code.
fn pretend_to_build(container: &Container<'_>) -> TokenStream {
    let is_packed: bool = container.item.packing().is_some();
    let mut code = TokenStream::new();
    for variant in &container.variants {
        let path: TokenStream = variant.syntax.path(&container.item.name);
        let mut patterns = TokenStream::new();
        let mut values = TokenStream::new();
        for field in &variant.fields {
            let member = &field.syntax.member;
            let binding: Ident = binding(field);
            let mode: Option<TokenStream> = (!is_packed).then(|| quote!(ref));
            patterns.extend(quote!(#member: #mode #binding,));
            values.extend(quote!(#member: ::core::option::Option::None?,));
        }
        code.extend(quote! {
            let _ = |__item: &Self| -> ::core::option::Option<Self> {
                if let #path { #patterns } = *__item {}
                ::core::option::Option::Some(#path { #values })
            };
        });
    }
    code
}
