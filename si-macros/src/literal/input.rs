//! The parts of a macro's input: `[ "{" expression "}" ] literal [ "as" type ]`.

use super::Source;
use crate::error::{Error, Extent, Result};
use crate::tokens::{flatten, is_path, is_primitive, is_punct, is_word, stream};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;
use si_values::tables::AnyKind;

pub struct Input {
    pub run_time_number: Option<TokenStream>,
    /// The braces around it.
    braces: Option<Span>,
    /// The symbol of a unit of one's own, which `source` defines.
    pub own_symbol: Option<String>,
    pub source: Source,
    pub target: Option<TokenStream>,
}

impl Input {
    pub fn new(tokens: &[TokenTree]) -> Result<Self> {
        let (literal, target) = match (1..tokens.len()).find(|&at| is_keyword(tokens, at)) {
            Some(at) => (&tokens[..at], Some(stream(&tokens[at + 1..]))),
            None => (tokens, None),
        };
        if let Some(ty) = target
            .as_ref()
            .filter(|ty| !is_path(&flatten((*ty).clone())))
        {
            return Err(Error::new(
                ty,
                "expected a type after `as`, such as `Energy`",
            ));
        }
        target.as_ref().map_or(Ok(()), check_type)?;
        let (sign, rest) = literal.split_at(usize::from(
            literal.first().is_some_and(|token| is_punct(token, '-')),
        ));
        let (run_time_number, literal) = match rest {
            [TokenTree::Group(block), unit @ ..] if block.delimiter() == Delimiter::Brace => {
                if unit.is_empty() || block.stream().is_empty() {
                    return Err(Error::new(
                        block,
                        "expected an expression in the braces and a unit after them, as in `{x} mm`",
                    ));
                }
                // The braces are the macro's own syntax, so they must not count as the user's needless ones.
                let expression = block.stream();
                (Some(quote!(#(#sign)* { #expression })), unit)
            }
            _ => (None, literal),
        };
        let braces = run_time_number
            .as_ref()
            .and(rest.first())
            .map(TokenTree::span);
        Ok(Self {
            run_time_number,
            braces,
            own_symbol: None,
            source: Source::new(literal)?,
            target,
        })
    }

    pub fn refuse_run_time_number(&self, message: &str) -> Result<()> {
        self.braces.map_or(Ok(()), |span| {
            Err(Error {
                extent: Extent(span, span),
                message: message.into(),
            })
        })
    }
}

/// Refuses the types that are plainly no quantity's, for which the compiler's own error would be longer or misleading.
pub fn check_type(ty: &TokenStream) -> Result<()> {
    let message = match &*flatten(ty.clone()) {
        [name] if is_primitive(&name.to_string()) => {
            format!(
                "`{name}` is not a quantity; use a type such as `Length`, whose `value_in` gives a plain number"
            )
        }
        [.., module, _, _, name @ TokenTree::Ident(_)] if is_word(module, "kind") => {
            format!(
                "`kind::{name}` names a kind, and the type of a quantity is needed here\nwrite `{name}`"
            )
        }
        _ => return Ok(()),
    };
    Err(Error::new(ty, message))
}

/// Whether a token is the keyword `as`, and not the attosecond.
fn is_keyword(tokens: &[TokenTree], at: usize) -> bool {
    let (true, Some(next)) = (is_word(&tokens[at], "as"), tokens.get(at + 1)) else {
        return false;
    };
    let starts_type = match next {
        TokenTree::Ident(_) => !is_word(next, "as"),
        _ => is_punct(next, ':') || is_punct(next, '<'),
    };
    let follows_unit = match &tokens[at - 1] {
        TokenTree::Punct(punct) => matches!(punct.as_char(), '%' | '.'),
        // After a number it begins the unit, as in `5 as m`, unless a type follows, as in `0.5 as Ratio`.
        TokenTree::Literal(number)
            if number.to_string().starts_with(|c: char| c.is_ascii_digit()) =>
        {
            let name = next.to_string();
            let is_exponent = tokens[..at - 1].iter().any(|token| is_punct(token, '^'));
            is_exponent
                || AnyKind::by_name(&name).is_some()
                || si_values::tables::symbol(&name).is_none()
        }
        _ => true,
    };
    starts_type && follows_unit
}
