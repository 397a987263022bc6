//! The private copy of a struct or an enum.

use super::field::{
    CopiedField, FUNCTION_KEYS, for_schemars, gives_schema, has_functions, schemars_keys,
};
use crate::derive::expand::groups::Grouped;
use crate::derive::expand::serde::shadow::unlinted;
use crate::derive::syntax::{Form, Keyword};
use crate::derive::validate::{Container, Variant};
use crate::emit;
use crate::tokens::unraw;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;

/// The attributes that every copy begins with.
pub fn header() -> TokenStream {
    quote! {
        #[derive(__si::schemars::JsonSchema)]
        #[schemars(crate = "__si::schemars", bound = "")]
        #[allow(dead_code)]
    }
}

/// The attribute that gives the copy the name of its original.
pub fn named_as(original: &Ident) -> TokenStream {
    emit::code(&format!("#[serde(rename = {:?})]", unraw(original)))
}

/// The copy, which is named `__SiSchema`. `clause` has all that its impl needs.
pub fn definition(grouped: &Grouped<'_>, clause: &TokenStream) -> TokenStream {
    let Container {
        item,
        serde,
        variants,
        ..
    } = grouped.container;
    let mut attributes: TokenStream = header();
    attributes.extend(for_schemars(&item.attributes, &item.ty));
    attributes.extend(serde.without(&["default", "remote"]));
    if !serde.has("rename") {
        attributes.extend(named_as(&item.name));
    }
    let parameters: &TokenStream = &item.generics.bounded;
    if let (Keyword::Struct, [only]) = (item.keyword, &variants[..]) {
        let fields: TokenStream = fields(grouped, only);
        return match only.syntax.form {
            Form::Named => quote!(#attributes struct __SiSchema<#parameters> #clause #fields),
            Form::Tuple | Form::Unit => {
                quote!(#attributes struct __SiSchema<#parameters> #fields #clause;)
            }
        };
    }
    let variants = variants.iter().map(|it| variant(grouped, it));
    quote!(#attributes enum __SiSchema<#parameters> #clause { #(#variants,)* })
}

fn variant(grouped: &Grouped<'_>, variant: &Variant<'_>) -> TokenStream {
    let self_type: &TokenStream = &grouped.container.item.ty;
    let mut attributes: TokenStream = for_schemars(&variant.syntax.attributes, self_type);
    attributes.extend(variant.serde.without(&FUNCTION_KEYS));
    let is_given: bool = gives_schema(&schemars_keys(&variant.syntax.attributes, self_type));
    if has_functions(&variant.serde) && !is_given {
        attributes.extend(quote!(#[schemars(with = "__si::Anything<()>")]));
    }
    let name: Option<Ident> = variant.syntax.name.as_ref().map(unlinted);
    let fields: TokenStream = fields(grouped, variant);
    quote!(#attributes #name #fields)
}

fn fields(grouped: &Grouped<'_>, variant: &Variant<'_>) -> TokenStream {
    let mut fields = TokenStream::new();
    for field in &variant.fields {
        let copied = CopiedField::new(grouped, variant, field);
        fields.extend(copied.attributes());
        if let TokenTree::Ident(name) = &field.syntax.member {
            let name: Ident = unlinted(name);
            fields.extend(quote!(#name:));
        }
        let ty: TokenStream = copied.ty();
        fields.extend(quote!(#ty,));
    }
    match variant.syntax.form {
        Form::Named => quote!({ #fields }),
        Form::Tuple => quote!((#fields)),
        Form::Unit => fields,
    }
}
