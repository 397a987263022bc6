//! Where a symbol or a name ends, and which symbol it is.

use super::character::END;
use super::cursor::Cursor;
use super::written::Word;
use crate::buffer::Text;
use crate::bytes;
use crate::fault::Span;
use crate::request::{Options, OwnUnits, Request};
use crate::tables::{self, Term, mark};

/// Room for the longest spelling under the longest prefix.
pub type FoldedWord = Text<72>;

/// A word with its characters folded, or nothing if it is longer than any spelling.
pub fn folded(word: &str) -> FoldedWord {
    let mut cursor = Cursor::new(word);
    let mut text = FoldedWord::EMPTY;
    while !cursor.is_at_end() {
        let c: char = if cursor.skip_spaces() {
            ' '
        } else {
            cursor.bump()
        };
        if !text.push(c.encode_utf8(&mut [0; 4])) {
            return FoldedWord::EMPTY;
        }
    }
    text
}

/// word = [ prefix ] phrase | letters
pub fn word(cursor: &mut Cursor<'_>, request: &Request<'_>) -> Word {
    let start = *cursor;
    let span: Span = letters(start);
    let symbol: Option<Term> = symbol(span.of(start.text), &request.options);
    *cursor = start.after(span);

    let may_go_on: bool = match (cursor.peek(), symbol) {
        (_, Some(term)) if term.row.is(mark::OWN) => false,
        (' ' | '-' | '.' | '(', _) | ('/' | '3' | '³', None) => true,
        // The normal cubic metre is written `Nm³` and, carelessly, `nm³`.
        ('3' | '³' | '^', Some(term)) => {
            term.row.is(mark::JOINED) || (term.prefix != 0 && !request.trusts(&term))
        }
        _ => false,
    };
    match may_go_on
        .then(|| prefixed_phrase(start, span, symbol))
        .flatten()
    {
        Some(end) => {
            *cursor = end;
            Word::new(end.since(start.at), None)
        }
        None => Word::new(span, symbol),
    }
}

/// The end of a phrase that starts with a word, or with the symbol under its prefix: `mV rms`.
#[inline(never)]
fn prefixed_phrase<'a>(start: Cursor<'a>, first: Span, symbol: Option<Term>) -> Option<Cursor<'a>> {
    if let Some(end) = phrase(start, first) {
        return Some(end);
    }
    let prefix: u8 = symbol?.prefix;
    let mut unprefixed: Cursor<'a> = start;
    if prefix == 0
        || !(unprefixed.eat_text(symbol?.prefix().symbol)
            || unprefixed.eat_text(symbol?.prefix().ascii))
    {
        return None;
    }
    longest_spelling(unprefixed, letters(unprefixed), prefix)
}

/// letters = { letter | "H2O" } [ "{" qualifier "}" ]
pub fn letters(mut cursor: Cursor<'_>) -> Span {
    let start: usize = cursor.at;
    while cursor.is_at_word() {
        if matches!(cursor.bump(), 'H' | 'h') && cursor.peek() == '2' {
            cursor.eat_word("2O");
        }
    }
    if cursor.peek() == '{' && cursor.at > start {
        while !matches!(cursor.bump(), '}' | END) {}
    }
    cursor.since(start)
}

/// The end of the longest spelling that starts with the letters `first` and goes on past them.
pub fn phrase<'a>(start: Cursor<'a>, first: Span) -> Option<Cursor<'a>> {
    longest_spelling(start, first, 0)
}

/// The same, of the spellings that take this prefix.
fn longest_spelling<'a>(start: Cursor<'a>, first: Span, prefix: u8) -> Option<Cursor<'a>> {
    let first_word: FoldedWord = folded(first.of(start.text));
    if first_word.is_empty() {
        return None;
    }
    let mut longest: Cursor<'a> = start.after(first);
    for spelling in tables::spellings_from(first_word.as_str()) {
        let mut end: Cursor<'a> = start;
        if spelling.prefixes().has(prefix)
            && end.eat_word(spelling.text())
            && end.at > longest.at
            && !is_cut_off(spelling.text(), end)
        {
            longest = end;
        }
    }
    (longest.at > first.end as usize).then_some(longest)
}

/// In `miles per hour squared`, the hour alone is squared.
fn is_cut_off(phrase: &str, end: Cursor<'_>) -> bool {
    let has_per: bool = bytes::holds(phrase, " per ");
    has_per && (end.is_at(" squared") || end.is_at(" cubed"))
}

/// The reading of a word as a symbol.
pub fn symbol(word: &str, options: &Options<'_>) -> Option<Term> {
    let found: Option<Term> = symbol_as_written(word, options);
    if found.is_some() || bytes::is_ascii(word) {
        return found;
    }
    symbol_as_written(folded(word).as_str(), options)
}

/// A unit of one's own wins over the table.
fn symbol_as_written(word: &str, options: &Options<'_>) -> Option<Term> {
    let Some(own_units) = options.own_units else {
        return tables::symbol(word);
    };
    if let Some(row) = own_units.find(&|symbol| symbol == word) {
        return Some(Term::of(row));
    }
    match tables::symbol(word) {
        None if !options.strict => slip_for_own_unit(word, own_units),
        found => found,
    }
}

/// With a `gal` of one's own, `GAL` and `gals` must not lead to the table's.
fn slip_for_own_unit(word: &str, own_units: &dyn OwnUnits) -> Option<Term> {
    let singular: &str = bytes::without_last(word, "sS").unwrap_or(word);
    let is_meant = |symbol: &str| {
        bytes::are_same_folded(word.as_bytes(), symbol.as_bytes())
            || bytes::are_same_folded(singular.as_bytes(), symbol.as_bytes())
    };
    own_units.find(&is_meant).map(Term::of)
}
