//! Keys as constants.

use crate::derive::validate::{Literals, Setting, TypeKeys, ValueKeys};
use crate::emit::{self, Pool};
use proc_macro2::{Delimiter, Group, Ident, TokenStream};
use quote::quote_spanned;

/// The constants that the keys of one item share: its literals, and its keys before any is set.
pub fn constants(literals: &Literals, keys: &TypeKeys) -> TokenStream {
    let mut pool = Pool::default();
    let mut items = String::new();
    for (index, literal) in literals.known.iter().enumerate() {
        let literal: String = literal.readings.pooled(&mut pool);
        items += &format!("const __SI_LITERAL_{index}: &__si::Literal = &{literal};");
    }
    let marker: String = emit::option(keys.marker.map(|marker| format!("{marker:?}")));
    let coverage_factor: String = emit::option(keys.coverage_factor.map(|k| format!("&{k:?}")));
    for &bare in &[false, true] {
        items += &format!(
            "const {}: __si::Keys = __si::Keys::new(\
                __si::Notation {{ bare: {bare}, marker: {marker}, all_text: {}, \
                has_schema: {}, coverage_factor: {coverage_factor} }});",
            unset(bare),
            keys.all_text,
            keys.schema
        );
    }
    emit::code(&(pool.items + &items))
}

/// The constant for keys that have only their notation.
pub fn unset(bare: bool) -> &'static str {
    if bare { "__SI_BARE" } else { "__SI_UNSET" }
}

/// An expression that adds each setting to `keys`, for the type that `__type` describes.
pub fn apply(values: &ValueKeys, mut keys: TokenStream) -> TokenStream {
    if let Some(key) = values.raw {
        keys.extend(emit::code(", __type"));
        keys = quote_spanned!(key=> __si::with_raw(#keys));
    }
    if let Some((k, key)) = values.coverage_factor {
        keys.extend(emit::code(&format!(", __type, &{k:?}")));
        keys = quote_spanned!(key=> __si::with_coverage_factor(#keys));
    }
    for assignment in &values.settings {
        let literal: usize = assignment.literal;
        let (function, relation) = match assignment.setting {
            Setting::Unit => ("with_unit", String::new()),
            Setting::Limit(relation) => ("with_limit", format!("__si::Relation::{relation:?}")),
            Setting::Default => ("with_default", String::new()),
        };
        keys.extend(emit::code(&format!(
            ", __type, __SI_LITERAL_{literal}, {relation}"
        )));
        // The call spans the literal, which an error of constant evaluation then underlines.
        let function = Ident::new(function, assignment.extent.first);
        let mut arguments = Group::new(Delimiter::Parenthesis, keys);
        arguments.set_span(assignment.extent.last);
        keys = quote_spanned!(assignment.extent.first=> __si::#function #arguments);
    }
    keys
}
