//! The content that is one float, in the coherent unit. An `f32` travels as an `f64`.

use super::content::Content;
use super::description::Description;
use super::keys::DefaultValue;
use crate::limits::{LimitError, Limits};
use crate::text::{Formatted, ParseError, Parser, print_automatic};
use core::fmt;
use si_values::evaluate;
use si_values::own::Own;
use si_values::unit::Compound;

impl Description {
    /// An error in reading this type, in the name that a user gave it.
    #[inline]
    pub(crate) fn in_own_name(&self, error: ParseError) -> ParseError {
        match self.own {
            Some(own) => error.of_own(own),
            None => error,
        }
    }

    /// Prepares a value of this type for printing, in `unit` or with the automatic multiple.
    #[inline]
    pub(crate) fn formatted(&self, value: f64, unit: Option<Compound>) -> Formatted {
        Formatted::with_row(value, self.width, self.identity(), self.row, unit)
    }
}

impl Content for f64 {
    #[inline]
    fn read(
        parser: &Parser<'_>,
        text: &str,
        bare: Option<&Compound>,
        of: &'static Description,
    ) -> Result<Self, ParseError> {
        let value: f64 = match of.own {
            None => parser.float(text, of.kind, of.row, of.width, bare)?,
            Some(own) => {
                read_own(parser, text, bare, of, own).map_err(|error| of.in_own_name(error))?
            }
        };
        match of.keys.limits.broken_by(value, of.kind, of.width) {
            Some(bound) => Err(ParseError::in_all(text, bound.cause())),
            None => Ok(value),
        }
    }

    #[inline]
    fn print(self, of: &'static Description, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let own_unit = of.identity().printed_unit().map(|unit| unit.raw);
        match of.keys.unit.or(own_unit) {
            Some(unit) => fmt::Display::fmt(&of.formatted(self, Some(unit.compound)), f),
            None => print_automatic(self, of.width, of.kind, of.row, f),
        }
    }

    #[inline]
    fn check(self, of: &'static Description) -> Result<(), LimitError> {
        self.check_against(&of.keys.limits, of)
    }

    #[inline]
    fn check_against(self, limits: &'static Limits, of: &Description) -> Result<(), LimitError> {
        limits.check(self, of.kind, of.width)
    }

    #[inline]
    fn from_default(default: DefaultValue) -> Self {
        default.float
    }
}

/// A type reads the unit that it prints in as a field does its `unit`, even if that is a multiple
/// which nobody else uses. But a number alone is not in it.
#[inline]
fn read_own(
    parser: &Parser<'_>,
    text: &str,
    bare: Option<&Compound>,
    of: &Description,
    own: &Own,
) -> Result<f64, ParseError> {
    if let (None, Some(unit)) = (bare, own.unit) {
        let value = parser.run(text, Some(of.kind), Some(&unit.raw.compound), |reading| {
            let has_unit: bool = !reading.unit_text().is_empty();
            has_unit
                .then(|| evaluate::float(reading, of.width))
                .transpose()
        });
        if let Ok(Some(value)) = value {
            return Ok(value);
        }
    }
    parser.float(text, of.kind, of.row, of.width, bare)
}
