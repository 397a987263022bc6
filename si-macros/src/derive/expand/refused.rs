//! Stand-ins for the items of a scaled integer whose keys were refused, so that its uses give no
//! further errors.

use crate::derive::validate::Newtype;
use crate::error::Error;
use crate::template::template;
use proc_macro2::TokenStream;
use quote::quote;

/// The error, and the items. None is ever run, since the error fails the build.
pub fn stand_ins(newtype: &Newtype<'_>, error: &Error) -> TokenStream {
    let name = newtype.name;
    let krate: &TokenStream = &newtype.type_keys.krate;
    let refused: TokenStream = error.as_type();
    // Its kind is unknown, so it converts to and from all.
    let quantities = conversions(
        newtype,
        &quote!(__K, __V),
        &template!([krate] #krate::Quantity<__K, __V>),
    );
    let temperatures = conversions(
        newtype,
        &quote!(__V),
        &quote!(#krate::TemperaturePoint<__V>),
    );
    template! {
        [refused, name, quantities, temperatures]

        type __SiRefused = #refused;
        const __SI_REFUSED: __SiRefused = [];

        impl __si::TypedValue for #name {
            const DESCRIPTION: &'static __si::Description = __SI_REFUSED;
            type Content = __si::Counted<Self>;
            type Plain = __SiRefused;
            type Unit = __SiRefused;
            fn content(&self) -> Self::Content { __SI_REFUSED }
            fn from_content(_: Self::Content) -> Self { __SI_REFUSED }
        }

        impl __si::HoldsCount for #name {
            const SCALED: &'static __si::Scaled = __SI_REFUSED;
            fn to_count(&self) -> __si::Count { __SI_REFUSED }
            fn wrap_count(_: __si::Count) -> Self { __SI_REFUSED }
        }

        impl __si::ScaledInteger for #name {
            type Count = __SiRefused;
            type Quantity = __SiRefused;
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

        #quantities
        #temperatures
    }
}

fn conversions(newtype: &Newtype<'_>, parameters: &TokenStream, ty: &TokenStream) -> TokenStream {
    let name = newtype.name;
    let krate: &TokenStream = &newtype.type_keys.krate;
    template! {
        [parameters, name, ty, krate]

        impl<#parameters> ::core::convert::From<#name> for #ty {
            fn from(_: #name) -> Self { __SI_REFUSED }
        }

        impl<#parameters> ::core::convert::TryFrom<#ty> for #name {
            type Error = #krate::LimitError;
            fn try_from(_: #ty) -> ::core::result::Result<Self, Self::Error> { __SI_REFUSED }
        }
    }
}
