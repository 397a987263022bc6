//! Digits, with their groups and their decimal marker.

use super::cursor::Cursor;
use super::fraction::eat_fraction;
use super::written::Number;
use crate::fault::{Cause, Fault};
use crate::request::{Form, Options};

/// The most digits that always fit a `u64`.
const MAX_SHORT_DIGITS: usize = 19;

/// The digits that have been passed.
#[derive(Default)]
struct Digits {
    /// It wraps.
    value: u64,
    count: usize,
}

impl Digits {
    /// Takes a run of digits, with underscores among them as in Rust, and returns its length.
    fn run(&mut self, cursor: &mut Cursor<'_>) -> usize {
        let before: usize = self.count;
        loop {
            if let Some(digit) = cursor.eat_digit() {
                self.value = self.value.wrapping_mul(10).wrapping_add(digit.into());
                self.count += 1;
            } else if self.count == before || !cursor.eat('_') {
                return self.count - before;
            }
        }
    }
}

/// What a first pass over the digits and the signs between them finds.
#[derive(Default)]
struct Survey {
    digits: Digits,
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
    /// The decimal marker: the last mark, unless it repeats or the reader was told of another.
    fn marker(&self, options: &Options<'_>) -> Option<char> {
        let times = |mark: char| {
            if mark == '.' {
                self.points
            } else {
                self.commas
            }
        };
        match options.marker {
            Some(told) => (times(told) > 0).then_some(told),
            None => self.last_mark.filter(|&mark| times(mark) == 1),
        }
    }
}

/// mantissa = digits { ( "." | "," | " " | "'" ) digits } [ "." | "..." ]
pub fn mantissa(
    cursor: &mut Cursor<'_>,
    options: &Options<'_>,
    liberty: &mut Option<Cause>,
) -> Result<Number, Fault> {
    let start = *cursor;
    let survey: Survey = survey(cursor, options)?;
    let digits_end = *cursor;

    let marker: Option<char> = survey.marker(options);
    let has_groups: bool = survey.is_spaced || survey.points != u32::from(marker.is_some());
    let decimals: usize = if has_groups || survey.commas > 0 {
        check_groups(start, digits_end, &survey, options, liberty)?
    } else if marker.is_some() {
        survey.last_run
    } else {
        0
    };
    if survey.first_run == 0 && survey.digits.count > 0 {
        *liberty = Some(Cause::NumberForm);
    }
    if matches!(cursor.peek(), '.' | '…') {
        // CODATA cuts exact values short with dots.
        let is_cut: bool = cursor.eat_text("...") || cursor.eat('…');
        let ends_in_point: bool = !is_cut && marker.is_none() && cursor.eat('.');
        if is_cut || (ends_in_point && options.form != Form::Tokens) {
            *liberty = Some(Cause::NumberForm);
        }
    }
    Ok(Number {
        span: cursor.since(start.at),
        digits_end: digits_end.since(start.at).end,
        short: (survey.digits.count <= MAX_SHORT_DIGITS).then_some(survey.digits.value),
        ten: -(decimals as i32),
        ..Number::ZERO
    })
}

fn survey(cursor: &mut Cursor<'_>, options: &Options<'_>) -> Result<Survey, Fault> {
    let start: usize = cursor.at;
    let mut survey = Survey::default();
    survey.first_run = survey.digits.run(cursor);
    survey.last_run = survey.first_run;
    while matches!(cursor.peek(), '.' | ',' | ' ' | '\'') && cursor.next().is_at_digit() {
        let sign: char = cursor.peek();
        if matches!(sign, '.' | ',') {
            survey.points += u32::from(sign == '.');
            survey.commas += u32::from(sign == ',');
            survey.last_mark = Some(sign);
        } else if continues_groups(*cursor, start, &survey, options)? {
            survey.is_spaced = true;
        } else {
            break;
        }
        cursor.bump();
        survey.last_run = survey.digits.run(cursor);
    }
    Ok(survey)
}

/// Whether the space or apostrophe at the cursor sets apart a group of this number, and not the
/// next thing.
fn continues_groups(
    cursor: Cursor<'_>,
    start: usize,
    survey: &Survey,
    options: &Options<'_>,
) -> Result<bool, Fault> {
    let mut ahead = cursor.next();
    // A tab or a line break sets two cells apart.
    if cursor.rest().chars().next().is_some_and(char::is_control)
        || eat_fraction(&mut ahead).is_some()
    {
        return Ok(false);
    }
    let Some(group) = ahead.eat_digits() else {
        return Ok(false);
    };
    if survey.marker(options).is_none() {
        return Ok(group.count == 3);
    }
    let continues: bool = survey.last_run == 3 && cursor.peek() == ' ';
    let may_be_one_over: bool = group.value == 1 && group.count == 1 && ahead.peek() == '/';
    if continues && may_be_one_over {
        return Err(Cause::AmbiguousOne.at(ahead.next().since(start)));
    }
    Ok(continues)
}

/// Checks that digits are grouped in threes from the marker, and returns how many follow it.
#[inline(never)]
fn check_groups(
    mut cursor: Cursor<'_>,
    end: Cursor<'_>,
    survey: &Survey,
    options: &Options<'_>,
    liberty: &mut Option<Cause>,
) -> Result<usize, Fault> {
    let span = end.since(cursor.at);
    let may_lead_groups: bool = (1..=3).contains(&survey.first_run) && cursor.peek() != '0';
    let is_lone_comma: bool = survey.commas == 1 && survey.points == 0 && !survey.is_spaced;
    if options.marker.is_none() && is_lone_comma && may_lead_groups && survey.last_run == 3 {
        return Err(Cause::AmbiguousMarker.at(span));
    }

    let marker: Option<char> = survey.marker(options);
    let mut groups = Groups::default();
    let mut decimals: Option<usize> = None;
    let mut are_decimals_sound: bool = true;
    Digits::default().run(&mut cursor);
    while cursor.at < end.at {
        let sign: char = cursor.bump();
        let run: usize = Digits::default().run(&mut cursor);
        if let Some(count) = &mut decimals {
            *count += run;
            // A single last digit may join the group before it.
            are_decimals_sound &= sign == ' ' && run <= 4;
        } else if Some(sign) == marker {
            decimals = Some(run);
        } else {
            groups.add(sign, run);
        }
    }
    let separator: Option<char> = groups.separator;
    if !are_decimals_sound
        || (separator.is_some() && !(may_lead_groups && groups.are_sound(survey.first_run)))
    {
        let is_other_marker: bool = marker.is_none() && survey.points + survey.commas == 1;
        let told: Option<char> = options.marker.filter(|_| is_other_marker);
        return Err(told.map_or(Cause::Grouping, Cause::WrongMarker).at(span));
    }

    if separator.is_some_and(|sign| sign != ' ') {
        *liberty = Some(Cause::GroupSeparator);
    } else if survey.commas > 0 && options.form == Form::Tokens {
        *liberty = Some(Cause::CommaInTokens);
    }
    Ok(decimals.unwrap_or(0))
}

/// The groups of a number's whole part, after its first.
#[derive(Default)]
struct Groups {
    separator: Option<char>,
    has_other_separator: bool,
    count: usize,
    twos: usize,
    threes: usize,
    last: usize,
}

impl Groups {
    fn add(&mut self, sign: char, length: usize) {
        self.has_other_separator |= *self.separator.get_or_insert(sign) != sign;
        self.count += 1;
        self.twos += usize::from(length == 2);
        self.threes += usize::from(length == 3);
        self.last = length;
    }

    fn are_sound(&self, first_length: usize) -> bool {
        // India writes 12,34,567.
        let is_in_twos: bool = first_length <= 2 && self.twos == self.count - 1 && self.last == 3;
        let is_indian: bool = is_in_twos && self.separator == Some(',');
        !self.has_other_separator && (self.threes == self.count || is_indian)
    }
}
