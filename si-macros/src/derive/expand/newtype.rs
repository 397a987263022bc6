//! `#[derive(Quantity)]`: what every newtype gets, and the one that wraps a quantity.

use super::{keys, refused, scaled};
use crate::derive::validate::{Inner, Newtype};
use crate::emit;
use crate::template::template;
use proc_macro2::TokenStream;
use si_values::exact::Width;

pub fn newtype(newtype: &Newtype<'_>, width: Width) -> TokenStream {
    let mut items: TokenStream = emit::prelude(&newtype.type_keys.krate);
    items.extend(keys::constants(&newtype.literals, &newtype.type_keys));
    items.extend(match &newtype.inner {
        Inner::Quantity => over_quantity(newtype),
        Inner::Integer(integer) => scaled::implement(newtype, integer, width),
        Inner::Refused(error) => refused::stand_ins(newtype, error),
    });
    items.extend(text_traits(newtype));
    if newtype.keys.has_default() {
        let name = newtype.name;
        items.extend(template! {
            [name]
            #[automatically_derived]
            impl ::core::default::Default for #name {
                fn default() -> Self {
                    __si::default_value()
                }
            }
        });
    }
    #[cfg(feature = "defmt")]
    if newtype.type_keys.defmt {
        items.extend(super::logging::format(newtype));
    }
    #[cfg(feature = "serde")]
    if newtype.type_keys.serde {
        items.extend(super::serde::for_newtype(newtype.name));
    }
    #[cfg(feature = "schemars")]
    if newtype.type_keys.schema {
        items.extend(super::serde::schema::for_newtype(newtype));
    }
    items
}

fn over_quantity(newtype: &Newtype<'_>) -> TokenStream {
    let Newtype {
        name, member, ty, ..
    } = newtype;
    let krate: &TokenStream = &newtype.type_keys.krate;
    let keys = keys::apply(&newtype.keys, emit::code(keys::unset(newtype.keys.bare)));
    let result = emit::code("::core::result::Result");
    template! {
        [ty, keys, name, member, result, krate]

        // The inner type itself if it is a quantity. If not, the length has the one error, and
        // silences each use.
        type __SiInner = <[#ty; { let _ = __si::assert_wrappable::<#ty>; 0 }]
            as ::core::iter::IntoIterator>::Item;
        const __SI_PLAIN: &__si::Description = <__SiInner as __si::TypedValue>::DESCRIPTION;
        const __SI_KEYS: &__si::Keys = &{
            let __type = __SI_PLAIN;
            #keys
        };

        #[automatically_derived]
        impl __si::TypedValue for #name {
            const DESCRIPTION: &'static __si::Description = &__SI_PLAIN.with_keys(__SI_KEYS);
            type Content = <__SiInner as __si::TypedValue>::Content;
            type Plain = __SiInner;
            type Unit = <__SiInner as __si::TypedValue>::Unit;

            #[inline]
            fn content(&self) -> Self::Content {
                <__SiInner as __si::TypedValue>::content(&{ self.#member })
            }

            #[inline]
            fn from_content(__content: Self::Content) -> Self {
                Self { #member: <__SiInner as __si::TypedValue>::from_content(__content) }
            }
        }

        #[automatically_derived]
        impl #name {
            /// The quantity.
            #[inline]
            pub const fn get(&self) -> #ty {
                let __value: __SiInner = self.#member;
                __value
            }

            #[doc(hidden)]
            pub const fn __literal(
                __literal: &__si::Literal,
            ) -> #result<<Self as __si::Target<()>>::Value, __si::Message> {
                let __type = <Self as __si::TypedValue>::DESCRIPTION;
                if let #result::Err(__message) = __type.check_constant(__literal) {
                    return #result::Err(__message);
                }
                match <__SiInner>::__literal(__literal) {
                    #result::Ok(__value) => #result::Ok(Self { #member: __value }),
                    #result::Err(__message) => #result::Err(__message),
                }
            }
        }

        #[automatically_derived]
        impl ::core::convert::TryFrom<#ty> for #name {
            type Error = #krate::LimitError;

            #[inline]
            fn try_from(__value: #ty) -> #result<Self, #krate::LimitError> {
                __si::checked(<__SiInner as __si::TypedValue>::content(&__value))
            }
        }

        #[automatically_derived]
        impl ::core::convert::From<#name> for #ty {
            #[inline]
            fn from(__value: #name) -> Self {
                __value.#member
            }
        }
    }
}

fn text_traits(newtype: &Newtype<'_>) -> TokenStream {
    let name = newtype.name;
    let krate: &TokenStream = &newtype.type_keys.krate;
    template! {
        [name, krate]

        #[automatically_derived]
        impl ::core::fmt::Display for #name {
            fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                __si::print(self, __formatter)
            }
        }

        #[automatically_derived]
        impl ::core::str::FromStr for #name {
            type Err = #krate::ParseError;

            fn from_str(
                __text: &::core::primitive::str,
            ) -> ::core::result::Result<Self, #krate::ParseError> {
                #krate::Parser::new().parse(__text)
            }
        }
    }
}
