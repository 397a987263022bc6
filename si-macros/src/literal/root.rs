//! Where the code of a macro finds the library's names.

use proc_macro2::TokenStream;
use quote::quote;
use si_values::unit::Angles;

/// The module that has the library's names as a prelude means them. The strict one mirrors the
/// crate's root, with a twin in place of each kind that has an angle.
pub fn root(krate: TokenStream, angles: Angles) -> TokenStream {
    match angles {
        Angles::Ordinary => krate,
        Angles::Strict => quote!(#krate::__private::strict_root),
    }
}
