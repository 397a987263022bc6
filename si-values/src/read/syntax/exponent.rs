//! The exponents of symbols, in sixths.

use super::cursor::is_word;
use super::{Scanner, Word};
use crate::read::{Cause, Fault};

/// The product of two exponents, if it is a whole number of sixths between −12 and 12.
pub fn multiply(a: i32, b: i32) -> Option<i32> {
    (a * b % 6 == 0 && (a * b).abs() <= 72 * 6).then_some(a * b / 6)
}

impl Scanner<'_, '_> {
    /// power in front = "√" | "sqrt" | "square" | "sq" | "cubic" | "cu" | "reciprocal"
    pub(super) fn power_in_front(&mut self) -> i32 {
        const WORDS: [(&str, i32); 6] = [
            ("sqrt", 3),
            ("square", 12),
            ("sq", 12),
            ("cubic", 18),
            ("cu", 18),
            ("reciprocal", -6),
        ];
        let start = self.cursor.at;
        match self.cursor.peek() {
            '√' => {
                self.cursor.bump();
                3
            }
            's' | 'S' | 'c' | 'C' | 'r' | 'R'
                if matches!(self.cursor.next().peek(), 'q' | 'Q' | 'u' | 'U' | 'e' | 'E') =>
            {
                let Some((_, sixths)) = WORDS
                    .into_iter()
                    .find(|(word, _)| self.cursor.eat_word(word))
                else {
                    return 6;
                };
                self.note(Cause::Name, self.since(start));
                self.cursor.eat('.');
                self.cursor.skip_spaces();
                sixths
            }
            _ => 6,
        }
    }

    /// exponent = superscripts | ( "^" | "**" ) power | integer | "squared" | "cubed" | "to the power" power
    pub(super) fn exponent(&mut self, word: Option<&Word>) -> Result<i32, Fault> {
        match self.cursor.peek() {
            super::cursor::END | '/' | '·' | ')' => Ok(6),
            _ => self.written_exponent(word),
        }
    }

    fn written_exponent(&mut self, word: Option<&Word>) -> Result<i32, Fault> {
        let start = self.cursor;
        let mut liberty: Option<Cause> = None;
        let spaced = start.after_spaces();
        let fraction: Option<(i32, i32)> = if let Some(whole) = self.cursor.eat_superscript() {
            Some((whole, 1))
        } else if spaced.peek() == '^' || (spaced.peek() == '*' && spaced.next().peek() == '*') {
            self.cursor = spaced;
            liberty = self.cursor.eat_text("**").then_some(Cause::ExponentForm);
            self.cursor.eat('^');
            self.power(&mut liberty)
        } else if let Some(whole) = self.cursor.eat_integer() {
            if self.is_arithmetic(start.peek(), whole, word) {
                self.cursor = start;
                return Err(self.fault_in_rest(Cause::Arithmetic));
            }
            liberty = Some(Cause::ExponentForm);
            Some((whole, 1))
        } else if matches!(start.peek(), '⁻' | '⁺') {
            self.cursor.bump();
            None
        } else {
            liberty = Some(Cause::Name);
            match () {
                () if start.peek() != ' ' => return Ok(6),
                () if self.cursor.eat_word(" squared") => Some((2, 1)),
                () if self.cursor.eat_word(" cubed") => Some((3, 1)),
                () if self.cursor.eat_word(" to the power") => self.power(&mut liberty),
                () => return Ok(6),
            }
        };
        let span = self.since(spaced.at);
        let (numerator, denominator) = fraction.ok_or(Cause::NoExponent.at(span))?;
        let sixths = (denominator > 0 && numerator * 6 % denominator == 0)
            .then(|| numerator * 6 / denominator);
        let sixths = sixths
            .filter(|sixths| (1..=72).contains(&sixths.abs()))
            .ok_or(Cause::BadExponent.at(span))?;
        if let Some(cause) = liberty {
            self.note(
                cause,
                word.map_or(span, |word| self.since(word.span.start as usize)),
            );
        }
        Ok(sixths)
    }

    /// power = integer | decimal | "(" ( integer [ "/" integer ] | decimal ) ")"
    fn power(&mut self, liberty: &mut Option<Cause>) -> Option<(i32, i32)> {
        self.cursor.skip_spaces();
        let close = self
            .cursor
            .eat_if(|c| matches!(c, '(' | '{'))
            .map(|open| if open == '(' { ')' } else { '}' });
        let is_negative = self.cursor.peek() == '-';
        let (mut numerator, mut denominator): (i32, i32) = (self.cursor.eat_integer()?, 1);
        if self.cursor.peek() == '.' && self.cursor.next().is_at_digit() {
            self.cursor.bump();
            let (digits, count) = self.cursor.eat_digits();
            // A half is the only sixth with a finite decimal.
            let half = 5_u64.saturating_mul(10_u64.saturating_pow(count as u32 - 1));
            (numerator, denominator) = match digits {
                0 => (numerator, 1),
                _ if digits == half && count < 19 => {
                    (numerator * 2 + if is_negative { -1 } else { 1 }, 2)
                }
                _ => (numerator, 0),
            };
            liberty.get_or_insert(Cause::ExponentForm);
        } else if close.is_some() && self.cursor.eat('/') {
            denominator = self.cursor.eat_integer()?;
        } else if numerator.abs() == 1
            && self.cursor.peek() == '/'
            && self.cursor.next().is_at_digit()
        {
            // `m^1/2 s` is a root that lacks its parentheses, and no metre per two seconds.
            return None;
        }
        if close == Some('}') {
            liberty.get_or_insert(Cause::ExponentForm);
        }
        close
            .is_none_or(|close| self.cursor.eat(close))
            .then_some((numerator, denominator))
    }

    /// Whether the integer just taken is a second value (`5 m-2 m`), and not an exponent without its `^` (`kg m-3`).
    fn is_arithmetic(&self, first: char, whole: i32, word: Option<&Word>) -> bool {
        let (mut ahead, text) = (self.cursor.after_spaces(), self.cursor.text);
        let has_decimals =
            matches!(self.cursor.peek(), '.' | ',') && self.cursor.next().is_at_digit();
        if first.is_ascii_digit() {
            return has_decimals;
        }
        let (Some(word), [first_word, ..]) = (word, self.written.words()) else {
            return has_decimals;
        };
        let repeats_unit = text.get(ahead.at..).map(str::trim_end)
            == text.get(first_word.span.start as usize..word.span.end as usize);
        let next = self.word_span(ahead);
        let has_next = is_word(ahead.peek());
        ahead.at = next.end as usize;
        let dimension = |span| self.symbol(span).map(|term| term.row.dimension);
        let is_like = self.written.words().len() == 1
            && ahead.after_spaces().is_at_end()
            && dimension(next) == dimension(word.span);
        has_decimals || (has_next && (first == '+' || whole.abs() > 12 || repeats_unit || is_like))
    }
}
