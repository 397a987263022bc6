//! Reads the `#[quantity(...)]` attributes of one item.

use super::entries::entries;
use super::key::{Key, Site};
use crate::error::{Error, Errors, Result};
use crate::tokens::{is_punct, stream};
use proc_macro2::{Ident, TokenTree};
use syn::{Attribute, Meta};

/// The keys that belong to their site, are given once, and have a value just if they take one.
#[derive(Default)]
pub struct Keys {
    pub given: Vec<Given>,
    /// Whether the item has the attribute at all.
    pub is_present: bool,
    /// Whether an entry was refused, so that what is missing may only be misspelt.
    pub has_errors: bool,
}

pub struct Given {
    pub key: Key,
    pub word: Ident,
    pub value: Vec<TokenTree>,
}

impl Keys {
    pub fn read(attributes: &[Attribute], site: Site, errors: &mut Errors) -> Self {
        let mut keys = Self::default();
        for attribute in attributes {
            if !attribute.path().is_ident("quantity") {
                continue;
            }
            keys.is_present = true;
            if !matches!(attribute.meta, Meta::List(_)) {
                errors.add(
                    attribute,
                    format!("expected keys in parentheses: {}", site.list()),
                );
                keys.has_errors = true;
            }
        }
        for entry in &entries(attributes, "quantity") {
            match errors.keep(keys.read_entry(entry, site)) {
                Some(given) => keys.given.push(given),
                None => keys.has_errors = true,
            }
        }
        keys
    }

    /// entry = key [ "=" value ]
    fn read_entry(&self, entry: &[TokenTree], site: Site) -> Result<Given> {
        let [TokenTree::Ident(word), rest @ ..] = entry else {
            return Err(Error::new(
                &stream(entry),
                format!("expected a key: {}", site.list()),
            ));
        };
        let name: String = word.to_string();
        let Some(key) = Key::named(&name).filter(|key| site.takes(*key)) else {
            return Err(Error::new(word, site.refuse(&name)));
        };
        if self.has(key) {
            return Err(Error::new(word, format!("`{name}` is given twice")));
        }
        let value: &[TokenTree] = match (key.example(), rest) {
            (None, []) => &[],
            (None, _) => {
                return Err(Error::new(
                    &stream(rest),
                    format!("`{name}` takes no value"),
                ));
            }
            (Some(_), [sign, value @ ..]) if is_punct(sign, '=') && !value.is_empty() => value,
            (Some(example), _) => {
                let message = format!("`{name}` needs a value, as in `{name} = {example}`");
                return Err(Error::new(&stream(entry), message));
            }
        };
        for at in 1..value.len() {
            if starts_entry(&value[at..], site) {
                let next: &TokenTree = &value[at];
                return Err(Error::new(
                    next,
                    format!("expected a comma before `{next}`"),
                ));
            }
        }
        Ok(Given {
            key,
            word: word.clone(),
            value: value.to_vec(),
        })
    }

    pub fn get(&self, key: Key) -> Option<&Given> {
        self.given.iter().find(|given| given.key == key)
    }

    pub fn has(&self, key: Key) -> bool {
        self.get(key).is_some()
    }

    pub fn remove(&mut self, key: Key) -> Option<Given> {
        let at: usize = self.given.iter().position(|given| given.key == key)?;
        Some(self.given.remove(at))
    }
}

/// Whether the tokens begin with a key. `min` is also the minute, so it counts only with its `=`.
fn starts_entry(tokens: &[TokenTree], site: Site) -> bool {
    match tokens {
        [TokenTree::Ident(word), sign, ..] if is_punct(sign, '=') => {
            Key::named(&word.to_string()).is_some_and(|key| site.takes(key))
        }
        [TokenTree::Ident(word)] => word == Key::Bare.name() || word == Key::Raw.name(),
        _ => false,
    }
}
