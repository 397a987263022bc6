//! Values of si-core as Rust code.
//!
//! Plain data is written as text and parsed once, which is far cheaper than `quote!` in a macro
//! that is not optimized. It names si-core's hidden items through `__si`, from [`prelude`].

use crate::error::Extent;
use crate::template::template;
use crate::text::join;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use si_values::exact::{Exact, Parts, Width};
use si_values::tables::{AnyKind, KindId, UNITS, UnitRow, lowest_terms};
use si_values::unit::RawUnit;

pub use crate::template::code;

/// The imports that all emitted data needs, for the start of a block.
///
/// No lint fires on a macro's own tokens, and an `allow` would clash with a user's `forbid`.
pub fn prelude(krate: &TokenStream) -> TokenStream {
    template!([krate] use #krate::__private::{self as __si, Fallback as _};)
}

/// The value of a constant `Result`, or a compile error with its message at `extent`.
pub fn unwrap(result: &TokenStream, extent: Extent) -> TokenStream {
    let failure = extent.invoke("panic", template!([] "{}", __message.as_str()));
    template! {
        [result, failure]
        match #result {
            ::core::result::Result::Ok(__value) => __value,
            ::core::result::Result::Err(__message) => #failure,
        }
    }
}

/// Constants that stand for data which would be written many times. The compiler then checks and
/// evaluates each once.
#[derive(Default)]
pub struct Pool {
    values: Vec<String>,
    /// Their declarations.
    pub items: String,
}

impl Pool {
    /// The name of a constant with this type and value.
    pub fn share(&mut self, ty: &str, value: &str) -> String {
        let known: Option<usize> = self.values.iter().position(|known| known == value);
        let name = format!("__SI_SHARED_{}", known.unwrap_or(self.values.len()));
        if known.is_none() {
            self.items += &format!("const {name}: {ty} = {value};");
            self.values.push(value.into());
        }
        name
    }
}

pub fn result(result: &Result<String, String>) -> String {
    match result {
        Ok(value) => format!("::core::result::Result::Ok({value})"),
        Err(message) => format!("::core::result::Result::Err({message:?})"),
    }
}

pub fn option(value: Option<String>) -> String {
    match value {
        Some(value) => format!("::core::option::Option::Some({value})"),
        None => "::core::option::Option::None".into(),
    }
}

/// The bits of a float, as an integer.
pub fn bits(value: f64, width: Width) -> String {
    match width {
        Width::F32 => (value as f32).to_bits().to_string(),
        Width::F64 => value.to_bits().to_string(),
    }
}

/// A float by its bits, in which no lint can see an approximate π or too many digits.
pub fn float(value: f64, width: Width) -> String {
    format!(
        "::core::primitive::{}::from_bits({})",
        width.name(),
        bits(value, width)
    )
}

pub fn any_kind(kind: AnyKind) -> String {
    let ordinary = format!("__si::AnyKind::new({:?}, {})", kind.sixths(), kind.id.0);
    match kind.radians {
        0 => ordinary,
        radians => format!("__si::AnyKind {{ radians: {radians}, ..{ordinary} }}"),
    }
}

pub fn exact(exact: &Exact) -> String {
    let Parts {
        negative,
        numerator,
        denominator,
        powers,
        root,
    } = exact.parts();
    format!(
        "__si::Parts {{ negative: {negative}, numerator: &{numerator:?}, \
         denominator: &{denominator:?}, powers: {powers:?}, root: {root} }}"
    )
}

pub fn raw_unit(unit: &RawUnit) -> String {
    let compound = &unit.compound;
    let mut terms = String::new();
    for term in compound.terms() {
        terms += &format!(
            "__si::Term {{ row: {}, prefix: {}, sixths: {} }},",
            unit_row(term.row),
            term.prefix,
            term.sixths
        );
    }
    let compound = format!(
        "__si::Compound::new(&[{terms}], {}, {}, {})",
        compound.divisor, compound.negative_powers, compound.counts_turns
    );
    format!(
        "__si::RawUnit {{ compound: {compound}, scale: {}, divides: {}, zero: {} }}",
        float(unit.scale, Width::F64),
        unit.divides,
        float(unit.zero, Width::F64)
    )
}

/// A row of the tables, or one that defines a unit of one's own.
fn unit_row(row: &UnitRow) -> String {
    if let Some(index) = UNITS.iter().position(|listed| core::ptr::eq(*listed, row)) {
        return format!("__si::UNITS[{index}]");
    }
    format!(
        "const {{ &__si::UnitRow::own({:?}, {}.dimension, __si::{:?}, &__si::{:?}, {}) }}",
        row.symbol,
        any_kind(AnyKind::unnamed(row.dimension)),
        row.tag,
        row.factor(),
        row.marks
    )
}

/// A `&'static RawUnit`.
pub fn unit_reference(unit: &RawUnit) -> String {
    format!("const {{ &{} }}", raw_unit(unit))
}

/// The marker of a kind, or of the kind that a level is of.
pub fn marker(krate: &TokenStream, kind: AnyKind) -> TokenStream {
    if kind.has_no_twin() {
        return marker_with_radians(krate, kind);
    }
    let name: Option<&str> = match kind.id {
        KindId::POWER_LEVEL => Some("Power"),
        KindId::VOLTAGE_LEVEL => Some("Voltage"),
        KindId::SOUND_PRESSURE_LEVEL => Some("Pressure"),
        _ => kind.type_name(),
    };
    if let Some(name) = name {
        let name = Ident::new(name, Span::call_site());
        return quote!(#krate::kind::#name);
    }
    let mut exponents: Vec<String> = Vec::new();
    for (numerator, denominator) in &kind.dimension.exponents() {
        exponents.push(format!("{numerator}, {denominator}"));
    }
    let exponents: TokenStream = code(&join(&exponents, ", "));
    template!([krate, exponents] #krate::__private::DimOf<#exponents>)
}

/// The marker that arithmetic gives a strict kind: its ordinary kind without an angle, wrapped.
fn marker_with_radians(krate: &TokenStream, kind: AnyKind) -> TokenStream {
    let ordinary_root = quote!(#krate::__private::ordinary_root);
    let wrapped = marker(&ordinary_root, AnyKind::with_radians(kind.dimension, 0));
    let (numerator, denominator) = lowest_terms(kind.radians);
    let power = code(&format!("{numerator}, {denominator}"));
    template!([krate, wrapped, power] #krate::strict_angles::WithRadians<#wrapped, #power>)
}

/// The float of a kind's values. Gains and levels have no twins over `f32`.
pub fn width_of(kind: AnyKind, width: Width) -> Width {
    if kind.tag().is_logarithmic() {
        Width::F64
    } else {
        width
    }
}

/// The type of a value.
pub fn value_type(krate: &TokenStream, kind: AnyKind, width: Width) -> TokenStream {
    let is_f32 = width_of(kind, width) == Width::F32;
    match kind.type_name() {
        _ if kind.is_level() => {
            let marker = marker(krate, kind);
            quote!(#krate::Level::<#marker>)
        }
        Some(name) => {
            let name = Ident::new(name, Span::call_site());
            if is_f32 {
                quote!(#krate::f32::#name)
            } else {
                quote!(#krate::#name)
            }
        }
        None => {
            let marker: TokenStream = marker(krate, kind);
            let float: TokenStream = code(width.name());
            template!([krate, marker, float] #krate::Quantity::<#marker, ::core::primitive::#float>)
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
