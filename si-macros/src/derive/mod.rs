//! The derives. Each reads the syntax, reads and checks the attributes, and then expands what was valid.

mod fields;
mod keys;
mod newtype;
mod quantities;
mod refused;
mod scaled;
mod serde;
mod syntax;

pub use newtype::newtype;
pub use quantities::quantities;

use crate::error::{Error, Errors};
use proc_macro2::TokenStream;
use quote::quote;
use syntax::Item;

pub fn expand(
    item: proc_macro::TokenStream,
    derive: fn(&Item, &mut Errors) -> TokenStream,
) -> proc_macro::TokenStream {
    let mut errors = Errors::default();
    let item = Item::read(item.into()).ok_or(Error::new(quote!(), "expected a struct or an enum"));
    let items = errors.keep(item).map(|item| derive(&item, &mut errors));
    let errors = errors.0;
    quote! {
        #(#errors)*
        #[allow(deprecated, dead_code, non_camel_case_types, unused_imports, unused_qualifications)]
        const _: () = { #items };
    }
    .into()
}
