//! What a scaled integer needs of a type that the macro cannot see.

use crate::derive::validate::{Assumption, OwnType};
use crate::emit;
use crate::template::template;
use proc_macro2::{Delimiter, Group, Ident, TokenStream};
use quote::{quote, quote_spanned};
use si_values::exact::Width;

/// Declares `__SI_IDENTITY` and the types of [`over`], for the scaled integer `name`.
pub fn declare(name: &Ident, OwnType { ty, assumptions }: &OwnType) -> TokenStream {
    let mut checks = TokenStream::new();
    for assumption in assumptions {
        checks.extend(check(assumption));
    }
    template! {
        [ty, name, checks]

        type __SiStoodFor = [#ty; { let _ = __si::assert_stood_for::<#ty, #name>; 0 }];
        type __SiF64 = <__SiStoodFor as __si::StoodFor<#name>>::F64;
        type __SiF32 = <__SiStoodFor as __si::StoodFor<#name>>::F32;
        const __SI_IDENTITY: __si::Identity = {
            let __identity = <__SiStoodFor as __si::StoodFor<#name>>::IDENTITY;
            #checks
            __identity
        };
    }
}

fn check(
    Assumption {
        offers,
        unit,
        extent,
    }: &Assumption,
) -> TokenStream {
    let unit: TokenStream = emit::code(&emit::unit_reference(unit));
    // The call spans the literal, which an error of constant evaluation then underlines.
    let mut arguments = Group::new(Delimiter::Parenthesis, quote!(__identity, #offers, #unit));
    arguments.set_span(extent.last);
    quote_spanned!(extent.first=> __si::check_reading #arguments;)
}

/// The type of its values over a float.
pub fn over(width: Width) -> TokenStream {
    match width {
        Width::F32 => quote!(__SiF32),
        Width::F64 => quote!(__SiF64),
    }
}

/// A bound that refuses a call if the values are points. With its lifetime, the compiler does not
/// check it where it is declared.
pub fn is_no_point() -> TokenStream {
    emit::code("where for<'__any> __SiF64: __si::HasSums")
}
