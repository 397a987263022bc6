//! A struct under `#[derive(Quantity)]`.

use super::keys::{TypeKeys, consistent_keys};
use super::literals::{Literals, Setting, ValueKeys};
use super::scale::{ScaledInteger, scaled_integer};
use crate::derive::attributes::{Key, Keys, Site};
use crate::derive::syntax::{Field, Item, Keyword, last_name};
use crate::error::{Error, Errors, Result};
use crate::tokens;
use proc_macro2::{Ident, TokenStream, TokenTree};
use si_values::unit::Angles;

pub struct Newtype<'a> {
    pub name: &'a Ident,
    #[cfg(feature = "schemars")]
    pub attributes: &'a [syn::Attribute],
    pub member: &'a TokenTree,
    /// The type of its field.
    pub ty: TokenStream,
    pub inner: Inner,
    pub type_keys: TypeKeys,
    /// Of a scaled integer, the unit and the limits are not among them.
    pub keys: ValueKeys,
    pub literals: Literals,
}

/// What a newtype wraps.
pub enum Inner {
    Quantity,
    Integer(Box<ScaledInteger>),
    /// An integer whose keys give no scale. The error has not been reported yet.
    Refused(Error),
}

/// `None` if the item is too far from a newtype for anything to be derived.
pub fn newtype<'a>(item: &'a Item, angles: Angles, errors: &mut Errors) -> Option<Newtype<'a>> {
    let field: &Field = errors.keep(only_field(item))?;
    let ty: TokenStream = tokens::stream(&tokens::flatten(field.ty.clone()));
    let type_name: String = last_name(&field.parsed_type).map_or(String::new(), Ident::to_string);
    let integer = tokens::integer_type(&type_name);
    if integer.is_none() && tokens::is_primitive(&type_name) {
        let message = format!(
            "`{type_name}` is not a quantity; \
             wrap a type such as `Length`, or an integer with a `unit`"
        );
        errors.add(&ty, message);
        return None;
    }
    Keys::read(&field.attributes, Site::NewtypeField, errors);
    let (site, settings): (Site, &[Setting]) = match integer {
        Some(_) => (Site::ScaledInteger, &[Setting::Default]),
        None => (Site::Newtype, &Setting::ALL),
    };
    let keys: Keys = consistent_keys(&item.attributes, site, errors);
    let type_keys = TypeKeys::new(&keys, angles, errors);
    let inner: Inner = match integer {
        None => Inner::Quantity,
        Some(_) if !keys.has(Key::Unit) && keys.has_errors => Inner::Refused(errors.list.pop()?),
        Some((is_signed, bits)) => {
            match scaled_integer(&item.name, &keys, is_signed, bits, angles, errors) {
                Ok(scaled) => Inner::Integer(Box::new(scaled)),
                Err(error) => Inner::Refused(error),
            }
        }
    };
    let mut literals = Literals::new(angles);
    Some(Newtype {
        name: &item.name,
        #[cfg(feature = "schemars")]
        attributes: &item.attributes,
        member: &field.member,
        ty,
        inner,
        type_keys,
        keys: literals.read(&keys, settings, &field.parsed_type, errors),
        literals,
    })
}

fn only_field(item: &Item) -> Result<&Field> {
    let fields: &[Field] = match (item.keyword, &item.variants[..]) {
        (Keyword::Struct, [variant]) => &variant.fields,
        _ => &[],
    };
    let [field] = fields else {
        let message = "`Quantity` is for a struct with one field, such as `struct Bore(Length);`; \
                       for others, derive `Quantities`";
        return Err(Error::new(&item.name, message));
    };
    if !item.generics.parameters.is_empty() {
        let message = "a newtype's limits and unit are of one kind, so it cannot be generic";
        return Err(Error::new(&item.generics.written, message));
    }
    Ok(field)
}
