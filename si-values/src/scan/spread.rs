//! A value with its uncertainty or its tolerance, cut into parts that the other rules then scan.
//!
//! No rule of a plain value calls these, so a program that reads only such values links none.

use super::cursor::Cursor;
use super::deviations::{Deviations, deviations};
use super::written::Number;
use crate::bytes;
use crate::fault::Span;
use crate::request::{Form, Options, Request};

/// Where the parts of such a text stand.
#[derive(Clone, Copy)]
pub struct Statement {
    pub value: Span,
    pub deviations: Deviations,
    /// What follows the parentheses, and holds for all the numbers: a power of ten and a unit.
    pub shared: Option<Span>,
    /// The number after `k =`.
    pub coverage_factor: Option<Span>,
}

/// `statement = ( limits | enclosed | concise | open ) [ coverage ]`
pub fn statement(request: &Request<'_>) -> Option<Statement> {
    let options: &Options<'_> = &request.options;
    let whole: Cursor<'_> = Cursor::new(request.text.trim_end()).after_spaces();
    let (body, coverage_factor) = match coverage(whole) {
        Some((body, factor)) => (body, Some(factor)),
        None => (whole, None),
    };
    let found: Statement = limits(body)
        .or_else(|| enclosed(body, options))
        .or_else(|| concise(body, options))
        .or_else(|| open(body, options))?;
    Some(Statement {
        coverage_factor,
        ..found
    })
}

/// coverage = [ "," | ";" ] ( "k" "=" number | "(" "k" "=" number ")" )
///
/// It gives the text before it, and the number.
fn coverage(whole: Cursor<'_>) -> Option<(Cursor<'_>, Span)> {
    let is_key = |at: Cursor<'_>| at.peek() == 'k' && at.next().after_spaces().peek() == '=';
    let key: Cursor<'_> = whole.find(&is_key)?;
    let mut factor: Cursor<'_> = key.next().after_spaces().next();
    let mut before: &str = key.before().trim_end();
    if let Some(outside) = bytes::without_last(before, "(") {
        before = outside.trim_end();
        factor.text = bytes::without_last(factor.text, ")")?;
    }
    let text: &str = bytes::without_last(before, ",;")
        .unwrap_or(before)
        .trim_end();
    let is_set_apart: bool = text.len() < key.at;
    is_set_apart.then(|| (Cursor { text, ..whole }, factor.after_spaces().to_end()))
}

/// limits = value "(" value "to" value ")"
fn limits(body: Cursor<'_>) -> Option<Statement> {
    let is_last_group = |at: Cursor<'_>| closing(at).is_some_and(|end| end.next().is_at_end());
    let opening: Cursor<'_> = body.find(&is_last_group)?;
    let inside: Cursor<'_> = opening.next().until(closing(opening)?);
    let word: Cursor<'_> = inside.find(&|at| after_to(at).is_some())?;
    Some(Statement {
        value: body.span_until(opening),
        deviations: Deviations::Limits(inside.span_until(word), after_to(word)?.to_end()),
        shared: None,
        coverage_factor: None,
    })
}

/// The number after the word `to`.
fn after_to(mut cursor: Cursor<'_>) -> Option<Cursor<'_>> {
    (cursor.eat_text(" to ") && cursor.is_at_signed_number()).then_some(cursor)
}

/// enclosed = "(" open ")" shared
fn enclosed(body: Cursor<'_>, options: &Options<'_>) -> Option<Statement> {
    let end: Cursor<'_> = closing(body)?;
    Some(Statement {
        shared: Some(shared(end.next(), options)),
        ..open(body.next().after_spaces().until(end), options)?
    })
}

/// concise = number "(" number ")" shared
fn concise(body: Cursor<'_>, options: &Options<'_>) -> Option<Statement> {
    let opening: Cursor<'_> = body.find(&|at| at.peek() == '(')?;
    let end: Cursor<'_> = closing(opening)?;
    let inside: Cursor<'_> = opening.next().after_spaces().until(end);
    let is_in_number = |c: char| matches!(c, '0'..='9' | '.' | ',' | ' ' | '_' | '+' | '-');
    let is_number: bool =
        inside.is_at_signed_number() && inside.find(&|at| !is_in_number(at.peek())).is_none();
    let value: Span = body.span_until(opening);
    let mut digits: &str = value.of(body.text);
    while let Some(shorter) = bytes::without_last(digits, ".") {
        digits = shorter;
    }
    let follows_digits: bool = bytes::ends_in(digits, bytes::DIGITS);
    (is_number && follows_digits).then(|| Statement {
        value,
        deviations: Deviations::LastDigits(inside.to_end()),
        shared: Some(shared(end.next(), options)),
        coverage_factor: None,
    })
}

/// open = value deviations
fn open(body: Cursor<'_>, options: &Options<'_>) -> Option<Statement> {
    let (value, deviations) = deviations(body, options)?;
    Some(Statement {
        value,
        deviations,
        shared: None,
        coverage_factor: None,
    })
}

/// shared = [ power of ten ] [ unit ]
fn shared(start: Cursor<'_>, options: &Options<'_>) -> Span {
    // Between tokens, a space is put before every word, and so before the `e` of an exponent.
    let word: Cursor<'_> = start.after_spaces();
    let is_exponent: bool = matches!(word.peek(), 'e' | 'E') && word.next().is_at_signed_number();
    if is_exponent && options.form == Form::Tokens {
        word.to_end()
    } else {
        start.to_end()
    }
}

/// The parenthesis that closes the one at the cursor.
fn closing(opening: Cursor<'_>) -> Option<Cursor<'_>> {
    if opening.peek() != '(' {
        return None;
    }
    let mut depth: usize = 0;
    let mut at: Cursor<'_> = opening;
    while !at.is_at_end() {
        depth += usize::from(at.peek() == '(');
        depth -= usize::from(at.peek() == ')');
        if depth == 0 {
            return Some(at);
        }
        at = at.next();
    }
    None
}

impl Number {
    /// Its digits as they are written. `text` is what it was scanned from.
    pub fn digits_text<'a>(&self, text: &'a str) -> &'a str {
        let end: u32 = self.digits_end;
        Span { end, ..self.span }.of(text)
    }

    /// What follows its digits: a fraction, a power of ten or nothing.
    pub fn after_digits<'a>(&self, text: &'a str) -> &'a str {
        let start: u32 = self.digits_end;
        let rest: &str = Span { start, ..self.span }.of(text);
        rest.strip_prefix(".").unwrap_or(rest)
    }
}
