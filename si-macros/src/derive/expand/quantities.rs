//! `#[derive(Quantities)]`.

use super::groups::Grouped;
use super::{checks, keys};
use crate::derive::validate::Container;
use crate::template::template;
use proc_macro2::TokenStream;
use quote::quote;

pub fn quantities(container: &Container<'_>) -> TokenStream {
    let grouped = Grouped::new(container);
    let krate: &TokenStream = &container.keys.krate;
    let mut items = template!([krate] use #krate::__private::{self as __si, NotAQuantity as _};);
    items.extend(keys::constants(&container.literals, &container.keys));
    items.extend(grouped.items());
    items.extend(trait_impl(&grouped));
    #[cfg(feature = "serde")]
    if container.keys.serde {
        items.extend(super::serde::implement(&grouped));
    }
    #[cfg(feature = "schemars")]
    if container.keys.serde && container.keys.schema {
        items.extend(super::serde::schema::implement(&grouped));
    }
    items
}

fn trait_impl(grouped: &Grouped<'_>) -> TokenStream {
    let container: &Container<'_> = grouped.container;
    let item = container.item;
    let mut candidates = TokenStream::new();
    for variant in &container.variants {
        for field in &variant.fields {
            if field.may_hold_values() {
                let ty: &TokenStream = &field.syntax.ty;
                let declaration: TokenStream = grouped.declaration_of(field);
                candidates.extend(template! {
                    [ty, declaration]
                    (__si::Detect::<#ty>::DESCRIPTION, #declaration),
                });
            }
        }
    }
    let krate: &TokenStream = &container.keys.krate;
    let parameters: &TokenStream = &item.generics.bounded;
    let ty: &TokenStream = &item.ty;
    let clause: TokenStream = item.generics.where_clause(&grouped.key_bounds);
    let check = checks::check(grouped, &item.name, &quote!(self), &quote!(__naming));
    template! {
        [parameters, krate, ty, clause, candidates, check]

        #[automatically_derived]
        impl<#parameters> #krate::Quantities for #ty #clause {
            const FIELDS: &'static [#krate::Field] =
                const { &__si::FieldList::new([#candidates]) }.as_slice();

            fn validate(&self) -> ::core::result::Result<(), #krate::LimitError> {
                #krate::Quantities::__validate(self, __si::Naming::Source)
            }

            fn __validate(
                &self,
                __naming: __si::Naming,
            ) -> ::core::result::Result<(), #krate::LimitError> #check
        }
    }
}
