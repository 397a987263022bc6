//! Keys that need or exclude each other, and the keys of a whole type.

use super::coverage::coverage_factor;
use super::ratios::warn_of_numbers_alone;
use crate::derive::attributes::{Key, Keys, Site};
use crate::error::Errors;
use crate::literal::root;
use crate::tokens::{crate_path, flatten, stream};
use proc_macro2::TokenStream;
use quote::quote;
use si_values::limits::Relation;
use si_values::unit::Angles;
use syn::Attribute;

const EXCLUSIONS: [(Key, Key); 5] = [
    (Key::Unit, Key::Raw),
    (Key::Nested, Key::Raw),
    (Key::Limit(Relation::Min), Key::Limit(Relation::Above)),
    (Key::Limit(Relation::Max), Key::Limit(Relation::Below)),
    (Key::DecimalComma, Key::DecimalPoint),
];

const MARKER_NEEDS_SERDE: &str =
    "a decimal marker is for serde's text, so it needs `serde` beside it";

/// A key, the key that it needs, and the message if that is missing.
const NEEDS: [(Key, Key, &str); 5] = [
    (
        Key::Bare,
        Key::Unit,
        "`bare` writes a plain number, so it needs a `unit`, as in `unit = mm, bare`",
    ),
    (
        Key::Schema,
        Key::Serde,
        "`schema` describes what serde reads, so it needs `serde` beside it",
    ),
    (Key::DecimalComma, Key::Serde, MARKER_NEEDS_SERDE),
    (Key::DecimalPoint, Key::Serde, MARKER_NEEDS_SERDE),
    (
        Key::AllText,
        Key::Serde,
        "`all_text` describes serde's format, so it needs `serde` beside it",
    ),
];

/// A key, the feature that it needs, and whether that is on.
const FEATURES: [(Key, &str, bool); 3] = [
    (Key::Defmt, "defmt", cfg!(feature = "defmt")),
    (Key::Schema, "schemars", cfg!(feature = "schemars")),
    (Key::Serde, "serde", cfg!(feature = "serde")),
];

/// The keys of an item that go together.
pub fn consistent_keys(attributes: &[Attribute], site: Site, errors: &mut Errors) -> Keys {
    let mut keys = Keys::read(attributes, site, errors);
    for &(kept, excluded) in &EXCLUSIONS {
        if !keys.has(kept) {
            continue;
        }
        if let Some(given) = keys.remove(excluded) {
            let kept: &str = kept.name();
            let message = format!("`{kept}` and `{}` exclude each other; keep one", given.word);
            errors.add(&given.word, message);
            keys.has_errors = true;
        }
    }
    for &(key, needed, message) in &NEEDS {
        match keys.get(key) {
            Some(given) if !keys.has(needed) && !keys.has_errors => {
                errors.add(&given.word, message)
            }
            Some(_) | None => {}
        }
    }
    // The feature that `schema` needs turns on `serde` too, so one error covers both.
    if keys.has(Key::Schema) && !cfg!(feature = "serde") {
        keys.remove(Key::Serde);
    }
    for &(key, feature, is_on) in &FEATURES {
        if is_on {
            continue;
        }
        if let Some(given) = keys.remove(key) {
            let name: &str = key.name();
            let which: String = if name == feature {
                "of that name".into()
            } else {
                format!("`{feature}`")
            };
            let message = format!(
                "`{name}` needs the feature {which}: \
                 `si-dsl = {{ version = \"…\", features = [\"{feature}\"] }}`"
            );
            errors.add(&given.word, message);
        }
    }
    warn_of_numbers_alone(&keys, errors);
    keys
}

/// The keys that hold for a whole type.
pub struct TypeKeys {
    /// The path of the library.
    pub krate: TokenStream,
    pub defmt: bool,
    pub serde: bool,
    pub schema: bool,
    /// The decimal marker.
    pub marker: Option<char>,
    pub all_text: bool,
    pub coverage_factor: Option<f64>,
}

impl TypeKeys {
    pub(super) fn new(keys: &Keys, angles: Angles, errors: &mut Errors) -> Self {
        let krate: Option<TokenStream> = keys
            .get(Key::Crate)
            .and_then(|given| errors.keep(crate_path(&flatten(stream(&given.value)), &given.word)));
        let marker: Option<char> = if keys.has(Key::DecimalComma) {
            Some(',')
        } else {
            keys.has(Key::DecimalPoint).then_some('.')
        };
        Self {
            krate: root(krate.unwrap_or(quote!(::si)), angles),
            defmt: keys.has(Key::Defmt),
            serde: keys.has(Key::Serde),
            schema: keys.has(Key::Schema),
            marker,
            all_text: keys.has(Key::AllText),
            coverage_factor: coverage_factor(keys, errors),
        }
    }
}
