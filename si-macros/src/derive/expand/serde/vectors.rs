//! Refusing a vector under `decimal_comma`.
//!
//! serde hands a `with` module no keys, so `vector::components` would read `1.500 m` as 1.5 m where
//! the fields beside it read 1500 m.

use crate::derive::attributes::Direction;
use crate::derive::validate::{Container, Field};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// For each field that may be read by `vector::components`, a constant that fails if it is.
pub fn refusals(container: &Container<'_>) -> TokenStream {
    let mut items = TokenStream::new();
    if container.keys.marker != Some(',') {
        return items;
    }
    for field in container.fields() {
        if let Some(module) = components_module(field) {
            items.extend(refusal(field, &module));
        }
    }
    items
}

/// The module that reads a field, if its name is `components`.
fn components_module(field: &Field<'_>) -> Option<TokenStream> {
    let module: String = match field.serde.text("with", Direction::Load) {
        Some(module) => module,
        None => {
            let function: String = field.serde.text("deserialize_with", Direction::Load)?;
            function.rsplit_once("::")?.0.into()
        }
    };
    let name: &str = module.rsplit("::").next()?;
    if name.trim() != "components" {
        return None;
    }
    module.parse().ok()
}

/// A user's module may have that name too. Only ours shadows the constant.
fn refusal(field: &Field<'_>, module: &TokenStream) -> TokenStream {
    let message: String = format!(
        "`decimal_comma` does not reach the components of a vector; \
         make `{}` an array, such as `[Length; 3]`, and call `from_components` on it",
        field.name
    );
    let failure: TokenStream =
        quote_spanned!(field.syntax.member.span()=> ::core::panic!(#message));
    quote! {
        const _: () = {
            const __READS_VECTORS: ::core::primitive::bool = false;
            {
                use #module::*;
                if __READS_VECTORS {
                    #failure
                }
            }
        };
    }
}
