//! Plain decimals.

use crate::exact::Digits;

/// The most significant digits that are read or printed.
pub(super) const MOST_DIGITS: i32 = 88;
const MOST_EXPONENT: i32 = 999;

/// Takes `[ sign ] digits [ "." digits ] [ ( "e" | "E" ) [ sign ] digits ]` off the start of a text.
/// The digits before a point may be missing. `number` must be zero.
#[inline]
pub fn take_decimal(text: &mut &[u8], number: &mut Digits) -> Option<()> {
    number.negative = take_sign(text);
    number.point = 0;
    let whole: i32 = take_digits(text, number)?;
    number.point += whole;
    let mut last_run: i32 = whole;
    if let [b'.', rest @ ..] = *text {
        *text = rest;
        last_run = take_digits(text, number)?;
    }
    if last_run == 0 {
        return None;
    }
    number.point += take_exponent(text)?;
    number.trim();
    Some(())
}

/// Returns whether it is a minus.
#[inline]
fn take_sign(text: &mut &[u8]) -> bool {
    let [sign @ (b'-' | b'+'), rest @ ..] = *text else {
        return false;
    };
    *text = rest;
    *sign == b'-'
}

/// Returns how many there were.
#[inline]
fn take_digits(text: &mut &[u8], number: &mut Digits) -> Option<i32> {
    let mut count: i32 = 0;
    while let [digit @ b'0'..=b'9', rest @ ..] = *text {
        if number.len() == MOST_DIGITS {
            return None;
        }
        number.push_or_skip_zero(digit - b'0');
        count += 1;
        *text = rest;
    }
    Some(count)
}

/// An `e` without digits is left, since it may start the unit, as in `5eV`.
#[inline]
fn take_exponent(text: &mut &[u8]) -> Option<i32> {
    let [b'e' | b'E', after @ ..] = *text else {
        return Some(0);
    };
    let mut after: &[u8] = after;
    let negative: bool = take_sign(&mut after);
    let mut exponent: i32 = 0;
    while let [digit @ b'0'..=b'9', rest @ ..] = after {
        exponent = 10 * exponent + i32::from(digit - b'0');
        if exponent > MOST_EXPONENT {
            return None;
        }
        after = rest;
        *text = rest;
    }
    Some(if negative { -exponent } else { exponent })
}
