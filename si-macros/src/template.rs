//! Pieces of code with a few holes.
//!
//! `quote!` expands to a call for each token, which every user's build must compile. A template
//! is one string until it is used. `quote!` is for code that is little more than its holes, and for
//! plain literals, which must expand quickly.

use crate::tokens::{alone, is_punct, trees};
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::ToTokens;

/// What `quote!` gives for the code, without repetitions. The brackets list the variables that
/// it has after a `#`. With `span =>` before them, it is what `quote_spanned!` gives.
///
/// The compiler cannot see a hole that the brackets lack, so a test reads every template.
macro_rules! template {
    ([$($variable:ident),*] $($code:tt)*) => {
        $crate::template::fill(
            stringify!($($code)*),
            &[$(stringify!($variable)),*],
            &[$(&$variable),*],
        )
    };
    ($span:expr => [$($variable:ident),*] $($code:tt)*) => {
        $crate::template::fill_at(
            $span,
            stringify!($($code)*),
            &[$(stringify!($variable)),*],
            &[$(&$variable),*],
        )
    };
}

pub(crate) use template;

/// The tokens of a text.
pub fn code(text: &str) -> TokenStream {
    // The compiler's own lexer is several times faster than proc-macro2's, but unit tests lack it.
    #[cfg(not(test))]
    let parsed = text
        .parse::<proc_macro::TokenStream>()
        .map(TokenStream::from);
    #[cfg(test)]
    let parsed = text.parse::<TokenStream>();
    match parsed {
        Ok(tokens) => tokens,
        Err(_) => code(r#"::core::compile_error!("si wrote code that is not Rust")"#),
    }
}

pub fn fill(text: &str, names: &[&str], values: &[&dyn ToTokens]) -> TokenStream {
    fill_at(Span::call_site(), text, names, values)
}

pub fn fill_at(span: Span, text: &str, names: &[&str], values: &[&dyn ToTokens]) -> TokenStream {
    let filling = Filling {
        span,
        names,
        values,
    };
    filling.apply(code(text))
}

struct Filling<'a> {
    /// That of the template's own tokens.
    span: Span,
    names: &'a [&'a str],
    /// What stands for each name.
    values: &'a [&'a dyn ToTokens],
}

impl Filling<'_> {
    fn apply(&self, code: TokenStream) -> TokenStream {
        let tokens: Vec<TokenTree> = trees(code);
        let mut filled = TokenStream::new();
        let mut rest: &[TokenTree] = &tokens;
        while let [token, after @ ..] = rest {
            if let Some(value) = self.hole(rest) {
                value.to_tokens(&mut filled);
                rest = &after[1..];
                continue;
            }
            let mut token: TokenTree = match token {
                TokenTree::Group(old) => {
                    Group::new(old.delimiter(), self.apply(old.stream())).into()
                }
                // The sign was joined to the `#`, and must not be to what takes its place.
                TokenTree::Punct(sign) if self.hole(after).is_some() => alone(sign),
                token => token.clone(),
            };
            token.set_span(self.span);
            token.to_tokens(&mut filled);
            rest = after;
        }
        filled
    }

    /// What stands for the `#` and the name that the tokens begin with.
    fn hole(&self, tokens: &[TokenTree]) -> Option<&dyn ToTokens> {
        let name: String = match tokens {
            [sign, TokenTree::Ident(name), ..] if is_punct(sign, '#') => name.to_string(),
            _ => return None,
        };
        let index: usize = self.names.iter().position(|listed| *listed == name)?;
        Some(self.values[index])
    }
}

#[cfg(test)]
mod tests {
    use crate::tokens::{is_punct, is_word, trees};
    use proc_macro2::{Delimiter, TokenTree};
    use quote::quote;
    use std::collections::BTreeSet;
    use std::fs;
    use std::path::Path;

    #[test]
    fn it_gives_what_quote_gives() {
        let ty = quote!(<A as B>::C);
        let text = "#ty";
        let filled = template!([ty, text] #[a] f(&#text, [<#ty as D> ::e, "#ty"]) && #text);
        let quoted = quote!(#[a] f(&#text, [<#ty as D> ::e, "#ty"]) && #text);
        assert_eq!(filled.to_string(), quoted.to_string());
    }

    #[test]
    fn each_template_lists_its_holes() {
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
        assert!(check_files(&source) > 1);
    }

    /// Checks the templates of a file or a folder, and counts them.
    fn check_files(path: &Path) -> usize {
        if let Ok(entries) = fs::read_dir(path) {
            return entries
                .map(|entry| check_files(&entry.unwrap().path()))
                .sum();
        }
        if path.extension() != Some("rs".as_ref()) {
            return 0;
        }
        let code = fs::read_to_string(path).unwrap().parse().unwrap();
        let mut count: usize = 0;
        visit(&trees(code), &mut |tokens| {
            if let [name, sign, TokenTree::Group(arguments), ..] = tokens {
                if is_word(name, "template") && is_punct(sign, '!') {
                    check(&trees(arguments.stream()), path);
                    count += 1;
                }
            }
        });
        count
    }

    fn check(arguments: &[TokenTree], path: &Path) {
        let list = arguments.iter().find_map(|token| match token {
            TokenTree::Group(list) if list.delimiter() == Delimiter::Bracket => Some(list.stream()),
            _ => None,
        });
        let names = list
            .unwrap()
            .into_iter()
            .filter(|token| !is_punct(token, ','));
        let listed: BTreeSet<String> = names.map(|name| name.to_string()).collect();

        let mut holes: BTreeSet<String> = BTreeSet::new();
        visit(arguments, &mut |tokens| {
            if let [sign, TokenTree::Ident(name), ..] = tokens {
                if is_punct(sign, '#') {
                    holes.insert(name.to_string());
                }
            }
        });
        assert_eq!(listed, holes, "in {}", path.display());
    }

    /// Visits each token, at any depth, with those after it.
    fn visit(tokens: &[TokenTree], visitor: &mut dyn FnMut(&[TokenTree])) {
        for (index, token) in tokens.iter().enumerate() {
            visitor(&tokens[index..]);
            if let TokenTree::Group(group) = token {
                visit(&trees(group.stream()), visitor);
            }
        }
    }
}
