//! The bounds of the serde impls. The copy of the type and the impl that calls it must agree on them, so they are
//! worked out here and not left to serde.

use super::{Direction, SerdeKeys, is_routed, shadow};
use crate::derive::fields::{Container, Field};
use crate::derive::syntax::{Parameter, Role};
use crate::{emit, tokens};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// What a routed field's own function needs.
pub fn routed(
    container: &Container<'_>,
    field: &Field<'_>,
    direction: Direction,
) -> Vec<TokenStream> {
    match direction {
        _ if field.has_value_keys() => container.bound(field, &quote!(__si::Stored)),
        Direction::Store => container.bound(field, &quote!(__serde::Serialize)),
        Direction::Load => container.bound(field, &quote!(__serde::de::DeserializeOwned)),
    }
}

/// What a field needs that serde handles by its type. That is a bound on the whole type, which suits a `Unit<K>` too.
///
/// Such a bound is circular for a field that holds the type itself, and ambiguous for two that differ only in a
/// lifetime. There it goes on each parameter that is no kind, as in serde's own derive.
fn unrouted(container: &Container<'_>, field: &Field<'_>, bound: &TokenStream) -> Vec<TokenStream> {
    let (ty, generics) = (&field.ty, &container.item.generics);
    let names = |tokens: &dyn ToTokens, word: &str| {
        tokens::any(tokens, &|token| tokens::is_word(token, word))
    };
    let has_lifetime = generics
        .each(Role::Lifetime)
        .any(|parameter| tokens::mentions(ty, &parameter.name));
    if !(has_lifetime || tokens::mentions(ty, &container.item.name)) || names(ty, "PhantomData") {
        return container.bound(field, bound);
    }
    let is_data = |parameter: &Parameter| {
        let mut predicates = generics
            .predicates
            .iter()
            .filter(|predicate| tokens::mentions(predicate, &parameter.name));
        let is_kind = names(&parameter.bounded, "Kind")
            || predicates.any(|predicate| names(predicate, "Kind"));
        let text: String = ty.to_string();
        let is_projected = ["::", " ::", " as "]
            .iter()
            .any(|next| text.contains(&format!("{}{next}", parameter.name)));
        !is_kind && !is_projected
    };
    let parameters = generics
        .each(Role::Type)
        .filter(|parameter| tokens::mentions(ty, &parameter.name));
    let (data, others): (Vec<&Parameter>, Vec<&Parameter>) =
        parameters.partition(|parameter| is_data(parameter));
    let whole = if others.is_empty() {
        Vec::new()
    } else {
        container.bound(field, bound)
    };
    data.into_iter()
        .map(|Parameter { name, .. }| quote!(#name: #bound))
        .chain(whole)
        .collect()
}

/// The predicates of serde's `bound`, if it is given.
fn declared(keys: &SerdeKeys, direction: Direction) -> Option<Vec<TokenStream>> {
    let text = keys.text("bound", direction.word())?;
    let text = text.trim().trim_end_matches(',');
    Some(
        (!text.is_empty())
            .then(|| text.parse().ok())
            .flatten()
            .into_iter()
            .collect(),
    )
}

/// All that the impl for one direction needs.
pub fn all(container: &Container<'_>, direction: Direction) -> Vec<TokenStream> {
    let of_type = declared(&container.serde, direction);
    let plain = if direction == Direction::Store {
        quote!(__serde::Serialize)
    } else {
        quote!(__serde::Deserialize<'de>)
    };
    let mut bounds = container.key_bounds();
    for field in direction.fields(container) {
        let variant = container
            .variants
            .iter()
            .find(|variant| variant.fields.iter().any(|own| own.marker == field.marker));
        let is_declared = of_type.is_some()
            || declared(&field.serde, direction).is_some()
            || variant.is_some_and(|variant| declared(&variant.serde, direction).is_some());
        if is_routed(field) {
            bounds.extend(routed(container, field, direction));
        } else if !is_declared {
            bounds.extend(unrouted(container, field, &plain));
        }
    }
    let keys = container
        .variants
        .iter()
        .map(|variant| &variant.serde)
        .chain(container.fields().map(|field| &field.serde));
    bounds.extend(
        keys.filter_map(|keys| declared(keys, direction))
            .chain(of_type)
            .flatten(),
    );
    if direction == Direction::Load {
        bounds.extend(
            container
                .fields()
                .flat_map(|field| to_load(container, field)),
        );
        let ty = &container.ty;
        bounds.extend(
            container
                .serde
                .has_flag("default")
                .then(|| quote!(#ty: ::core::default::Default)),
        );
    }
    bounds
}

/// What a field needs for a default, and to borrow from the input.
fn to_load(container: &Container<'_>, field: &Field<'_>) -> Vec<TokenStream> {
    let is_skipped = field.serde.has("skip") || field.serde.has("skip_deserializing");
    let mut bounds = match () {
        () if shadow::has_default(field) => container.bound(field, &quote!(__si::Fill)),
        () if field.serde.has_flag("default")
            || (is_skipped && !field.serde.has("default") && !container.serde.has("default")) =>
        {
            container.bound(field, &quote!(::core::default::Default))
        }
        () => Vec::new(),
    };
    let is_reference = tokens::any(&field.ty, &|token| tokens::is_punct(token, '&'));
    let variant_borrows = container
        .variants
        .iter()
        .any(|variant| variant.serde.has("borrow"));
    if !is_skipped && (is_reference || variant_borrows || field.serde.has("borrow")) {
        let lifetimes = container
            .item
            .generics
            .each(Role::Lifetime)
            .map(|parameter| &parameter.name);
        let lifetimes = lifetimes.filter(|lifetime| tokens::mentions(&field.ty, lifetime));
        bounds.extend(lifetimes.map(|lifetime| emit::code(&format!("'de: '{lifetime}"))));
        bounds.extend(borrows_for_ever(field).then(|| quote!('de: 'static)));
    }
    bounds
}

/// Whether serde reads the field only from `'static` input. Its impl then has that lifetime in place of `'de`.
pub fn borrows_for_ever(field: &Field<'_>) -> bool {
    let text: String = field.ty.to_string().replace(' ', "");
    let is_static = ["&'staticstr", "&'static[u8]"]
        .iter()
        .any(|ty| text == *ty || text == format!("Option<{ty}>"));
    is_static && !field.serde.has("skip") && !field.serde.has("skip_deserializing")
}
