//! A struct or an enum as `#[derive(Quantities)]` sees it.

use super::keys::{Keys, TYPE_KEYS, VALUE_KEYS};
use super::serde::SerdeKeys;
use super::syntax::{self, Attribute, Item, Role};
use crate::error::Errors;
use crate::literal::check_type;
use crate::tokens;
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};

pub struct Container<'a> {
    pub item: &'a Item,
    pub keys: Keys,
    pub serde: SerdeKeys,
    /// The type with its generic parameters.
    pub ty: TokenStream,
    /// A struct has one variant, without a name.
    pub variants: Vec<Variant<'a>>,
}

pub struct Variant<'a> {
    pub name: Option<&'a Ident>,
    pub attributes: &'a [Attribute],
    pub serde: SerdeKeys,
    pub delimiter: Option<Delimiter>,
    pub fields: Vec<Field<'a>>,
}

pub struct Field<'a> {
    pub member: &'a TokenTree,
    pub attributes: &'a [Attribute],
    pub keys: Keys,
    pub serde: SerdeKeys,
    /// With `Self` spelled out.
    pub ty: TokenStream,
    pub name: String,
    pub stored_name: String,
    /// The name of the type that carries its constant, and of its binding in a pattern.
    pub marker: Ident,
    pub binding: Ident,
    /// Whether its type mentions a generic parameter or a lifetime.
    pub is_generic: bool,
    pub has_type_parameter: bool,
}

impl<'a> Container<'a> {
    pub fn read(item: &'a Item, errors: &mut Errors) -> Self {
        let (name, parameters) = (&item.name, &item.generics.of_type);
        let keys = Keys::read(&item.attributes, &TYPE_KEYS, "a type", errors);
        let mut container = Self {
            item,
            keys,
            serde: SerdeKeys::read(&item.attributes),
            ty: quote!(#name #parameters),
            variants: Vec::new(),
        };
        if item.keyword == "union" {
            errors.add(
                &item.keyword,
                "`Quantities` is for structs and enums, since a union cannot be checked",
            );
        }
        for variant in &item.variants {
            container.add(variant, errors);
        }
        container
    }

    fn add(&mut self, variant: &'a syntax::Variant, errors: &mut Errors) {
        let (name, attributes) = (variant.name.as_ref(), &*variant.attributes);
        Keys::read(attributes, &[], "a variant; keys go on its fields", errors);
        let serde = SerdeKeys::read(attributes);
        let case = match name {
            Some(_) => serde
                .text("rename_all", "deserialize")
                .or(self.serde.text("rename_all_fields", "deserialize")),
            None => self.serde.text("rename_all", "deserialize"),
        };
        let allowed: Vec<&str> = [&VALUE_KEYS[..], &["nested"]].concat();
        let mut fields: Vec<Field<'a>> = Vec::new();
        for field in &variant.fields {
            let index: usize = fields.len();
            let mut keys = Keys::read(&field.attributes, &allowed, "a field", errors);
            let serde = SerdeKeys::read(&field.attributes);
            if keys.is_present && !keys.has_errors && errors.keep(check_type(&field.ty)).is_none() {
                keys = Keys::default();
            }
            if let (Some(key), true) = (
                keys.key("nested"),
                VALUE_KEYS.iter().any(|name| keys.has(name)),
            ) {
                errors.add(key, "a `nested` type declares its own units and limits; move the other keys to its fields");
            }
            if let (Some(key), true) = (keys.key("default"), serde.has("default")) {
                errors.add(
                    key,
                    "the field has two defaults; remove this one or serde's",
                );
            }
            if !cfg!(feature = "std")
                && self.keys.marker().is_some()
                && may_be_list_of_quantities(&field.ty)
            {
                errors.add(
                    &field.ty,
                    "the decimal marker reaches into a `Vec` only with the feature `std`",
                );
            }
            let name = tokens::unraw(&field.member);
            let ty = tokens::replace_self(&field.ty, &self.ty);
            let id = format!("{}_{index}", self.variants.len());
            fields.push(Field {
                stored_name: if serde.has("flatten") || self.serde.has("transparent") {
                    String::new()
                } else {
                    serde.stored_name(&name, case.as_deref())
                },
                is_generic: self
                    .item
                    .generics
                    .parameters
                    .iter()
                    .any(|p| tokens::mentions(&ty, &p.name)),
                has_type_parameter: self
                    .item
                    .generics
                    .each(Role::Type)
                    .any(|p| tokens::mentions(&ty, &p.name)),
                marker: format_ident!("__SiField{id}"),
                binding: format_ident!("__field_{id}"),
                attributes: &field.attributes,
                member: &field.member,
                keys,
                serde,
                ty,
                name,
            });
        }
        self.variants.push(Variant {
            name,
            attributes,
            serde,
            delimiter: variant.delimiter,
            fields,
        });
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field<'a>> {
        self.variants.iter().flat_map(|variant| &variant.fields)
    }

    /// The type's own `where` clause, and more predicates.
    pub fn where_clause(&self, more: &[TokenStream]) -> TokenStream {
        let mut clause = quote!(where);
        for predicate in &self.item.generics.predicates {
            let predicate = tokens::replace_self(predicate, &self.ty);
            clause.extend(quote!(#predicate,));
        }
        quote!(#clause #(#more,)*)
    }

    /// What a generic field needs for `bound`. Of a field that holds the type itself, a bound would be circular.
    pub fn bound(&self, field: &Field<'_>, bound: &TokenStream) -> Vec<TokenStream> {
        let parameters = self
            .item
            .generics
            .each(Role::Type)
            .map(|parameter| &parameter.name);
        let parameters: Vec<&Ident> = parameters
            .filter(|parameter| tokens::mentions(&field.ty, parameter))
            .collect();
        match &field.ty {
            _ if parameters.is_empty() || tokens::mentions(&field.ty, &self.item.name) => {
                Vec::new()
            }
            ty => vec![quote!(#ty: #bound)],
        }
    }

    /// The bounds that the keys of generic fields call for.
    pub fn key_bounds(&self) -> Vec<TokenStream> {
        let mut bounds: Vec<TokenStream> = Vec::new();
        for field in self.fields() {
            if field.keys.has("nested") {
                bounds.append(&mut self.bound(field, &quote!(__si::Nested)));
            } else if field.has_value_keys() {
                bounds.append(&mut self.bound(field, &quote!(__si::Holder)));
            }
        }
        bounds
    }

    /// The marker of a field, with the generic parameters if it needs them.
    pub fn marker(&self, field: &Field<'_>) -> TokenStream {
        let (marker, parameters) = (
            &field.marker,
            field.is_generic.then_some(&self.item.generics.of_type),
        );
        quote!(#marker #parameters)
    }

    /// `impl ... for` a field's marker, up to the braces.
    pub fn marker_impl(
        &self,
        field: &Field<'_>,
        of_trait: &TokenStream,
        more: Vec<TokenStream>,
    ) -> TokenStream {
        let (marker, generics) = (self.marker(field), &self.item.generics.of_impl);
        if !field.is_generic {
            return quote!(impl #of_trait #marker);
        }
        let clause = self.where_clause(&[self.key_bounds(), more].concat());
        quote!(impl #generics #of_trait #marker #clause)
    }

    /// A field's constant, as a `&'static Option<Field>`.
    pub fn constant(&self, field: &Field<'_>) -> TokenStream {
        let marker = self.marker(field);
        quote!(<#marker>::FIELD)
    }
}

/// Without `std`, such a field would be read as if no marker were declared, and so give other numbers.
fn may_be_list_of_quantities(ty: &TokenStream) -> bool {
    let is_plain = |token: &TokenTree| tokens::is_primitive(&token.to_string());
    tokens::any(ty, &|token| tokens::is_word(token, "Vec")) && !tokens::any(ty, &is_plain)
}

impl Variant<'_> {
    /// The path of the variant in a type, or the type itself.
    pub fn path(&self, ty: &Ident) -> TokenStream {
        self.name
            .map_or(ty.to_token_stream(), |name| quote!(#ty::#name))
    }
}

impl Field<'_> {
    pub fn has_value_keys(&self) -> bool {
        self.keys.is_present && !self.keys.has("nested") && !self.keys.has_errors
    }

    /// Whether its type could be a quantity, which the compiler is then asked.
    pub fn may_hold_quantity(&self) -> bool {
        self.has_value_keys()
            || !(self.keys.has("nested") || tokens::is_primitive(&self.ty.to_string()))
    }
}
