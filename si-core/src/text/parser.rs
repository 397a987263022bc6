//! The public face of the parser.

use super::error::ParseError;
use crate::any::AnyUnit;
use si_values::exact::Width;
use si_values::stated::{self, Expected, Stated};
use si_values::tables::{AnyKind, KindRow, UnitRow, mark};
use si_values::unit::{Compound, RawUnit};
use si_values::{Fault, Options, OwnUnits, Reading, Request, evaluate};

/// Reads quantities and units from text, with options. `FromStr` is `Parser::new().parse(text)`.
///
/// ```
/// use si::{Parser, prelude::*};
///
/// let german = Parser::new().decimal_comma();
/// assert_eq!(german.parse::<Pressure>("1,401 kPa"), Ok(si!(1401 Pa)));
/// assert_eq!(german.parse_in::<Length>("1.500", unit!(mm)), Ok(si!(1.5 m)));
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Parser<'a> {
    strict: bool,
    is_stored: bool,
    marker: Option<char>,
    coverage_factor: Option<f64>,
    own_units: &'a [AnyUnit],
}

#[doc(hidden)]
impl OwnUnits for Parser<'_> {
    #[inline]
    fn find(&self, is_meant: &dyn Fn(&str) -> bool) -> Option<&'static UnitRow> {
        let terms = self
            .own_units
            .iter()
            .flat_map(|unit| unit.raw.compound.terms());
        terms
            .map(|term| term.row)
            .find(|row| row.is(mark::OWN) && is_meant(row.symbol))
    }
}

/// What a [`Parser`] can read.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no quantity or unit, so `Parser` cannot read it"
)]
pub trait Readable: Sized {
    /// Reads a text, in which a bare number is in the unit `bare`.
    fn read(
        parser: &Parser<'_>,
        text: &str,
        bare: Option<(&Compound, AnyKind)>,
    ) -> Result<Self, ParseError>;
}

/// A unit that a `T` can be given in.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a unit of `{T}`")]
pub trait UnitFor<T> {
    fn unpack(self) -> (RawUnit, AnyKind);
}

impl<'a> Parser<'a> {
    /// A parser that reads what people type.
    #[inline]
    pub const fn new() -> Self {
        Self {
            strict: false,
            is_stored: false,
            marker: None,
            coverage_factor: None,
            own_units: &[],
        }
    }

    /// Reads just what a string literal in `si!` may hold.
    #[inline]
    pub const fn strict(mut self) -> Self {
        self.strict = true;
        self
    }

    /// Reads a unit just as it is stored.
    #[cfg(feature = "serde")]
    pub(crate) const fn stored(mut self) -> Self {
        self.is_stored = true;
        self.strict()
    }

    /// Takes a comma as the decimal marker, and a point as a separator of thousands.
    #[inline]
    pub const fn decimal_comma(mut self) -> Self {
        self.marker = Some(',');
        self
    }

    /// Takes a point as the decimal marker, and a comma as a separator of thousands.
    #[inline]
    pub const fn decimal_point(mut self) -> Self {
        self.marker = Some('.');
        self
    }

    /// Takes a ± without its own `k` as an uncertainty with this coverage factor, for a `Measured`.
    ///
    /// ```
    /// use si::{Parser, prelude::*};
    ///
    /// let certificate = Parser::new().coverage_factor(2.0);
    /// assert_eq!(certificate.parse("(512.4 ± 4.6) g"), Ok(si!(512.4(23) g)));
    /// ```
    #[inline]
    pub const fn coverage_factor(mut self, k: f64) -> Self {
        self.coverage_factor = Some(k);
        self
    }

    /// Knows these units of one's own, in place of any that it was given before. They win over
    /// other readings.
    ///
    /// ```
    /// use si::{Parser, prelude::*};
    ///
    /// const FURLONG: Unit<kind::Length> = unit!(fur = 660 ft);
    /// let units = [FURLONG.into()];
    /// assert_eq!(Parser::new().with_units(&units).parse::<Length>("8 fur"), Ok(si!(1 mi)));
    /// ```
    #[inline]
    pub const fn with_units(mut self, units: &'a [AnyUnit]) -> Self {
        self.own_units = units;
        self
    }

    /// Reads a quantity, a temperature, a level, a domain type or a unit.
    ///
    /// # Errors
    ///
    /// If the text has no reading, or more than one, that fits `T`.
    #[inline]
    pub fn parse<T: Readable>(&self, text: &str) -> Result<T, ParseError> {
        T::read(self, text, None)
    }

    /// The same, but a bare number is in `unit`. A text with a unit of its own keeps it.
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse).
    pub fn parse_in<T: Readable>(
        &self,
        text: &str,
        unit: impl UnitFor<T>,
    ) -> Result<T, ParseError> {
        let (raw, kind) = unit.unpack();
        T::read(self, text, Some((&raw.compound, kind)))
    }

    #[inline]
    fn options(&self) -> Options<'_> {
        let own_units: Option<&dyn OwnUnits> = if self.own_units.is_empty() {
            None
        } else {
            Some(self)
        };
        Options {
            strict: self.strict,
            is_stored: self.is_stored,
            marker: self.marker,
            own_units,
            ..Options::default()
        }
    }

    #[inline]
    pub(crate) fn run<T>(
        &self,
        text: &str,
        target: Option<AnyKind>,
        bare: Option<&Compound>,
        then: impl FnOnce(&Reading<'_>) -> Result<T, Fault>,
    ) -> Result<T, ParseError> {
        let request = Request {
            text,
            options: self.options(),
            target,
            unit_only: false,
            bare,
        };
        si_values::read(&request)
            .and_then(|reading| then(&reading))
            .map_err(|fault| ParseError::new(&request, fault))
    }

    /// Whether a plain decimal and a symbol of the tables mean to this parser what they do to any.
    #[inline]
    pub(crate) fn may_cut_short(&self) -> bool {
        self.marker != Some(',') && self.own_units.is_empty()
    }

    /// The coherent value of a text. `row` is that of `kind`.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline)]
    pub(crate) fn float(
        &self,
        text: &str,
        kind: AnyKind,
        row: Option<&KindRow>,
        width: Width,
        bare: Option<&Compound>,
    ) -> Result<f64, ParseError> {
        let row: Option<&KindRow> = row.filter(|_| self.may_cut_short());
        match row.and_then(|row| evaluate::shortcut(text, kind, row, width)) {
            Some(value) => Ok(value),
            None => self.parsed_float(text, kind, width, bare),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    fn parsed_float(
        &self,
        text: &str,
        kind: AnyKind,
        width: Width,
        bare: Option<&Compound>,
    ) -> Result<f64, ParseError> {
        self.run(text, Some(kind), bare, |reading| {
            evaluate::float(reading, width)
        })
    }

    /// A value with its uncertainty or its tolerance. The parser's coverage factor wins over a type's.
    #[inline]
    pub(crate) fn stated(
        &self,
        text: &str,
        kind: AnyKind,
        bare: Option<&Compound>,
        mut expected: Expected,
    ) -> Result<Stated, ParseError> {
        let request = Request {
            text,
            options: self.options(),
            target: Some(kind),
            unit_only: false,
            bare,
        };
        expected.coverage_factor = self.coverage_factor.or(expected.coverage_factor);
        stated::read(&request, &expected).map_err(|fault| ParseError::in_statement(&request, fault))
    }

    #[inline]
    pub(crate) fn unit(
        &self,
        text: &str,
        target: Option<AnyKind>,
    ) -> Result<(RawUnit, AnyKind), ParseError> {
        let request = Request {
            text,
            options: self.options(),
            target,
            unit_only: true,
            bare: None,
        };
        si_values::read(&request)
            .and_then(|reading| Ok((evaluate::raw_unit(&reading)?, reading.kind)))
            .map_err(|fault| ParseError::new(&request, fault))
    }
}
