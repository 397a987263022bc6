//! A struct, an enum or a union, in one form for all three.

use super::generics::Generics;
use super::opaque;
use crate::error::{Error, Extent, Result};
use crate::tokens::{mentions_word, replace_self};
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::mem;
use syn::{Attribute, Data, DeriveInput, Fields};

pub struct Item {
    pub attributes: Vec<Attribute>,
    pub visibility: TokenStream,
    pub keyword: Keyword,
    pub name: Ident,
    pub generics: Generics,
    /// The name with the generic parameters, for a type or an expression.
    pub ty: TokenStream,
    /// A struct has one variant, without a name, and a union has none.
    pub variants: Vec<Variant>,
    /// What its tokens need declared, wherever they are repeated.
    pub support: TokenStream,
}

#[derive(Clone, Copy)]
pub enum Keyword {
    Struct,
    Enum,
    Union(Span),
}

pub struct Variant {
    pub attributes: Vec<Attribute>,
    pub name: Option<Ident>,
    pub form: Form,
    pub fields: Vec<Field>,
}

/// How a struct or a variant gives its fields.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Named,
    Tuple,
    Unit,
}

pub struct Field {
    pub attributes: Vec<Attribute>,
    /// Its name, or its position.
    pub member: TokenTree,
    pub parsed_type: syn::Type,
    /// With `Self` spelled out.
    pub ty: TokenStream,
}

impl Item {
    pub fn read(tokens: TokenStream) -> Result<Self> {
        if let Ok(input) = syn::parse2(tokens.clone()) {
            return Ok(Self::new(input, TokenStream::new()));
        }
        match syn::parse2(opaque::hide_expressions(tokens)) {
            Ok(input) => Ok(Self::new(input, opaque::declaration())),
            Err(error) => {
                let span: Span = error.span();
                Err(Error::at(
                    Extent {
                        first: span,
                        last: span,
                    },
                    error.to_string(),
                ))
            }
        }
    }

    fn new(input: DeriveInput, support: TokenStream) -> Self {
        let name: Ident = input.ident;
        let generics = Generics::new(input.generics, &name);
        let ty: TokenStream = generics.apply_to(&name);
        let mut variants: Vec<Variant> = Vec::new();
        let keyword: Keyword = match input.data {
            Data::Struct(data) => {
                variants.push(Variant::new(Vec::new(), None, data.fields, &ty));
                Keyword::Struct
            }
            Data::Enum(mut data) => {
                for variant in &mut data.variants {
                    let attributes: Vec<Attribute> = mem::take(&mut variant.attrs);
                    let fields: Fields = mem::replace(&mut variant.fields, Fields::Unit);
                    let name: Option<Ident> = Some(variant.ident.clone());
                    variants.push(Variant::new(attributes, name, fields, &ty));
                }
                Keyword::Enum
            }
            Data::Union(data) => Keyword::Union(data.union_token.span),
        };
        Self {
            attributes: input.attrs,
            visibility: input.vis.to_token_stream(),
            keyword,
            name,
            generics,
            ty,
            variants,
            support,
        }
    }

    /// Its `repr`, if that is `packed`, so that its fields can be copied but not borrowed.
    pub fn packing(&self) -> Option<&Attribute> {
        self.attributes.iter().find(|attribute| {
            attribute.path().is_ident("repr") && mentions_word(attribute, &["packed"])
        })
    }

    pub fn is_non_exhaustive(&self) -> bool {
        let is_it = |attribute: &Attribute| attribute.path().is_ident("non_exhaustive");
        self.attributes.iter().any(is_it)
    }
}

impl Variant {
    fn new(
        attributes: Vec<Attribute>,
        name: Option<Ident>,
        parsed: Fields,
        self_type: &TokenStream,
    ) -> Self {
        let form: Form = match parsed {
            Fields::Named(_) => Form::Named,
            Fields::Unnamed(_) => Form::Tuple,
            Fields::Unit => Form::Unit,
        };
        let mut fields: Vec<Field> = Vec::new();
        for field in parsed {
            let member: TokenTree = match field.ident {
                Some(name) => name.into(),
                None => Literal::usize_unsuffixed(fields.len()).into(),
            };
            fields.push(Field {
                attributes: field.attrs,
                member,
                ty: replace_self(&field.ty, self_type),
                parsed_type: field.ty,
            });
        }
        Self {
            attributes,
            name,
            form,
            fields,
        }
    }

    /// Its path in the type that `owner` names, for a pattern or a literal.
    pub fn path(&self, owner: &dyn ToTokens) -> TokenStream {
        match &self.name {
            Some(name) => quote!(#owner::#name),
            None => quote!(#owner),
        }
    }
}
