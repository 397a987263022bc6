//! The declarations of a container's fields, in groups of one type.
//!
//! Whatever depends on a field's type is written once for its group, which keeps a wide struct
//! quick to check.

use super::keys;
use crate::template::template;

use crate::derive::validate::{Container, Field, Holds, Variant};
use crate::{emit, tokens};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// A container, with its fields in groups.
pub struct Grouped<'a> {
    pub container: &'a Container<'a>,
    pub groups: Vec<Group<'a>>,
    /// For each field by its number, its seat if it may hold values.
    seats: Vec<Option<Seat>>,
    /// The bounds that the keys of generic fields call for.
    pub key_bounds: Vec<TokenStream>,
}

/// Fields whose types are spelled the same, and that all have keys or all have none.
pub struct Group<'a> {
    name: Ident,
    /// Its type, with the container's generic parameters if the fields' type has any.
    pub marker: TokenStream,
    is_generic: bool,
    spelling: String,
    pub fields: Vec<&'a Field<'a>>,
    /// An expression for the `Declaration` of each field.
    declarations: Vec<TokenStream>,
}

#[derive(Clone, Copy)]
pub struct Seat {
    pub group: usize,
    pub index: usize,
}

impl<'a> Grouped<'a> {
    pub fn new(container: &'a Container<'a>) -> Self {
        let mut grouped = Self {
            container,
            groups: Vec::new(),
            seats: Vec::new(),
            key_bounds: Vec::new(),
        };
        for variant in &container.variants {
            for field in &variant.fields {
                let seat = field.may_hold_values().then(|| grouped.add(variant, field));
                grouped.seats.push(seat);
                let bound: Option<TokenStream> = match field.holds {
                    Holds::Values(_) => grouped.bound(field, &quote!(__si::HoldsValues)),
                    Holds::Nested => grouped.bound(field, &quote!(__si::Nested)),
                    Holds::Unknown | Holds::Other => None,
                };
                if let Some(bound) = bound {
                    grouped.key_bounds.push(bound);
                }
            }
        }
        grouped
    }

    fn add(&mut self, variant: &Variant<'_>, field: &'a Field<'a>) -> Seat {
        let spelling: String = field.syntax.ty.to_string();
        let is_alike = |group: &Group<'_>| {
            group.spelling == spelling && group.fields[0].keys().is_some() == field.keys().is_some()
        };
        let group: usize = self
            .groups
            .iter()
            .position(is_alike)
            .unwrap_or(self.groups.len());
        if group == self.groups.len() {
            let generics = &self.container.item.generics;
            let name: Ident = Ident::new(&format!("__SiGroup{group}"), Span::call_site());
            let is_generic: bool = generics.are_used_by(&field.syntax.ty);
            self.groups.push(Group {
                marker: if is_generic {
                    generics.apply_to(&name)
                } else {
                    quote!(#name)
                },
                name,
                is_generic,
                spelling,
                fields: Vec::new(),
                declarations: Vec::new(),
            });
        }
        let declaration: TokenStream = if self.has_generic_keys(field) {
            declaration(variant, field)
        } else {
            constant_name(field)
        };
        let members: &mut Group<'a> = &mut self.groups[group];
        let index: usize = members.fields.len();
        members.fields.push(field);
        members.declarations.push(declaration);
        Seat { group, index }
    }

    pub fn seat(&self, field: &Field<'_>) -> Option<Seat> {
        self.seats[field.number]
    }

    /// Whether its keys are evaluated for a generic type, which a free constant cannot name.
    fn has_generic_keys(&self, field: &Field<'_>) -> bool {
        field.keys().is_some() && self.container.item.generics.are_used_by(&field.syntax.ty)
    }

    /// An expression for a field's `&'static Declaration`.
    pub fn declaration_of(&self, field: &Field<'_>) -> TokenStream {
        match self.seat(field) {
            Some(Seat { group, index }) if self.has_generic_keys(field) => {
                let marker: &TokenStream = &self.groups[group].marker;
                template!([marker, index] <#marker as __si::FieldGroup>::FIELDS[#index])
            }
            Some(_) | None => constant_name(field),
        }
    }

    /// The predicate that a generic field's type has `bound`. For a field that holds the container
    /// itself, it would be circular.
    pub fn bound(&self, field: &Field<'_>, bound: &TokenStream) -> Option<TokenStream> {
        let item = self.container.item;
        let ty: &TokenStream = &field.syntax.ty;
        if !item.generics.types_are_used_by(ty) || tokens::mentions(ty, &item.name) {
            return None;
        }
        Some(quote!(#ty: #bound))
    }

    /// `impl Trait for` a group, up to the braces.
    pub fn impl_header(
        &self,
        group: &Group<'_>,
        of_trait: &TokenStream,
        bound: Option<TokenStream>,
    ) -> TokenStream {
        let marker: &TokenStream = &group.marker;
        if !group.is_generic {
            return quote!(impl #of_trait for #marker);
        }
        let generics = &self.container.item.generics;
        let parameters: &TokenStream = &generics.bounded;
        let clause: TokenStream = generics.where_clause(&self.key_bounds);
        quote!(impl<#parameters> #of_trait for #marker #clause #bound)
    }

    /// A type that has the container's generic parameters, and nothing else.
    pub fn generic_marker(&self, name: &Ident) -> TokenStream {
        let item = self.container.item;
        let parameters: &TokenStream = &item.generics.bounded;
        let clause: TokenStream = item.generics.where_clause(&[]);
        let ty: &TokenStream = &item.ty;
        template! {
            [name, parameters, ty, clause]
            struct #name<#parameters>(::core::marker::PhantomData<#ty>) #clause;
        }
    }

    /// The constants and the groups.
    pub fn items(&self) -> TokenStream {
        let mut items = TokenStream::new();
        // `cargo check` evaluates a free constant, though not an associated one that nothing uses.
        for variant in &self.container.variants {
            for field in &variant.fields {
                if !matches!(field.holds, Holds::Other) && !self.has_generic_keys(field) {
                    let name: TokenStream = constant_name(field);
                    let value: TokenStream = declaration(variant, field);
                    items.extend(template! {
                        [name, value]
                        const #name: &__si::Declaration = #value;
                    });
                }
            }
        }
        for group in &self.groups {
            let name: &Ident = &group.name;
            let declarations: TokenStream = tokens::list(&group.declarations, Span::call_site());
            if group.is_generic {
                items.extend(self.generic_marker(name));
            } else {
                items.extend(quote!(struct #name;));
            }
            items.extend(self.impl_header(group, &quote!(__si::FieldGroup), None));
            items.extend(template! {
                [declarations]
                {
                    const FIELDS: &'static [&'static __si::Declaration] = &[#declarations];
                }
            });
        }
        items
    }
}

fn constant_name(field: &Field<'_>) -> TokenStream {
    emit::code(&format!("__SI_FIELD_{}", field.number))
}

/// The value of a field's `&'static Declaration`.
fn declaration(variant: &Variant<'_>, field: &Field<'_>) -> TokenStream {
    let Field {
        name, stored_name, ..
    } = field;
    let variant = variant
        .syntax
        .name
        .as_ref()
        .map(|name| format!("{:?}", name.to_string()));
    let names: TokenStream = emit::code(&format!(
        "name: {name:?}, stored_name: {stored_name:?}, variant: {}, keys:",
        emit::option(variant)
    ));
    let Some(values) = field.keys() else {
        let unset: TokenStream = emit::code(keys::unset(false));
        return quote!(&__si::Declaration { #names #unset });
    };
    let ty: &TokenStream = &field.syntax.ty;
    let keys: TokenStream = keys::apply(values, emit::code(keys::unset(values.bare)));
    template! {
        [ty, names, keys]
        &{
            let __type = __si::description_of::<#ty>();
            __si::Declaration { #names #keys }
        }
    }
}
