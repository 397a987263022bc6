//! The exponents of symbols, in sixths.

use super::character::END;
use super::cursor::Cursor;
use super::lookahead::is_second_value;
use super::scanner::Scanner;
use super::written::Word;
use crate::fault::{Cause, Fault};
use crate::tables::MAX_SIXTHS;

const WORDS_IN_FRONT: [(&str, i8); 6] = [
    ("sqrt", 3),
    ("square", 12),
    ("sq", 12),
    ("cubic", 18),
    ("cu", 18),
    ("reciprocal", -6),
];

/// The product of two exponents, if it is a whole number of sixths between −12 and 12.
pub fn multiply_exponents(a: i8, b: i8) -> Option<i8> {
    if b == 6 {
        return Some(a);
    }
    let thirty_sixths: i32 = i32::from(a) * i32::from(b);
    let sixths: i32 = thirty_sixths / 6;
    (sixths * 6 == thirty_sixths && sixths.abs() <= MAX_SIXTHS).then_some(sixths as i8)
}

/// An exponent as it is written.
struct Power {
    numerator: i32,
    /// Zero for a decimal that is no number of sixths.
    denominator: i32,
}

impl Power {
    const fn whole(numerator: i32) -> Self {
        Self {
            numerator,
            denominator: 1,
        }
    }

    fn sixths(&self) -> Option<i8> {
        if self.denominator <= 0 || self.numerator * 6 % self.denominator != 0 {
            return None;
        }
        let sixths: i32 = self.numerator * 6 / self.denominator;
        (1..=MAX_SIXTHS)
            .contains(&sixths.abs())
            .then_some(sixths as i8)
    }
}

/// power in front = "√" | "sqrt" | "square" | "sq" | "cubic" | "cu" | "reciprocal"
pub fn power_in_front(scanner: &mut Scanner<'_, '_>) -> i8 {
    match scanner.cursor.peek().to_ascii_lowercase() {
        '√' => {
            scanner.cursor.bump();
            3
        }
        's' | 'c' | 'r' => word_in_front(scanner),
        _ => 6,
    }
}

fn word_in_front(scanner: &mut Scanner<'_, '_>) -> i8 {
    let start: usize = scanner.cursor.at;
    if !matches!(
        scanner.cursor.next().peek().to_ascii_lowercase(),
        'q' | 'u' | 'e'
    ) {
        return 6;
    }
    for &(word, sixths) in &WORDS_IN_FRONT {
        if scanner.cursor.eat_word(word) {
            scanner.note_since(Cause::Name, start);
            scanner.cursor.eat('.');
            scanner.cursor.skip_spaces();
            return sixths;
        }
    }
    6
}

/// exponent = superscripts | ( "^" | "**" ) power | integer | exponent in words
///
/// `word` is what it belongs to, unless that is in parentheses.
pub fn exponent(scanner: &mut Scanner<'_, '_>, word: Option<&Word>) -> Result<i8, Fault> {
    match scanner.cursor.peek() {
        END | '/' | '·' | ')' => Ok(6),
        _ => written_exponent(scanner, word),
    }
}

fn written_exponent(scanner: &mut Scanner<'_, '_>, word: Option<&Word>) -> Result<i8, Fault> {
    let start: Cursor<'_> = scanner.cursor;
    let spaced: Cursor<'_> = start.after_spaces();
    let is_at_stars: bool = spaced.peek() == '*' && spaced.next().peek() == '*';
    let cursor: &mut Cursor<'_> = &mut scanner.cursor;
    let mut liberty: Option<Cause> = None;

    let found: Option<Power> = if let Some(whole) = cursor.eat_superscript() {
        Some(Power::whole(whole))
    } else if is_at_stars || spaced.peek() == '^' {
        *cursor = spaced;
        liberty = cursor.eat_text("**").then_some(Cause::ExponentForm);
        cursor.eat('^');
        power(cursor, &mut liberty)
    } else if let Some(whole) = cursor.eat_integer() {
        if is_second_value(scanner, start, whole, word) {
            return Err(Cause::Arithmetic.at(start.to_end()));
        }
        liberty = Some(Cause::ExponentForm);
        Some(Power::whole(whole))
    } else if cursor.eat('⁻') || cursor.eat('⁺') {
        None
    } else if let Some(power) = exponent_in_words(cursor) {
        liberty = Some(Cause::Name);
        power
    } else {
        return Ok(6);
    };

    let span = scanner.cursor.since(spaced.at);
    let power: Power = match (found, liberty) {
        (Some(power), _) => power,
        (None, Some(Cause::OpenFraction)) => return Err(Cause::OpenFraction.at(span)),
        (None, _) => return Err(Cause::NoExponent.at(span)),
    };
    let sixths: i8 = power.sixths().ok_or(Cause::BadExponent.at(span))?;
    if let Some(cause) = liberty {
        scanner.note(cause, word.map_or(span, |word| word.span.through(span)));
    }
    Ok(sixths)
}

/// exponent in words = "squared" | "cubed" | "to the power" power
///
/// The inner `None` is for words that lack their power.
fn exponent_in_words(cursor: &mut Cursor<'_>) -> Option<Option<Power>> {
    if cursor.peek() != ' ' {
        None
    } else if cursor.eat_word(" squared") {
        Some(Some(Power::whole(2)))
    } else if cursor.eat_word(" cubed") {
        Some(Some(Power::whole(3)))
    } else if cursor.eat_word(" to the power") {
        Some(power(cursor, &mut None))
    } else {
        None
    }
}

/// power = integer | decimal | "(" ( integer [ "/" integer ] | decimal ) ")"
///
/// Braces may stand for the parentheses, as in LaTeX.
fn power(cursor: &mut Cursor<'_>, liberty: &mut Option<Cause>) -> Option<Power> {
    cursor.skip_spaces();
    let close: Option<char> = if cursor.eat('(') {
        Some(')')
    } else if cursor.eat('{') {
        *liberty = Some(Cause::ExponentForm);
        Some('}')
    } else {
        None
    };

    let is_negative: bool = cursor.peek() == '-';
    let whole: i32 = cursor.eat_integer()?;
    let is_before_digit: bool = cursor.next().is_at_digit();
    let power: Power = if cursor.peek() == '.' && is_before_digit {
        *liberty = Some(Cause::ExponentForm);
        cursor.bump();
        with_decimals(cursor, whole, is_negative)?
    } else if close.is_some() && cursor.eat('/') {
        Power {
            numerator: whole,
            denominator: cursor.eat_integer()?,
        }
    } else if whole.abs() == 1 && cursor.peek() == '/' && is_before_digit {
        // `m^1/2 s` is a root that lacks its parentheses, and no metre per two seconds.
        *liberty = Some(Cause::OpenFraction);
        cursor.bump();
        cursor.eat_digits();
        return None;
    } else {
        Power::whole(whole)
    };
    close.is_none_or(|close| cursor.eat(close)).then_some(power)
}

/// A half is the only sixth with a finite decimal.
fn with_decimals(cursor: &mut Cursor<'_>, whole: i32, is_negative: bool) -> Option<Power> {
    let tenths: u8 = cursor.eat_digit()?;
    let has_more: bool = cursor.eat_digits().is_some_and(|rest| rest.value != 0);
    Some(match (tenths, has_more) {
        (0, false) => Power::whole(whole),
        (5, false) => Power {
            numerator: whole * 2 + if is_negative { -1 } else { 1 },
            denominator: 2,
        },
        _ => Power {
            numerator: whole,
            denominator: 0,
        },
    })
}
