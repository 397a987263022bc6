//! What digits after a word are: an exponent, the next part of a sum, or a second value.

use super::cursor::Cursor;
use super::scanner::Scanner;
use super::word::{letters, symbol};
use super::written::Word;
use crate::bytes;
use crate::fault::Span;
use crate::tables::{Dimension, KindId, mark};

/// Whether a sign stands straight after its number (ISO 1000, annex A, 1-1), as do its stand-ins.
pub fn is_close_set(word: &str) -> bool {
    matches!(word, "°" | "′" | "″" | "'" | "\"" | "''")
}

fn dimension(scanner: &Scanner<'_, '_>, word: Span) -> Option<Dimension> {
    let term = symbol(word.of(scanner.cursor.text), &scanner.request.options)?;
    Some(term.row.dimension)
}

/// Whether a word follows the first number with no space.
fn touches_number(scanner: &Scanner<'_, '_>, word: &Word) -> bool {
    let first = scanner.written.amount.numbers.first();
    first.is_some_and(|number| number.span.end == word.span.start)
}

/// Whether the rest of the text stands in parentheses, with no exponent.
pub fn is_at_last_group(cursor: Cursor<'_>) -> bool {
    let rest: &str = cursor.rest();
    cursor.peek() == '(' && bytes::ends_in(rest.trim_end(), ")") && !bytes::holds(rest, "^(")
}

/// Whether a number follows the first word, as the next part of a sum.
pub fn is_at_next_part(scanner: &Scanner<'_, '_>) -> bool {
    let [word] = &scanner.written.words[..] else {
        return false;
    };
    let mut ahead: Cursor<'_> = scanner.cursor;
    if word.span.end as usize != ahead.at || scanner.written.has_solidus {
        return false;
    }
    // Drawings write 5'-11".
    if ahead.peek() == '-' && matches!(word.span.of(ahead.text), "'" | "′") {
        ahead.bump();
    }
    // Older texts write 12 ft. 6 in.
    if ahead.peek() == '.' && ahead.next().peek() == ' ' {
        ahead.bump();
    }
    ahead.after_spaces().is_at_number()
}

/// Whether the digits straight after the first word begin the next part of a sum (`1h30min`), and
/// are no exponent (`m2K`).
pub fn digits_begin_part(scanner: &Scanner<'_, '_>, word: &Word) -> bool {
    let mut ahead: Cursor<'_> = scanner.cursor;
    let Some(digits) = ahead.eat_digits() else {
        return false;
    };
    if digits.count > 1 || ahead.is_at_decimals() || is_close_set(word.span.of(ahead.text)) {
        return true;
    }
    let is_attached: bool = touches_number(scanner, word);
    let next: Span = letters(ahead.after_spaces());
    let after_next: Cursor<'_> = ahead.after(next).after_spaces();
    if next.is_empty() {
        return after_next.is_at_end()
            && !is_last_digit_exponent(scanner, word, digits.value, is_attached);
    }
    let stands_alone: bool = after_next.is_at_end() || after_next.is_at_digit();
    stands_alone && (is_attached || dimension(scanner, word.span) == dimension(scanner, next))
}

/// Whether the one digit that ends a text is the exponent of its one word.
fn is_last_digit_exponent(
    scanner: &Scanner<'_, '_>,
    word: &Word,
    digit: u64,
    is_attached: bool,
) -> bool {
    let has_minor: bool = word.symbol.is_some_and(|term| term.row.is(mark::HAS_MINOR));
    if !is_attached && !has_minor {
        return true;
    }
    // Schematics write 3V3 for 3.3 V, builders 1m5 for 1.5 m, and people 6ft1 for their height.
    let may_be_length: bool = word.symbol.is_none_or(|term| term.row.is(mark::LENGTH));
    let target: Option<KindId> = scanner.request.target.map(|kind| kind.id);
    let wants_first_power: bool = matches!(target, Some(KindId::LENGTH | KindId::MASS));
    let greatest: u64 = if has_minor && target.is_none() { 3 } else { 4 };
    may_be_length
        && (2..=greatest).contains(&digit)
        && !(wants_first_power && (has_minor || word.symbol.is_none()))
}

/// Whether the integer between `start` and the cursor is a second value (`5 m-2 m`), and not an
/// exponent without its `^` (`kg m-3`). `word` is what it follows, unless that is in parentheses.
pub fn is_second_value(
    scanner: &Scanner<'_, '_>,
    start: Cursor<'_>,
    integer: i32,
    word: Option<&Word>,
) -> bool {
    if scanner.cursor.is_at_decimals() {
        return true;
    }
    let ahead: Cursor<'_> = scanner.cursor.after_spaces();
    let words: &[Word] = &scanner.written.words;
    let (Some(word), Some(first_word)) = (word, words.first()) else {
        return false;
    };
    if start.is_at_digit() || !ahead.is_at_word() {
        return false;
    }
    let unit_so_far: &str = first_word.span.through(word.span).of(ahead.text);
    let repeats_unit: bool = ahead.rest().trim_end() == unit_so_far;
    let next: Span = letters(ahead);
    let is_pair: bool = words.len() == 1 && ahead.after(next).after_spaces().is_at_end();
    let is_like_unit: bool = dimension(scanner, next) == dimension(scanner, word.span);
    // Nameplates write 5V-2A.
    let is_set_alike: bool = touches_number(scanner, word) && ahead.at == scanner.cursor.at;
    start.peek() == '+'
        || integer.abs() > 12
        || repeats_unit
        || (is_pair && (is_like_unit || is_set_alike))
}
