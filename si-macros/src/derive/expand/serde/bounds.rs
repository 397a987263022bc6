//! The bounds of the serde impls. The shadow and the impl that calls it must agree on them, so they
//! are worked out here and not left to serde.

use super::routes::{self, Route};
use super::subject::Subject;
use crate::derive::attributes::{Direction, SerdeKeys};
use crate::derive::expand::groups::Grouped;
use crate::derive::syntax::{Parameter, Role};
use crate::derive::validate::{Container, Field};
use crate::{emit, tokens};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// All that the impl for one direction needs.
pub fn all(
    grouped: &Grouped<'_>,
    subject: &Subject,
    routes: &[Route],
    direction: Direction,
) -> Vec<TokenStream> {
    let container: &Container<'_> = grouped.container;
    let mut bounds: Vec<TokenStream> = grouped.key_bounds.clone();
    let of_type: bool = add_declared(&container.serde, direction, &mut bounds);
    for variant in &container.variants {
        let of_variant: bool = add_declared(&variant.serde, direction, &mut bounds);
        for field in &variant.fields {
            let of_field: bool = add_declared(&field.serde, direction, &mut bounds);
            match routes[field.number] {
                Route::ByKeys => bounds.extend(routes::bound(grouped, field, direction)),
                Route::ByType if of_type || of_variant || of_field => {}
                Route::ByType => add_by_type(grouped, field, direction, &mut bounds),
                Route::Bypassed => {}
            }
            if direction == Direction::Load {
                bounds.extend(for_default(grouped, field));
                add_borrowed(container, field, &mut bounds);
            }
        }
    }
    if direction == Direction::Load && container.serde.has_flag("default") {
        let ty: &TokenStream = &subject.ty;
        bounds.push(quote!(#ty: ::core::default::Default));
    }
    bounds
}

/// Adds the predicates of serde's `bound`, and tells whether that is given.
fn add_declared(keys: &SerdeKeys, direction: Direction, bounds: &mut Vec<TokenStream>) -> bool {
    let Some(predicates) = keys.code("bound", direction) else {
        return false;
    };
    if !predicates.is_empty() {
        bounds.push(predicates);
    }
    true
}

/// Adds what a field needs that serde handles by its type. That is a bound on the whole type, which
/// suits a `Unit<K>` too.
///
/// Such a bound is circular for a field that holds the container itself, and ambiguous for two that
/// differ only in a lifetime. There it goes on each parameter, as in serde's own derive.
fn add_by_type(
    grouped: &Grouped<'_>,
    field: &Field<'_>,
    direction: Direction,
    bounds: &mut Vec<TokenStream>,
) {
    let item = grouped.container.item;
    let ty: &TokenStream = &field.syntax.ty;
    let bound: TokenStream = match direction {
        Direction::Store => quote!(__serde::Serialize),
        Direction::Load => quote!(__serde::Deserialize<'de>),
    };
    let has_lifetime: bool = !item.generics.used_by(ty, Role::Lifetime).is_empty();
    let is_recursive: bool = tokens::mentions(ty, &item.name);
    if !(has_lifetime || is_recursive) || has_word(ty, "PhantomData") {
        bounds.extend(grouped.bound(field, &bound));
        return;
    }
    let mut needs_whole: bool = false;
    for parameter in item.generics.used_by(ty, Role::Type) {
        let is_of_value: bool =
            routes::has_bound(grouped.container, parameter, &routes::PARAMETERS_OF_VALUES);
        if is_of_value || is_projected(ty, parameter) {
            needs_whole = true;
        } else {
            let name = &parameter.name;
            bounds.push(quote!(#name: #bound));
        }
    }
    if needs_whole {
        bounds.extend(grouped.bound(field, &bound));
    }
}

fn has_word(tokens: &dyn ToTokens, word: &str) -> bool {
    tokens::any(tokens, &|token| tokens::is_word(token, word))
}

/// Whether a type takes an associated type from the parameter, as `T::Id` does.
fn is_projected(ty: &TokenStream, parameter: &Parameter) -> bool {
    let text: String = ty.to_string();
    let is_followed_by = |next: &str| text.contains(&format!("{}{next}", parameter.name));
    is_followed_by("::") || is_followed_by(" ::") || is_followed_by(" as ")
}

fn is_skipped(field: &Field<'_>) -> bool {
    field.serde.has("skip") || field.serde.has("skip_deserializing")
}

/// What a field needs to have its default.
pub fn for_default(grouped: &Grouped<'_>, field: &Field<'_>) -> Option<TokenStream> {
    if field.keys().is_some_and(|keys| keys.has_default()) {
        return grouped.bound(field, &quote!(__si::Fill));
    }
    let is_given: bool = field.serde.has("default") || grouped.container.serde.has("default");
    if field.serde.has_flag("default") || (is_skipped(field) && !is_given) {
        return grouped.bound(field, &quote!(::core::default::Default));
    }
    None
}

/// Adds what a field needs to borrow from the input.
fn add_borrowed(container: &Container<'_>, field: &Field<'_>, bounds: &mut Vec<TokenStream>) {
    let ty: &TokenStream = &field.syntax.ty;
    let borrows: bool = tokens::any(ty, &|token| tokens::is_punct(token, '&'))
        || field.serde.has("borrow")
        || container
            .variants
            .iter()
            .any(|variant| variant.serde.has("borrow"));
    if !borrows || is_skipped(field) {
        return;
    }
    for lifetime in container.item.generics.used_by(ty, Role::Lifetime) {
        bounds.push(emit::code(&format!("'de: '{}", lifetime.name)));
    }
    if borrows_for_ever(field) {
        bounds.push(quote!('de: 'static));
    }
}

/// Whether serde reads the field only from `'static` input.
fn borrows_for_ever(field: &Field<'_>) -> bool {
    let text: String = field.syntax.ty.to_string().replace(' ', "");
    let optional: Option<&str> = text
        .strip_prefix("Option<")
        .and_then(|it| it.strip_suffix('>'));
    matches!(optional.unwrap_or(&text), "&'staticstr" | "&'static[u8]") && !is_skipped(field)
}

/// The bounds as serde's `bound` takes them. An impl that borrows for ever has no `'de`.
pub fn as_text(container: &Container<'_>, bounds: &[TokenStream]) -> String {
    let text: String = quote!(#(#bounds,)*).to_string();
    if text.contains("'de") && container.fields().into_iter().any(borrows_for_ever) {
        return text.replace("'de ", "'static ").replace("'de>", "'static>");
    }
    text
}
