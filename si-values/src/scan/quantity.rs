//! A whole text: a number with its unit, a sum of them, or a unit alone.

use super::character::look_alike;
use super::code::{code, lettered_unit};
use super::cursor::Cursor;
use super::lookahead::{is_at_next_part, is_close_set};
use super::number::number;
use super::product::{Position, full_stop, product};
use super::scanner::Scanner;
use super::word::{letters, word};
use super::written::{Place, Word, Written};
use crate::fault::{Cause, Fault, Span};
use crate::request::{Form, MAX_BYTES, Request};

/// text = [ space ] ( quantity | unit ) [ space ]
#[inline(never)]
pub fn scan(request: &Request<'_>) -> Result<Written, Fault> {
    let mut written = Written::empty();
    text(&mut Scanner {
        request,
        cursor: Cursor::new(request.text),
        written: &mut written,
    })?;
    Ok(written)
}

fn text(scanner: &mut Scanner<'_, '_>) -> Result<(), Fault> {
    let Request {
        text,
        options,
        unit_only,
        ..
    } = *scanner.request;
    if text.len() > MAX_BYTES {
        let mut start: usize = MAX_BYTES;
        while !text.is_char_boundary(start) {
            start -= 1;
        }
        return Err(Cause::TooLong.at(Span::new(start, text.len())));
    }
    scanner.cursor.skip_spaces();
    if scanner.cursor.is_at_end() {
        return Err(Cause::Empty.at(scanner.cursor.since(0)));
    }

    if unit_only {
        unit(scanner)?;
    } else {
        quantity(scanner)?;
    }

    scanner.cursor.skip_spaces();
    if !scanner.cursor.is_at_end() {
        return Err(Cause::Unexpected.at(scanner.cursor.here()));
    }
    if options.strict {
        for (at, c) in text.char_indices() {
            if look_alike(c).is_some() {
                scanner.note(Cause::LookAlike, Span::new(at, at + c.len_utf8()));
                break;
            }
        }
    }
    Ok(())
}

/// unit = product
///
/// The only digit that may begin it is the 1 of `1/s`, or the unit one.
fn unit(scanner: &mut Scanner<'_, '_>) -> Result<(), Fault> {
    let start: Cursor<'_> = scanner.cursor;
    let second: Cursor<'_> = start.next().after_spaces();
    let is_one: bool = start.peek() == '1' && (second.is_at_end() || second.peek() == '/');
    let mut unsigned: Cursor<'_> = start;
    unsigned.eat_sign();
    if unsigned.is_at_number() && !is_one {
        return Err(Cause::NumberInUnit.at(start.to_end()));
    }
    product(scanner, Position::ALONE)?;
    scanner.written.unit_span = scanner.cursor.since(start.at);
    Ok(())
}

/// quantity = sign ( code | number [ lettered unit | product | word parts ] )
fn quantity(scanner: &mut Scanner<'_, '_>) -> Result<(), Fault> {
    let start: Cursor<'_> = scanner.cursor;
    sign(scanner);
    if code(scanner) {
        return Ok(());
    }
    if !scanner.cursor.is_at_number() {
        return Err(missing_number(start, scanner));
    }
    let number: Span = push_number(scanner)?;
    if scanner.cursor.is_at_end() || lettered_unit(scanner) {
        return Ok(());
    }

    let unit_start: usize = scanner.cursor.at;
    if !scanner.cursor.is_at_word() {
        check_what_follows(scanner, number)?;
    }
    product(scanner, Position::AFTER_NUMBER)?;
    if let Some(first) = scanner.written.words.first() {
        if first.span.start as usize == unit_start {
            check_space(scanner, number, first.span);
        }
    }
    if is_at_next_part(scanner) {
        parts(scanner)?;
    }
    scanner.written.unit_span = scanner.cursor.since(unit_start);
    Ok(())
}

/// sign = [ "+" | "-" ]
fn sign(scanner: &mut Scanner<'_, '_>) {
    let start: usize = scanner.cursor.at;
    scanner.written.amount.negative = scanner.cursor.eat_sign();
    if scanner.cursor.skip_spaces() {
        scanner.note_since(Cause::NumberForm, start);
    }
}

#[cold]
fn missing_number(sign: Cursor<'_>, scanner: &Scanner<'_, '_>) -> Fault {
    let cursor: Cursor<'_> = scanner.cursor;
    // A macro has words of its own for a sign alone.
    if cursor.is_at_end() && scanner.request.options.form == Form::RunTime {
        return Cause::NoNumber.at(sign.to_end());
    }
    let word: Span = letters(cursor);
    let span: Span = if word.is_empty() {
        cursor.to_end()
    } else {
        word
    };
    let is_not_finite: bool = ["nan", "inf", "infinity", "∞"]
        .iter()
        .any(|word| cursor.is_at(word));
    if is_not_finite {
        Cause::NotFinite.at(span)
    } else {
        Cause::NoNumber.at(span)
    }
}

/// Takes a number and the spaces after it.
fn push_number(scanner: &mut Scanner<'_, '_>) -> Result<Span, Fault> {
    let number = number(scanner)?;
    if !scanner.written.amount.numbers.push(number) {
        return Err(Cause::TooManySymbols.at(number.span));
    }
    scanner.cursor.skip_spaces();
    Ok(number.span)
}

/// Refuses what follows a number and cannot begin its unit.
fn check_what_follows(scanner: &mut Scanner<'_, '_>, number: Span) -> Result<(), Fault> {
    let mut cursor: Cursor<'_> = scanner.cursor;
    match cursor.peek() {
        '1' if cursor.next().after_spaces().peek() == '/' => {
            scanner.note(Cause::OneOver, cursor.here());
            Ok(())
        }
        '0'..='9' => {
            cursor.eat_digits();
            Err(Cause::Grouping.at(cursor.since(number.start as usize)))
        }
        '+' | '-' | '*' | '×' | '·' | '^' => Err(Cause::Arithmetic.at(cursor.to_end())),
        '(' if cursor.next().is_at_digit() && cursor.next().next().peek() != '/' => {
            Err(Cause::Unexpected.at(cursor.to_end()))
        }
        _ => Ok(()),
    }
}

/// A space comes between a number and its symbol (ISO 1000, 6.1), except before °, ′ and ″.
fn check_space(scanner: &mut Scanner<'_, '_>, number: Span, word: Span) {
    let is_attached: bool = number.end == word.start;
    let is_close_set: bool = is_close_set(word.of(scanner.cursor.text));
    let is_whole_unit: bool = word.end as usize == scanner.cursor.at;
    if is_attached && !is_close_set {
        scanner.note(Cause::NoSpace, number.through(word));
    } else if !is_attached && is_close_set && is_whole_unit {
        scanner.note(Cause::SpaceBeforeDegree, number.through(word));
    }
}

/// parts = number | [ "-" ] number word { number word }
fn parts(scanner: &mut Scanner<'_, '_>) -> Result<(), Fault> {
    let first_word_end: usize = scanner.cursor.at;
    full_stop(scanner);
    if scanner.cursor.peek() == '-' {
        scanner.note(Cause::NumberForm, scanner.cursor.here());
        scanner.cursor.bump();
    }
    while scanner.cursor.after_spaces().is_at_number() {
        scanner.cursor.skip_spaces();
        let number: Span = push_number(scanner)?;
        let follows_first_word: bool = number.start as usize == first_word_end;
        if follows_first_word && scanner.cursor.is_at_end() {
            scanner.push(Word {
                place: Place::Implied,
                ..Word::new(number, None)
            })?;
            break;
        }
        if !scanner.cursor.is_at_word() {
            return Err(Cause::NoUnit(None).at(number));
        }
        let word: Word = word(&mut scanner.cursor, scanner.request);
        scanner.push(word)?;
        check_space(scanner, number, word.span);
        full_stop(scanner);
    }
    let Written { amount, words, .. } = &mut *scanner.written;
    for (index, word) in words.iter().enumerate() {
        if let Some(number) = amount.numbers.get_mut(index) {
            number.unit_span = word.span;
        }
    }
    Ok(())
}
