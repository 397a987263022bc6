//! The count of a value that is written out, in a literal or in a text. Only a constant that
//! asks for it is rounded.

use super::counts::{Endpoint, Scaled};
use super::rounding::{Direction, Rounded};
use crate::limits::Bound;
use crate::literal::{Literal, Message, Offer, attempt};
use crate::text::{ParseError, Parser};
use core::cmp::Ordering;
use si_values::Cause;
use si_values::exact::{Exact, Width};
use si_values::limits::{Count, End};
use si_values::unit::Compound;

impl Scaled {
    /// The count of a constant.
    #[inline]
    pub const fn constant(&self, literal: &Literal) -> Result<Count, Message> {
        let offer: &Offer = attempt!(literal.offer_for(self.steps.identity()));
        let found: Rounded = self.round(Exact::from_parts(&offer.exact), Direction::Nearest);
        match self.admit_rounded(found) {
            Ok(count) if found.is_exact => return Ok(count),
            Ok(_) => {}
            Err(end) => {
                let bound: &Bound = &self.endpoint(end).bound;
                let is_within: bool =
                    matches!(offer.float(Width::F64), Ok(value) if bound.is_reached_by(value));
                if found.is_exact || !is_within {
                    return Err(bound.refuse("", offer.text));
                }
            }
        }
        Err(Message::concat(&[
            "`",
            offer.text,
            "` lies between two counts, which are ",
            self.steps.text,
            " apart; on a constant, `#[quantity(",
            offer.text,
            ", nearest)]` rounds it, as do `floor` and `ceil`",
        ]))
    }

    /// The count of a constant that asks to be rounded.
    #[inline]
    pub const fn rounded_constant(
        &self,
        literal: &Literal,
        direction: Direction,
    ) -> Result<Count, Message> {
        let offer: &Offer = attempt!(literal.offer_for(self.steps.identity()));
        let mut counts = Exact::from_parts(&offer.exact);
        self.scale().to_counts(&mut counts);
        let end: End =
            match self.admit_rounded(Rounded::of_exact(&counts, self.in_counts(direction))) {
                Ok(count) => return Ok(count),
                Err(end) => end,
            };
        let Endpoint { bound, gap, .. } = self.endpoint(end);
        let is_in_gap: bool = match gap {
            Some(gap) => match counts.compare(&Exact::from_parts(&gap.limit)) {
                Ordering::Less => matches!(end, End::Greatest),
                Ordering::Equal => bound.relation.is_inclusive(),
                Ordering::Greater => matches!(end, End::Least),
            },
            None => false,
        };
        match direction {
            _ if !is_in_gap => Err(bound.refuse("", offer.text)),
            Direction::Nearest => Ok(self.endpoint(end).count),
            Direction::Floor | Direction::Ceil => Err(Message::concat(&[
                "`",
                offer.text,
                "` rounds to a count that ",
                bound.relation.breach(),
                bound.text,
                "; use `nearest`",
            ])),
        }
    }

    /// Reads a text that is the value of a count, or just what is printed for one.
    #[inline]
    pub(crate) fn read(
        &'static self,
        parser: &Parser<'_>,
        text: &str,
        bare: Option<&Compound>,
    ) -> Result<Count, ParseError> {
        let found = parser.run(text, Some(self.scale().kind), bare, |reading| {
            let value: Exact = si_values::evaluate::exact(reading)?;
            Ok(self.count_of(&value, &reading.unit()))
        })?;
        found.map_err(|cause| ParseError::in_all(text, cause))
    }

    /// The count of a value in the coherent unit, which a text gave in `unit`.
    #[inline]
    fn count_of(&'static self, value: &Exact, unit: &Compound) -> Result<Count, Cause> {
        let found: Rounded = self.round(*value, Direction::Nearest);
        match (self.admit_rounded(found)).map_err(|end| &self.endpoint(end).bound) {
            Ok(count) if found.is_exact || self.prints_as(count, value, unit) => Ok(count),
            Err(bound) if found.is_exact => Err(bound.cause()),
            Err(bound) if !bound.is_reached_by(value.round_saturating(Width::F64)) => {
                Err(bound.cause())
            }
            Ok(_) | Err(_) => Err(Cause::BetweenCounts(&self.steps.text)),
        }
    }

    #[inline]
    fn prints_as(&self, count: Count, value: &Exact, unit: &Compound) -> bool {
        let mut printed: Exact = self.scale().digits(count, unit).exact();
        unit.convert_from(&mut printed, self.scale().kind);
        printed.compare(value).is_eq()
    }
}

/// Stands behind the inherent `from_count`, so that rounding a constant of another type gives one
/// error.
pub trait NoCounts: Sized {
    fn from_count(_: u128) -> Result<Self, Message> {
        Err(Message::EMPTY)
    }
}

impl<T> NoCounts for T {}
