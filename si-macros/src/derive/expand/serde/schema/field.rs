//! One field of the copy.

use crate::derive::attributes::{Direction, SerdeKeys};
use crate::derive::expand::groups::{Grouped, Seat};
use crate::derive::expand::serde::defaults::{has_any_default, has_own_default, serde_default};
use crate::derive::expand::serde::routes::{self, Route};
use crate::derive::expand::serde::subject::Subject;
use crate::derive::validate::{Field, Variant};
use crate::emit;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::Attribute;

/// serde's keys that hand the work to the user's own functions.
pub const FUNCTION_KEYS: [&str; 3] = ["with", "serialize_with", "deserialize_with"];

/// Where the schema of a field comes from.
#[derive(Clone, Copy)]
pub enum Origin {
    Keys(Seat),
    Type,
    /// The user's own functions store it, so it may be anything.
    Unknown,
    /// It is skipped, or an attribute gives the schema.
    Elsewhere,
}

pub struct CopiedField<'a> {
    grouped: &'a Grouped<'a>,
    pub field: &'a Field<'a>,
    pub origin: Origin,
}

/// The attributes of schemars on an item.
pub fn schemars_keys(attributes: &[Attribute], self_type: &TokenStream) -> SerdeKeys {
    SerdeKeys::read_named("schemars", attributes, self_type)
}

/// The attributes of an item that schemars reads, besides serde's.
pub fn for_schemars(attributes: &[Attribute], self_type: &TokenStream) -> TokenStream {
    let docs = attributes.iter().filter(|it| it.path().is_ident("doc"));
    let keys = schemars_keys(attributes, self_type).repeat(&quote!(schemars), &["bound", "crate"]);
    quote!(#(#docs)* #keys)
}

pub fn gives_schema(schemars: &SerdeKeys) -> bool {
    schemars.has("with") || schemars.has("schema_with") || schemars.has("skip")
}

pub fn has_functions(serde: &SerdeKeys) -> bool {
    FUNCTION_KEYS.iter().any(|key| serde.has(key))
}

fn is_skipped(serde: &SerdeKeys) -> bool {
    serde.has("skip") || (serde.has("skip_serializing") && serde.has("skip_deserializing"))
}

/// The type that has the functions for defaults.
pub fn owner_name() -> Ident {
    format_ident!("__SiSchemaDefaults")
}

impl<'a> CopiedField<'a> {
    pub fn new(grouped: &'a Grouped<'a>, variant: &Variant<'_>, field: &'a Field<'a>) -> Self {
        let container = grouped.container;
        let is_given = |attributes| gives_schema(&schemars_keys(attributes, &container.item.ty));
        let is_routed =
            |direction| routes::route(container, variant, field, direction) == Route::ByKeys;
        let is_left_out: bool = is_skipped(&field.serde) || is_skipped(&variant.serde);
        let is_replaced: bool = is_given(&field.syntax.attributes)
            || is_given(&variant.syntax.attributes)
            || has_functions(&variant.serde);
        let origin: Origin = match grouped.seat(field) {
            _ if is_left_out || is_replaced => Origin::Elsewhere,
            _ if has_functions(&field.serde) => Origin::Unknown,
            Some(seat) if is_routed(Direction::Load) || is_routed(Direction::Store) => {
                Origin::Keys(seat)
            }
            Some(_) | None => Origin::Type,
        };
        Self {
            grouped,
            field,
            origin,
        }
    }

    pub fn ty(&self) -> TokenStream {
        let ty: &TokenStream = &self.field.syntax.ty;
        match self.origin {
            Origin::Keys(Seat { group, index }) => {
                let marker: &TokenStream = &self.grouped.groups[group].marker;
                quote!(__si::InField<#ty, #marker, #index>)
            }
            Origin::Unknown => quote!(__si::Anything<#ty>),
            Origin::Type | Origin::Elsewhere => ty.clone(),
        }
    }

    /// What its type must implement, if that is generic.
    pub fn bound(&self) -> Option<TokenStream> {
        let bound: TokenStream = match self.origin {
            Origin::Keys(_) if self.field.keys().is_some() => quote!(__si::HasSchema),
            Origin::Keys(_) | Origin::Type => quote!(__si::schemars::JsonSchema),
            Origin::Unknown | Origin::Elsewhere => return None,
        };
        self.grouped.bound(self.field, &bound)
    }

    fn has_default(&self) -> bool {
        let serde: &SerdeKeys = &self.field.serde;
        has_any_default(self.grouped.container, self.field)
            && !serde.has("flatten")
            && !is_skipped(serde)
    }

    pub fn attributes(&self) -> TokenStream {
        let item = self.grouped.container.item;
        let serde: &SerdeKeys = &self.field.serde;
        let mut attributes: TokenStream = for_schemars(&self.field.syntax.attributes, &item.ty);
        let replaced = [&FUNCTION_KEYS[..], &["default", "skip_serializing_if"]].concat();
        attributes.extend(serde.without(&replaced));
        if serde.has("skip_serializing_if") {
            attributes.extend(quote!(#[serde(skip_serializing_if = "__si::never")]));
        }
        if self.has_default() {
            let owner: TokenStream = item.generics.apply_to(&owner_name());
            let path = format!("{owner}::default_{}", self.field.number);
            attributes.extend(emit::code(&format!("#[serde(default = {path:?})]")));
        }
        if let Origin::Keys(_) = self.origin {
            attributes.extend(quote!(#[schemars(transform = __si::append_note)]));
        }
        attributes
    }

    /// A function for its default, in a type that is written as the field is. schemars leaves out
    /// one that cannot be written.
    pub fn default_function(&self, subject: &Subject) -> Option<TokenStream> {
        if !self.has_default() {
            return None;
        }
        let name: Ident = format_ident!("default_{}", self.field.number);
        if has_functions(&self.field.serde) {
            return Some(quote!(fn #name() -> __si::Anything<()> {
                __si::Anything(::core::marker::PhantomData)
            }));
        }
        let mut value: TokenStream = if has_own_default(self.field) {
            let declaration: TokenStream = self.grouped.declaration_of(self.field);
            quote!(__si::default_of(#declaration))
        } else {
            serde_default(self.grouped.container, subject, self.field)
        };
        if let Origin::Keys(_) = self.origin {
            value = quote!(__si::InField(#value, ::core::marker::PhantomData));
        }
        let ty: TokenStream = self.ty();
        Some(quote!(fn #name() -> #ty { #value }))
    }
}
