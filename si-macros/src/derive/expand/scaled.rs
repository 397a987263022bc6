//! `#[derive(Quantity)]` over an integer.

use super::{keys, own_type, scale};
use crate::derive::validate::{Newtype, ScaledInteger};
use crate::emit;
use crate::template::template;
use proc_macro2::TokenStream;
use quote::quote;
use si_values::exact::Width;

/// `get()` gives a quantity of this width.
pub fn implement(newtype: &Newtype<'_>, integer: &ScaledInteger, width: Width) -> TokenStream {
    let mut items: TokenStream = traits(newtype, integer, width);
    items.extend(methods(newtype, integer, width));
    // With an offset or a scale, the sum of two counts is not that of their values.
    if integer.offset.is_zero() && !integer.kind.is_point() {
        let bound: Option<TokenStream> = integer.own_type.as_ref().map(|_| own_type::is_no_point());
        items.extend(checked(
            newtype,
            &quote!(checked_add),
            "The sum",
            bound.as_ref(),
        ));
        items.extend(checked(
            newtype,
            &quote!(checked_sub),
            "The difference",
            bound.as_ref(),
        ));
    }
    items.extend(conversions(newtype, integer, Width::F64));
    // Gains and levels have no twins over `f32`.
    if !integer.kind.tag().is_logarithmic() {
        items.extend(conversions(newtype, integer, Width::F32));
    }
    items
}

/// The type that it stands for, over floats of a width.
fn quantity_type(newtype: &Newtype<'_>, integer: &ScaledInteger, width: Width) -> TokenStream {
    let krate: &TokenStream = &newtype.type_keys.krate;
    if integer.own_type.is_some() {
        return own_type::over(width);
    }
    if integer.kind.is_gauge() {
        let float: TokenStream = emit::code(width.name());
        return template! {
            [krate, float]
            #krate::point::Point<#krate::point::Gauge, ::core::primitive::#float>
        };
    }
    emit::value_type(krate, integer.kind, width)
}

/// Declares `__SI_IDENTITY`, which is that of what it stands for.
fn identity(newtype: &Newtype<'_>, integer: &ScaledInteger) -> TokenStream {
    if let Some(own_type) = &integer.own_type {
        return own_type::declare(newtype.name, own_type);
    }
    emit::code(&format!(
        "const __SI_IDENTITY: __si::Identity = __si::Identity::of({});",
        emit::any_kind(integer.kind)
    ))
}

/// An expression for the `Count` of a value of the integer type.
fn count_of(integer: &ScaledInteger, value: &TokenStream) -> TokenStream {
    if integer.stored_as.is_signed {
        template!([value] __si::Count::signed(#value as ::core::primitive::i128))
    } else {
        template!([value] __si::Count::new(false, #value as ::core::primitive::u128))
    }
}

fn traits(newtype: &Newtype<'_>, integer: &ScaledInteger, width: Width) -> TokenStream {
    let Newtype {
        name, member, ty, ..
    } = newtype;
    let scaled: TokenStream = emit::code(&scale::scaled(integer));
    let unit: TokenStream = emit::code(&emit::raw_unit(&integer.unit));
    let declared: TokenStream = emit::code(&format!(
        "__si::Keys {{ unit: {}, limits: {}, ..{} }}",
        emit::option(Some("__SI_UNIT".into())),
        scale::limits(integer),
        keys::unset(newtype.keys.bare)
    ));
    let keys: TokenStream = keys::apply(&newtype.keys, declared);
    let plain: TokenStream = quantity_type(newtype, integer, Width::F64);
    let quantity: TokenStream = quantity_type(newtype, integer, width);
    let count: TokenStream = count_of(integer, &quote!(self.#member));
    let identity: TokenStream = identity(newtype, integer);
    template! {
        [identity, unit, scaled, keys, name, plain, count, member, ty, quantity]

        #identity
        const __SI_UNIT: &__si::RawUnit = &#unit;
        const __SI_SCALED: &__si::Scaled = &#scaled;
        const __SI_COUNTS: &__si::Description = &__si::Description::of_counts(__SI_SCALED);
        const __SI_KEYS: &__si::Keys = &{
            let __type = __SI_COUNTS;
            #keys
        };

        #[automatically_derived]
        impl __si::TypedValue for #name {
            const DESCRIPTION: &'static __si::Description = &__SI_COUNTS.with_keys(__SI_KEYS);
            type Content = __si::Counted<Self>;
            type Plain = #plain;
            type Unit = <#plain as __si::TypedValue>::Unit;

            #[inline]
            fn content(&self) -> Self::Content {
                __si::Counted::new(__si::HoldsCount::to_count(self))
            }

            #[inline]
            fn from_content(__content: Self::Content) -> Self {
                __si::HoldsCount::wrap_count(__content.count)
            }
        }

        #[automatically_derived]
        impl __si::HoldsCount for #name {
            const SCALED: &'static __si::Scaled = __SI_SCALED;

            #[inline]
            fn to_count(&self) -> __si::Count {
                #count
            }

            #[inline]
            fn wrap_count(__count: __si::Count) -> Self {
                Self { #member: __count.bits() as #ty }
            }
        }

        #[automatically_derived]
        impl __si::ScaledInteger for #name {
            type Count = #ty;
            type Quantity = #quantity;
        }
    }
}

fn methods(newtype: &Newtype<'_>, integer: &ScaledInteger, width: Width) -> TokenStream {
    let Newtype {
        name, member, ty, ..
    } = newtype;
    let krate: &TokenStream = &newtype.type_keys.krate;
    let plain: TokenStream = quantity_type(newtype, integer, Width::F64);
    let quantity: TokenStream = quantity_type(newtype, integer, width);
    let count: TokenStream = count_of(integer, &quote!(count));
    let result = emit::code("::core::result::Result");
    template! {
        [name, ty, result, krate, count, member, quantity, plain]

        #[automatically_derived]
        impl #name {
            /// The value with this count.
            ///
            /// # Errors
            ///
            /// If it breaks a declared limit.
            #[inline(always)]
            pub const fn from_count(count: #ty) -> #result<Self, #krate::LimitError> {
                match __si::check_count::<Self>(#count) {
                    #result::Ok(()) => #result::Ok(Self { #member: count }),
                    #result::Err(__error) => #result::Err(__error),
                }
            }

            /// The count.
            #[inline]
            #[must_use]
            pub const fn count(&self) -> #ty {
                self.#member
            }

            /// The quantity nearest to the value.
            #[inline]
            pub fn get(&self) -> #quantity {
                __si::to_quantity(self)
            }

            /// The same value as another scaled integer, without floating point.
            ///
            /// # Errors
            ///
            /// If no count of that type has exactly this value.
            #[inline(always)]
            pub fn convert<Other: __si::HoldsCount>(&self) -> #result<Other, #krate::LimitError>
            where
                #plain: __si::ConvertsTo<Other::Plain>,
            {
                __si::convert(self)
            }

            #[doc(hidden)]
            pub const fn __literal(
                __literal: &__si::Literal,
            ) -> #result<<Self as __si::Target<()>>::Value, __si::Message> {
                match __SI_SCALED.constant(__literal) {
                    #result::Ok(__count) => #result::Ok(Self { #member: __count.bits() as #ty }),
                    #result::Err(__message) => #result::Err(__message),
                }
            }
        }
    }
}

/// The method of the integer that has this name, within the limits. `what` starts its doc.
fn checked(
    newtype: &Newtype<'_>,
    method: &TokenStream,
    what: &str,
    bound: Option<&TokenStream>,
) -> TokenStream {
    let Newtype { name, member, .. } = newtype;
    let doc = format!(" {what}, or `None` if it is out of range.");
    let option = emit::code("::core::option::Option");
    template! {
        [name, doc, method, option, bound, member]

        #[automatically_derived]
        impl #name {
            #[doc = #doc]
            #[inline]
            #[must_use]
            pub const fn #method(self, other: Self) -> #option<Self> #bound {
                let #option::Some(__count) = self.#member.#method(other.#member) else {
                    return #option::None;
                };
                match Self::from_count(__count) {
                    ::core::result::Result::Ok(__value) => #option::Some(__value),
                    ::core::result::Result::Err(_) => #option::None,
                }
            }
        }
    }
}

/// `From` and `TryFrom`, for the quantity of one width.
fn conversions(newtype: &Newtype<'_>, integer: &ScaledInteger, width: Width) -> TokenStream {
    let name = newtype.name;
    let krate: &TokenStream = &newtype.type_keys.krate;
    let quantity: TokenStream = quantity_type(newtype, integer, width);
    template! {
        [name, quantity, krate]

        #[automatically_derived]
        impl ::core::convert::From<#name> for #quantity {
            #[inline]
            fn from(__value: #name) -> Self {
                __si::to_quantity(&__value)
            }
        }

        #[automatically_derived]
        impl ::core::convert::TryFrom<#quantity> for #name {
            type Error = #krate::LimitError;

            #[inline(always)]
            fn try_from(__value: #quantity) -> ::core::result::Result<Self, #krate::LimitError> {
                __si::from_quantity(&__value)
            }
        }
    }
}
