//! Naming the type that reads a text which a plain value has refused.
//!
//! It looks only for the signs, so that the grammar of uncertainties stays out of the program.

use crate::bytes;
use crate::fault::Cause;

const MEASURED: &str = "; a value with an uncertainty is read as a `Measured`";
const TOLERANCED: &str = "; a value with a tolerance is read as a `Toleranced`";

/// The end of the message, which may be empty. `text` is as much as was kept.
#[inline]
pub fn type_that_reads(cause: Cause, text: &str) -> &'static str {
    match cause {
        Cause::SecondValue if bytes::ends_in(text, "%") => TOLERANCED,
        Cause::Unexpected
        | Cause::Arithmetic
        | Cause::NoNumber
        | Cause::ExpectedUnit
        | Cause::NoUnit(None) => by_its_signs(text.as_bytes()),
        _ => "",
    }
}

#[inline]
fn by_its_signs(text: &[u8]) -> &'static str {
    const PLUS_MINUS: &[u8] = "±".as_bytes();
    let mut found: &str = "";
    let mut has_inner_sign: bool = false;
    let mut rest: &[u8] = text;
    while let [_, after @ ..] = rest {
        match rest {
            [b'k', b'=', ..] | [b'k', b' ', b'=', ..] if !found.is_empty() => return MEASURED,
            [b'(', digits @ ..] if closes_after_digits(digits) => return MEASURED,
            [b'+', b'-', ..] | [b'+', b'/', b'-', ..] => found = TOLERANCED,
            [b'/', b'+' | b'-' | b'0', ..] if has_inner_sign => found = TOLERANCED,
            [b' ', b'0', b'/', ..] | [_, b'+' | b'-', ..] => has_inner_sign = true,
            [first, second, ..] if [*first, *second] == PLUS_MINUS => found = TOLERANCED,
            _ => {}
        }
        rest = after;
    }
    found
}

#[inline]
fn closes_after_digits(mut text: &[u8]) -> bool {
    while let [b'0'..=b'9' | b'.' | b',' | b' ', rest @ ..] = text {
        if let [b')', ..] = rest {
            return true;
        }
        text = rest;
    }
    false
}
