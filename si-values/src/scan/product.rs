//! Products and quotients of symbols.

use super::character::END;
use super::cursor::Cursor;
use super::divisor::divisor;
use super::exponent::{exponent, multiply_exponents, power_in_front};
use super::lookahead::{digits_begin_part, is_at_last_group, is_at_next_part};
use super::scanner::Scanner;
use super::word::{letters, phrase, word};
use super::written::{Place, Word};
use crate::fault::{Cause, Fault, Span};

/// The most levels of parentheses.
const MAX_DEPTH: u8 = 8;

/// Where a factor stands.
#[derive(Clone, Copy)]
pub struct Position {
    /// How many parentheses are open.
    depth: u8,
    is_below_line: bool,
    /// Whether it is the first thing after a number, so that a sum may go on after it.
    may_begin_sum: bool,
}

impl Position {
    pub const ALONE: Self = Self {
        depth: 0,
        is_below_line: false,
        may_begin_sum: false,
    };
    pub const AFTER_NUMBER: Self = Self {
        may_begin_sum: true,
        ..Self::ALONE
    };
}

#[derive(Clone, Copy, PartialEq)]
enum Operator {
    Times,
    Solidus,
    Per,
}

/// product = [ divide ] factor { ( times | divide ) factor }
///
/// It stops before the second part of a sum.
pub fn product(scanner: &mut Scanner<'_, '_>, mut position: Position) -> Result<(), Fault> {
    let mut operator_start: Cursor<'_> = scanner.cursor;
    let mut operator: Operator = divide(scanner).unwrap_or(Operator::Times);
    let mut last_division: Option<Operator> = None;
    loop {
        let place: Place = match (last_division, operator) {
            (None, _) | (Some(Operator::Times | Operator::Per), Operator::Times) => Place::Certain,
            (Some(Operator::Solidus), Operator::Times) => Place::Trailing,
            (Some(_), Operator::Solidus | Operator::Per) => {
                scanner.note(Cause::SecondSolidus, operator_start.here());
                Place::AfterSecondSolidus
            }
        };
        if operator != Operator::Times {
            last_division = Some(operator);
            position.may_begin_sum = false;
        }
        match last_division {
            None => factor(scanner, position)?,
            Some(_) => denominator(scanner, position, place)?,
        }

        if scanner.cursor.is_at_end() || (position.may_begin_sum && is_at_next_part(scanner)) {
            return Ok(());
        }
        position.may_begin_sum = false;
        operator_start = scanner.cursor.after_spaces();
        match next_operator(scanner)? {
            Some(next) => operator = next,
            None => return Ok(()),
        }
    }
}

/// A factor that divides.
fn denominator(
    scanner: &mut Scanner<'_, '_>,
    position: Position,
    place: Place,
) -> Result<(), Fault> {
    let start: usize = scanner.cursor.at;
    let first: usize = scanner.written.words.len();
    let had_divisor: bool = scanner.written.divisor.is_some();
    factor(
        scanner,
        Position {
            is_below_line: !position.is_below_line,
            ..position
        },
    )?;
    if place == Place::Trailing {
        if scanner.written.divisor.is_some() != had_divisor {
            return Err(Cause::Arithmetic.at(scanner.cursor.since(start)));
        }
        scanner.note_since(Cause::ProductAfterSolidus, start);
    }
    for word in scanner.words_from(first) {
        word.outer = -word.outer;
        word.place = match (word.place, place) {
            (Place::Trailing, Place::Trailing) => Place::Certain,
            (Place::Trailing, _) | (_, Place::Certain) => word.place,
            (Place::Certain | Place::AfterSecondSolidus | Place::Implied, _) => place,
        };
    }
    Ok(())
}

/// divide = "/" | "per"
fn divide(scanner: &mut Scanner<'_, '_>) -> Option<Operator> {
    let start: Cursor<'_> = scanner.cursor;
    let operator: Operator = match start.peek() {
        '/' => {
            scanner.cursor.bump();
            Operator::Solidus
        }
        // `per cent` is a name.
        'p' | 'P' if start.is_at("per") && phrase(start, letters(start)).is_none() => {
            scanner.cursor.eat_word("per");
            scanner.note_since(Cause::Name, start.at);
            Operator::Per
        }
        _ => return None,
    };
    scanner.written.has_solidus = true;
    scanner.cursor.skip_spaces();
    Some(operator)
}

/// A symbol takes no full stop (ISO 1000, 6.1). A dot straight before a word is a product (6.2,
/// note 2).
pub fn full_stop(scanner: &mut Scanner<'_, '_>) {
    if scanner.cursor.peek() == '.' && !scanner.cursor.next().is_at_word() {
        scanner.note(Cause::FullStop, scanner.cursor.here());
        scanner.cursor.bump();
    }
}

/// times = "·" | "*" | "." | " " | "×" | "-" | nothing, where a word could not go on
fn next_operator(scanner: &mut Scanner<'_, '_>) -> Result<Option<Operator>, Fault> {
    full_stop(scanner);
    let before: Cursor<'_> = scanner.cursor;
    let is_apart: bool = scanner.cursor.skip_spaces();
    if let Some(division) = divide(scanner) {
        return Ok(Some(division));
    }
    let sign: Cursor<'_> = scanner.cursor;
    let is_hyphen = || !is_apart && sign.next().is_at_word();
    match sign.peek() {
        END | ')' => {
            scanner.cursor = before;
            return Ok(None);
        }
        '·' | '*' | '.' => scanner.cursor = sign.next(),
        c if c == '×' || (c == '-' && is_hyphen()) => {
            scanner.note(Cause::ProductSign, sign.here());
            scanner.cursor = sign.next();
        }
        '+' | '-' => return Err(Cause::Arithmetic.at(sign.to_end())),
        c if sign.is_at_word() || matches!(c, '(' | '√') => {
            scanner.written.spaced_product |= is_apart;
            scanner.written.spaced_words |= u16::from(is_apart) << scanner.written.words.len();
            scanner.written.may_end_in_remark |= is_at_last_group(sign);
        }
        _ => return Err(Cause::Unexpected.at(sign.to_end())),
    }
    scanner.cursor.skip_spaces();
    Ok(Some(Operator::Times))
}

/// factor = "1" | [ divisor ] power
fn factor(scanner: &mut Scanner<'_, '_>, position: Position) -> Result<(), Fault> {
    let has_number: bool = scanner.cursor.is_at_digit();
    if has_number {
        if eat_unit_one(scanner, position) {
            return Ok(());
        }
        divisor(scanner, position.is_below_line, position.depth > 0)?;
    }
    let start: usize = scanner.cursor.at;
    let first: usize = scanner.written.words.len();
    let had_divisor: bool = scanner.written.divisor.is_some();
    let outer: i8 = power(scanner, position)?;
    if outer == 6 && !has_number {
        return Ok(());
    }

    let bad_exponent: Fault = Cause::BadExponent.at(scanner.cursor.since(start));
    // A divisor counts so many of the unit after it, which must stay below the line with it.
    let leaves_divisor: bool = outer < 0
        || scanner
            .written
            .words
            .get(first)
            .is_none_or(|word| word.own < 0);
    let raises_divisor: bool = outer != 6 && scanner.written.divisor.is_some() != had_divisor;
    if (has_number && leaves_divisor) || raises_divisor {
        return Err(bad_exponent);
    }
    for word in scanner.words_from(first) {
        word.outer = multiply_exponents(word.outer, outer).ok_or(bad_exponent)?;
    }
    Ok(())
}

/// power = [ power in front ] ( word | group ) [ exponent ]
///
/// It returns the exponent that is still to be given to its words.
fn power(scanner: &mut Scanner<'_, '_>, position: Position) -> Result<i8, Fault> {
    let start: usize = scanner.cursor.at;
    let in_front: i8 = power_in_front(scanner);
    if !scanner.cursor.is_at_word() {
        group(scanner, position)?;
        let after: i8 = exponent(scanner, None)?;
        return multiply_exponents(in_front, after)
            .ok_or(Cause::BadExponent.at(scanner.cursor.since(start)));
    }

    let word: Word = word(&mut scanner.cursor, scanner.request);
    scanner.push(word)?;
    let begins_sum: bool = position.may_begin_sum
        && match scanner.cursor.peek() {
            '0'..='9' => in_front == 6 && digits_begin_part(scanner, &word),
            '-' => is_at_next_part(scanner),
            _ => false,
        };
    if !begins_sum {
        let own: i8 = exponent(scanner, Some(&word))?;
        if let Some(pushed) = scanner.written.words.last_mut() {
            pushed.own = own;
        }
    }
    Ok(in_front)
}

/// group = "(" product ")"
fn group(scanner: &mut Scanner<'_, '_>, position: Position) -> Result<(), Fault> {
    let open: Span = scanner.cursor.here();
    if !scanner.cursor.eat('(') {
        return Err(Cause::ExpectedUnit.at(where_unit_is_missing(scanner.cursor)));
    }
    if position.depth == MAX_DEPTH {
        return Err(Cause::TooDeep.at(open));
    }
    scanner.cursor.skip_spaces();
    product(
        scanner,
        Position {
            depth: position.depth + 1,
            may_begin_sum: false,
            ..position
        },
    )?;
    scanner.cursor.skip_spaces();
    if !scanner.cursor.eat(')') {
        scanner.written.unclosed = Some(open);
    }
    Ok(())
}

/// The next character or, at the end of the text, the last.
fn where_unit_is_missing(cursor: Cursor<'_>) -> Span {
    match cursor.text.trim_end().char_indices().next_back() {
        Some((at, last)) if cursor.is_at_end() => Span::new(at, at + last.len_utf8()),
        _ => cursor.here(),
    }
}

/// Takes the 1 of `1/s`, or the unit one.
fn eat_unit_one(scanner: &mut Scanner<'_, '_>, position: Position) -> bool {
    let mut ahead: Cursor<'_> = scanner.cursor;
    let is_one: bool = ahead.eat_digits().is_some_and(|digits| digits.value == 1);
    let next: Cursor<'_> = ahead.after_spaces();
    let ends_unit: bool =
        next.is_at_end() && scanner.written.amount.numbers.is_empty() && !position.is_below_line;
    let found: bool = is_one && (next.peek() == '/' || ends_unit);
    if found {
        scanner.cursor = ahead;
    }
    found
}
