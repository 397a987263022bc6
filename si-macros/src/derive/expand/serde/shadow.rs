//! The private copy of a type that serde's derive runs on.

use super::routes::{self, Route};
use super::subject::Subject;
use super::{bounds, defaults};
use crate::derive::attributes::Direction;
use crate::derive::expand::checks::binding;
use crate::derive::expand::groups::{Grouped, Seat};
use crate::derive::syntax::{Form, Keyword};
use crate::derive::validate::{Container, Field, Variant};
use crate::emit;
use crate::tokens::unraw;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

pub struct Shadow<'a> {
    grouped: &'a Grouped<'a>,
    container: &'a Container<'a>,
    subject: &'a Subject,
    direction: Direction,
    name: Ident,
    routes: Vec<Route>,
    /// What the impl for this direction needs.
    pub bounds: Vec<TokenStream>,
}

impl<'a> Shadow<'a> {
    pub fn new(grouped: &'a Grouped<'a>, subject: &'a Subject, direction: Direction) -> Self {
        let routes: Vec<Route> = routes::routes(grouped.container, direction);
        Self {
            grouped,
            container: grouped.container,
            subject,
            direction,
            name: match direction {
                Direction::Store => format_ident!("__SiStored"),
                Direction::Load => format_ident!("__SiLoaded"),
            },
            bounds: bounds::all(grouped, subject, &routes, direction),
            routes,
        }
    }

    pub fn ty(&self) -> TokenStream {
        self.container.item.generics.apply_to(&self.name)
    }

    /// The copy, and all that its attributes name.
    pub fn items(&self) -> TokenStream {
        let mut items = routes::group_impls(self.grouped, &self.routes, self.direction);
        if self.direction == Direction::Load {
            let Self {
                grouped,
                subject,
                routes,
                bounds,
                ..
            } = self;
            items.extend(defaults::functions(grouped, subject, routes, bounds));
        }
        items.extend(self.type_attributes());
        items.extend(self.definition());
        items
    }

    /// An expression that loads the subject from `__deserializer`, or returns the error.
    pub fn load(&self) -> TokenStream {
        let ty: TokenStream = self.ty();
        if self.has_same_fields() {
            return quote!(<#ty>::deserialize(__deserializer)?);
        }
        let mut arms = TokenStream::new();
        for variant in &self.container.variants {
            arms.extend(self.unwrap(variant));
        }
        quote!(match <#ty as __serde::Deserialize<'de>>::deserialize(__deserializer)? { #arms })
    }

    /// Whether a field is read as `Loaded`, which a field with a default has no need of.
    fn is_wrapped(&self, field: &Field<'_>) -> bool {
        self.direction == Direction::Load
            && self.routes[field.number] == Route::ByKeys
            && !defaults::has_any_default(self.container, field)
    }

    /// Whether the copy has the subject's field types, so that serde can work on the subject.
    fn has_same_fields(&self) -> bool {
        !self
            .container
            .fields()
            .iter()
            .any(|field| self.is_wrapped(field))
    }

    fn type_attributes(&self) -> TokenStream {
        let Container { item, serde, .. } = self.container;
        let word: &str = self.direction.word();
        let real_name: String = unraw(&item.name);
        let bounds: String = bounds::as_text(self.container, &self.bounds);
        let mut keys = format!("crate = \"__serde\", bound({word} = {bounds:?}),");
        if serde.text("rename", self.direction).is_none() {
            keys += &format!("rename({word} = {real_name:?}),");
        }
        if self.has_same_fields() {
            keys += &format!("remote = {:?},", self.subject.written.to_string());
        } else if !serde.has("expecting") {
            // serde's own words would name the copy.
            keys += &format!("expecting = {:?},", self.expecting(&real_name));
        }
        let mut attributes: TokenStream = match self.direction {
            Direction::Store => quote!(#[derive(__serde::Serialize)]),
            Direction::Load => quote!(#[derive(__serde::Deserialize)]),
        };
        attributes.extend(emit::code(&format!("#[serde({keys})]")));
        attributes.extend(serde.without(&["bound", "crate", "remote"]));
        // By these, serde knows to copy fields and to expect further variants.
        let packing = item.packing().filter(|_| self.has_same_fields());
        attributes.extend(quote!(#packing));
        if item.is_non_exhaustive() && serde.has("remote") {
            attributes.extend(quote!(#[non_exhaustive]));
        }
        attributes
    }

    fn expecting(&self, name: &str) -> String {
        let Container {
            item,
            serde,
            variants,
            ..
        } = self.container;
        if matches!(item.keyword, Keyword::Struct) {
            format!("struct {name}")
        } else if serde.has("untagged") || variants.iter().any(|it| it.serde.has("untagged")) {
            format!("data did not match any variant of untagged enum {name}")
        } else {
            format!("enum {name}")
        }
    }

    fn definition(&self) -> TokenStream {
        let item = self.container.item;
        let name: &Ident = &self.name;
        let parameters: &TokenStream = &item.generics.bounded;
        let clause: TokenStream = item.generics.where_clause(&self.grouped.key_bounds);
        if let (Keyword::Struct, [only]) = (item.keyword, &self.container.variants[..]) {
            let fields: TokenStream = self.fields(only);
            return match only.syntax.form {
                Form::Named => quote!(struct #name<#parameters> #clause #fields),
                Form::Tuple | Form::Unit => quote!(struct #name<#parameters> #fields #clause;),
            };
        }
        let mut variants = TokenStream::new();
        for variant in &self.container.variants {
            let attributes: TokenStream = variant.serde.without(&[]);
            let name: Option<Ident> = variant.syntax.name.as_ref().map(unlinted);
            let fields: TokenStream = self.fields(variant);
            variants.extend(quote!(#attributes #name #fields,));
        }
        quote!(enum #name<#parameters> #clause { #variants })
    }

    fn fields(&self, variant: &Variant<'_>) -> TokenStream {
        let mut fields = TokenStream::new();
        for field in &variant.fields {
            fields.extend(self.field_attributes(field));
            if let TokenTree::Ident(name) = &field.syntax.member {
                let name: Ident = unlinted(name);
                fields.extend(quote!(#name:));
            }
            let ty: &TokenStream = &field.syntax.ty;
            fields.extend(match self.grouped.seat(field) {
                Some(Seat { group, index }) if self.is_wrapped(field) => {
                    let marker: &TokenStream = &self.grouped.groups[group].marker;
                    quote!(__si::Loaded<#ty, #marker, #index>,)
                }
                Some(_) | None => quote!(#ty,),
            });
        }
        match variant.syntax.form {
            Form::Named => quote!({ #fields }),
            Form::Tuple => quote!((#fields)),
            Form::Unit => fields,
        }
    }

    fn field_attributes(&self, field: &Field<'_>) -> TokenStream {
        let mut attributes: TokenStream = match self.direction {
            Direction::Store => field.serde.without(&[]),
            Direction::Load => field.serde.without(&["getter"]),
        };
        let mut add = |key: &str, path: String| {
            attributes.extend(emit::code(&format!("#[serde({key} = {path:?})]")));
        };
        let is_routed: bool = self.routes[field.number] == Route::ByKeys;
        match (self.direction, self.grouped.seat(field)) {
            // The field's type is inferred, since a `$crate` in it would not parse in a string.
            (Direction::Store, Some(Seat { group, index })) if is_routed => {
                let marker: &TokenStream = &self.grouped.groups[group].marker;
                add(
                    "serialize_with",
                    format!("__si::store_field::<{marker}, {index}, _, _>"),
                );
            }
            (Direction::Load, _) if is_routed && !self.is_wrapped(field) => {
                add(
                    "deserialize_with",
                    defaults::load_path(self.container, field),
                );
            }
            (Direction::Store | Direction::Load, _) => {}
        }
        if defaults::has_own_default(field) {
            add("default", defaults::default_path(self.container, field));
        }
        attributes
    }

    /// The arm that moves a variant of the copy into the subject.
    fn unwrap(&self, variant: &Variant<'_>) -> TokenStream {
        let mut patterns = TokenStream::new();
        let mut values = TokenStream::new();
        for field in &variant.fields {
            let member: &TokenTree = &field.syntax.member;
            let binding: Ident = binding(field);
            let inner: Option<TokenStream> = self.is_wrapped(field).then(|| quote!(.value));
            patterns.extend(quote!(#member: #binding,));
            values.extend(quote!(#member: #binding #inner,));
        }
        let from: TokenStream = variant.syntax.path(&self.name);
        let to: TokenStream = variant.syntax.path(&self.subject.path);
        quote!(#from { #patterns } => #to { #values },)
    }
}

/// A name as the macro's own, so that the lints on the original do not fire again on the copy.
pub fn unlinted(name: &Ident) -> Ident {
    let mut copy: Ident = name.clone();
    copy.set_span(Span::call_site().located_at(name.span()));
    copy
}
