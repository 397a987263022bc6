//! Values of si-core as Rust code.
//!
//! Plain data is written as text and parsed once, which is far cheaper than `quote!` in an unoptimized macro. It
//! names si-core's hidden items through `__si`, which [`prelude`] declares.

use crate::error::Extent;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use si_values::exact::{Exact, Width};
use si_values::tables::{AnyKind, KindId, UNITS};
use si_values::unit::RawUnit;

pub fn code(text: &str) -> TokenStream {
    text.parse().unwrap_or_else(|_| {
        quote!(::core::compile_error!(
            "si wrote code that is not Rust; please report this"
        ))
    })
}

/// The imports that all emitted data needs, for the start of a block.
pub fn prelude(krate: &TokenStream) -> TokenStream {
    quote! {
        #[allow(unused_imports)]
        use #krate::__private::{self as __si, Fallback as _, NotAQuantity as _};
    }
}

/// The value of a constant `Result`, or a compile error with its message at `extent`.
pub fn unwrap(result: &TokenStream, extent: Extent) -> TokenStream {
    let failure = extent.invoke("panic", quote!("{}", __message.as_str()));
    quote! {
        match #result {
            ::core::result::Result::Ok(__value) => __value,
            ::core::result::Result::Err(__message) => #failure,
        }
    }
}

pub fn result(result: Result<String, String>) -> String {
    match result {
        Ok(value) => format!("::core::result::Result::Ok({value})"),
        Err(message) => format!("::core::result::Result::Err({message:?})"),
    }
}

pub fn option(value: Option<String>) -> String {
    value.map_or("::core::option::Option::None".into(), |value| {
        format!("::core::option::Option::Some({value})")
    })
}

/// A float by its bits, in which no lint can see an approximate π or too many digits.
pub fn float(value: f64, width: Width) -> String {
    match width {
        Width::F32 => format!(
            "::core::primitive::f32::from_bits({})",
            (value as f32).to_bits()
        ),
        Width::F64 => format!("::core::primitive::f64::from_bits({})", value.to_bits()),
    }
}

pub fn any_kind(kind: AnyKind) -> String {
    format!("__si::AnyKind::new({:?}, {})", kind.sixths(), kind.id.0)
}

pub fn exact(exact: &Exact) -> String {
    let parts = exact.parts();
    format!(
        "__si::Parts {{ negative: {}, numerator: &{:?}, denominator: &{:?}, powers: {:?}, root: {} }}",
        parts.negative, parts.numerator, parts.denominator, parts.powers, parts.root
    )
}

pub fn raw_unit(unit: &RawUnit) -> String {
    let compound = &unit.compound;
    let terms = compound.terms().iter().map(|term| {
        let row = match UNITS.iter().position(|row| core::ptr::eq(*row, term.row)) {
            Some(index) => format!("__si::UNITS[{index}]"),
            None => own_row(term.row),
        };
        format!(
            "__si::Term {{ row: {row}, prefix: {}, sixths: {} }},",
            term.prefix, term.sixths
        )
    });
    format!(
        "__si::RawUnit {{ compound: __si::Compound::new(&[{}], {}, {}, {}), scale: {}, divides: {}, zero: {} }}",
        terms.collect::<String>(),
        compound.divisor,
        compound.negative_powers,
        compound.counts_turns,
        float(unit.scale, Width::F64),
        unit.divides,
        float(unit.zero, Width::F64)
    )
}

fn own_row(row: &si_values::tables::UnitRow) -> String {
    format!(
        "const {{ &__si::UnitRow::own({:?}, __si::AnyKind::new({:?}, 0).dimension, __si::{:?}, __si::{:?}, {}) }}",
        row.symbol,
        AnyKind {
            dimension: row.dimension,
            id: KindId(0)
        }
        .sixths(),
        row.tag,
        row.factor,
        row.marks
    )
}

/// A `&'static RawUnit`.
pub fn unit_reference(unit: &RawUnit) -> String {
    format!("const {{ &{} }}", raw_unit(unit))
}

/// The marker of a kind, or of the kind that a level is of.
pub fn marker(krate: &TokenStream, kind: AnyKind) -> TokenStream {
    let name: Option<&str> = match kind.id {
        KindId::POWER_LEVEL => Some("Power"),
        KindId::VOLTAGE_LEVEL => Some("Voltage"),
        KindId::SOUND_PRESSURE_LEVEL => Some("Pressure"),
        _ => kind.type_name(),
    };
    if let Some(name) = name {
        let name = proc_macro2::Ident::new(name, Span::call_site());
        return quote!(#krate::kind::#name);
    }
    let exponents = kind
        .dimension
        .exponents()
        .map(|(numerator, denominator)| code(&format!("{numerator}, {denominator}")));
    quote!(#krate::__private::Dim<#(#krate::__private::E<#exponents>),*>)
}

/// The type of a value.
pub fn value_type(krate: &TokenStream, kind: AnyKind, width: Width) -> TokenStream {
    let is_f32 = width == Width::F32 && !kind.tag().is_logarithmic();
    match kind.type_name() {
        _ if kind.is_level() => {
            let marker = marker(krate, kind);
            quote!(#krate::Level::<#marker>)
        }
        Some(name) => {
            let name = proc_macro2::Ident::new(name, Span::call_site());
            if is_f32 {
                quote!(#krate::f32::#name)
            } else {
                quote!(#krate::#name)
            }
        }
        None => {
            let (marker, float) = (marker(krate, kind), code(width.name()));
            quote!(#krate::Quantity::<#marker, ::core::primitive::#float>)
        }
    }
}

/// The type of a unit.
pub fn unit_type(krate: &TokenStream, kind: AnyKind) -> TokenStream {
    let marker = if is_kind(kind) || kind.is_level() {
        marker(krate, kind)
    } else {
        value_type(krate, kind, Width::F64)
    };
    if kind.is_level() {
        quote!(#krate::LevelUnit<#marker>)
    } else {
        quote!(#krate::Unit<#marker>)
    }
}

/// Whether its values are a `Quantity`.
pub fn is_kind(kind: AnyKind) -> bool {
    !kind.is_point() && !kind.tag().is_logarithmic()
}
