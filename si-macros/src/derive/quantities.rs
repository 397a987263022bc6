//! `#[derive(Quantities)]`: a constant for each field, and the trait.

use super::fields::{Container, Field, Variant};
use super::syntax::Item;
use crate::emit;
use crate::error::Errors;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

pub fn quantities(item: &Item, errors: &mut Errors) -> TokenStream {
    let container = Container::read(item, errors);
    let krate = container.keys.krate(errors);
    let mut items = emit::prelude(&krate);
    let mut constants: Vec<TokenStream> = Vec::new();
    for variant in &container.variants {
        for field in variant
            .fields
            .iter()
            .filter(|field| field.may_hold_quantity())
        {
            items.extend(declare(&container, variant, field, &krate, errors));
            constants.push(container.constant(field));
        }
    }
    let (ty, count, generics) = (&container.ty, constants.len(), &item.generics.of_impl);
    let clause = container.where_clause(&container.key_bounds());
    let arms = container
        .variants
        .iter()
        .map(|variant| check(&container, variant));
    let otherwise = (item.keyword == "union").then(|| quote!(_ => ::core::result::Result::Ok(())));
    items.extend(quote! {
        #[automatically_derived]
        impl #generics #krate::Quantities for #ty #clause {
            const FIELDS: &'static [#krate::Field] = const { &__si::FieldList::<#count>::new(&[#(#constants),*]) }.as_slice();

            fn validate(&self) -> ::core::result::Result<(), #krate::LimitError> {
                #krate::Quantities::__validate(self, false)
            }

            fn __validate(&self, __as_stored: ::core::primitive::bool) -> ::core::result::Result<(), #krate::LimitError> {
                match *self { #(#arms)* #otherwise }
            }
        }
    });
    // Without the feature, the `cfg!` spares users the compiling of all that this call reaches.
    if cfg!(feature = "serde") && container.keys.has("serde") && otherwise.is_none() {
        items.extend(super::serde::implement(&container, &krate, errors));
    }
    items
}

/// The marker of a field, whose constant `FIELD` holds its keys if its type is a quantity.
fn declare(
    container: &Container<'_>,
    variant: &Variant<'_>,
    field: &Field<'_>,
    krate: &TokenStream,
    errors: &mut Errors,
) -> TokenStream {
    let Field {
        ty,
        name,
        stored_name,
        marker,
        ..
    } = field;
    let (steps, format) = (field.keys.steps(errors), field.keys.format(&container.keys));
    let variant = emit::code(&emit::option(
        variant.name.map(|name| format!("{:?}", name.to_string())),
    ));
    let assertion = field
        .has_value_keys()
        .then(|| quote!(fn assert() { __si::assert_holder::<#ty>() }));
    let constant = quote!(&'static ::core::option::Option<#krate::Field>);
    let value = quote! {
        &match __si::Probe::<#ty>::SHAPE {
            ::core::option::Option::None => ::core::option::Option::None,
            ::core::option::Option::Some(__shape) => {
                let __keys = __si::Keys { name: #name, stored_name: #stored_name, variant: #variant, #format ..__si::Keys::NONE };
                #steps
                ::core::option::Option::Some(#krate::Field::__new(__shape, __keys))
            }
        }
    };
    let header = container.marker_impl(field, &quote!(), Vec::new());
    if field.is_generic {
        let (generics, whole, clause) = (
            &container.item.generics.declared,
            &container.ty,
            container.where_clause(&[]),
        );
        return quote! {
            struct #marker #generics(::core::marker::PhantomData<#whole>) #clause;
            #header { const FIELD: #constant = #value; #assertion }
        };
    }
    // `cargo check` evaluates a free constant, though not an associated one that nothing uses.
    let free = format_ident!("{}", marker.to_string().to_uppercase());
    quote! {
        struct #marker;
        const #free: #constant = #value;
        #header { const FIELD: #constant = #free; #assertion }
    }
}

/// The arm of `__validate` for one variant.
fn check(container: &Container<'_>, variant: &Variant<'_>) -> TokenStream {
    let fields: Vec<&Field<'_>> = variant
        .fields
        .iter()
        .filter(|field| field.may_hold_quantity() || field.keys.has("nested"))
        .collect();
    let checks = fields.iter().map(|field| {
        let Field { ty, binding, name, stored_name, .. } = field;
        if field.keys.has("nested") {
            return quote! {
                <#ty as __si::Nested>::check(#binding, __as_stored)
                    .map_err(|__error| __error.__within(if __as_stored { #stored_name } else { #name }))?;
            };
        }
        let constant = container.constant(field);
        quote!(__si::Probe::<#ty>::check(#binding, #constant, __as_stored)?;)
    });
    let patterns = fields.iter().map(
        |Field {
             member, binding, ..
         }| quote!(#member: ref #binding),
    );
    let path = variant.path(&container.item.name);
    quote!(#path { #(#patterns,)* .. } => { #(#checks)* ::core::result::Result::Ok(()) })
}
