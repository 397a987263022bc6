//! `#[formula]`, which rewrites the operators in the value of a `const` or a `static`.
//!
//! The compiler has parsed the item before the macro runs. So the reader only finds where each
//! operand ends, which spares every user the build of syn's whole grammar. What it cannot follow,
//! it leaves as it is, for the compiler to judge.

mod code;
mod control;
mod expression;
mod method;
mod operand;
mod operator;
mod reader;
mod statement;
mod step;

use crate::error::{Error, Result};
use crate::tokens::{crate_path, flatten, is_punct, is_word};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use reader::Reader;

pub fn expand(arguments: TokenStream, item: TokenStream) -> TokenStream {
    let krate: Result<TokenStream> = read_crate(&flatten(arguments));
    let tokens: Vec<TokenTree> = without_fragment(item.clone());
    let mut reader = Reader::new(&tokens);
    let Some(head) = reader.head_of_constant() else {
        let message = "`#[formula]` goes on a `const` or a `static` with a value, \
                       as in `const AREA: Area = WIDTH * HEIGHT;`";
        let error = Error::new(TokenStream::new(), message);
        return quote!(#error #item);
    };
    let krate: TokenStream = match krate {
        Ok(krate) => krate,
        // The constant is still declared, so that its uses give no further errors.
        Err(error) => return quote!(#head #error;),
    };
    let Some(value) = reader.value_of_constant() else {
        return item;
    };
    quote! {
        #head {
            use #krate::__private::formula::{
                self as __si_formula, Otherwise as _, Probed as _, Settle as _,
            };
            #value
        };
    }
}

/// The tokens of an item, which may have come through a `macro_rules!` as `$item`.
fn without_fragment(item: TokenStream) -> Vec<TokenTree> {
    let tokens: Vec<TokenTree> = item.into_iter().collect();
    match &*tokens {
        [TokenTree::Group(fragment)] => without_fragment(fragment.stream()),
        _ => tokens,
    }
}

/// Nothing, or `crate = path`.
fn read_crate(arguments: &[TokenTree]) -> Result<TokenStream> {
    match arguments {
        [] => Ok(quote!(::si)),
        [key, sign, path @ ..] if is_word(key, "crate") && is_punct(sign, '=') => {
            crate_path(path, key)
        }
        _ => {
            let message = "the formula goes after the `=` of the constant; \
                           the attribute takes only `crate = path`";
            Err(Error::new(quote!(#(#arguments)*), message))
        }
    }
}
