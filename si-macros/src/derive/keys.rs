//! The keys of `#[quantity(...)]`.

use super::syntax::Attribute;
use crate::emit;
use crate::error::{Error, Errors, Result};
use crate::literal::{Content, Input, Source};
use crate::tokens::{crate_path, is_punct, stream};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use si_values::limits::Relation;

pub const TYPE_KEYS: [&str; 4] = ["serde", "decimal_comma", "decimal_point", "crate"];
pub const VALUE_KEYS: [&str; 7] = ["unit", "min", "max", "above", "below", "default", "bare"];
pub const RELATIONS: [Relation; 4] = [
    Relation::Min,
    Relation::Above,
    Relation::Max,
    Relation::Below,
];
const FLAGS: [&str; 5] = ["serde", "decimal_comma", "decimal_point", "bare", "nested"];

/// The comma-separated entries of every attribute with this name.
pub fn entries(attributes: &[Attribute], name: &str) -> Vec<Vec<TokenTree>> {
    let mut all: Vec<Vec<TokenTree>> = Vec::new();
    for attribute in attributes {
        if let (true, Some(list)) = (attribute.is(name), attribute.list()) {
            all.append(&mut split(&list));
        }
    }
    all
}

/// Splits at commas, but for one before a number, which the literal's own error is about.
pub fn split(list: &[TokenTree]) -> Vec<Vec<TokenTree>> {
    let mut entries: Vec<Vec<TokenTree>> = vec![Vec::new()];
    for (index, token) in list.iter().enumerate() {
        let is_before_number = list
            .get(index + 1)
            .is_some_and(|next| next.to_string().starts_with(|c: char| c.is_ascii_digit()));
        match entries.last_mut() {
            Some(entry) if !is_punct(token, ',') || is_before_number => entry.push(token.clone()),
            _ => entries.push(Vec::new()),
        }
    }
    entries.retain(|entry| !entry.is_empty());
    entries
}

/// The keys of one item that are known, given once, and have a value just if they need one.
#[derive(Default)]
pub struct Keys {
    entries: Vec<(Ident, Vec<TokenTree>)>,
    /// Whether the item has the attribute at all.
    pub is_present: bool,
    /// Whether an entry was refused, so that what is missing may only be misspelt.
    pub has_errors: bool,
}

impl Keys {
    pub fn read(
        attributes: &[Attribute],
        allowed: &[&str],
        place: &str,
        errors: &mut Errors,
    ) -> Self {
        let (mut keys, before) = (Self::default(), errors.0.len());
        for attribute in attributes
            .iter()
            .filter(|attribute| attribute.is("quantity"))
        {
            keys.is_present = true;
            if attribute.list().is_none() {
                errors.add(
                    &attribute.tokens,
                    format!("expected keys in parentheses: {}", list(allowed)),
                );
            }
        }
        for entry in entries(attributes, "quantity") {
            let added = keys.add(&entry, allowed, place);
            errors.keep(added);
        }
        for [one, other] in [
            ["min", "above"],
            ["max", "below"],
            ["decimal_comma", "decimal_point"],
        ] {
            if let (Some(_), Some(key)) = (keys.key(one), keys.key(other)) {
                errors.add(
                    key,
                    format!("`{one}` and `{other}` exclude each other; keep one"),
                );
                keys.entries.retain(|entry| entry.0 != other);
            }
        }
        keys.has_errors = errors.0.len() > before;
        keys.require(
            "bare",
            "unit",
            "`bare` writes a plain number, so it needs a `unit`, as in `unit = mm, bare`",
            errors,
        );
        for marker in ["decimal_comma", "decimal_point"] {
            keys.require(
                marker,
                "serde",
                "a decimal marker is for serde's text, so it needs `serde` beside it",
                errors,
            );
        }
        if let Some(key) = keys.key("serde").filter(|_| !cfg!(feature = "serde")) {
            errors.add(
                key,
                "`serde` needs the feature of that name: `si-dsl = { version = \"…\", features = [\"serde\"] }`",
            );
            keys.entries.retain(|entry| entry.0 != "serde");
        }
        keys
    }

    fn add(&mut self, entry: &[TokenTree], allowed: &[&str], place: &str) -> Result<()> {
        let [TokenTree::Ident(key), rest @ ..] = entry else {
            return Err(Error::new(
                stream(entry),
                format!("expected a key: {}", list(allowed)),
            ));
        };
        let name = key.to_string();
        let value: &[TokenTree] = match rest {
            _ if !allowed.contains(&&*name) => {
                return Err(Error::new(key, unknown(&name, allowed, place)));
            }
            _ if self.key(&name).is_some() => {
                return Err(Error::new(key, format!("`{name}` is given twice")));
            }
            [] if FLAGS.contains(&&*name) => &[],
            _ if FLAGS.contains(&&*name) => {
                return Err(Error::new(stream(rest), format!("`{name}` takes no value")));
            }
            [sign, value @ ..] if is_punct(sign, '=') && !value.is_empty() => value,
            _ => {
                return Err(Error::new(
                    stream(entry),
                    format!(
                        "`{name}` needs a value, as in `{name} = {}`",
                        example(&name)
                    ),
                ));
            }
        };
        if let Some(next) = (1..value.len())
            .find(|&at| starts_entry(&value[at..], allowed))
            .map(|at| &value[at])
        {
            return Err(Error::new(
                next,
                format!("expected a comma before `{next}`"),
            ));
        }
        self.entries.push((key.clone(), value.to_vec()));
        Ok(())
    }

    fn require(&self, name: &str, needed: &str, message: &str, errors: &mut Errors) {
        if let (Some(key), None, false) = (self.key(name), self.key(needed), self.has_errors) {
            errors.add(key, message);
        }
    }

    pub fn key(&self, name: &str) -> Option<&Ident> {
        self.entries
            .iter()
            .map(|entry| &entry.0)
            .find(|key| *key == name)
    }

    pub fn has(&self, name: &str) -> bool {
        self.key(name).is_some()
    }

    pub fn value(&self, name: &str) -> Option<&[TokenTree]> {
        self.entries
            .iter()
            .find(|entry| entry.0 == name)
            .map(|entry| &*entry.1)
    }

    /// The literal of a key, whose kind the item's type gives.
    pub fn source(&self, name: &str, errors: &mut Errors) -> Option<Source> {
        let input = errors.keep(Input::new(self.value(name)?))?;
        errors.keep(
            input.refuse_run_time_number(
                "an attribute takes no expression; write the number itself",
            ),
        )?;
        match input.target {
            Some(ty) => errors.keep(Err(Error::new(
                ty,
                "the type already gives the kind; remove `as` and what follows it",
            ))),
            None => Some(input.source),
        }
    }

    pub fn krate(&self, errors: &mut Errors) -> TokenStream {
        let path = self
            .value("crate")
            .and_then(|value| errors.keep(crate_path(value, self.key("crate"))));
        path.unwrap_or(quote!(::si))
    }

    pub fn marker(&self) -> Option<char> {
        [("decimal_comma", ','), ("decimal_point", '.')]
            .iter()
            .find(|(key, _)| self.has(key))
            .map(|pair| pair.1)
    }

    /// The fields of si-core's `Keys` that say how text is written. The marker may be the type's.
    pub fn format(&self, of_type: &Self) -> TokenStream {
        let marker = emit::option(of_type.marker().map(|marker| format!("{marker:?}")));
        emit::code(&format!("bare: {}, marker: {marker},", self.has("bare")))
    }

    /// Statements that add the unit, the limits and the default to `__keys`, for a type whose shape is `__shape`.
    pub fn steps(&self, errors: &mut Errors) -> TokenStream {
        let mut steps = TokenStream::new();
        for name in ["unit", "min", "above", "max", "below", "default"] {
            let Some(source) = self.source(name, errors) else {
                continue;
            };
            let Some(literal) = errors.keep(source.offers(if name == "unit" {
                Content::Unit
            } else {
                Content::Value
            })) else {
                continue;
            };
            let call = match RELATIONS
                .into_iter()
                .find(|relation| relation.key() == name)
            {
                Some(relation) => {
                    let relation = emit::code(&format!("__si::Relation::{relation:?}"));
                    quote!(__keys.with_bound(__shape, #relation, #literal))
                }
                None if name == "unit" => quote!(__keys.with_unit(__shape, #literal)),
                None => quote!(__keys.with_default(__shape, #literal)),
            };
            let keys = emit::unwrap(&call, source.extent());
            steps.extend(quote!(let __keys = #keys;));
        }
        steps
    }
}

/// Whether the tokens begin with a key. `min` is also the minute, so a key that takes a value must have its `=`.
fn starts_entry(tokens: &[TokenTree], allowed: &[&str]) -> bool {
    match tokens {
        [TokenTree::Ident(key), sign, ..] if is_punct(sign, '=') => {
            allowed.contains(&&*key.to_string())
        }
        [TokenTree::Ident(key)] => key == "bare",
        _ => false,
    }
}

fn list(keys: &[&str]) -> String {
    keys.iter()
        .map(|key| format!("`{key}`"))
        .collect::<Vec<String>>()
        .join(", ")
}

fn example(key: &str) -> &'static str {
    match key {
        "unit" => "mm",
        "crate" => "units",
        "step" | "offset" => "0.5",
        _ => "5 mm",
    }
}

fn unknown(name: &str, allowed: &[&str], place: &str) -> String {
    let lower = name.to_lowercase();
    let is_near = |key: &&&str| {
        lower.starts_with(**key)
            || si_values::advice::is_within(lower.as_bytes(), key.as_bytes(), 1)
    };
    let belongs = match name {
        _ if TYPE_KEYS.contains(&name) => Some("on the type"),
        "step" | "offset" => Some("on a newtype over an integer, with `#[derive(Quantity)]`"),
        _ if VALUE_KEYS.contains(&name) || name == "nested" => {
            Some("on a field, with `#[derive(Quantities)]`")
        }
        _ => None,
    };
    match (belongs, allowed.iter().find(is_near)) {
        _ if allowed.is_empty() => format!("`{name}` is not a key of {place}"),
        (Some(belongs), _) => format!("`{name}` is not a key of {place}; it goes {belongs}"),
        (None, Some(key)) => format!("`{name}` is not a key of {place}; did you mean `{key}`?"),
        (None, None) => format!(
            "`{name}` is not a key of {place}, whose keys are {}",
            list(allowed)
        ),
    }
}
