//! The parts of a macro's input: `[ "-" ] [ "{" expression "}" ] literal [ "as" type ]`.

use super::fragment;
use super::source::Source;
use crate::error::{Error, Result};
use crate::text::first_char;
use crate::tokens::{flatten, has_punct, is_path, is_primitive, is_punct, is_word, stream};
use proc_macro2::{Delimiter, Group, Punct, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use si_values::tables::AnyKind;
use si_values::unit::Angles;

pub struct Input {
    pub run_time_number: Option<RunTimeNumber>,
    pub source: Source,
    /// The type after `as`.
    pub target: Option<TokenStream>,
}

/// The `{x}` of `si!({x} mm)`.
pub struct RunTimeNumber {
    minus: Option<Punct>,
    braces: Group,
}

impl ToTokens for RunTimeNumber {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.minus.to_tokens(tokens);
        // The user's braces are the macro's syntax. New ones are not linted as needless.
        let expression = self.braces.stream();
        tokens.extend(quote!({ #expression }));
    }
}

impl Input {
    pub fn new(tokens: &[TokenTree]) -> Result<Self> {
        let tokens = fragment::unfold(tokens);
        let (rest, target) = split_target(&tokens)?;
        let (run_time_number, literal) = split_run_time_number(rest)?;
        Ok(Self {
            run_time_number,
            source: Source::new(literal)?,
            target,
        })
    }

    /// The same, to be read as a prelude with these angles reads it.
    pub fn with_angles(mut self, angles: Angles) -> Self {
        self.source.angles = angles;
        self
    }

    pub fn refuse_run_time_number(&self, message: &str) -> Result<()> {
        match &self.run_time_number {
            Some(number) => Err(Error::new(&number.braces, message)),
            None => Ok(()),
        }
    }
}

/// Takes `as` and a type off the end.
fn split_target(tokens: &[TokenTree]) -> Result<(&[TokenTree], Option<TokenStream>)> {
    let Some(keyword) = (1..tokens.len()).find(|&at| is_keyword_as(tokens, at)) else {
        return Ok((tokens, None));
    };
    let ty = stream(&tokens[keyword + 1..]);
    if !is_path(&ty) {
        let message = "expected a type after `as`, such as `Energy`";
        return Err(Error::new(&ty, message));
    }
    check_type(&ty)?;
    Ok((&tokens[..keyword], Some(ty)))
}

/// Takes an expression in braces, with its sign, off the start.
fn split_run_time_number(tokens: &[TokenTree]) -> Result<(Option<RunTimeNumber>, &[TokenTree])> {
    let (minus, unsigned) = match tokens {
        [TokenTree::Punct(sign), rest @ ..] if sign.as_char() == '-' => (Some(sign), rest),
        _ => (None, tokens),
    };
    let (braces, unit) = match unsigned {
        [TokenTree::Group(group), rest @ ..] if group.delimiter() == Delimiter::Brace => {
            (group, rest)
        }
        _ => return Ok((None, tokens)),
    };
    if unit.is_empty() || braces.stream().is_empty() {
        let message = "expected an expression in the braces and a unit after them, as in `{x} mm`";
        return Err(Error::new(braces, message));
    }
    let number = RunTimeNumber {
        minus: minus.cloned(),
        braces: braces.clone(),
    };
    Ok((Some(number), unit))
}

/// Refuses a type that is plainly no quantity's, where the compiler's own error would mislead.
pub fn check_type(ty: &TokenStream) -> Result<()> {
    let message = match &*flatten(ty.clone()) {
        [name] if is_primitive(&name.to_string()) => format!(
            "`{name}` is not a quantity; \
             use a type such as `Length`, whose `value_in` gives a plain number"
        ),
        [.., module, _, _, name @ TokenTree::Ident(_)] if is_word(module, "kind") => format!(
            "`kind::{name}` names a kind, and the type of a quantity is needed here\n\
             write `{name}`"
        ),
        _ => return Ok(()),
    };
    Err(Error::new(ty, message))
}

/// Whether the token at this index is the keyword `as`, and not the attosecond.
fn is_keyword_as(tokens: &[TokenTree], at: usize) -> bool {
    let ([earlier @ .., previous], [word, next, ..]) = tokens.split_at(at) else {
        return false;
    };
    if !is_word(word, "as") || !starts_type(next) {
        return false;
    }
    match previous {
        // After an operator it is a factor, as in `m/as`.
        TokenTree::Punct(sign) => matches!(sign.as_char(), '%' | '.'),
        // After a number it begins the unit, as in `5 as m`, unless a type follows: `0.5 as Ratio`.
        TokenTree::Literal(literal) if first_char(&literal.to_string()).is_ascii_digit() => {
            let is_exponent = has_punct(earlier, '^');
            is_exponent || may_name_type(&next.to_string())
        }
        TokenTree::Literal(_) | TokenTree::Ident(_) | TokenTree::Group(_) => true,
    }
}

fn starts_type(token: &TokenTree) -> bool {
    match token {
        TokenTree::Ident(name) => name != "as",
        _ => is_punct(token, ':') || is_punct(token, '<'),
    }
}

fn may_name_type(name: &str) -> bool {
    AnyKind::by_name(name).is_some() || si_values::tables::symbol(name).is_none()
}
