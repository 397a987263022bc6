//! The count of a value that is written out, in a literal or in a text. Neither is rounded.

use super::counts::{Nearest, Scaled};
use crate::literal::{Literal, Message, Offer, attempt};
use crate::text::{ParseError, Parser};
use si_values::Cause;
use si_values::exact::{Exact, Width};
use si_values::limits::Count;
use si_values::unit::Compound;

impl Scaled {
    /// The count of a constant.
    pub const fn constant(&self, literal: &Literal) -> Result<Count, Message> {
        let offer: &Offer = attempt!(literal.offer(self.scale().kind));
        let found: Nearest<'_> = self.nearest(Exact::from_parts(&offer.exact));
        match found.count {
            Ok(count) if found.is_exact => return Ok(count),
            Ok(_) => {}
            Err(bound) => {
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
            " apart",
        ]))
    }

    /// Reads a text that is the value of a count, or just what is printed for one.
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
    fn count_of(&'static self, value: &Exact, unit: &Compound) -> Result<Count, Cause> {
        let found: Nearest<'static> = self.nearest(*value);
        match found.count {
            Ok(count) if found.is_exact || self.prints_as(count, value, unit) => Ok(count),
            Err(bound) if found.is_exact => Err(bound.cause()),
            Err(bound) if !bound.is_reached_by(value.round_saturating(Width::F64)) => {
                Err(bound.cause())
            }
            Ok(_) | Err(_) => Err(Cause::BetweenCounts(&self.steps.text)),
        }
    }

    fn prints_as(&self, count: Count, value: &Exact, unit: &Compound) -> bool {
        let mut printed: Exact = self.scale().digits(count, unit).exact();
        unit.convert_from(&mut printed, self.scale().kind);
        printed.compare(value).is_eq()
    }
}
