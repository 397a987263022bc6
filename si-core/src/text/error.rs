//! The error of run-time reading.

use core::fmt;
use core::ops::Range;
use si_values::advice::Refusal;
use si_values::buffer::Text;
use si_values::complaint::Class;
use si_values::own::Own;
use si_values::{Cause, Fault, Request, Span};

/// Why a text was refused. It prints the cause and, where there is one, the fix.
///
/// ```
/// use si::{Force, ParseErrorKind};
///
/// let error = "12 kNN".parse::<Force>().unwrap_err();
/// assert_eq!((error.kind(), error.span()), (ParseErrorKind::UnknownUnit, 3..6));
/// assert_eq!(error.to_string(), "`kNN` is not a known unit; did you mean `12 kN`?");
/// ```
#[derive(Clone)]
pub struct ParseError {
    refusal: Refusal,
}

/// The class of a [`ParseError`].
///
/// ```
/// let error = "12 kNN".parse::<si::Force>().unwrap_err();
/// assert_eq!(error.kind(), si::ParseErrorKind::UnknownUnit);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// The text is empty or blank.
    Empty,
    /// The text is past 1024 bytes, 8 levels of parentheses or 12 symbols.
    TooLong,
    /// The number is missing, malformed or not finite.
    InvalidNumber,
    /// The number has no unit.
    MissingUnit,
    /// A word is no unit, or has a prefix that it cannot take.
    UnknownUnit,
    /// The unit or the sum is malformed.
    Syntax,
    /// The text is not written as the standards ask.
    Style,
    /// The text has several readings.
    Ambiguous,
    /// The unit does not fit the kind.
    WrongKind,
    /// The float cannot hold the value, or it is below absolute zero.
    OutOfRange,
    /// The value breaks a limit of a domain type, or lies between two of its counts.
    Limit,
}

impl ParseError {
    #[cold]
    #[inline]
    pub(crate) fn new(request: &Request<'_>, fault: Fault) -> Self {
        Self {
            refusal: Refusal::new(request, fault),
        }
    }

    /// An error in a value with an uncertainty or a tolerance.
    #[cold]
    #[inline]
    pub(crate) fn in_statement(request: &Request<'_>, fault: Fault) -> Self {
        Self {
            refusal: Refusal::of_statement(request, fault),
        }
    }

    /// An error in the whole of a text, for which there is no fix.
    #[inline]
    pub(crate) fn in_all(text: &str, cause: Cause) -> Self {
        let start: usize = text.len() - text.trim_start().len();
        let span = Span::new(start, start + text.trim().len());
        Self {
            refusal: Refusal::without_fixes(text, cause.at(span)),
        }
    }

    /// The same error, in the name of the user's type that was being read.
    #[cold]
    #[inline]
    pub(crate) fn of_own(mut self, own: &'static Own) -> Self {
        self.refusal.fault.cause = self.refusal.fault.cause.of_own(own);
        self
    }

    /// The bytes of the text that are at fault.
    #[must_use]
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.refusal.fault.span.range()
    }

    /// The class of the fault.
    #[must_use]
    #[inline]
    pub fn kind(&self) -> ParseErrorKind {
        use Cause as C;
        match self.refusal.fault.cause {
            C::Empty => ParseErrorKind::Empty,
            C::TooLong | C::TooDeep | C::TooManySymbols => ParseErrorKind::TooLong,
            C::NoNumber
            | C::NotFinite
            | C::Grouping
            | C::WrongMarker(_)
            | C::GroupsWithExponent
            | C::BadFraction => ParseErrorKind::InvalidNumber,
            C::NoUnit(_) | C::NoUnitOfOwn(..) => ParseErrorKind::MissingUnit,
            C::Unknown
            | C::PrefixAlone
            | C::CompoundPrefix
            | C::PrefixOnKilogram
            | C::PrefixNotTaken(_)
            | C::BinaryPrefix
            | C::Cyrillic
            | C::Greek => ParseErrorKind::UnknownUnit,
            C::NumberInUnit
            | C::ExpectedUnit
            | C::Unexpected
            | C::Arithmetic
            | C::Unclosed
            | C::NoExponent
            | C::OpenFraction
            | C::BadExponent
            | C::SumKinds
            | C::SumOrder
            | C::MinorTooLarge => ParseErrorKind::Syntax,
            C::AmbiguousMarker
            | C::AmbiguousOne
            | C::TwoValues
            | C::SecondValue
            | C::Label
            | C::RareMultiple
            | C::UnlikelyReading
            | C::SumRepeats
            | C::Refused(_)
            | C::Months
            | C::Year
            | C::JoinedPower
            | C::Ambiguous
            | C::ProductAfterSolidus => ParseErrorKind::Ambiguous,
            C::WrongKind { found, .. } if found.is_gauge() => ParseErrorKind::Ambiguous,
            C::WrongKind { .. }
            | C::NotOfOwn(..)
            | C::MassForForce
            | C::DroppedTurns
            | C::LogarithmicCompound => ParseErrorKind::WrongKind,
            C::Overflow(_)
            | C::Underflow(_)
            | C::BelowAbsoluteZero
            | C::DimensionRange
            | C::FactorRange => ParseErrorKind::OutOfRange,
            C::Spread(complaint) => match complaint.class {
                Class::Number => ParseErrorKind::InvalidNumber,
                Class::Syntax => ParseErrorKind::Syntax,
                Class::Style => ParseErrorKind::Style,
                Class::Ambiguous => ParseErrorKind::Ambiguous,
            },
            C::Limit(..) | C::BetweenCounts(_) => ParseErrorKind::Limit,
            C::LookAlike
            | C::NumberForm
            | C::GroupSeparator
            | C::CommaInTokens
            | C::Fraction
            | C::NoSpace
            | C::SpaceBeforeDegree
            | C::Plural
            | C::FullStop
            | C::Case
            | C::Name
            | C::Abbreviation
            | C::RunTogether
            | C::ProductSign
            | C::ExponentForm
            | C::SecondSolidus
            | C::OneOver
            | C::Divisor
            | C::Cgs => ParseErrorKind::Style,
        }
    }
}

impl fmt::Display for ParseError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.refusal.fmt(f)
    }
}

impl fmt::Debug for ParseError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ParseError")
            .field("kind", &self.kind())
            .field("span", &self.span())
            .field("message", &format_args!("\"{self}\""))
            .finish()
    }
}

impl PartialEq for ParseError {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let message = |error: &Self| Text::<1024>::of(error);
        self.kind() == other.kind()
            && self.span() == other.span()
            && message(self) == message(other)
    }
}

impl Eq for ParseError {}

impl core::error::Error for ParseError {}
