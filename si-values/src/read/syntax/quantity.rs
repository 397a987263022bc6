//! A number with its unit, and sums of them.

use super::cursor::is_word;
use super::number::starts_number;
use super::{MAX_PARTS, Number, Scanner, Word};
use crate::read::{Cause, Fault, Span};
use crate::tables::mark;

/// Whether a symbol stands straight after its number (ISO 1000, annex A, 1-1).
fn is_close_set(symbol: &str) -> bool {
    matches!(symbol, "°" | "′" | "″" | "'" | "\"" | "''")
}

impl Scanner<'_, '_> {
    /// quantity = [ sign ] number [ unit ] | [ sign ] number word { number word }
    pub(super) fn quantity(&mut self) -> Result<(), Fault> {
        let start = self.cursor.at;
        self.written.negative = self.cursor.eat_sign();
        if self.cursor.skip_spaces() {
            self.note(Cause::NumberForm, self.since(start));
        }
        if !starts_number(self.cursor) {
            let is_not_finite = ["nan", "inf", "infinity", "∞"]
                .iter()
                .any(|word| { self.cursor }.eat_word(word));
            let cause = if is_not_finite {
                Cause::NotFinite
            } else {
                Cause::NoNumber
            };
            let word = self.word_span(self.cursor);
            return Err(if word.start < word.end {
                cause.at(word)
            } else {
                self.fault_in_rest(cause)
            });
        }
        let number = self.part()?;
        if self.cursor.is_at_end() {
            return Ok(());
        }
        let unit_start = self.cursor.at;
        if !is_word(self.cursor.peek()) && self.cursor.peek() != '/' {
            self.check_what_follows_number()?;
        }
        self.product(0, 1, true)?;
        if let Some(word) = self
            .written
            .words()
            .first()
            .filter(|word| word.span.start as usize == unit_start)
        {
            self.check_space(number, *word);
        }
        if self.is_at_next_part() {
            self.other_parts()?;
        }
        self.written.unit_span = self.since(unit_start);
        Ok(())
    }

    fn part(&mut self) -> Result<Span, Fault> {
        let number: Number = self.number()?;
        let slot = self
            .written
            .numbers
            .get_mut(usize::from(self.written.number_count));
        *slot.ok_or(Cause::TooManySymbols.at(number.span))? = number;
        self.written.number_count += 1;
        self.cursor.skip_spaces();
        Ok(number.span)
    }

    fn check_what_follows_number(&mut self) -> Result<(), Fault> {
        match self.cursor.peek() {
            '1' if self.cursor.next().after_spaces().peek() == '/' => {
                self.note(
                    Cause::OneOver,
                    Span::new(self.cursor.at, self.cursor.next().at),
                );
                Ok(())
            }
            '0'..='9' => {
                self.cursor.eat_digits();
                Err(Cause::Grouping.at(self.since(self.written.numbers[0].span.start as usize)))
            }
            '+' | '-' | '*' | '×' | '·' | '^' => Err(self.fault_in_rest(Cause::Arithmetic)),
            '(' if self.cursor.next().is_at_digit() && self.cursor.next().next().peek() != '/' => {
                Err(self.fault_in_rest(Cause::Unexpected))
            }
            _ => Ok(()),
        }
    }

    /// A space comes between a number and its symbol (ISO 1000, 6.1), except before °, ′ and ″.
    fn check_space(&mut self, number: Span, word: Word) {
        let is_attached = number.end == word.span.start;
        let is_letter = self.cursor.text.as_bytes()[word.span.start as usize].is_ascii_alphabetic();
        let is_close_set = !is_letter && is_close_set(word.span.of(self.cursor.text));
        let both = Span {
            start: number.start,
            end: word.span.end,
        };
        if is_attached && !is_close_set {
            self.note(Cause::NoSpace, both);
        } else if !is_attached && is_close_set && word.span.end as usize == self.cursor.at {
            self.note(Cause::SpaceBeforeDegree, both);
        }
    }

    /// Whether a number follows the first word, as the next part of a sum.
    pub(super) fn is_at_next_part(&self) -> bool {
        let [word] = self.written.words() else {
            return false;
        };
        let mut ahead = self.cursor;
        // Drawings write 5'-11".
        if ahead.peek() == '-' && matches!(word.span.of(ahead.text), "'" | "′") {
            ahead.bump();
        }
        word.span.end as usize == self.cursor.at
            && !self.written.has_solidus
            && starts_number(ahead.after_spaces())
    }

    /// Whether the digits straight after `word` begin the next part of a sum (`1h30min`) or are an exponent (`m2K`).
    pub(super) fn digits_begin_part(&self, word: &Word) -> bool {
        let mut ahead = self.cursor;
        let (value, count) = ahead.eat_digits();
        let has_more_digits =
            count > 1 || (matches!(ahead.peek(), '.' | ',') && ahead.next().is_at_digit());
        let next = self.word_span(ahead.after_spaces());
        ahead.at = next.end as usize;
        let stands_alone = next.start < next.end
            && (ahead.after_spaces().is_at_end() || ahead.after_spaces().is_at_digit());
        let dimension = |span: Span| self.symbol(span).map(|term| term.row.dimension);
        let is_attached = self.written.numbers[0].span.end == word.span.start;
        // Schematics write 3V3 for 3.3 V, and builders 1m5 for 1.5 m. Neither is an exponent.
        let is_length = word.symbol.is_none_or(|term| term.row.is(mark::LENGTH));
        let stands_for_marker =
            is_attached && next.start == next.end && ahead.is_at_end() && (!is_length || value > 4);
        has_more_digits
            || stands_for_marker
            || is_close_set(word.span.of(ahead.text))
            || (stands_alone && (is_attached || dimension(word.span) == dimension(next)))
    }

    fn other_parts(&mut self) -> Result<(), Fault> {
        while self.written.numbers().len() <= MAX_PARTS {
            if self.cursor.peek() == '-' && self.written.numbers().len() == 1 {
                self.note(
                    Cause::NumberForm,
                    Span::new(self.cursor.at, self.cursor.next().at),
                );
                self.cursor.bump();
            }
            if !starts_number(self.cursor.after_spaces()) {
                break;
            }
            self.cursor.skip_spaces();
            let number = self.part()?;
            if !is_word(self.cursor.peek()) {
                return Err(Cause::NoUnit(None).at(number));
            }
            let word = self.word();
            self.push(word)?;
            self.check_space(number, word);
            self.full_stop();
        }
        Ok(())
    }

    /// A unit without a number. The only digit that may begin it is the 1 of `1/s`, or the unit one.
    pub(super) fn unit_alone(&mut self) -> Result<(), Fault> {
        let start = self.cursor.at;
        let after = self.cursor.next().after_spaces();
        let is_one = self.cursor.peek() == '1' && (after.is_at_end() || after.peek() == '/');
        let mut unsigned = self.cursor;
        unsigned.eat_sign();
        if starts_number(unsigned) && !is_one {
            return Err(self.fault_in_rest(Cause::NumberInUnit));
        }
        self.product(0, 1, false)?;
        self.written.unit_span = self.since(start);
        Ok(())
    }
}
