//! The lints that an item allows, which the code derived for it must allow too.

use super::entries::entries;
use crate::derive::syntax::Item;
use crate::emit;
use crate::text::join;
use crate::tokens::{is_word, stream};
use proc_macro2::TokenStream;
use syn::Attribute;

/// An `allow` of just those, since one of any other lint could clash with a `forbid`.
pub fn allowed_lints(item: &Item) -> TokenStream {
    let mut lints: Vec<String> = Vec::new();
    collect(&item.attributes, &mut lints);
    for variant in &item.variants {
        collect(&variant.attributes, &mut lints);
        for field in &variant.fields {
            collect(&field.attributes, &mut lints);
        }
    }
    if lints.is_empty() {
        return TokenStream::new();
    }
    emit::code(&format!("#[allow({})]", join(&lints, ", ")))
}

fn collect(attributes: &[Attribute], lints: &mut Vec<String>) {
    let mut add = |lint: String| {
        if !lints.contains(&lint) {
            lints.push(lint);
        }
    };
    for attribute in attributes {
        if attribute.path().is_ident("deprecated") {
            add("deprecated".into());
        }
    }
    for level in &["allow", "expect"] {
        for entry in &entries(attributes, level) {
            if !is_word(&entry[0], "reason") {
                add(stream(entry).to_string());
            }
        }
    }
}
