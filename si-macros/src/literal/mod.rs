//! `si!`, `unit!` and `kind!`, and the literals of attributes.

mod diagnose;
mod input;
mod offers;
mod own;
mod source;

pub use input::{Input, check_type};
pub use offers::Content;
pub use source::Source;

use crate::error::{Error, Result};
use crate::{emit, tokens};
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use si_values::exact::Width;
use si_values::tables::AnyKind;

/// Runs a macro whose first token is `$crate`.
pub fn expand(
    input: proc_macro::TokenStream,
    body: fn(&TokenStream, &[TokenTree]) -> Result<TokenStream>,
) -> proc_macro::TokenStream {
    let tokens = tokens::flatten(input.into());
    let (krate, rest) = tokens.split_at(tokens.len().min(1));
    body(&tokens::stream(krate), rest)
        .unwrap_or_else(ToTokens::into_token_stream)
        .into()
}

/// `si!(12 kN)`, `si!(3 N*m as Energy)` and `si!({x} mV)`.
pub fn value(krate: &TokenStream, tokens: &[TokenTree], width: Width) -> Result<TokenStream> {
    let mut input = Input::new(tokens)?;
    input.source.is_whole_call = input.run_time_number.is_none();
    if let Some(number) = &input.run_time_number {
        let (unit, kind) = unit_of(krate, &input)?;
        let ty = kind.map_or(input.target.to_token_stream(), |kind| {
            emit::value_type(krate, kind, width)
        });
        return Ok(quote!(<#ty>::new(#number, #unit)));
    }
    match &input.target {
        Some(ty) => typed_value(krate, &input.source, ty),
        None => natural_value(krate, &input.source, width).map(|(value, _)| value),
    }
}

/// A value of the kind that its unit has by itself, and that kind.
pub fn natural_value(
    krate: &TokenStream,
    source: &Source,
    width: Width,
) -> Result<(TokenStream, AnyKind)> {
    let (value, kind, width) = source.read(false, None, |parsed| {
        let width = if parsed.kind.tag().is_logarithmic() {
            Width::F64
        } else {
            width
        };
        Ok((
            si_values::evaluate::float(parsed, width)?,
            parsed.kind,
            width,
        ))
    })?;
    let mut call = emit::value_type(krate, kind, width);
    // Clippy takes a float in this range for an approximate π, e or the like, and denies it. Bits cost a debug build a call.
    let value = match width {
        _ if (0.3..6.3).contains(&value.abs()) && value.fract() != 0.0 => {
            emit::code(&emit::float(value, width))
        }
        Width::F32 => Literal::f32_suffixed(value as f32).into_token_stream(),
        Width::F64 => Literal::f64_suffixed(value).into_token_stream(),
    };
    call.extend(if kind.is_level() {
        quote!(::__new(#value))
    } else {
        quote!(::from_value(#value))
    });
    Ok((call, kind))
}

/// A value of a type that only the compiler can see through.
pub fn typed_value(krate: &TokenStream, source: &Source, ty: &TokenStream) -> Result<TokenStream> {
    let literal = source.offers(Content::Value)?;
    Ok(constant(
        krate,
        ty,
        &emit::unwrap(&quote!(<#ty>::__literal(#literal)), source.extent()),
    ))
}

/// A constant item, which `cargo check` evaluates. An item cannot name `Self`, so that takes an inline constant.
fn constant(krate: &TokenStream, ty: &TokenStream, value: &TokenStream) -> TokenStream {
    let prelude = emit::prelude(krate);
    if tokens::any(ty, &|token| tokens::is_word(token, "Self")) {
        quote!(const { #prelude #value })
    } else {
        quote!({ const __SI_VALUE: #ty = { #prelude #value }; __SI_VALUE })
    }
}

/// `unit!(km/h)`, `unit!(N*m as Energy)` and `unit!(fur = 660 ft)`.
pub fn unit(krate: &TokenStream, tokens: &[TokenTree]) -> Result<TokenStream> {
    let (symbol, rest) = match tokens {
        [symbol, sign, rest @ ..] if tokens::is_punct(sign, '=') => {
            (Some(own::symbol(symbol)?), rest)
        }
        _ => (None, tokens),
    };
    let mut input = Input::new(rest)?;
    (input.source.is_whole_call, input.own_symbol) = (symbol.is_none(), symbol);
    input.refuse_run_time_number(
        "a unit is a constant; for a quantity with a number known at run time, use `si!`",
    )?;
    unit_of(krate, &input).map(|(unit, _)| unit)
}

/// A unit and, unless `as` gives its type, its kind.
fn unit_of(krate: &TokenStream, input: &Input) -> Result<(TokenStream, Option<AnyKind>)> {
    let (source, content) = (
        &input.source,
        input
            .own_symbol
            .as_deref()
            .map_or(Content::Unit, Content::OwnUnit),
    );
    if let Some(ty) = &input.target {
        let literal = source.offers(content)?;
        let unit = emit::unwrap(&quote!(<#ty>::__unit(#literal)), source.extent());
        return Ok((
            constant(
                krate,
                &quote!(<#ty as #krate::__private::Measure>::Unit),
                &unit,
            ),
            None,
        ));
    }
    let (unit, kind) = source.read(content == Content::Unit, None, |parsed| {
        Ok((content.unit(parsed)?, parsed.kind))
    })?;
    let raw = emit::code(&emit::raw_unit(&unit.map_err(|message| Error {
        extent: source.extent(),
        message,
    })?));
    let (ty, prelude) = (emit::unit_type(krate, kind), emit::prelude(krate));
    Ok((quote!(const { #prelude <#ty>::__new(#raw) }), Some(kind)))
}

/// `kind!(m^4*kg/s^2)`.
pub fn kind(krate: &TokenStream, tokens: &[TokenTree]) -> Result<TokenStream> {
    let input = Input::new(tokens)?;
    input.refuse_run_time_number("`kind!` takes a unit alone")?;
    if let Some(ty) = &input.target {
        return Err(Error::new(
            ty,
            "`kind!` takes a unit alone; a kind that has a name is in `si::kind`",
        ));
    }
    let kind = input.source.read(true, None, |parsed| Ok(parsed.kind))?;
    if emit::is_kind(kind) {
        return Ok(emit::marker(krate, kind));
    }
    let message = format!(
        "`{}` is a unit of {kind:#}, which is a type of its own and not a kind",
        input.source.text
    );
    Err(Error {
        extent: input.source.extent(),
        message,
    })
}
