//! A struct or an enum under `#[derive(Quantities)]`.

use super::coverage::coverage_factor;
use super::keys::{TypeKeys, consistent_keys};
use super::literals::{Literals, Setting, ValueKeys};
use crate::derive::attributes::{Direction, Key, Keys, SerdeKeys, Site};
use crate::derive::syntax::{self, Item, Keyword, last_name};
use crate::error::Errors;
use crate::literal::check_type;
use crate::tokens;
use proc_macro2::{Ident, TokenStream, TokenTree};
use si_values::unit::Angles;

pub struct Container<'a> {
    pub item: &'a Item,
    pub keys: TypeKeys,
    pub serde: SerdeKeys,
    /// A struct has one variant, without a name.
    pub variants: Vec<Variant<'a>>,
    pub literals: Literals,
}

pub struct Variant<'a> {
    pub syntax: &'a syntax::Variant,
    pub serde: SerdeKeys,
    pub fields: Vec<Field<'a>>,
}

pub struct Field<'a> {
    pub syntax: &'a syntax::Field,
    /// Its place among the fields of all variants.
    pub number: usize,
    pub name: String,
    pub stored_name: String,
    pub holds: Holds,
    pub serde: SerdeKeys,
}

/// What a field holds, as far as the macro can tell.
pub enum Holds {
    /// Quantities, since it has keys for them.
    Values(ValueKeys),
    /// Types that have the derive too.
    Nested,
    /// The compiler is asked whether it holds quantities.
    Unknown,
    Other,
}

impl<'a> Container<'a> {
    #[cfg(feature = "serde")]
    pub fn fields(&self) -> Vec<&Field<'a>> {
        let mut fields: Vec<&Field<'a>> = Vec::new();
        for variant in &self.variants {
            for field in &variant.fields {
                fields.push(field);
            }
        }
        fields
    }
}

impl Field<'_> {
    pub fn keys(&self) -> Option<&ValueKeys> {
        match &self.holds {
            Holds::Values(keys) => Some(keys),
            Holds::Nested | Holds::Unknown | Holds::Other => None,
        }
    }

    pub fn may_hold_values(&self) -> bool {
        matches!(self.holds, Holds::Values(_) | Holds::Unknown)
    }
}

pub fn container<'a>(item: &'a Item, angles: Angles, errors: &mut Errors) -> Container<'a> {
    let keys: Keys = consistent_keys(&item.attributes, Site::Container, errors);
    let mut container = Container {
        item,
        keys: TypeKeys::new(&keys, angles, errors),
        serde: SerdeKeys::read(&item.attributes, &item.ty),
        variants: Vec::new(),
        literals: Literals::new(angles),
    };
    if let Keyword::Union(span) = item.keyword {
        let message = "`Quantities` is for structs and enums, since a union cannot be checked";
        errors.add(&Ident::new("union", span), message);
        container.keys.serde = false;
    }
    let mut number: usize = 0;
    for syntax in &item.variants {
        Keys::read(&syntax.attributes, Site::Variant, errors);
        let serde = SerdeKeys::read(&syntax.attributes, &item.ty);
        let case: Option<String> = match syntax.name {
            Some(_) => serde
                .text("rename_all", Direction::Load)
                .or(container.serde.text("rename_all_fields", Direction::Load)),
            None => container.serde.text("rename_all", Direction::Load),
        };
        let mut fields: Vec<Field<'a>> = Vec::new();
        for field in &syntax.fields {
            fields.push(container.field(field, number, case.as_deref(), errors));
            number += 1;
        }
        container.variants.push(Variant {
            syntax,
            serde,
            fields,
        });
    }
    container
}

impl<'a> Container<'a> {
    /// `case` is the `rename_all` that holds for it.
    fn field(
        &mut self,
        syntax: &'a syntax::Field,
        number: usize,
        case: Option<&str>,
        errors: &mut Errors,
    ) -> Field<'a> {
        let mut keys: Keys = consistent_keys(&syntax.attributes, Site::Field, errors);
        let serde = SerdeKeys::read(&syntax.attributes, &self.item.ty);
        if keys.is_present && !keys.has_errors && errors.keep(check_type(&syntax.ty)).is_none() {
            keys = Keys::default();
        }
        if serde.has("default") {
            if let Some(given) = keys.remove(Key::Default) {
                errors.add(
                    &given.word,
                    "the field has two defaults; remove this one or serde's",
                );
            }
        }
        // Without `std`, such a field would be read as if no marker were declared.
        if !cfg!(feature = "std") && self.keys.marker.is_some() && may_be_vec(&syntax.ty) {
            let message = "the decimal marker reaches into a `Vec` only with the feature `std`";
            errors.add(&syntax.ty, message);
        }
        let name: String = tokens::unraw(&syntax.member);
        let is_nameless: bool = serde.has("flatten") || self.serde.has("transparent");
        let stored_name: String = if is_nameless {
            String::new()
        } else {
            serde.stored_name(&name, case)
        };
        Field {
            holds: self.holds(syntax, &keys, errors),
            syntax,
            number,
            name,
            stored_name,
            serde,
        }
    }

    fn holds(&mut self, field: &syntax::Field, keys: &Keys, errors: &mut Errors) -> Holds {
        if let Some(nested) = keys.get(Key::Nested) {
            if keys.given.iter().any(|given| given.key.is_about_value()) {
                let message = "a `nested` type declares its own units and limits; \
                               move the other keys to its fields";
                errors.add(&nested.word, message);
            }
            return Holds::Nested;
        }
        if keys.is_present {
            let values: ValueKeys =
                self.literals
                    .read(keys, &Setting::ALL, &field.parsed_type, errors);
            coverage_factor(keys, errors);
            if !keys.has_errors {
                return Holds::Values(values);
            }
        }
        // serde knows `PhantomData` by its name, so it must reach serde as it is.
        let is_phantom = last_name(&field.parsed_type).is_some_and(|name| name == "PhantomData");
        if is_phantom || tokens::is_primitive(&field.ty.to_string()) {
            Holds::Other
        } else {
            Holds::Unknown
        }
    }
}

/// Whether a type may be a `Vec` of quantities.
fn may_be_vec(ty: &TokenStream) -> bool {
    let is_primitive = |token: &TokenTree| tokens::is_primitive(&token.to_string());
    tokens::mentions_word(ty, &["Vec"]) && !tokens::any(ty, &is_primitive)
}
