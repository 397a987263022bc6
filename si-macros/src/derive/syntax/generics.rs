//! The generic parameters of an item, and its `where` clause.

use crate::tokens::{mentions, replace_self};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::GenericParam;

/// All tokens here have `Self` spelled out, so that they can be repeated on another type.
pub struct Generics {
    /// As the item has them, for an error to point to.
    pub written: TokenStream,
    pub parameters: Vec<Parameter>,
    /// The parameters with their bounds, each with a comma after it.
    pub bounded: TokenStream,
    /// Their names alone, likewise.
    arguments: TokenStream,
    pub predicates: Vec<TokenStream>,
}

pub struct Parameter {
    pub role: Role,
    /// Without the apostrophe of a lifetime.
    pub name: Ident,
    /// With its bounds, and without its default.
    pub bounded: TokenStream,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Lifetime,
    Type,
    Constant,
}

impl Generics {
    pub(super) fn new(mut parsed: syn::Generics, owner: &Ident) -> Self {
        let mut generics = Self {
            written: parsed.to_token_stream(),
            parameters: Vec::new(),
            bounded: TokenStream::new(),
            arguments: TokenStream::new(),
            predicates: Vec::new(),
        };
        for parameter in &mut parsed.params {
            generics.add(parameter);
        }
        let self_type: TokenStream = generics.apply_to(owner);
        generics.bounded = replace_self(&generics.bounded, &self_type);
        if let Some(clause) = &parsed.where_clause {
            for predicate in &clause.predicates {
                generics
                    .predicates
                    .push(replace_self(predicate, &self_type));
            }
        }
        generics
    }

    fn add(&mut self, parsed: &mut GenericParam) {
        let (role, name, argument) = match parsed {
            GenericParam::Lifetime(syn::LifetimeParam { lifetime, .. }) => {
                (Role::Lifetime, lifetime.ident.clone(), quote!(#lifetime))
            }
            GenericParam::Type(syn::TypeParam { ident, default, .. }) => {
                *default = None;
                (Role::Type, ident.clone(), quote!(#ident))
            }
            GenericParam::Const(syn::ConstParam { ident, default, .. }) => {
                *default = None;
                (Role::Constant, ident.clone(), quote!(#ident))
            }
        };
        let bounded: TokenStream = parsed.to_token_stream();
        self.bounded.extend(quote!(#bounded,));
        self.arguments.extend(quote!(#argument,));
        self.parameters.push(Parameter {
            role,
            name,
            bounded,
        });
    }

    /// A type with these parameters as its arguments.
    pub fn apply_to(&self, name: &dyn ToTokens) -> TokenStream {
        let arguments: &TokenStream = &self.arguments;
        if arguments.is_empty() {
            quote!(#name)
        } else {
            quote!(#name::<#arguments>)
        }
    }

    /// The parameters of one role that a type mentions.
    #[cfg(feature = "serde")]
    pub fn used_by(&self, ty: &TokenStream, role: Role) -> Vec<&Parameter> {
        let mut used: Vec<&Parameter> = Vec::new();
        for parameter in &self.parameters {
            if parameter.role == role && mentions(ty, &parameter.name) {
                used.push(parameter);
            }
        }
        used
    }

    /// Whether a type mentions a parameter that is a type.
    pub fn types_are_used_by(&self, ty: &TokenStream) -> bool {
        let is_used = |it: &Parameter| it.role == Role::Type && mentions(ty, &it.name);
        self.parameters.iter().any(is_used)
    }

    pub fn are_used_by(&self, ty: &TokenStream) -> bool {
        self.parameters
            .iter()
            .any(|parameter| mentions(ty, &parameter.name))
    }

    /// The item's own `where` clause, and more predicates.
    pub fn where_clause(&self, more: &[TokenStream]) -> TokenStream {
        let mut clause = quote!(where);
        for predicates in &[&self.predicates[..], more] {
            for predicate in *predicates {
                clause.extend(quote!(#predicate,));
            }
        }
        clause
    }
}
