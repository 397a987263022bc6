//! The key `defmt` of `#[derive(Quantity)]`.

use crate::derive::validate::{Inner, Newtype, ScaledInteger};
use proc_macro2::TokenStream;
use quote::quote;
use si_values::exact::Exact;

/// A count that is the number in its unit is logged as it is, and any other value as its quantity.
pub fn format(newtype: &Newtype<'_>) -> TokenStream {
    let name = newtype.name;
    let body: TokenStream = match &newtype.inner {
        Inner::Integer(integer) if is_number_in_unit(integer) => {
            quote!(__si::log_count(self, __formatter))
        }
        Inner::Integer(_) | Inner::Quantity => {
            quote!(__si::defmt::Format::format(&self.get(), __formatter))
        }
        Inner::Refused(_) => quote!(),
    };
    quote! {
        #[automatically_derived]
        impl __si::defmt::Format for #name {
            fn format(&self, __formatter: __si::defmt::Formatter<'_>) {
                #body
            }
        }
    }
}

fn is_number_in_unit(integer: &ScaledInteger) -> bool {
    integer.offset.is_zero() && integer.step.compare(&Exact::new(1)).is_eq()
}
