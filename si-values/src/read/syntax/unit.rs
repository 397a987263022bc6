//! Products and quotients of symbols.

use super::cursor::{END, is_word};
use super::{Scanner, Word, multiply};
use crate::read::{Cause, Fault, Span};

/// The most levels of parentheses.
const MAX_DEPTH: u32 = 8;

#[derive(Clone, Copy, PartialEq)]
enum Operator {
    Times,
    Solidus,
    Per,
}

impl Scanner<'_, '_> {
    /// product = [ divide ] factor { ( times | divide ) factor }
    ///
    /// `sign` is −1 inside a denominator. If `may_sum`, it stops before the second part of a sum.
    pub(super) fn product(&mut self, depth: u32, sign: i16, may_sum: bool) -> Result<(), Fault> {
        let mut operator_start = self.cursor.at;
        let mut operator = self.divide().unwrap_or(Operator::Times);
        let mut below: Option<Operator> = None;
        let mut may_sum = may_sum && operator == Operator::Times;
        loop {
            if operator != Operator::Times && below.replace(operator).is_some() {
                let sign = self.cursor.text[operator_start..]
                    .chars()
                    .next()
                    .map_or(0, char::len_utf8);
                self.note(
                    Cause::SecondSolidus,
                    Span::new(operator_start, operator_start + sign),
                );
            }
            let (first, start, divisor) = (
                usize::from(self.written.word_count),
                self.cursor.at,
                self.written.divisor,
            );
            self.factor(depth, if below.is_some() { -sign } else { sign }, may_sum)?;
            if below.is_some() {
                let trails = operator == Operator::Times && below == Some(Operator::Solidus);
                if trails && self.written.divisor != divisor {
                    return Err(Cause::Arithmetic.at(self.since(start)));
                } else if trails {
                    self.note(Cause::ProductAfterSolidus, self.since(start));
                }
                for word in &mut self.written.words[first..usize::from(self.written.word_count)] {
                    (word.outer, word.trails) = (-word.outer, word.trails ^ trails);
                }
            }
            if self.cursor.is_at_end() || (may_sum && self.is_at_next_part()) {
                return Ok(());
            }
            operator_start = self.cursor.after_spaces().at;
            let Some(next) = self.operator()? else {
                return Ok(());
            };
            (operator, may_sum) = (next, false);
        }
    }

    /// divide = "/" | "per"
    fn divide(&mut self) -> Option<Operator> {
        let start = self.cursor;
        let operator = match self.cursor.peek() {
            '/' => {
                self.cursor.bump();
                Operator::Solidus
            }
            'p' | 'P'
                if { start }.eat_word("per")
                    && self.phrase(start, self.word_span(start)).is_none() =>
            {
                self.cursor.eat_word("per");
                self.note(Cause::Name, self.since(start.at));
                Operator::Per
            }
            _ => return None,
        };
        self.written.has_solidus = true;
        self.cursor.skip_spaces();
        Some(operator)
    }

    /// A symbol takes no full stop (ISO 1000, 6.1). A dot straight before a word is a product (6.2, note 2).
    pub(super) fn full_stop(&mut self) {
        let start = self.cursor.at;
        if self.cursor.peek() == '.' && !is_word(self.cursor.next().peek()) {
            self.cursor.bump();
            self.note(Cause::FullStop, self.since(start));
        }
    }

    /// times = "·" | "*" | "." | " " | "×" | "-" | nothing, where a word could not go on
    fn operator(&mut self) -> Result<Option<Operator>, Fault> {
        self.full_stop();
        let before = self.cursor;
        let is_apart = self.cursor.skip_spaces();
        if let Some(operator) = self.divide() {
            return Ok(Some(operator));
        }
        let start = self.cursor.at;
        match self.cursor.peek() {
            END | ')' => {
                self.cursor = before;
                return Ok(None);
            }
            '·' | '*' | '.' => drop(self.cursor.bump()),
            c if c == '×' || (c == '-' && !is_apart && is_word(self.cursor.next().peek())) => {
                self.cursor.bump();
                self.note(Cause::ProductSign, self.since(start));
            }
            '+' | '-' => return Err(self.fault_in_rest(Cause::Arithmetic)),
            c if is_word(c) || matches!(c, '(' | '√') => self.written.spaced_product |= is_apart,
            _ => return Err(self.fault_in_rest(Cause::Unexpected)),
        }
        self.cursor.skip_spaces();
        Ok(Some(Operator::Times))
    }

    /// factor = [ divisor ] [ power in front ] ( word | "(" product ")" ) [ exponent ] | "1"
    fn factor(&mut self, depth: u32, sign: i16, may_sum: bool) -> Result<(), Fault> {
        let has_number = self.cursor.is_at_digit();
        if has_number && !self.number_in_unit(depth, sign)? {
            return Ok(());
        }
        let start = self.cursor.at;
        let in_front: i32 = self.power_in_front();
        let (first, divisor) = (usize::from(self.written.word_count), self.written.divisor);
        let outer: i32 = if is_word(self.cursor.peek()) {
            let mut word = self.word();
            let begins_part = may_sum
                && in_front == 6
                && self.cursor.is_at_digit()
                && self.digits_begin_part(&word);
            self.push(word)?;
            if !(begins_part || (may_sum && self.cursor.peek() == '-' && self.is_at_next_part())) {
                word.own = self.exponent(Some(&word))? as i16;
                self.written.words[first] = word;
            }
            in_front
        } else {
            self.group(depth, sign)?;
            multiply(in_front, self.exponent(None)?)
                .ok_or(Cause::BadExponent.at(self.since(start)))?
        };
        // A divisor counts so many of the unit after it, which must stay below the line with it.
        if has_number
            && (outer < 0
                || self
                    .written
                    .words()
                    .get(first)
                    .is_none_or(|word| word.own < 0))
        {
            return Err(Cause::BadExponent.at(self.since(start)));
        }
        if outer != 6 {
            let fault = Cause::BadExponent.at(self.since(start));
            if self.written.divisor != divisor {
                return Err(fault);
            }
            for word in &mut self.written.words[first..usize::from(self.written.word_count)] {
                word.outer = multiply(word.outer.into(), outer).ok_or(fault)? as i16;
            }
        }
        Ok(())
    }

    fn group(&mut self, depth: u32, sign: i16) -> Result<(), Fault> {
        let open = self.fault_here(Cause::Unclosed);
        if self.cursor.peek() != '(' {
            let last = self
                .cursor
                .text
                .trim_end()
                .char_indices()
                .next_back()
                .filter(|_| self.cursor.is_at_end());
            let span = last.map_or(open.span, |(at, c)| Span::new(at, at + c.len_utf8()));
            return Err(Cause::ExpectedUnit.at(span));
        }
        if depth == MAX_DEPTH {
            return Err(self.fault_here(Cause::TooDeep));
        }
        self.cursor = self.cursor.next().after_spaces();
        self.product(depth + 1, sign, false)?;
        self.cursor.skip_spaces();
        if !self.cursor.eat(')') {
            self.written.refusal = Some(open);
        }
        Ok(())
    }

    /// Takes the 1 of `1/s` or the 100 of `l/100 km`, and tells whether a symbol must follow.
    fn number_in_unit(&mut self, depth: u32, sign: i16) -> Result<bool, Fault> {
        let start = self.cursor;
        let (value, _) = self.cursor.eat_digits();
        let after = self.cursor.after_spaces();
        if value == 1
            && (after.peek() == '/'
                || (after.is_at_end() && self.written.numbers().is_empty() && sign > 0))
        {
            return Ok(false);
        }
        // Straight after a number, as in `0.6/1 kV`, it is a second value.
        let follows_number =
            depth == 0 && self.written.words().is_empty() && !self.written.numbers().is_empty();
        let is_divisor =
            sign < 0 && !follows_number && self.written.divisor == 1 && is_word(after.peek());
        let Some(divisor) = u32::try_from(value)
            .ok()
            .filter(|&value| value > 0 && is_divisor)
        else {
            self.cursor = start;
            return Err(self.fault_in_rest(Cause::Arithmetic));
        };
        self.note(Cause::Divisor, self.since(start.at));
        (self.written.divisor, self.cursor) = (divisor, after);
        Ok(true)
    }

    pub(super) fn push(&mut self, word: Word) -> Result<(), Fault> {
        let slot = self
            .written
            .words
            .get_mut(usize::from(self.written.word_count));
        *slot.ok_or(Cause::TooManySymbols.at(word.span))? = word;
        self.written.word_count += 1;
        Ok(())
    }
}
