//! One part of a statement, which is a plain value, a number alone or a unit.

use crate::buffer::Text;
use crate::complaint::{self, Complaint};
use crate::evaluate::{self, exact_number};
use crate::exact::Exact;
use crate::fault::{Fault, Span};
use crate::qualifier::read;
use crate::request::{MAX_BYTES, Options, Request};
use crate::resolve::Reading;
use crate::scan::{Fraction, Number, Statement, scan, statement};
use crate::tables::{AnyKind, KindId, mark};
use crate::unit::Compound;

/// The number that a unit is read after, where its own numbers stand elsewhere.
pub const STAND_IN: &str = "1";

pub(super) const RATIO: AnyKind = AnyKind::named(KindId::RATIO);

#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    /// That of the whole text.
    pub request: &'a Request<'a>,
    pub span: Span,
}

/// A number without a unit.
#[derive(Clone, Copy)]
pub(super) struct Numeral<'a> {
    text: &'a str,
    pub number: Number,
    negative: bool,
}

/// The unit that numbers without their own are in, with any power of ten before it.
#[derive(Clone, Copy)]
pub(super) struct SharedUnit {
    pub unit: Compound,
    ten: i32,
}

impl<'a> Part<'a> {
    pub fn text(self) -> &'a str {
        self.span.of(self.request.text)
    }

    /// Another part of the same text.
    pub const fn at(self, span: Span) -> Self {
        Self { span, ..self }
    }

    pub const fn refuse(self, complaint: &'static Complaint) -> Fault {
        complaint.at(self.span)
    }

    fn request(self, target: Option<AnyKind>) -> Request<'a> {
        Request {
            text: self.text(),
            target,
            ..*self.request
        }
    }

    /// A fault of this part, as one of the whole text.
    fn locate(self, fault: Fault) -> Fault {
        fault.cause.at(Span {
            start: self.span.start + fault.span.start,
            end: self.span.start + fault.span.end,
        })
    }

    pub fn read(self, target: Option<AnyKind>) -> Result<Reading<'a>, Fault> {
        read(&self.request(target)).map_err(|fault| self.locate(fault))
    }

    /// The value of its reading.
    pub fn exact(self, reading: &Reading<'_>) -> Result<Exact, Fault> {
        evaluate::exact(reading).map_err(|fault| self.locate(fault))
    }

    /// Its number, if that is all of it.
    pub fn numeral(self) -> Result<Option<Numeral<'a>>, Fault> {
        let written = match scan(&self.request(self.request.target)) {
            Ok(written) if written.unit_span.is_empty() => written,
            Ok(_) | Err(_) => return Ok(None),
        };
        if let Some(liberty) = written.liberty.filter(|_| self.request.options.strict) {
            return Err(self.locate(liberty));
        }
        Ok(written.amount.numbers.first().map(|&number| Numeral {
            text: self.text(),
            number,
            negative: written.amount.negative,
        }))
    }

    /// Refuses it if it is no number, with or without a unit, whatever its words mean.
    pub fn check_syntax(self) -> Result<(), Fault> {
        match scan(&self.request(self.request.target)) {
            Ok(_) => Ok(()),
            Err(fault) => Err(self.locate(fault)),
        }
    }

    /// Its first number, and all that follows that.
    pub fn split_unit(self) -> Option<(Self, Self)> {
        let written = scan(&self.request(self.request.target)).ok()?;
        let middle: u32 = self.span.start + written.amount.numbers.first()?.span.end;
        let Span { start, end } = self.span;
        let number: Self = self.at(Span { start, end: middle });
        let unit: Self = self.at(Span { start: middle, end });
        (middle < end).then_some((number, unit))
    }

    /// Whether it is in per cent or the like. A unit of the value's own kind goes first, as the
    /// mil of a length does.
    pub fn is_share(self, kind: Option<AnyKind>) -> bool {
        let options = Options {
            strict: false,
            ..self.request.options
        };
        let has_share_unit = |target: Option<AnyKind>| {
            let reading = read(&Request {
                options,
                bare: None,
                ..self.request(target)
            })?;
            let is_one_sign =
                matches!(reading.units.terms(), [term] if term.row.is(mark::LABELLED));
            Ok(is_one_sign && reading.kind == RATIO)
        };
        has_share_unit(kind.map(AnyKind::of_differences))
            .or_else(|_: Fault| has_share_unit(Some(RATIO)))
            .unwrap_or(false)
    }

    /// Reads it as the unit of `value`, which stands elsewhere, and gives its kind too.
    #[inline(never)]
    pub fn read_as_unit_of(self, value: Self) -> Result<(SharedUnit, AnyKind), Fault> {
        let text = Text::<MAX_BYTES>::concat(&[STAND_IN, self.text()]);
        let text: &str = text.as_str();
        let in_whole = |offset: u32, of_value: u32| match offset.checked_sub(STAND_IN.len() as u32)
        {
            Some(offset) if !self.span.is_empty() => self.span.start + offset,
            Some(_) | None => of_value,
        };
        let reading = read(&Request {
            text,
            ..*self.request
        })
        .map_err(|Fault { span, cause }| {
            cause.at(Span {
                start: in_whole(span.start, value.span.start),
                end: in_whole(span.end, value.span.end),
            })
        })?;
        // In `1(2) 000 m` and `4(1)k7`, the number would go on after the parentheses.
        let is_stand_in = |number: &Number| {
            number.digits_text(text) == STAND_IN && number.fraction == Fraction::None
        };
        match (&reading.amount.numbers[..], SharedUnit::of(&reading)) {
            ([number], Some(mut shared)) if is_stand_in(number) => {
                shared.ten += number.ten;
                Ok((shared, reading.kind))
            }
            _ => Err(self.refuse(&complaint::NOT_ONE_UNIT)),
        }
    }
}

impl<'a> Numeral<'a> {
    pub fn exact(&self) -> Exact {
        let mut exact: Exact = exact_number(&self.number, self.text);
        exact.negative = self.negative;
        exact
    }

    /// Its power of ten as it is written, if it has one.
    pub fn exponent(&self) -> Option<&'a str> {
        let rest: &str = self.number.after_digits(self.text);
        (!rest.is_empty() && self.number.fraction == Fraction::None).then_some(rest)
    }

    pub fn is_plain_digits(&self) -> bool {
        self.number.after_digits(self.text).is_empty()
    }
}

impl SharedUnit {
    /// That of a reading, unless it has several, as a sum does, or a code such as `4k7` in its place.
    pub fn of(reading: &Reading<'_>) -> Option<Self> {
        let [number] = &reading.amount.numbers[..] else {
            return None;
        };
        let is_code: bool =
            !reading.unit_span.is_empty() && reading.unit_span.end < number.span.end;
        (!is_code).then_some(Self {
            unit: reading.units,
            ten: reading.ten,
        })
    }

    /// So many of it, as a value of `kind` in the coherent unit.
    pub fn convert(&self, mut number: Exact, kind: AnyKind) -> Exact {
        number.shift_decimal(self.ten);
        self.unit.convert_from(&mut number, kind);
        number
    }
}

/// The unit that a span of a statement ends in, with any space before it.
pub fn unit_at(request: &Request<'_>, span: Span) -> Option<Span> {
    let Statement {
        value,
        deviations,
        shared,
        ..
    } = statement(request)?;
    let holds_end = |part: &Span| part.start < span.end && span.end <= part.end;
    if let Some(shared) = shared.filter(holds_end) {
        return Some(shared);
    }
    let (first, second) = deviations.parts();
    let span: Span = *[value, first, second.unwrap_or(first)]
        .iter()
        .find(|part| holds_end(part))?;
    let (_, unit) = Part { request, span }.split_unit()?;
    Some(unit.span)
}
