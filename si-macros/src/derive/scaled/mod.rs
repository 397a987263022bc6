//! `#[derive(Quantity)]` over an integer.

mod range;

use super::newtype::Newtype;
use crate::emit;
use crate::error::Errors;
use crate::literal::Content;
use crate::tokens::integer_type;
use proc_macro2::TokenStream;
use quote::quote;
use range::Scale;
use si_values::exact::Width;
use si_values::limits::{Count, describe};

#[derive(Clone, Copy)]
pub struct Integer {
    is_signed: bool,
    /// `None` for `usize` and `isize`.
    bits: Option<u32>,
}

impl Integer {
    pub fn named(name: &str) -> Option<Self> {
        integer_type(name).map(|(is_signed, bits)| Self { is_signed, bits })
    }

    fn max(self) -> Count {
        Count::new(
            false,
            u128::MAX >> (128 - self.bits.unwrap_or(64) + u32::from(self.is_signed)),
        )
    }

    fn min(self) -> Count {
        if self.is_signed {
            Count::new(true, self.max().size + 1)
        } else {
            Count::new(false, 0)
        }
    }
}

pub fn implement(
    newtype: &Newtype<'_>,
    integer: Integer,
    width: Width,
    errors: &mut Errors,
) -> Option<TokenStream> {
    let Newtype { name, keys, .. } = newtype;
    if !keys.has("unit") && !keys.has_errors {
        errors.add(name, "a newtype over an integer needs the unit of its counts, as in `#[quantity(unit = mV)]`");
    }
    let scale = Scale::read(keys, errors)?;
    let Some(scaled) = scaled(&scale, integer) else {
        let limits = scale
            .limits
            .iter()
            .map(|limit| format!("`{}`", limit.relation.key()))
            .collect::<Vec<String>>()
            .join(" and ");
        let key = scale
            .limits
            .last()
            .and_then(|limit| keys.key(limit.relation.key()));
        let [first, last] = [integer.min(), integer.max()].map(|count| scale.written(count).1);
        errors.add(
            key,
            format!("no count of this type keeps {limits}; its counts run from {first} to {last}"),
        );
        return None;
    };
    let limit = |is_lower: bool| {
        emit::option(
            scale
                .limits
                .iter()
                .find(|limit| limit.relation.is_lower() == is_lower)
                .map(range::Limit::code),
        )
    };
    let own_keys = emit::code(&format!(
        "unit: {}, lower: {}, upper: {},",
        emit::option(Some("__SI_SCALED.unit".into())),
        limit(true),
        limit(false)
    ));
    let default = keys.source("default", errors).and_then(|source| {
        let literal = errors.keep(source.offers(Content::Value))?;
        let keys = emit::unwrap(
            &quote!(__keys.with_default(__SI_SHAPE, #literal)),
            source.extent(),
        );
        Some(quote!(let __keys = #keys;))
    });
    let (format, double) = (
        keys.format(keys),
        emit::value_type(&newtype.krate, scale.kind, Width::F64),
    );
    let (methods, conversions) = (
        methods(newtype, &scale, integer, width),
        conversions(newtype, &scale),
    );
    Some(quote! {
        const __SI_SCALED: &__si::Scaled = &{
            let __scaled = #scaled;
            __si::Scaled { line: __si::Line::of(&__scaled), ..__scaled }
        };
        const __SI_SHAPE: __si::Shape = __si::Shape { scaled: ::core::option::Option::Some(__SI_SCALED), ..__si::Shape::of::<#double>() };
        const __SI_KEYS: &__si::Keys = &{
            let __keys = __si::Keys { #own_keys #format ..__si::Keys::NONE };
            #default
            __keys
        };
        #methods
        #conversions
    })
}

/// An expression of the type `Scaled`, or `None` if the limits leave no count.
fn scaled(scale: &Scale, integer: Integer) -> Option<TokenStream> {
    let with_bits = |bits: u32| -> Option<String> {
        let sized = Integer {
            bits: Some(bits),
            ..integer
        };
        let (first, last) = scale
            .end(sized, true)
            .zip(scale.end(sized, false))
            .filter(|(first, last)| !last.0.is_below(first.0))?;
        let end = |(count, bound): (Count, String)| format!("(__si::{count:?}, {bound})");
        let mut size = scale.step;
        size.negative = false;
        Some(format!(
            "const {{ __si::Scaled {{ kind: {}, unit: {}, step: {}, offset: {}, step_text: {:?}, first: {}, last: {}, is_signed: {}, \
             bytes: {}, line: {} }} }}",
            emit::any_kind(scale.kind),
            emit::unit_reference(&scale.unit),
            emit::exact(&scale.step),
            emit::exact(&scale.offset),
            describe(&size, &scale.unit.compound).to_string(),
            end(first),
            end(last),
            integer.is_signed,
            integer.bits.unwrap_or(64) / 8,
            emit::option(None)
        ))
    };
    let Some(bits) = integer.bits else {
        // The range of a `usize` is the target's, but it is always stored in 8 bytes.
        let arms = [16, 32, 64].map(|bits: u32| {
            with_bits(bits)
                .map(|scaled| format!("{bits} => {scaled},"))
                .unwrap_or_default()
        });
        let arms = format!(
            "{} _ => ::core::panic!(\"no count of this type keeps its limits on this target\")",
            arms.concat()
        );
        return with_bits(64).map(|_| {
            emit::code(&format!(
                "match ::core::primitive::usize::BITS {{ {arms} }}"
            ))
        });
    };
    with_bits(bits).map(|scaled| emit::code(&scaled))
}

fn methods(newtype: &Newtype<'_>, scale: &Scale, integer: Integer, width: Width) -> TokenStream {
    let Newtype {
        name,
        member,
        inner,
        krate,
        ..
    } = newtype;
    let count = |value: TokenStream| match integer.is_signed {
        true => quote!(__si::Count::signed(#value as ::core::primitive::i128)),
        false => quote!(__si::Count::new(false, #value as ::core::primitive::u128)),
    };
    let (own_count, given_count) = (count(quote!(self.#member)), count(quote!(count)));
    let (double, quantity) = (
        emit::value_type(krate, scale.kind, Width::F64),
        emit::value_type(krate, scale.kind, width),
    );
    let result = quote!(::core::result::Result);
    let sums = (scale.offset.is_zero() && !scale.kind.is_point()).then(|| {
        [(quote!(checked_add), "The sum"), (quote!(checked_sub), "The difference")].map(|(method, what)| {
            let doc = format!(" {what}, or `None` if it is out of range.");
            quote! {
                #[doc = #doc]
                #[inline]
                #[must_use]
                pub const fn #method(self, other: Self) -> ::core::option::Option<Self> {
                    let ::core::option::Option::Some(__count) = self.#member.#method(other.#member) else { return ::core::option::Option::None };
                    match Self::from_count(__count) {
                        #result::Ok(__value) => ::core::option::Option::Some(__value),
                        #result::Err(_) => ::core::option::Option::None,
                    }
                }
            }
        })
    });
    let sums = sums.into_iter().flatten();
    quote! {
        #[automatically_derived]
        impl __si::Leaf for #name {
            const SHAPE: __si::Shape = __si::Shape { keys: __SI_KEYS, ..__SI_SHAPE };
            type Measure = #double;

            #[inline]
            fn to_raw(&self) -> __si::Value {
                __si::Value::Count(#own_count)
            }

            #[inline]
            fn from_raw(__value: __si::Value) -> Self {
                Self { #member: __value.count().bits() as #inner }
            }
        }

        #[automatically_derived]
        impl __si::ScaledInteger for #name {
            const SCALED: &'static __si::Scaled = __SI_SCALED;
        }

        #[automatically_derived]
        impl #name {
            /// The value with this count.
            ///
            /// # Errors
            ///
            /// If it breaks a declared limit.
            #[inline]
            pub const fn from_count(count: #inner) -> #result<Self, #krate::LimitError> {
                match __SI_SCALED.check(#given_count) {
                    #result::Ok(_) => #result::Ok(Self { #member: count }),
                    #result::Err(__error) => #result::Err(__error),
                }
            }

            /// The count.
            #[inline]
            #[must_use]
            pub const fn count(&self) -> #inner {
                self.#member
            }

            /// The quantity nearest to the value.
            #[inline]
            pub fn get(&self) -> #quantity {
                __si::to_measure(self)
            }

            /// The same value as another scaled integer, without floating point.
            ///
            /// # Errors
            ///
            /// If no count of that type has exactly this value.
            #[inline]
            pub fn convert<Other: __si::ScaledInteger>(&self) -> #result<Other, #krate::LimitError>
            where
                #double: __si::ConvertsTo<Other::Measure>,
            {
                __si::convert(self)
            }

            #(#sums)*

            #[doc(hidden)]
            pub const fn __literal(__literal: &__si::Literal) -> #result<Self, __si::Message> {
                match __SI_SCALED.constant(__literal) {
                    #result::Ok(__count) => #result::Ok(Self { #member: __count.bits() as #inner }),
                    #result::Err(__message) => #result::Err(__message),
                }
            }
        }
    }
}

/// `From` and `TryFrom`, for the quantity over each float that it has.
fn conversions(newtype: &Newtype<'_>, scale: &Scale) -> TokenStream {
    let Newtype { name, krate, .. } = newtype;
    let widths: &[Width] = if scale.kind.tag().is_logarithmic() {
        &[Width::F64]
    } else {
        &[Width::F64, Width::F32]
    };
    let quantities = widths
        .iter()
        .map(|&width| emit::value_type(krate, scale.kind, width));
    quote! {#(
        #[automatically_derived]
        impl ::core::convert::From<#name> for #quantities {
            #[inline]
            fn from(__value: #name) -> Self {
                __si::to_measure(&__value)
            }
        }

        #[automatically_derived]
        impl ::core::convert::TryFrom<#quantities> for #name {
            type Error = #krate::LimitError;

            #[inline]
            fn try_from(__value: #quantities) -> ::core::result::Result<Self, #krate::LimitError> {
                __si::from_measure(__value)
            }
        }
    )*}
}
