//! As much of serde's own attributes as it takes to wrap its derives. serde itself checks them.

use crate::derive::keys::{entries, split};
use crate::derive::syntax::Attribute;
use crate::tokens::{flatten, is_word, string};
use proc_macro2::TokenTree;

pub struct SerdeKeys(pub Vec<Vec<TokenTree>>);

impl SerdeKeys {
    pub fn read(attributes: &[Attribute]) -> Self {
        Self(entries(attributes, "serde"))
    }

    fn entries<'a>(&'a self, key: &'a str) -> impl Iterator<Item = &'a [TokenTree]> {
        self.0
            .iter()
            .filter(move |entry| is_word(&entry[0], key))
            .map(|entry| &entry[1..])
    }

    pub fn has(&self, key: &str) -> bool {
        self.entries(key).next().is_some()
    }

    /// Whether it has `key` without a value.
    pub fn has_flag(&self, key: &str) -> bool {
        self.entries(key).any(<[TokenTree]>::is_empty)
    }

    /// The string of `key = "..."` or of `key(direction = "...")`.
    pub fn text(&self, key: &str, direction: &str) -> Option<String> {
        self.entries(key).find_map(|rest| match rest {
            [TokenTree::Group(group)] => Self(split(&flatten(group.stream()))).text(direction, ""),
            [_, value] => string(value),
            _ => None,
        })
    }

    /// The name that serde reads for a field, under the `rename_all` of its type.
    pub fn stored_name(&self, name: &str, case: Option<&str>) -> String {
        let joined = |mut capitalizes: bool| -> String {
            let mut text = String::new();
            for c in name.chars() {
                match c {
                    '_' => {}
                    _ if capitalizes => text.push(c.to_ascii_uppercase()),
                    _ if text.is_empty() => text.push(c.to_ascii_lowercase()),
                    _ => text.push(c),
                }
                capitalizes = c == '_' && (capitalizes || !text.is_empty());
            }
            text
        };
        self.text("rename", "deserialize")
            .unwrap_or_else(|| match case {
                Some("UPPERCASE" | "SCREAMING_SNAKE_CASE") => name.to_ascii_uppercase(),
                Some("PascalCase") => joined(true),
                Some("camelCase") => joined(false),
                Some("kebab-case") => name.replace('_', "-"),
                Some("SCREAMING-KEBAB-CASE") => name.to_ascii_uppercase().replace('_', "-"),
                _ => name.into(),
            })
    }
}
