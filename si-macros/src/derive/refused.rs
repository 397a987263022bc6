//! Stand-ins for the items of a scaled integer whose keys were refused, so that its uses give no further errors.

use super::newtype::Newtype;
use crate::error::Error;
use proc_macro2::TokenStream;
use quote::quote;

/// The error, and the items. None is ever run, since the error fails the build.
pub fn scaled_integer(newtype: &Newtype<'_>, error: &Error) -> TokenStream {
    let (Newtype { name, krate, .. }, refused) = (newtype, error.as_type());
    // Its kind is unknown, so it converts to and from all.
    let parameters = [quote!(__K, __V), quote!(__V)];
    let quantities = [
        quote!(#krate::Quantity<__K, __V>),
        quote!(#krate::TemperaturePoint<__V>),
    ];
    quote! {
        type __SiRefused = #refused;
        const __SI_KEYS: __SiRefused = [];

        impl __si::Leaf for #name {
            const SHAPE: __si::Shape = __SI_KEYS;
            type Measure = __SiRefused;
            fn to_raw(&self) -> __si::Value { __SI_KEYS }
            fn from_raw(_: __si::Value) -> Self { __SI_KEYS }
        }

        impl __si::ScaledInteger for #name {
            const SCALED: &'static __si::Scaled = __SI_KEYS;
        }

        impl #name {
            pub const fn from_count(_: __SiRefused) -> __SiRefused { [] }
            pub const fn count(&self) -> __SiRefused { [] }
            pub fn get(&self) -> __SiRefused { [] }
            pub fn convert<Other>(&self) -> __SiRefused { [] }
            pub const fn checked_add(&self, _: Self) -> __SiRefused { [] }
            pub const fn checked_sub(&self, _: Self) -> __SiRefused { [] }
            pub const fn __literal(_: &__si::Literal) -> __SiRefused { [] }
        }

        #(
            impl<#parameters> ::core::convert::From<#name> for #quantities {
                fn from(_: #name) -> Self { __SI_KEYS }
            }

            impl<#parameters> ::core::convert::TryFrom<#quantities> for #name {
                type Error = #krate::LimitError;
                fn try_from(_: #quantities) -> ::core::result::Result<Self, Self::Error> { __SI_KEYS }
            }
        )*
    }
}
