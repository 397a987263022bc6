//! The code that each literal macro stands for.

use super::input::Input;
use super::offers::Content;
use super::root::root;
use super::source::Source;
use super::{compact, fragment, own};
use crate::error::{Error, Result};
use crate::template::template;
use crate::{emit, tokens};
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use si_values::exact::Width;
use si_values::tables::AnyKind;
use si_values::unit::Angles;
use std::ops::Range;

/// Clippy takes a float in this range for an approximate π, e or the like, and denies it.
const NEAR_KNOWN_CONSTANTS: Range<f64> = 0.3..6.3;

const NOT_FOR_USERS: &str = "this macro is the library's own; use `si!`, `unit!` or `kind!`";

/// A value or a unit, and the kind that its symbols have by themselves.
pub struct Natural {
    pub code: TokenStream,
    pub ty: TokenStream,
    pub kind: AnyKind,
}

/// `name $crate tokens`, where the name is that of the macro which was called.
pub fn expand(input: TokenStream) -> TokenStream {
    let input: Vec<TokenTree> = tokens::trees(input);
    let [TokenTree::Ident(name), krate, tokens @ ..] = &input[..] else {
        return Error::new(&TokenStream::new(), NOT_FOR_USERS).into_token_stream();
    };
    let name: String = name.to_string();
    let (angles, name) = match name.strip_prefix("strict_") {
        Some(name) => (Angles::Strict, name),
        None => (Angles::Ordinary, name.as_str()),
    };
    let krate: TokenStream = root(krate.clone().into(), angles);
    let code: Result<TokenStream> = match name {
        "si" => value(&krate, tokens, Width::F64, angles),
        "si_f32" => value(&krate, tokens, Width::F32, angles),
        "unit" => unit(&krate, tokens, angles),
        "units" => compact::units(&krate, tokens),
        "kind" => return kind(&krate, tokens, angles).unwrap_or_else(|error| error.as_type()),
        _ => Err(Error::new(&TokenStream::new(), NOT_FOR_USERS)),
    };
    match code {
        Ok(code) => code,
        Err(error) => error.into_token_stream(),
    }
}

/// `si!(12 kN)`, `si!(3 N*m as Energy)` and `si!({x} mV)`.
fn value(
    krate: &TokenStream,
    tokens: &[TokenTree],
    width: Width,
    angles: Angles,
) -> Result<TokenStream> {
    let mut input = Input::new(tokens)?.with_angles(angles);
    input.source.is_whole_call = input.run_time_number.is_none();
    let source = &input.source;
    match (&input.run_time_number, &input.target) {
        (None, None) => Ok(natural_value(krate, source, width)?.code),
        (None, Some(ty)) => typed_value(
            krate,
            source,
            &source.type_after_as(krate, ty, width),
            width,
        ),
        (Some(number), None) => {
            let Natural {
                code: unit, kind, ..
            } = natural_unit(krate, source, Content::Unit)?;
            let ty = emit::value_type(krate, kind, width);
            Ok(template!([ty, number, unit] <#ty>::new(#number, #unit)))
        }
        (Some(number), Some(ty)) => {
            let unit = typed_unit(krate, source, Content::Unit, ty)?;
            let target = as_target(krate, &taking_number(krate, ty), width);
            Ok(template!([target, number, unit] <#target::Maker>::new(#number, #unit)))
        }
    }
}

/// `unit!(km/h)`, `unit!(N*m as Energy)` and `unit!(fur = 660 ft)`.
fn unit(krate: &TokenStream, tokens: &[TokenTree], angles: Angles) -> Result<TokenStream> {
    let tokens = fragment::unfold(tokens);
    let (own_symbol, rest) = own::split_symbol(&tokens)?;
    let mut input = Input::new(rest)?.with_angles(angles);
    input.source.is_whole_call = own_symbol.is_none();
    input.refuse_run_time_number(
        "a unit is a constant; for a quantity with a number known at run time, use `si!`",
    )?;
    let content = match &own_symbol {
        Some(symbol) => Content::OwnUnit(symbol),
        None => Content::Unit,
    };
    match &input.target {
        Some(ty) => typed_unit(krate, &input.source, content, ty),
        None => Ok(natural_unit(krate, &input.source, content)?.code),
    }
}

/// `kind!(m^4*kg/s^2)`.
fn kind(krate: &TokenStream, tokens: &[TokenTree], angles: Angles) -> Result<TokenStream> {
    let input = Input::new(tokens)?.with_angles(angles);
    input.refuse_run_time_number("`kind!` takes a unit alone")?;
    if let Some(ty) = &input.target {
        let message = "`kind!` takes a unit alone; a kind that has a name is in `si::kind`";
        return Err(Error::new(ty, message));
    }
    let source = &input.source;
    let unit_only = true;
    let kind = source.kind(unit_only)?;
    if !emit::is_kind(kind) {
        let unit = &source.text;
        let message =
            format!("`{unit}` is a unit of {kind:#}, which is a type of its own and not a kind");
        return Err(Error::at(source.extent(), message));
    }
    Ok(emit::marker(krate, kind))
}

/// A value whose unit decides its type.
pub fn natural_value(krate: &TokenStream, source: &Source, width: Width) -> Result<Natural> {
    if source.statement().is_some() {
        return source.natural_with_spread(krate, width);
    }
    let unit_only = false;
    source.read(unit_only, None, |reading| {
        let kind = reading.kind;
        let value: f64 = si_values::evaluate::float(reading, emit::width_of(kind, width))?;
        let ty = emit::value_type(krate, kind, width);
        let code = plain_value(&ty, kind, value, width);
        Ok(Natural { code, ty, kind })
    })
}

/// The value of the type `ty`, which is of `kind`, from its float in the coherent unit.
pub(super) fn plain_value(
    ty: &TokenStream,
    kind: AnyKind,
    value: f64,
    width: Width,
) -> TokenStream {
    let value = float(value, emit::width_of(kind, width));
    if kind.is_level() {
        quote!(#ty::__new(#value))
    } else {
        quote!(#ty::from_value(#value))
    }
}

/// A float as a literal where that passes the lints, since its bits cost a debug build a call.
fn float(value: f64, width: Width) -> TokenStream {
    if NEAR_KNOWN_CONSTANTS.contains(&value.abs()) && value.fract() != 0.0 {
        return emit::code(&emit::float(value, width));
    }
    match width {
        Width::F32 => Literal::f32_suffixed(value as f32).into_token_stream(),
        Width::F64 => Literal::f64_suffixed(value).into_token_stream(),
    }
}

/// A unit whose symbols decide its type.
fn natural_unit(krate: &TokenStream, source: &Source, content: Content<'_>) -> Result<Natural> {
    let unit_only = content == Content::Unit;
    let (definition, kind) = source.read(unit_only, None, |reading| {
        Ok((content.unit(reading)?, reading.kind))
    })?;
    let unit = definition.map_err(|message| Error::at(source.extent(), message))?;
    let raw = emit::code(&emit::raw_unit(&unit));
    let ty = emit::unit_type(krate, kind);
    let prelude = emit::prelude(krate);
    let code = template!([prelude, ty, raw] const { #prelude <#ty>::__new(#raw) });
    Ok(Natural { code, ty, kind })
}

/// A value of a type that only the compiler can see through.
pub fn typed_value(
    krate: &TokenStream,
    source: &Source,
    ty: &TokenStream,
    width: Width,
) -> Result<TokenStream> {
    let offers = source.offers(Content::Value)?;
    let target = as_target(krate, ty, width);
    let maker = quote!(#target::Maker);
    let value = emit::unwrap(&quote!(<#maker>::__literal(#offers)), source.extent());
    Ok(constant(krate, &quote!(#target::Value), &value))
}

/// The type of the values that `as ty` gives, which is `ty` unless that is a kind of one's own.
pub fn target_type(krate: &TokenStream, ty: &TokenStream, width: Width) -> TokenStream {
    let target = as_target(krate, ty, width);
    quote!(#target::Value)
}

fn as_target(krate: &TokenStream, ty: &TokenStream, width: Width) -> TokenStream {
    let float = emit::code(width.name());
    template!([ty, krate, float] <#ty as #krate::__private::Target<::core::primitive::#float>>)
}

/// The same type, unless it takes no number that is known only at run time. Then it gives one
/// error however often it is named, and the compiler raises no further ones about it.
fn taking_number(krate: &TokenStream, ty: &TokenStream) -> TokenStream {
    // The length of an array cannot name `Self`.
    if tokens::mentions_word(ty, &["Self"]) {
        return ty.clone();
    }
    let length = template! {
        [krate, ty]
        { let _ = #krate::__private::assert_takes_number::<#ty>; 0 }
    };
    template!([ty, length] <[#ty; #length] as ::core::iter::IntoIterator>::Item)
}

/// A unit for the values of such a type.
fn typed_unit(
    krate: &TokenStream,
    source: &Source,
    content: Content<'_>,
    ty: &TokenStream,
) -> Result<TokenStream> {
    let offers = source.offers(content)?;
    let target = as_target(krate, &taking_number(krate, ty), Width::F64);
    let unit = emit::unwrap(
        &template! {
            [target, offers]
            <#target::Maker>::__unit(#offers)
        },
        source.extent(),
    );
    let unit_type = template!([target, krate] <#target::Maker as #krate::__private::Maker>::Unit);
    Ok(constant(krate, &unit_type, &unit))
}

/// A constant item, since `cargo check` evaluates those and not inline constants.
pub(super) fn constant(krate: &TokenStream, ty: &TokenStream, value: &TokenStream) -> TokenStream {
    let prelude = emit::prelude(krate);
    if tokens::mentions_word(ty, &["Self"]) {
        // An item cannot name `Self`.
        quote!(const { #prelude #value })
    } else {
        template!([ty, prelude, value] { const __SI_VALUE: #ty = { #prelude #value }; __SI_VALUE })
    }
}
