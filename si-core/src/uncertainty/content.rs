//! The floats of a value with a spread, and how they are read, printed and checked.

use super::formatted::Formatted;
use crate::limits::{LimitError, Limits};
use crate::text::{ParseError, Parser};
use crate::typed::{Content, DefaultValue, Description};
use core::fmt;
use si_values::spread::Spread;
use si_values::stated::{Expected, Stated};
use si_values::unit::Compound;

/// What a `Measured` holds, in the coherent unit.
#[derive(Clone, Copy)]
pub struct Estimate {
    pub(crate) value: f64,
    pub(crate) uncertainty: f64,
}

/// What a `Toleranced` holds, in the coherent unit.
#[derive(Clone, Copy)]
pub struct Tolerance {
    pub(crate) nominal: f64,
    pub(crate) min: f64,
    pub(crate) max: f64,
}

/// What the two have in common.
pub trait Numbers: Copy {
    /// It takes the floats of a [`Spread`] of its own type.
    fn new(value: f64, spread: [f64; 2]) -> Self;

    fn value(self) -> f64;

    fn spread(self) -> Spread;

    /// The values that must keep the limits of a field. An uncertainty bounds nothing, so of a
    /// `Measured` that is the estimate alone.
    fn limited(self) -> [f64; 3];

    /// Prepares it for printing, in `unit` or with the automatic multiple.
    fn printed(self, of: &Description, unit: Option<Compound>) -> Formatted {
        Formatted::new(of.formatted(self.value(), unit), self.spread())
    }
}

impl Numbers for Estimate {
    #[inline]
    fn new(value: f64, [uncertainty, _]: [f64; 2]) -> Self {
        Self { value, uncertainty }
    }

    #[inline]
    fn value(self) -> f64 {
        self.value
    }

    #[inline]
    fn spread(self) -> Spread {
        Spread::Uncertainty(self.uncertainty)
    }

    #[inline]
    fn limited(self) -> [f64; 3] {
        [self.value; 3]
    }
}

impl Numbers for Tolerance {
    #[inline]
    fn new(nominal: f64, [min, max]: [f64; 2]) -> Self {
        Self { nominal, min, max }
    }

    #[inline]
    fn value(self) -> f64 {
        self.nominal
    }

    #[inline]
    fn spread(self) -> Spread {
        Spread::Limits {
            min: self.min,
            max: self.max,
        }
    }

    #[inline]
    fn limited(self) -> [f64; 3] {
        [self.nominal, self.min, self.max]
    }
}

impl<N: Numbers> Content for N {
    fn read(
        parser: &Parser<'_>,
        text: &str,
        bare: Option<&Compound>,
        of: &'static Description,
    ) -> Result<Self, ParseError> {
        let stated: Stated = read(parser, text, bare, of).map_err(|error| of.in_own_name(error))?;
        let numbers = Self::new(stated.value, stated.spread.floats());
        let broken_by = |value: f64| of.keys.limits.broken_by(value, of.kind, of.width);
        match numbers.limited().into_iter().find_map(broken_by) {
            Some(bound) => Err(ParseError::in_all(text, bound.cause())),
            None => Ok(numbers),
        }
    }

    fn print(self, of: &'static Description, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unit: Option<Compound> = of.keys.unit.map(|unit| unit.compound);
        fmt::Display::fmt(&self.printed(of, unit), f)
    }

    fn check(self, of: &'static Description) -> Result<(), LimitError> {
        self.check_against(&of.keys.limits, of)
    }

    fn check_against(self, limits: &'static Limits, of: &Description) -> Result<(), LimitError> {
        self.limited()
            .into_iter()
            .try_for_each(|value| limits.check(value, of.kind, of.width))
    }

    fn from_default(default: DefaultValue) -> Self {
        Self::new(default.float, default.spread)
    }
}

#[inline]
fn read(
    parser: &Parser<'_>,
    text: &str,
    bare: Option<&Compound>,
    of: &Description,
) -> Result<Stated, ParseError> {
    let expected = Expected {
        held_by: of.spread,
        coverage_factor: of.keys.notation.coverage_factor.copied(),
        has_origin: of.identity().is_point(),
        width: of.width,
    };
    // A user's type trusts the unit that it prints in, as its plain values do.
    if let (None, Some(unit)) = (bare, of.identity().printed_unit()) {
        match parser.stated(text, of.kind, Some(&unit.raw.compound), expected) {
            Ok(stated) if stated.has_unit => return Ok(stated),
            Ok(_) | Err(_) => {}
        }
    }
    parser.stated(text, of.kind, bare, expected)
}
