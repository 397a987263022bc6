//! As much of serde's own attributes as it takes to wrap its derives. serde itself checks them.

use super::entries::{Entry, entries, split};
use crate::text::replace;
use crate::tokens::{copied, flatten, is_one_of, is_word, replace_self, stream, string};
use proc_macro2::{Group, Literal, TokenStream, TokenTree};
use quote::quote;
use syn::Attribute;

/// The keys whose strings are code.
const CODE_KEYS: [&str; 11] = [
    "bound",
    "default",
    "deserialize_with",
    "from",
    "getter",
    "into",
    "remote",
    "serialize_with",
    "skip_serializing_if",
    "try_from",
    "with",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Store,
    Load,
}

impl Direction {
    /// serde's word for it.
    pub fn word(self) -> &'static str {
        match self {
            Self::Store => "serialize",
            Self::Load => "deserialize",
        }
    }
}

/// The entries of `#[serde(...)]`, with `Self` spelled out.
pub struct SerdeKeys(Vec<Entry>);

impl SerdeKeys {
    pub fn read(attributes: &[Attribute], self_type: &TokenStream) -> Self {
        Self::read_named("serde", attributes, self_type)
    }

    /// The same for an attribute that has serde's syntax, as `schemars` has.
    pub fn read_named(name: &str, attributes: &[Attribute], self_type: &TokenStream) -> Self {
        let mut all: Vec<Entry> = entries(attributes, name);
        for entry in &mut all {
            *entry = flatten(stream(entry));
            // Only the expansion for serde repeats the code.
            if cfg!(feature = "serde") && is_one_of(&entry[0], &CODE_KEYS) {
                *entry = flatten(spell_out_self(stream(entry), self_type));
            }
        }
        Self(all)
    }

    /// What follows a key.
    fn after(&self, key: &str) -> Option<&[TokenTree]> {
        let entry: &Entry = self.0.iter().find(|entry| is_word(&entry[0], key))?;
        Some(&entry[1..])
    }

    pub fn has(&self, key: &str) -> bool {
        self.after(key).is_some()
    }

    /// Whether it has `key` without a value.
    #[cfg(feature = "serde")]
    pub fn has_flag(&self, key: &str) -> bool {
        matches!(self.after(key), Some([]))
    }

    /// The string of `key = "..."`, or of `key(serialize = "...")` for that direction.
    pub fn text(&self, key: &str, direction: Direction) -> Option<String> {
        for entry in &self.0 {
            let text: Option<String> = match &entry[..] {
                [word, _, value] if is_word(word, key) => string(value),
                [word, TokenTree::Group(group)] if is_word(word, key) => {
                    let mut inner: Vec<Entry> = Vec::new();
                    split(stream(&flatten(group.stream())), &mut inner);
                    Self(inner).text(direction.word(), direction)
                }
                _ => None,
            };
            if text.is_some() {
                return text;
            }
        }
        None
    }

    /// The same as code.
    #[cfg(feature = "serde")]
    pub fn code(&self, key: &str, direction: Direction) -> Option<TokenStream> {
        self.text(key, direction)?
            .trim()
            .trim_end_matches(',')
            .parse()
            .ok()
    }

    /// The attribute again, without some keys.
    #[cfg(feature = "serde")]
    pub fn without(&self, dropped: &[&str]) -> TokenStream {
        self.repeat(&quote!(serde), dropped)
    }

    /// The same as the attribute `name`.
    #[cfg(feature = "serde")]
    pub fn repeat(&self, name: &TokenStream, dropped: &[&str]) -> TokenStream {
        let mut kept = TokenStream::new();
        for entry in &self.0 {
            if !is_one_of(&entry[0], dropped) {
                let entry: TokenStream = copied(entry);
                kept.extend(quote!(#[#name(#entry)]));
            }
        }
        kept
    }

    /// The name that serde reads for a field, under the `rename_all` of its type.
    pub fn stored_name(&self, name: &str, case: Option<&str>) -> String {
        if let Some(renamed) = self.text("rename", Direction::Load) {
            return renamed;
        }
        match case {
            Some("UPPERCASE" | "SCREAMING_SNAKE_CASE") => name.to_ascii_uppercase(),
            Some("PascalCase") => pascal_case(name),
            Some("camelCase") => {
                let name: String = pascal_case(name);
                match name.split_at_checked(1) {
                    Some((first, rest)) => first.to_ascii_lowercase() + rest,
                    None => name,
                }
            }
            Some("kebab-case") => replace(name, "_", "-"),
            Some("SCREAMING-KEBAB-CASE") => replace(&name.to_ascii_uppercase(), "_", "-"),
            _ => name.into(),
        }
    }
}

fn pascal_case(name: &str) -> String {
    let mut joined = String::new();
    let mut starts_word: bool = true;
    for letter in name.chars() {
        match letter {
            '_' => {}
            _ if starts_word => joined.push(letter.to_ascii_uppercase()),
            _ => joined.push(letter),
        }
        starts_word = letter == '_';
    }
    joined
}

/// Replaces `Self` inside strings, where it would name the copy of the type that serde is given.
fn spell_out_self(tokens: TokenStream, self_type: &TokenStream) -> TokenStream {
    let mut replaced = TokenStream::new();
    for mut token in tokens {
        let span = token.span();
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), spell_out_self(group.stream(), self_type)).into();
        } else if let Some(text) = string(&token).filter(|text| text.contains("Self")) {
            if let Ok(code) = text.parse::<TokenStream>() {
                token = Literal::string(&replace_self(&code, self_type).to_string()).into();
            }
        }
        token.set_span(span);
        replaced.extend(quote!(#token));
    }
    replaced
}
