//! The code of IEC 60062, in which a letter stands for the decimal marker: `4k7`, `R47`, `3V3`.

use super::cursor::Cursor;
use super::scanner::Scanner;
use super::word::{folded, letters, symbol};
use super::written::{Number, Word};
use crate::fault::{Cause, Span};
use crate::request::Request;
use crate::tables::{self, Spelling, Term, Use};

/// The most digits of a code. The tightest series has three significant ones.
const MAX_DIGITS: usize = 7;

/// code = [ digits ] letter digits [ unit ]
///
/// It takes the rest of the text if that is a code for the target kind, and tells whether it is.
pub fn code(scanner: &mut Scanner<'_, '_>) -> bool {
    let start: Cursor<'_> = scanner.cursor;
    let mut cursor: Cursor<'_> = start;
    let whole = cursor.eat_digits();
    let letter: Span = cursor.here();
    if !cursor.is_at_word() {
        return false;
    }
    cursor.bump();
    let Some(decimals) = cursor.eat_digits() else {
        return false;
    };
    let count: usize = whole.map_or(0, |whole| whole.count) + decimals.count;
    let Some(unit) = unit_of_letter(letter, scanner.request) else {
        return false;
    };
    let end: Cursor<'_> = after_unit(cursor, unit, scanner.request);
    if count > MAX_DIGITS || !end.after_spaces().is_at_end() {
        return false;
    }

    let span: Span = cursor.since(start.at);
    let shifted_whole: u64 =
        whole.map_or(0, |whole| whole.value) * 10_u64.pow(decimals.count as u32);
    _ = scanner.written.amount.numbers.push(Number {
        span,
        digits_end: span.end,
        short: Some(shifted_whole + decimals.value),
        ten: -(decimals.count as i32),
        ..Number::ZERO
    });
    push_letter(scanner, letter, end);
    scanner.note(Cause::NumberForm, span);
    true
}

/// lettered unit = letter ( space unit | "R" ), as in `4.7K Ohm` and `100mR`
///
/// It takes the rest of the text after a number if it is that, and tells whether it is.
#[inline(never)]
pub fn lettered_unit(scanner: &mut Scanner<'_, '_>) -> bool {
    let letter: Span = scanner.cursor.here();
    let after_letter: Cursor<'_> = scanner.cursor.next();
    if !matches!(after_letter.peek(), ' ' | 'R') {
        return false;
    }
    let Some(unit) = unit_of_letter(letter, scanner.request) else {
        return false;
    };
    let end: Cursor<'_> = after_unit(after_letter, unit, scanner.request);
    if unit.prefix == 0 || end.at == after_letter.at || !end.after_spaces().is_at_end() {
        return false;
    }
    push_letter(scanner, letter, end);
    scanner.note(Cause::NumberForm, letter);
    true
}

/// Takes a letter as the whole unit of a text that goes on to `end`.
fn push_letter<'a>(scanner: &mut Scanner<'a, '_>, letter: Span, end: Cursor<'a>) {
    let symbol: Option<Term> = symbol(letter.of(end.text), &scanner.request.options);
    _ = scanner.push(Word::new(letter, symbol));
    scanner.written.unit_span = letter;
    scanner.cursor = end;
}

/// The unit that a letter stands for in values of the target kind.
fn unit_of_letter(letter: Span, request: &Request<'_>) -> Option<Term> {
    let dimension = request.target?.dimension;
    let letter = folded(letter.of(request.text));
    let fits = |term: Term| term.row.dimension.equals(dimension);
    let is_code =
        |spelling: Spelling| spelling.usage() == Use::Code && spelling.term(0).is_some_and(fits);
    tables::find_spelling(letter.as_str(), &is_code)?.term(0)
}

/// The cursor past the unit's own symbol or name, as in `4k7Ω`, if that comes next.
fn after_unit<'a>(cursor: Cursor<'a>, unit: Term, request: &Request<'_>) -> Cursor<'a> {
    let span: Span = letters(cursor.after_spaces());
    let word: &str = span.of(cursor.text);
    let wanted: Option<Term> = Some(unit.with_prefix(0));
    let is_spelled: bool = tables::spellings_from(word)
        .any(|spelling| spelling.text().len() == word.len() && spelling.term(0) == wanted);
    if is_spelled || symbol(word, &request.options) == wanted {
        cursor.after(span)
    } else {
        cursor
    }
}
