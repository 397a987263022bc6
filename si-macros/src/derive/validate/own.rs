//! A struct under `#[derive(Kind)]` or `#[derive(Origin)]`.

use super::keys::{TypeKeys, consistent_keys};
use super::literals::source;
use crate::derive::attributes::{Given, Key, Keys, Site};
use crate::derive::syntax::{Item, Keyword};
use crate::emit;
use crate::error::{Error, Errors, Extent, Result};
use crate::literal::{Content, Source};
use crate::text::first_char;
use crate::tokens::{
    flatten, has_punct, has_word, is_path, is_primitive, is_punct, is_word, mentions, stream,
};
use proc_macro2::{Ident, TokenStream, TokenTree};
use si_values::tables::AnyKind;
use si_values::unit::Angles;

/// What a struct declares.
#[derive(Clone, Copy, PartialEq)]
pub enum Declares {
    Kind,
    Origin,
}

pub struct Own<'a> {
    pub name: &'a Ident,
    pub declares: Declares,
    pub krate: TokenStream,
    pub parent: Parent,
    pub unit: Option<PrintedUnit>,
}

/// The kind that it is of.
pub enum Parent {
    /// A type that only the compiler can see through.
    Type(TokenStream),
    /// A marker of `si::kind`, or what `kind!` gives.
    Marker(TokenStream),
    /// The kind that its unit has by itself, under each prelude.
    OfUnit { ordinary: AnyKind, strict: AnyKind },
    /// The error has not been reported yet.
    Refused(Error),
}

pub struct PrintedUnit {
    /// An expression for its readings.
    pub offers: TokenStream,
    pub written: String,
    pub extent: Extent,
}

/// `None` if the item is too far from a unit struct for anything to be derived.
pub fn own<'a>(item: &'a Item, declares: Declares, errors: &mut Errors) -> Option<Own<'a>> {
    errors.keep(check_shape(item, declares))?;
    let keys: Keys = consistent_keys(&item.attributes, Site::Own, errors);
    let krate: TokenStream = TypeKeys::new(&keys, Angles::Ordinary, errors).krate;
    let unit: Option<Result<Source>> = keys.get(Key::Unit).map(unit_source);
    let (parent, unit): (Result<Parent>, Option<Source>) = match (keys.get(Key::Of), unit) {
        (Some(of), unit) => (parent(&item.name, of), unit.and_then(|it| errors.keep(it))),
        (None, Some(Ok(mut unit))) => (kinds_of_unit(&mut unit), Some(unit)),
        (None, Some(Err(error))) => (Err(error), None),
        // What is missing may only be misspelt.
        (None, None) if keys.has_errors => (Err(errors.list.pop()?), None),
        (None, None) => (Err(no_parent(&item.name, declares)), None),
    };
    let unit: Option<PrintedUnit> = match (&parent, unit) {
        (Ok(_), Some(unit)) => errors.keep(printed_unit(unit)),
        (Ok(_), None) | (Err(_), _) => None,
    };
    Some(Own {
        name: &item.name,
        declares,
        krate,
        parent: parent.unwrap_or_else(Parent::Refused),
        unit,
    })
}

fn check_shape(item: &Item, declares: Declares) -> Result<()> {
    let name: &Ident = &item.name;
    let (what, value): (&str, &str) = match declares {
        Declares::Kind => ("a kind", "Quantity"),
        Declares::Origin => ("an origin", "Point"),
    };
    let is_empty_struct: bool = match (item.keyword, &item.variants[..]) {
        (Keyword::Struct, [variant]) => variant.fields.is_empty(),
        (Keyword::Struct | Keyword::Enum | Keyword::Union(_), _) => false,
    };
    if !is_empty_struct {
        let message = format!(
            "{what} is only a name, and its values are a `{value}<{name}>`\nwrite `struct {name};`"
        );
        return Err(Error::new(name, message));
    }
    if !item.generics.parameters.is_empty() {
        let message =
            format!("{what} has one name, so it cannot be generic\nwrite `struct {name};`");
        return Err(Error::new(&item.generics.written, message));
    }
    Ok(())
}

fn no_parent(name: &Ident, declares: Declares) -> Error {
    let message: &str = match declares {
        Declares::Kind => {
            "a kind needs its parent or its unit, \
             as in `#[quantity(of = Length)]` or `#[quantity(unit = kW/s)]`"
        }
        Declares::Origin => {
            "an origin needs the kind that is measured from it, as in `#[quantity(of = Length)]`"
        }
    };
    Error::new(name, message)
}

fn parent(name: &Ident, of: &Given) -> Result<Parent> {
    let tokens: Vec<TokenTree> = flatten(stream(&of.value));
    let ty: TokenStream = stream(&tokens);
    let text: String = ty.to_string();
    if !is_path(&ty) || is_primitive(&text) || is_unit_symbol(&text) {
        let message = "`of` takes a type, as in `of = Length`; a unit goes in `unit`";
        return Err(Error::new(&ty, message));
    }
    if names_itself(&tokens, name) {
        let message = format!(
            "`{name}` cannot be of itself; for the library's type of that name, write `si::{name}`"
        );
        return Err(Error::new(&ty, message));
    }
    Ok(match &tokens[..] {
        [.., module, _, _, TokenTree::Ident(_)] if is_word(module, "kind") => Parent::Marker(ty),
        [.., name, bang, _] if is_word(name, "kind") && is_punct(bang, '!') => Parent::Marker(ty),
        _ => Parent::Type(ty),
    })
}

/// A type's name starts with a capital and has more letters, which only a few symbols do.
fn is_unit_symbol(text: &str) -> bool {
    first_char(text).is_lowercase() && si_values::tables::symbol(text).is_some()
}

/// Whether a type is `Self`, or has the name that is being declared without a path before it.
fn names_itself(ty: &[TokenTree], name: &Ident) -> bool {
    let has_path: bool = has_punct(ty, ':');
    has_word(ty, &["Self"]) || (!has_path && mentions(&stream(ty), name))
}

fn unit_source(unit: &Given) -> Result<Source> {
    if matches!(&unit.value[..], [_, rest @ ..] if has_word(rest, &["as"])) {
        let message = "here `of` gives the kind; write `of = Energy, unit = N*m`, without `as`";
        return source(&unit.value).map_err(|error| Error::at(error.extent, message));
    }
    source(&unit.value).map(Source::strict_if_it_must_be)
}

fn kinds_of_unit(unit: &mut Source) -> Result<Parent> {
    let ordinary: AnyKind = kind_of_unit(unit)?;
    let angles: Angles = core::mem::replace(&mut unit.angles, Angles::Strict);
    let strict: AnyKind = kind_of_unit(unit).unwrap_or(ordinary);
    unit.angles = angles;
    Ok(Parent::OfUnit { ordinary, strict })
}

fn kind_of_unit(unit: &Source) -> Result<AnyKind> {
    let unit_only: bool = true;
    let kind: AnyKind = unit.kind(unit_only)?;
    if emit::is_kind(kind) {
        return Ok(kind);
    }
    let text: &str = &unit.text;
    let fix: &str = if kind.is_temperature() {
        "for a difference of temperatures, add `of = TemperatureInterval`"
    } else {
        "to give it a name, wrap it with `#[derive(Quantity)]`"
    };
    let message =
        format!("`{text}` is a unit of {kind:#}, which is a type of its own and not a kind; {fix}");
    Err(Error::at(unit.extent(), message))
}

fn printed_unit(unit: Source) -> Result<PrintedUnit> {
    Ok(PrintedUnit {
        offers: unit.offers(Content::Unit)?,
        extent: unit.extent(),
        written: unit.text,
    })
}
