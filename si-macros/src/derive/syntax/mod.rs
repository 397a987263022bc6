//! The syntax of the item under a derive.
//!
//! The compiler has checked it already, so it only needs cutting into its parts, and types stay tokens. syn's feature
//! `derive` would do that too, for a tenth more of a user's clean build.

mod generics;

pub use generics::{Generics, Parameter, Role};

use crate::tokens::{depths, flatten, is_punct, is_word, stream};
use proc_macro2::{Delimiter, Ident, Literal, TokenStream, TokenTree};

pub struct Item {
    pub attributes: Vec<Attribute>,
    /// `struct`, `enum` or `union`.
    pub keyword: Ident,
    pub name: Ident,
    pub generics: Generics,
    /// A struct has one variant, without a name, and a union has none.
    pub variants: Vec<Variant>,
}

pub struct Variant {
    pub attributes: Vec<Attribute>,
    pub name: Option<Ident>,
    /// What encloses the fields, if anything does.
    pub delimiter: Option<Delimiter>,
    pub fields: Vec<Field>,
}

pub struct Field {
    pub attributes: Vec<Attribute>,
    /// Its name, or its position.
    pub member: TokenTree,
    pub ty: TokenStream,
}

pub struct Attribute {
    pub tokens: TokenStream,
    /// What stands between the brackets.
    content: Vec<TokenTree>,
}

impl Attribute {
    pub fn is(&self, name: &str) -> bool {
        matches!(&*self.content, [first, rest @ ..] if is_word(first, name) && !rest.first().is_some_and(|next| is_punct(next, ':')))
    }

    /// The `keys` of `#[name(keys)]`.
    pub fn list(&self) -> Option<Vec<TokenTree>> {
        if let [_, TokenTree::Group(list)] = &*self.content {
            Some(flatten(list.stream()))
        } else {
            None
        }
    }
}

impl Item {
    /// item = attributes visibility keyword name generics [ fields ] [ "where" predicates ] ( ";" | "{" body "}" )
    pub fn read(item: TokenStream) -> Option<Self> {
        let tokens: Vec<TokenTree> = item.into_iter().collect();
        let mut rest: &[TokenTree] = &tokens;
        let attributes = eat_attributes(&mut rest);
        let [
            TokenTree::Ident(keyword),
            TokenTree::Ident(name),
            rest @ ..,
            last,
        ] = after_visibility(rest)
        else {
            return None;
        };
        let (generics, tuple) = Generics::read(rest);
        let mut variants: Vec<Variant> = Vec::new();
        if keyword == "struct" {
            variants.push(Variant::new(Vec::new(), None, tuple.or(Some(last)))?);
        } else if keyword == "enum" {
            for mut variant in split(&inside(last), true) {
                let attributes = eat_attributes(&mut variant);
                let [TokenTree::Ident(name), rest @ ..] = after_visibility(variant) else {
                    return None;
                };
                variants.push(Variant::new(attributes, Some(name.clone()), rest.first())?);
            }
        }
        Some(Self {
            attributes,
            keyword: keyword.clone(),
            name: name.clone(),
            generics,
            variants,
        })
    }
}

impl Variant {
    /// field = attributes visibility [ name ":" ] type
    fn new(
        attributes: Vec<Attribute>,
        name: Option<Ident>,
        body: Option<&TokenTree>,
    ) -> Option<Self> {
        let mut variant = Self {
            attributes,
            name,
            delimiter: None,
            fields: Vec::new(),
        };
        let Some(body @ TokenTree::Group(group)) = body else {
            return Some(variant);
        };
        variant.delimiter = Some(group.delimiter());
        for mut field in split(&inside(body), false) {
            let attributes = eat_attributes(&mut field);
            let (member, ty): (TokenTree, &[TokenTree]) =
                match (group.delimiter(), after_visibility(field)) {
                    (Delimiter::Parenthesis, ty) => {
                        (Literal::usize_unsuffixed(variant.fields.len()).into(), ty)
                    }
                    (_, [name @ TokenTree::Ident(_), _, ty @ ..]) => (name.clone(), ty),
                    _ => return None,
                };
            variant.fields.push(Field {
                attributes,
                member,
                ty: stream(ty),
            });
        }
        Some(variant)
    }
}

fn inside(token: &TokenTree) -> Vec<TokenTree> {
    if let TokenTree::Group(group) = token {
        group.stream().into_iter().collect()
    } else {
        Vec::new()
    }
}

/// Splits at the commas outside angle brackets. With `has_expressions`, `<` may also compare or shift.
fn split(tokens: &[TokenTree], has_expressions: bool) -> Vec<&[TokenTree]> {
    let (mut parts, mut start): (Vec<&[TokenTree]>, usize) = (Vec::new(), 0);
    for (at, depth) in depths(tokens, has_expressions).into_iter().enumerate() {
        if depth == 0 && is_punct(&tokens[at], ',') {
            parts.push(&tokens[start..at]);
            start = at + 1;
        }
    }
    if start < tokens.len() {
        parts.push(&tokens[start..]);
    }
    parts
}

fn eat_attributes(tokens: &mut &[TokenTree]) -> Vec<Attribute> {
    let mut attributes: Vec<Attribute> = Vec::new();
    while let [sign, TokenTree::Group(brackets), rest @ ..] = *tokens {
        if !is_punct(sign, '#') {
            break;
        }
        attributes.push(Attribute {
            tokens: stream(&tokens[..2]),
            content: flatten(brackets.stream()),
        });
        *tokens = rest;
    }
    attributes
}

/// visibility = [ "pub" [ "(" ( "crate" | "self" | "super" | "in" path ) ")" ] ], perhaps as the `$vis` of a macro
fn after_visibility(tokens: &[TokenTree]) -> &[TokenTree] {
    let restricts = |group: &TokenTree| match &*inside(group) {
        [only] => is_word(only, "crate") || is_word(only, "self") || is_word(only, "super"),
        words => words.first().is_some_and(|first| is_word(first, "in")),
    };
    match tokens {
        [word, group, rest @ ..] if is_word(word, "pub") && restricts(group) => rest,
        [word, rest @ ..] if is_word(word, "pub") => rest,
        [first @ TokenTree::Group(group), rest @ ..]
            if group.delimiter() == Delimiter::None
                && after_visibility(&inside(first)).is_empty() =>
        {
            rest
        }
        _ => tokens,
    }
}
