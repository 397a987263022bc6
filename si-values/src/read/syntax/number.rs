//! Numbers without their sign.

use super::fraction::{eat_fraction, vulgar_fraction};
use super::{Cursor, Scanner};
use crate::exact::Exact;
use crate::read::{Cause, Fault, Form, Span};

/// `digits · 10^ten + plus / over` or, if `plus` is zero, `digits · 10^ten / over`.
#[derive(Clone, Copy)]
pub struct Number {
    pub span: Span,
    /// Where the digits end. Every digit before it counts, whatever separates them.
    digits_end: u32,
    /// Their value, if there are at most 19.
    pub(super) short: Option<u64>,
    ten: i32,
    pub(super) plus: u32,
    pub(super) over: u32,
    /// Whether it is written `a/b`, with nothing before.
    pub is_quotient: bool,
    /// Whether it takes no liberty.
    pub is_regular: bool,
}

impl Number {
    pub(super) const ZERO: Self = Self {
        span: Span { start: 0, end: 0 },
        digits_end: 0,
        short: None,
        ten: 0,
        plus: 0,
        over: 0,
        is_quotient: false,
        is_regular: false,
    };

    /// The number as `numerator / denominator · 10^ten`, if it is short.
    pub fn short(&self) -> Option<(u64, u64, i32)> {
        self.short
            .filter(|_| self.plus == 0)
            .map(|digits| (digits, self.over.into(), self.ten))
    }

    pub fn exact(&self, text: &str) -> Exact {
        let mut cursor = Cursor {
            text,
            at: self.span.start as usize,
        };
        let characters =
            core::iter::from_fn(|| (cursor.at < self.digits_end as usize).then(|| cursor.bump()));
        let mut exact = Exact::from_digits(
            characters
                .filter(char::is_ascii_digit)
                .map(|digit| digit as u8 - b'0'),
        );
        exact.shift(0, self.ten);
        if self.plus != 0 {
            exact.add(&Exact::fraction(self.plus.into(), self.over.into()), false);
        } else if self.over != 1 {
            exact.divide(&Exact::whole(false, self.over.into()));
        }
        exact
    }
}

/// What a first pass over the digits finds.
#[derive(Default)]
struct Survey {
    value: u64,
    count: usize,
    /// The length of the first run of digits, and of the last.
    first_run: usize,
    last_run: usize,
    points: u32,
    commas: u32,
    last_mark: Option<char>,
    /// Whether a space or an apostrophe sets groups apart.
    is_spaced: bool,
}

impl Survey {
    /// Takes a run of digits, with underscores anywhere among them as in Rust.
    fn run(&mut self, cursor: &mut Cursor<'_>) {
        let before = self.count;
        while let Some(c) =
            cursor.eat_if(|c| c.is_ascii_digit() || (c == '_' && self.count > before))
        {
            if c != '_' {
                self.value = self
                    .value
                    .wrapping_mul(10)
                    .wrapping_add(u64::from(c as u8 - b'0'));
                self.count += 1;
            }
        }
        self.last_run = self.count - before;
    }

    /// The decimal marker: the last mark, unless it repeats or the reader was told of another.
    fn marker(&self, told: Option<char>) -> Option<char> {
        let times = |mark: &char| {
            if *mark == '.' {
                self.points
            } else {
                self.commas
            }
        };
        told.or(self.last_mark.filter(|mark| times(mark) == 1))
            .filter(|mark| times(mark) > 0)
    }
}

pub(super) fn starts_number(cursor: Cursor<'_>) -> bool {
    let c = cursor.peek();
    c.is_ascii_digit()
        || (matches!(c, '.' | ',') && cursor.next().is_at_digit())
        || vulgar_fraction(c).is_some()
}

impl Scanner<'_, '_> {
    /// number = mantissa [ power of ten ] | fraction
    pub(super) fn number(&mut self) -> Result<Number, Fault> {
        let start = self.cursor.at;
        let mut liberty: Option<Cause> = None;
        let mut number = self.mantissa(&mut liberty)?;
        // Most numbers end here, before a space and a letter.
        let after = self.cursor.after_spaces().peek();
        if !after.is_ascii_alphabetic() || matches!(after, 'e' | 'E' | 'x' | 'X') {
            let is_whole = number.ten == 0 && liberty.is_none();
            if is_whole && self.fraction(&mut number)? {
                liberty = Some(Cause::Fraction);
            } else {
                self.power_of_ten(&mut number, &mut liberty);
            }
        }
        (number.span, number.is_regular) = (self.since(start), liberty.is_none());
        if let Some(cause) = liberty {
            self.note(cause, number.span);
        }
        Ok(number)
    }

    /// mantissa = digits { separator digits } [ "." | "..." ]
    fn mantissa(&mut self, liberty: &mut Option<Cause>) -> Result<Number, Fault> {
        let start = self.cursor;
        let mut survey = Survey::default();
        survey.run(&mut self.cursor);
        survey.first_run = survey.last_run;
        while matches!(self.cursor.peek(), '.' | ',' | ' ' | '\'')
            && self.cursor.next().is_at_digit()
        {
            match self.cursor.peek() {
                '.' => (survey.points, survey.last_mark) = (survey.points + 1, Some('.')),
                ',' => (survey.commas, survey.last_mark) = (survey.commas + 1, Some(',')),
                _ if self.continues_groups(&survey, start.at)? => survey.is_spaced = true,
                _ => break,
            }
            self.cursor.bump();
            survey.run(&mut self.cursor);
        }
        let digits_end = self.since(start.at).end;
        let marker = survey.marker(self.options.marker);
        let is_simple =
            !survey.is_spaced && survey.commas == 0 && survey.points == u32::from(marker.is_some());
        let decimals: usize = match marker {
            _ if !is_simple => self.check_groups(start, &survey, marker, liberty)?,
            Some(_) => survey.last_run,
            None => 0,
        };
        if survey.first_run == 0 && survey.count > 0 {
            *liberty = Some(Cause::NumberForm);
        }
        if matches!(self.cursor.peek(), '.' | '…') {
            // CODATA cuts exact values short with dots.
            let is_cut = self.cursor.eat_text("...") || self.cursor.eat('…');
            if is_cut
                || (marker.is_none() && self.cursor.eat('.') && self.options.form != Form::Tokens)
            {
                *liberty = Some(Cause::NumberForm);
            }
        }
        let short = (survey.count <= 19).then_some(survey.value);
        Ok(Number {
            span: self.since(start.at),
            digits_end,
            short,
            ten: -(decimals as i32),
            over: 1,
            ..Number::ZERO
        })
    }

    /// Whether the space or apostrophe at the cursor sets apart a group of this number, and not the next thing.
    fn continues_groups(&self, survey: &Survey, start: usize) -> Result<bool, Fault> {
        let mut ahead = self.cursor.next();
        // A tab or a line break sets two cells apart.
        if self.cursor.text[self.cursor.at..].starts_with(char::is_control)
            || eat_fraction(&mut ahead).is_some()
        {
            return Ok(false);
        }
        let (value, count) = ahead.eat_digits();
        if survey.marker(self.options.marker).is_none() {
            return Ok(count == 3);
        }
        let continues = survey.last_run == 3 && self.cursor.peek() == ' ';
        if continues && (value, count) == (1, 1) && ahead.peek() == '/' {
            return Err(Cause::AmbiguousOne.at(Span::new(start, ahead.next().at)));
        }
        Ok(continues)
    }

    /// Checks that digits are grouped in threes from the marker, and returns how many follow the marker.
    fn check_groups(
        &self,
        mut cursor: Cursor<'_>,
        survey: &Survey,
        marker: Option<char>,
        liberty: &mut Option<Cause>,
    ) -> Result<usize, Fault> {
        let span = self.since(cursor.at);
        let may_lead_groups = (1..=3).contains(&survey.first_run) && cursor.peek() != '0';
        let is_lone_comma = (survey.commas, survey.points, survey.is_spaced) == (1, 0, false);
        if self.options.marker.is_none() && is_lone_comma && may_lead_groups && survey.last_run == 3
        {
            return Err(Cause::AmbiguousMarker.at(span));
        }
        let mut runs = Survey::default();
        runs.run(&mut cursor);
        let (mut group_sign, mut before_marker): (Option<char>, Option<usize>) = (None, None);
        while cursor.at < self.cursor.at {
            let (sign, before) = (cursor.bump(), runs.count);
            runs.run(&mut cursor);
            let is_sound = match before_marker {
                None if Some(sign) == marker => before_marker.replace(before).is_none(),
                None => {
                    may_lead_groups && runs.last_run == 3 && *group_sign.get_or_insert(sign) == sign
                }
                // A single last digit may join the group before it.
                Some(_) => sign == ' ' && runs.last_run <= 4,
            };
            if !is_sound {
                return Err(Cause::Grouping.at(span));
            }
        }
        if group_sign.is_some_and(|sign| sign != ' ') {
            *liberty = Some(Cause::GroupSeparator);
        } else if survey.commas > 0 && self.options.form == Form::Tokens {
            *liberty = Some(Cause::CommaInTokens);
        }
        Ok(before_marker.map_or(0, |before| runs.count - before))
    }

    /// power of ten = ( "e" | "E" ) integer | times "10" exponent, or an exponent straight after the number 10
    fn power_of_ten(&mut self, number: &mut Number, liberty: &mut Option<Cause>) {
        let exponent = |cursor: &mut Cursor<'_>| -> Option<i32> {
            cursor.eat_superscript().or_else(|| {
                (cursor.eat('^') || cursor.eat_text("**")).then_some(())?;
                let is_enclosed = cursor.eat('(');
                cursor
                    .eat_integer()
                    .filter(|_| !is_enclosed || cursor.eat(')'))
            })
        };
        let mut ahead = self.cursor;
        let is_apart = ahead.skip_spaces();
        let (power, is_regular) = match ahead.peek() {
            'e' | 'E' => {
                ahead.bump();
                (ahead.eat_integer(), !is_apart)
            }
            sign @ ('×' | '·' | '*' | 'x' | 'X') => {
                ahead = ahead.next().after_spaces();
                (
                    ahead.eat_text("10").then(|| exponent(&mut ahead)).flatten(),
                    !sign.is_ascii_alphabetic(),
                )
            }
            _ if !is_apart && number.span.of(ahead.text) == "10" => {
                (exponent(&mut ahead).map(|power| power - 1), true)
            }
            _ => (None, true),
        };
        if let Some(power) = power {
            (self.cursor, number.ten) = (ahead, number.ten + power);
            if !is_regular {
                *liberty = Some(Cause::NumberForm);
            }
        }
    }
}
