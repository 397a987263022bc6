//! Where a value ends, and what it may deviate by begins.

use super::cursor::Cursor;
use crate::bytes;
use crate::fault::Span;
use crate::request::{Form, Options};

/// What is written of the spread of a value.
#[derive(Clone, Copy)]
pub enum Deviations {
    /// The 2 of `9.81(2)`.
    LastDigits(Span),
    /// What follows ±.
    PlusMinus(Span),
    /// The `10%` of `100nF/10%`.
    AfterSolidus(Span),
    /// `+0.2` and `-0.1`, in either order.
    Pair(Span, Span),
    /// The limits themselves, as in `5 V (4.5 V to 5.5 V)`.
    Limits(Span, Span),
}

impl Deviations {
    /// Its first part, and any second.
    pub const fn parts(self) -> (Span, Option<Span>) {
        match self {
            Self::LastDigits(only) | Self::PlusMinus(only) | Self::AfterSolidus(only) => {
                (only, None)
            }
            Self::Pair(first, second) | Self::Limits(first, second) => (first, Some(second)),
        }
    }
}

/// A value, and what follows it.
type Found = Option<(Span, Deviations)>;

/// deviations = plus minus size | pair | spaced pair | "/" share
pub fn deviations(body: Cursor<'_>, options: &Options<'_>) -> Found {
    plus_minus(body)
        .or_else(|| pair(body))
        // In a literal, these two look too much like a calculation.
        .or_else(|| spaced_pair(body).filter(|_| !options.strict))
        .or_else(|| after_solidus(body).filter(|_| options.form != Form::Tokens))
}

/// plus minus = "±" | "+/-" | "+-"
fn after_plus_minus(mut cursor: Cursor<'_>) -> Option<Cursor<'_>> {
    (cursor.eat('±') || cursor.eat_text("+/-") || cursor.eat_text("+-")).then_some(cursor)
}

pub fn has_plus_minus(text: &str) -> bool {
    plus_minus(Cursor::new(text)).is_some()
}

pub fn is_signed(text: &str) -> bool {
    matches!(Cursor::new(text).peek(), '+' | '-')
}

fn plus_minus(body: Cursor<'_>) -> Found {
    let sign: Cursor<'_> = body.find(&|at| after_plus_minus(at).is_some())?;
    let size: Span = after_plus_minus(sign)?.after_spaces().to_end();
    Some((body.span_until(sign), Deviations::PlusMinus(size)))
}

/// pair = deviation "/" deviation
fn pair(body: Cursor<'_>) -> Found {
    let divides = |at: Cursor<'_>| at.peek() == '/' && is_at_deviation(at.next().after_spaces());
    let solidus: Cursor<'_> = body.find_last(&divides)?;
    let before: Cursor<'_> = body.next().until(solidus);
    let first: Cursor<'_> = before.find_last(&is_at_deviation)?;
    let second: Span = solidus.next().after_spaces().to_end();
    Some((
        body.span_until(first),
        Deviations::Pair(first.to_end(), second),
    ))
}

/// spaced pair = " +" size " -" size | " -" size " +" size
fn spaced_pair(body: Cursor<'_>) -> Found {
    let begins = |at: Cursor<'_>| {
        let is_apart: bool = at.before().trim_end().len() < at.before().len();
        is_apart && matches!(at.peek(), '+' | '-') && at.next().is_at_number()
    };
    let first: Cursor<'_> = body.next().find(&begins)?;
    let second: Cursor<'_> = first.next().find(&begins)?;
    let pair = Deviations::Pair(first.span_until(second), second.to_end());
    (first.peek() != second.peek()).then(|| (body.span_until(first), pair))
}

/// share = number ( "%" | "‰" | "ppm" )
///
/// After a number alone, the solidus is that of a fraction.
fn after_solidus(body: Cursor<'_>) -> Found {
    let solidus: Cursor<'_> = body.find_last(&|at| at.peek() == '/')?;
    let share: Cursor<'_> = solidus.next().after_spaces();
    let ends_as_share: bool = ["%", "‰", "ppm"]
        .iter()
        .any(|symbol| share.rest().ends_with(symbol));
    let has_unit: bool = body.until(solidus).find(&|at| at.is_at_word()).is_some();
    let found = Deviations::AfterSolidus(share.to_end());
    (share.is_at_number() && ends_as_share && has_unit).then(|| (body.span_until(solidus), found))
}

/// deviation = ( "+" | "-" ) size | zero
fn is_at_deviation(cursor: Cursor<'_>) -> bool {
    match cursor.peek() {
        '+' | '-' => cursor.is_at_signed_number() && !ends_before_exponent(cursor.before()),
        '0' => bytes::ends_in(cursor.before(), " /") && is_at_zero(cursor),
        _ => false,
    }
}

/// zero = "0" [ ( "." | "," ) { "0" } ], which drawings write without a sign
fn is_at_zero(cursor: Cursor<'_>) -> bool {
    let mut rest: Cursor<'_> = cursor.next();
    if rest.is_at_decimals() {
        rest.bump();
        while rest.eat('0') {}
    }
    !rest.after_spaces().is_at_digit()
}

/// Whether a sign after this text is that of an exponent.
fn ends_before_exponent(text: &str) -> bool {
    let ends_in_digit = |text: &str| bytes::ends_in(text, bytes::DIGITS);
    bytes::ends_in(text.trim_end(), "^*({")
        || bytes::without_last(text, "eE").is_some_and(ends_in_digit)
}

/// These rules search a text, where those of a plain value only go forward.
impl<'a> Cursor<'a> {
    /// The first wanted character from here on.
    pub(super) fn find(mut self, is_wanted: &dyn Fn(Self) -> bool) -> Option<Self> {
        while !self.is_at_end() {
            if is_wanted(self) {
                return Some(self);
            }
            self = self.next();
        }
        None
    }

    fn find_last(self, is_wanted: &dyn Fn(Self) -> bool) -> Option<Self> {
        let mut last: Self = self.find(is_wanted)?;
        while let Some(later) = last.next().find(is_wanted) {
            last = later;
        }
        Some(last)
    }

    /// All the text before it.
    pub(super) fn before(&self) -> &'a str {
        self.text.get(..self.at).unwrap_or(self.text)
    }

    /// The same place, in a text that stops at `end`.
    pub(super) fn until(self, end: Self) -> Self {
        Self {
            text: end.before(),
            at: self.at.min(end.at),
        }
    }

    /// The text from here to `end`, without the spaces at its end.
    pub(super) fn span_until(self, end: Self) -> Span {
        self.until(end).to_end()
    }

    pub(super) fn is_at_signed_number(mut self) -> bool {
        self.eat_sign();
        self.after_spaces().is_at_number()
    }
}
