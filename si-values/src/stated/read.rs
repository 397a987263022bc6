//! From a statement to its floats, each rounded once.

use super::deviation::Intervals;
use super::nominal::{Nominal, nominal};
use super::part::Part;
use crate::complaint;
use crate::exact::{Digits, Exact, OutOfRange, Width};
use crate::fault::{Cause, Fault, Span};
use crate::request::{MAX_BYTES, Request};
use crate::scan::{Deviations, Statement, has_plus_minus, statement};
use crate::spread::{Spread, SpreadType, limit};
use crate::tables::AnyKind;

/// What is asked of a statement, beside its kind.
#[derive(Clone, Copy)]
pub struct Expected {
    /// `None` if the text decides, as that of a literal does.
    pub held_by: Option<SpreadType>,
    /// That of a ± which states none.
    pub coverage_factor: Option<f64>,
    /// Whether the value is a point above an origin of one's own.
    pub has_origin: bool,
    pub width: Width,
}

/// A value with its spread, in the coherent unit.
#[derive(Clone, Copy)]
pub struct Stated {
    pub kind: AnyKind,
    pub value: f64,
    pub spread: Spread,
    /// Whether the spread was written as a share of the value.
    pub is_relative: bool,
    pub has_unit: bool,
}

/// Reads a value with its uncertainty or its tolerance.
pub fn read(request: &Request<'_>, expected: &Expected) -> Result<Stated, Fault> {
    let text: &str = request.text;
    let start: usize = text.len() - text.trim_start().len();
    let whole = Part {
        request,
        span: Span::new(start, start + text.trim().len()),
    };
    if whole.span.is_empty() {
        return Err(Cause::Empty.at(Span::new(0, text.len())));
    }
    if text.len() > MAX_BYTES {
        return Err(Cause::TooLong.at(whole.span));
    }
    let mut statement: Statement = statement(request).ok_or(match expected.held_by {
        Some(SpreadType::Measured) => whole.refuse(&complaint::NO_UNCERTAINTY),
        Some(SpreadType::Toleranced) | None => whole.refuse(&complaint::NO_TOLERANCE),
    })?;
    check_parts(whole, &statement)?;
    let nominal: Nominal = nominal(whole, &mut statement)?;

    let mut reader = Reader {
        whole,
        statement: &statement,
        expected,
        intervals: Intervals {
            nominal: &nominal,
            has_origin: expected.has_origin,
            is_relative: false,
        },
    };
    let value: f64 = reader.round(&nominal.exact)?;
    let spread: Spread = match expected.held_by.unwrap_or(statement.own_type()) {
        SpreadType::Measured => reader.uncertainty()?,
        SpreadType::Toleranced => reader.limits()?,
    };
    if request.options.strict {
        reader.check_style()?;
    }
    Ok(Stated {
        kind: nominal.kind,
        value,
        spread,
        is_relative: reader.intervals.is_relative,
        has_unit: nominal.has_unit,
    })
}

impl Statement {
    /// The type that it has by itself: ± without k is a tolerance.
    pub const fn own_type(&self) -> SpreadType {
        match (self.deviations, self.coverage_factor) {
            (Deviations::LastDigits(_), _) | (_, Some(_)) => SpreadType::Measured,
            (_, None) => SpreadType::Toleranced,
        }
    }
}

/// Refuses parts that are missing, or that do not go together whatever they mean.
fn check_parts(whole: Part<'_>, statement: &Statement) -> Result<(), Fault> {
    let text = |span: Span| whole.at(span).text();
    let (first, second) = statement.deviations.parts();
    if statement.value.is_empty() || first.is_empty() {
        return Err(whole.refuse(&complaint::MISSING_NUMBER));
    }
    let second: &str = second.map_or("", text);
    let shared: &str = statement.shared.map_or("", text);
    if has_plus_minus(text(first)) || has_plus_minus(second) || has_plus_minus(shared) {
        return Err(whole.refuse(&complaint::SECOND_SPREAD));
    }
    // Beside `0,5`, the point of `1.500` sooner sets thousands apart.
    let markers: [Option<char>; 3] = [
        decimal_marker(text(statement.value)),
        decimal_marker(text(first)),
        decimal_marker(second),
    ];
    let has_both: bool = markers.contains(&Some('.')) && markers.contains(&Some(','));
    if whole.request.options.marker.is_none() && has_both {
        return Err(whole.refuse(&complaint::TWO_MARKERS));
    }
    Ok(())
}

/// The last mark in the number that a text starts with, unless it repeats.
fn decimal_marker(text: &str) -> Option<char> {
    let mut points: usize = 0;
    let mut commas: usize = 0;
    let mut marker: Option<char> = None;
    for character in text.chars() {
        let count: &mut usize = match character {
            '.' => &mut points,
            ',' => &mut commas,
            _ if character.is_alphabetic() => break,
            _ => continue,
        };
        *count += 1;
        marker = (*count == 1).then_some(character);
    }
    marker
}

struct Reader<'a> {
    whole: Part<'a>,
    statement: &'a Statement,
    expected: &'a Expected,
    intervals: Intervals<'a>,
}

impl Reader<'_> {
    fn round(&self, exact: &Exact) -> Result<f64, Fault> {
        self.in_range(exact.round(self.expected.width))
    }

    fn in_range(&self, rounded: Result<f64, OutOfRange>) -> Result<f64, Fault> {
        let cause: Cause = match rounded {
            Ok(value) => return Ok(value),
            Err(OutOfRange::Overflow) => Cause::Overflow(self.expected.width),
            Err(OutOfRange::Underflow) => Cause::Underflow(self.expected.width),
        };
        Err(cause.at(self.whole.span))
    }

    /// The standard uncertainty, which is the expanded one over k (GUM 6.2.1).
    fn uncertainty(&mut self) -> Result<Spread, Fault> {
        let whole: Part<'_> = self.whole;
        // Digits in parentheses are a standard uncertainty, whatever the reader was told of ±.
        let (mut size, assumed_factor): (Exact, Option<f64>) = match self.statement.deviations {
            Deviations::LastDigits(digits) => {
                let value: Part<'_> = whole.at(self.statement.value);
                let size: Exact = self.intervals.last_digits(value, whole.at(digits))?;
                (size, Some(1.0))
            }
            Deviations::PlusMinus(size) => {
                let size: Exact = self.intervals.size(whole.at(size))?;
                (size, self.expected.coverage_factor)
            }
            Deviations::AfterSolidus(_) | Deviations::Pair(..) | Deviations::Limits(..) => {
                return Err(whole.refuse(&complaint::IS_TOLERANCE));
            }
        };
        size.divide(&self.coverage_factor(assumed_factor)?);
        Ok(Spread::Uncertainty(self.round(&size)?))
    }

    /// The one that is written, or else the one that is assumed.
    fn coverage_factor(&self, assumed: Option<f64>) -> Result<Exact, Fault> {
        let factor: Option<Exact> = match (self.statement.coverage_factor, assumed) {
            (Some(written), _) => self.whole.at(written).numeral()?.map(|k| k.exact()),
            // 1.96 is meant as that decimal, and not as the float nearest to it.
            (None, Some(k)) => k
                .is_finite()
                .then(|| Digits::of_float(k, Width::F64).exact()),
            (None, None) => return Err(self.whole.refuse(&complaint::NO_COVERAGE_FACTOR)),
        };
        factor
            .filter(|k| k.round(Width::F64).is_ok_and(|k| k > 0.0))
            .ok_or(self.whole.refuse(&complaint::BAD_COVERAGE_FACTOR))
    }

    fn limits(&mut self) -> Result<Spread, Fault> {
        let whole: Part<'_> = self.whole;
        let [min, max] = match (self.statement.deviations, self.statement.coverage_factor) {
            (Deviations::LastDigits(_), _) | (_, Some(_)) => {
                return Err(whole.refuse(&complaint::IS_UNCERTAINTY));
            }
            (Deviations::PlusMinus(size) | Deviations::AfterSolidus(size), None) => {
                let mut size: Exact = self.intervals.size(whole.at(size))?;
                let max: f64 = self.limit(&size)?;
                size.negative = true;
                [self.limit(&size)?, max]
            }
            (Deviations::Pair(first, second), None) => {
                let [first, second] = &self.intervals.pair(whole.at(first), whole.at(second))?;
                let one: f64 = self.limit(first)?;
                let other: f64 = self.limit(second)?;
                if one > other {
                    [other, one]
                } else {
                    [one, other]
                }
            }
            (Deviations::Limits(min, max), None) => [self.plain(min)?, self.plain(max)?],
        };
        if min > max {
            return Err(whole.refuse(&complaint::LIMITS_CROSS));
        }
        if min < 0.0 && self.intervals.nominal.kind.is_temperature() {
            return Err(Cause::BelowAbsoluteZero.at(whole.span));
        }
        Ok(Spread::Limits { min, max })
    }

    fn limit(&self, deviation: &Exact) -> Result<f64, Fault> {
        let nominal: &Exact = &self.intervals.nominal.exact;
        self.in_range(limit(nominal, deviation, self.expected.width))
    }

    /// A part that is a value of the same kind.
    fn plain(&self, span: Span) -> Result<f64, Fault> {
        let part: Part<'_> = self.whole.at(span);
        let nominal: &Nominal = self.intervals.nominal;
        if nominal.has_unit && part.numeral()?.is_some() {
            return Err(Cause::NoUnit(Some(nominal.kind)).at(span));
        }
        self.round(&part.exact(&part.read(Some(nominal.kind))?)?)
    }

    /// Refuses the liberties that only people take.
    fn check_style(&self) -> Result<(), Fault> {
        let has_own_unit: bool = self.intervals.nominal.has_unit && self.statement.shared.is_none();
        match self.statement.deviations {
            Deviations::AfterSolidus(share) => Err(complaint::SOLIDUS.at(share)),
            Deviations::PlusMinus(size) if has_own_unit => match self.whole.at(size).numeral()? {
                Some(_) => Err(complaint::NEEDS_PARENTHESES.at(self.statement.value.through(size))),
                None => Ok(()),
            },
            Deviations::PlusMinus(_)
            | Deviations::LastDigits(_)
            | Deviations::Pair(..)
            | Deviations::Limits(..) => Ok(()),
        }
    }
}
