//! The impls of `JsonSchema`, which forward to the copy.

use super::copy;
use super::field::{CopiedField, Origin, for_schemars, owner_name, schemars_keys};
use crate::derive::attributes::Direction;
use crate::derive::expand::groups::Grouped;
use crate::derive::expand::serde::bounds::for_default;
use crate::derive::expand::serde::subject::Subject;
use crate::derive::validate::{Container, Newtype};
use proc_macro2::TokenStream;
use quote::quote;

pub fn for_newtype(newtype: &Newtype<'_>) -> TokenStream {
    if !newtype.type_keys.serde {
        return TokenStream::new();
    }
    let name = newtype.name;
    let header: TokenStream = copy::header();
    let attributes: TokenStream = for_schemars(newtype.attributes, &quote!(#name));
    let rename: TokenStream = copy::named_as(name);
    let methods: TokenStream = forward_to(&quote!(__SiSchema));
    quote! {
        #header #attributes #rename
        #[schemars(transform = __si::append_note)]
        struct __SiSchema(__si::Alone<#name>);

        #[automatically_derived]
        impl __si::schemars::JsonSchema for #name { #methods }
    }
}

pub fn implement(grouped: &Grouped<'_>) -> TokenStream {
    let container: &Container<'_> = grouped.container;
    let generics = &container.item.generics;
    let subject: Subject = Subject::remote(container).unwrap_or(Subject::own(container));
    let mut fields: Vec<CopiedField<'_>> = Vec::new();
    for variant in &container.variants {
        for field in &variant.fields {
            fields.push(CopiedField::new(grouped, variant, field));
        }
    }
    let clause: TokenStream = generics.where_clause(&bounds(grouped, &subject, &fields));
    let outlines: TokenStream = outlines(grouped, &fields);
    let defaults = fields.iter().filter_map(|it| it.default_function(&subject));
    let owner_declaration: TokenStream = grouped.generic_marker(&owner_name());
    let owner: TokenStream = generics.apply_to(&owner_name());
    let definition: TokenStream = copy::definition(grouped, &clause);
    let methods: TokenStream = forward_to(&generics.apply_to(&quote!(__SiSchema)));
    let parameters: &TokenStream = &generics.bounded;
    let ty: &TokenStream = &container.item.ty;
    quote! {
        use __si::PlainOutline as _;
        #outlines
        #owner_declaration
        impl<#parameters> #owner #clause { #(#defaults)* }
        #definition

        #[automatically_derived]
        impl<#parameters> __si::schemars::JsonSchema for #ty #clause { #methods }
    }
}

fn bounds(
    grouped: &Grouped<'_>,
    subject: &Subject,
    fields: &[CopiedField<'_>],
) -> Vec<TokenStream> {
    let Container { item, serde, .. } = grouped.container;
    let declared = |attributes| {
        let predicates = schemars_keys(attributes, &item.ty).code("bound", Direction::Load);
        predicates.filter(|predicates| !predicates.is_empty())
    };
    let mut bounds: Vec<TokenStream> = grouped.key_bounds.clone();
    bounds.extend(declared(&item.attributes));
    for copied in fields {
        bounds.extend(declared(&copied.field.syntax.attributes));
        bounds.extend(copied.bound());
        bounds.extend(for_default(grouped, copied.field));
    }
    if serde.has_flag("default") {
        let ty: &TokenStream = &subject.ty;
        bounds.push(quote!(#ty: ::core::default::Default));
    }
    bounds
}

/// Gives each group that needs it the function that describes its fields.
fn outlines(grouped: &Grouped<'_>, fields: &[CopiedField<'_>]) -> TokenStream {
    let mut items = TokenStream::new();
    for group in &grouped.groups {
        let mut members = group.fields.iter().map(|field| &fields[field.number]);
        let Some(copied) = members.find(|it| matches!(it.origin, Origin::Keys(_))) else {
            continue;
        };
        let ty: &TokenStream = &copied.field.syntax.ty;
        let header = grouped.impl_header(group, &quote!(__si::OutlineGroup), copied.bound());
        items.extend(quote!(#header {
            fn outline() -> __si::Outline {
                __si::Detect::<#ty>::outline()
            }
        }));
    }
    items
}

/// The methods of `JsonSchema`. The id is not the copy's, which knows of no kind among its parameters.
fn forward_to(copy: &TokenStream) -> TokenStream {
    let copy = quote!(<#copy as __si::schemars::JsonSchema>);
    let text = quote!(__si::Cow<'static, ::core::primitive::str>);
    quote! {
        fn inline_schema() -> ::core::primitive::bool {
            #copy::inline_schema()
        }

        fn schema_name() -> #text {
            #copy::schema_name()
        }

        fn schema_id() -> #text {
            __si::Cow::Borrowed(::core::any::type_name::<Self>())
        }

        fn json_schema(__generator: &mut __si::schemars::SchemaGenerator) -> __si::schemars::Schema {
            #copy::json_schema(__generator)
        }
    }
}
