//! The generic parameters of an item, and its `where` clause.

use super::{eat_attributes, split};
use crate::tokens::{depths, flatten, is_punct, is_word, stream};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;

#[derive(Default)]
pub struct Generics {
    /// The parameters as the item declares them, with their angle brackets.
    pub declared: TokenStream,
    /// The same for after `impl`, and for after the name of the type.
    pub of_impl: TokenStream,
    pub of_type: TokenStream,
    pub parameters: Vec<Parameter>,
    pub predicates: Vec<TokenStream>,
}

pub struct Parameter {
    pub role: Role,
    /// Without the apostrophe of a lifetime.
    pub name: Ident,
    /// With its bounds, and without its default.
    pub bounded: TokenStream,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Lifetime,
    Type,
    Constant,
}

impl Generics {
    /// Reads all between an item's name and its last token. The fields of a tuple struct are there too, and returned.
    pub(super) fn read(tokens: &[TokenTree]) -> (Self, Option<&TokenTree>) {
        let mut generics = Self::default();
        let end: usize = depths(tokens, false)
            .iter()
            .take_while(|&&depth| depth > 0)
            .count();
        let (declared, rest) = tokens.split_at(end);
        if let [_, list @ .., _] = declared {
            let (mut bounded, mut names) = (TokenStream::new(), TokenStream::new());
            for parameter in split(list, false) {
                let Some((parameter, name)) = Parameter::read(parameter) else {
                    continue;
                };
                let own = &parameter.bounded;
                (bounded, names) = (quote!(#bounded #own,), quote!(#names #name,));
                generics.parameters.push(parameter);
            }
            (generics.declared, generics.of_impl, generics.of_type) =
                (stream(declared), quote!(<#bounded>), quote!(<#names>));
        }
        let keyword: usize = rest
            .iter()
            .position(|token| is_word(token, "where"))
            .unwrap_or(rest.len());
        for predicate in split(rest.get(keyword + 1..).unwrap_or(&[]), false) {
            generics.predicates.push(stream(predicate));
        }
        (generics, rest[..keyword].first())
    }

    pub fn each(&self, role: Role) -> impl Iterator<Item = &Parameter> {
        self.parameters
            .iter()
            .filter(move |parameter| parameter.role == role)
    }
}

impl Parameter {
    /// parameter = attributes ( "'" name | "const" name | name ) [ ":" bounds ] [ "=" default ]
    ///
    /// It comes with the tokens that refer to it.
    fn read(mut tokens: &[TokenTree]) -> Option<(Self, TokenStream)> {
        eat_attributes(&mut tokens);
        let depths = depths(tokens, false);
        let default = (0..tokens.len()).find(|&at| depths[at] == 0 && is_punct(&tokens[at], '='));
        let bounded = stream(&tokens[..default.unwrap_or(tokens.len())]);
        let (role, name, reference) = match &*flatten(bounded.clone()) {
            [sign, TokenTree::Ident(name), ..] if is_punct(sign, '\'') => {
                (Role::Lifetime, name.clone(), quote!(#sign #name))
            }
            [word, TokenTree::Ident(name), ..] if is_word(word, "const") => {
                (Role::Constant, name.clone(), quote!(#name))
            }
            [TokenTree::Ident(name), ..] => (Role::Type, name.clone(), quote!(#name)),
            _ => return None,
        };
        Some((
            Self {
                role,
                name,
                bounded,
            },
            reference,
        ))
    }
}
