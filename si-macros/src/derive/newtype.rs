//! `#[derive(Quantity)]`: what both kinds of newtype get, and the kind that wraps a quantity.

use super::keys::{Keys, TYPE_KEYS, VALUE_KEYS};
use super::refused;
use super::scaled::{self, Integer};
use super::syntax::{Field, Item};
use crate::error::Errors;
use crate::{emit, tokens};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use si_values::exact::Width;

pub struct Newtype<'a> {
    pub name: &'a Ident,
    pub member: &'a TokenTree,
    pub inner: TokenStream,
    pub keys: Keys,
    pub krate: TokenStream,
}

pub fn newtype(item: &Item, errors: &mut Errors, width: Width) -> TokenStream {
    let fields: &[Field] = if item.keyword == "struct" {
        &item.variants[0].fields
    } else {
        &[]
    };
    let [field] = fields else {
        errors.add(&item.name, "`Quantity` is for a struct with one field, such as `struct Bore(Length);`; for others, derive `Quantities`");
        return TokenStream::new();
    };
    if !item.generics.parameters.is_empty() {
        errors.add(
            &item.generics.declared,
            "a newtype's limits and unit are of one kind, so it cannot be generic",
        );
        return TokenStream::new();
    }
    let inner: TokenStream = tokens::stream(&tokens::flatten(field.ty.clone()));
    let last = inner
        .clone()
        .into_iter()
        .last()
        .map(|token| token.to_string())
        .unwrap_or_default();
    let integer = Integer::named(&last);
    if integer.is_none() && tokens::is_primitive(&last) {
        errors.add(
            &inner,
            format!("`{last}` is not a quantity; wrap a type such as `Length`, or an integer with a `unit`"),
        );
        return TokenStream::new();
    }
    let scale_keys: &[&str] = if integer.is_some() {
        &["step", "offset"]
    } else {
        &[]
    };
    let allowed: Vec<&str> = [&VALUE_KEYS, scale_keys, &TYPE_KEYS].concat();
    Keys::read(
        &field.attributes,
        &[],
        "a newtype's field; keys go on the type",
        errors,
    );
    let keys = Keys::read(&item.attributes, &allowed, "this type", errors);
    let newtype = Newtype {
        name: &item.name,
        member: &field.member,
        inner,
        krate: keys.krate(errors),
        keys,
    };
    let own = match integer {
        Some(integer) => scaled::implement(&newtype, integer, width, errors).or_else(|| {
            errors
                .0
                .pop()
                .map(|error| refused::scaled_integer(&newtype, &error))
        }),
        None => Some(newtype.over_quantity(errors)),
    };
    own.map_or_else(TokenStream::new, |own| {
        [emit::prelude(&newtype.krate), own, newtype.shared()]
            .into_iter()
            .collect()
    })
}

impl Newtype<'_> {
    fn over_quantity(&self, errors: &mut Errors) -> TokenStream {
        let Self {
            name,
            member,
            inner,
            krate,
            keys,
        } = self;
        let (steps, format) = (keys.steps(errors), keys.format(keys));
        quote! {
            // The inner type itself if it is a quantity. If not, the length has the one error, and silences each use.
            type __SiInner = <[#inner; { let _ = __si::Shape::of::<#inner>; 0 }] as ::core::iter::IntoIterator>::Item;
            const __SI_SHAPE: __si::Shape = __si::Shape::of::<__SiInner>();
            const __SI_KEYS: &__si::Keys = &{
                let (__shape, __keys) = (__SI_SHAPE, __si::Keys { #format ..__si::Keys::NONE });
                #steps
                __keys
            };

            #[automatically_derived]
            impl __si::Leaf for #name {
                const SHAPE: __si::Shape = __si::Shape { keys: __SI_KEYS, ..__SI_SHAPE };
                type Measure = __SiInner;

                #[inline]
                fn to_raw(&self) -> __si::Value {
                    <__SiInner as __si::Leaf>::to_raw(&{ self.#member })
                }

                #[inline]
                fn from_raw(__value: __si::Value) -> Self {
                    Self { #member: <__SiInner as __si::Leaf>::from_raw(__value) }
                }
            }

            #[automatically_derived]
            impl #name {
                /// The quantity.
                #[inline]
                pub const fn get(&self) -> #inner {
                    self.#member
                }

                #[doc(hidden)]
                pub const fn __literal(__literal: &__si::Literal) -> ::core::result::Result<Self, __si::Message> {
                    match (__SI_KEYS.constant(&__SI_SHAPE, "", __literal), <__SiInner>::__literal(__literal)) {
                        (::core::result::Result::Ok(_), ::core::result::Result::Ok(__value)) => ::core::result::Result::Ok(Self { #member: __value }),
                        (::core::result::Result::Err(__message), _) | (_, ::core::result::Result::Err(__message)) => ::core::result::Result::Err(__message),
                    }
                }
            }

            #[automatically_derived]
            impl ::core::convert::TryFrom<#inner> for #name {
                type Error = #krate::LimitError;

                #[inline]
                fn try_from(__value: #inner) -> ::core::result::Result<Self, #krate::LimitError> {
                    __SI_KEYS.check(<__SiInner as __si::Measure>::as_f64(__value), &__SI_SHAPE).map(|()| Self { #member: __value })
                }
            }

            #[automatically_derived]
            impl ::core::convert::From<#name> for #inner {
                #[inline]
                fn from(__value: #name) -> Self {
                    __value.#member
                }
            }
        }
    }

    /// What follows from `Leaf` and from the constant `__SI_KEYS`.
    fn shared(&self) -> TokenStream {
        let Self {
            name, krate, keys, ..
        } = self;
        let default = keys.has("default").then(|| {
            quote! {
                #[automatically_derived]
                impl ::core::default::Default for #name {
                    fn default() -> Self {
                        <Self as __si::Leaf>::from_raw(__SI_KEYS.default_value())
                    }
                }
            }
        });
        let serde = keys.has("serde").then(|| {
            quote! {
                #[automatically_derived]
                impl __si::serde::Serialize for #name {
                    fn serialize<__S: __si::serde::Serializer>(&self, __serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error> {
                        __si::Place::ALONE.serialize(self, __serializer)
                    }
                }

                #[automatically_derived]
                impl<'de> __si::serde::Deserialize<'de> for #name {
                    fn deserialize<__D: __si::serde::Deserializer<'de>>(__deserializer: __D) -> ::core::result::Result<Self, __D::Error> {
                        __si::Place::ALONE.deserialize(__deserializer)
                    }
                }
            }
        });
        quote! {
            #default
            #serde

            #[automatically_derived]
            impl ::core::fmt::Display for #name {
                fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    <Self as __si::Leaf>::SHAPE.print(__si::Leaf::to_raw(self), __formatter)
                }
            }

            #[automatically_derived]
            impl ::core::str::FromStr for #name {
                type Err = #krate::ParseError;

                fn from_str(__text: &::core::primitive::str) -> ::core::result::Result<Self, #krate::ParseError> {
                    #krate::Parser::new().parse(__text)
                }
            }
        }
    }
}
