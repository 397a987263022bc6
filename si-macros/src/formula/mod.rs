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
use crate::template::template;
use crate::tokens::{copied, crate_path, flatten, is_punct, is_word, trees};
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
        let error = Error::new(&TokenStream::new(), message);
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
    template! {
        [head, krate, value]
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
    let tokens: Vec<TokenTree> = trees(item);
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
            Err(Error::new(&copied(arguments), message))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn expanded(value: &str) -> String {
        let item: TokenStream = format!("const X: T = {value};").parse().unwrap();
        expand(TokenStream::new(), item).to_string()
    }

    #[test]
    fn no_tokens_make_it_panic_or_hang() {
        const WORDS: &str = "a 1 2.0 \"\" 'a + - * / < > = ! & | . .. :: : , ; # ? => -> += as f32 \
                             f64 sqrt if else match let const fn for in break pub si assert_eq";
        let words: Vec<&str> = WORDS.split_whitespace().collect();
        let mut state: u64 = 16;
        let mut below = |limit: usize| {
            // Knuth's linear congruential generator.
            state = state
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1);
            (state >> 33) as usize % limit
        };
        for _ in 0..20_000 {
            let mut value = String::new();
            for _ in 0..below(12) {
                value = match below(12) {
                    0 => format!("({value})"),
                    1 => format!("{{{value}}}"),
                    2 => format!("a [{value}]"),
                    3..6 => format!("{} {value}", words[below(words.len())]),
                    _ => format!("{value} {}", words[below(words.len())]),
                };
            }
            assert!(expanded(&value).starts_with("const X : T ="), "{value}");
        }
    }

    #[test]
    fn deep_nesting_is_refused_and_a_long_chain_is_not() {
        let nested =
            |open: &str, close: &str| format!("{}a{}", open.repeat(300), close.repeat(300));
        for value in [
            nested("(", ")"),
            nested("{", "}"),
            nested("- ", ""),
            nested("a = ", ""),
        ] {
            assert!(expanded(&value).contains("nested too deeply"));
        }
        assert!(!expanded(&nested("a + ", ".sqrt()")).contains("compile_error"));
    }
}
