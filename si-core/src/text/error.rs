//! The error of run-time reading.

use core::fmt::{self, Write};
use core::ops::Range;
use si_values::buffer::{Show, Text, escaped};
use si_values::{Cause, Fault, Form, Request, Span};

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
    fault: Fault,
    /// The quote and then each fix, with a NUL before each fix. It keeps the error under 128 bytes.
    texts: Text<86>,
}

/// The class of a [`ParseError`].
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

/// The most bytes of the input that an error quotes.
const MAX_QUOTE: usize = 24;

impl ParseError {
    #[cold]
    pub(crate) fn new(request: &Request<'_>, fault: Fault) -> Self {
        let mut error = Self::without_fixes(request.text, fault);
        let quote = error.texts;
        // If the fixes are too long, their units alone say what to change; if some are left out, none is offered.
        let number: &str = request
            .text
            .trim_start()
            .split(char::is_alphabetic)
            .next()
            .unwrap_or("")
            .trim_end();
        for with_number in [true, false] {
            let mut all_fit = true;
            error.texts = quote;
            si_values::advice::fixes(request, &fault, &mut |fix, unit| {
                let unit = Show(|f| {
                    si_values::write::write_unit(unit, si_values::write::UnitStyle::default(), f)
                });
                all_fit &= match with_number {
                    true => write!(error.texts, "\0{fix}").is_ok(),
                    // The unit alone would mislead if the fix changes the number too, as that of `5 kmin` does.
                    false => {
                        fix.strip_prefix(number)
                            .is_some_and(|rest| rest.starts_with(' '))
                            && write!(error.texts, "\0… {unit}").is_ok()
                    }
                };
            });
            if all_fit {
                return error;
            }
            if fault
                .span
                .of(request.text)
                .starts_with(|c: char| c.is_ascii_digit())
            {
                break;
            }
        }
        Self {
            texts: quote,
            ..error
        }
    }

    pub(crate) fn without_fixes(text: &str, fault: Fault) -> Self {
        let mut texts = Text::EMPTY;
        for c in fault.span.of(text).chars() {
            if texts.len() >= MAX_QUOTE || write!(texts, "{}", escaped(c)).is_err() {
                texts.push("…");
                break;
            }
        }
        Self { fault, texts }
    }

    /// An error in the whole of a text.
    pub(crate) fn in_all(text: &str, cause: Cause) -> Self {
        let start = text.len() - text.trim_start().len();
        Self::without_fixes(text, cause.at(Span::new(start, start + text.trim().len())))
    }

    /// The bytes of the text that are at fault.
    #[must_use]
    pub fn span(&self) -> Range<usize> {
        self.fault.span.range()
    }

    /// The class of the fault.
    #[must_use]
    pub fn kind(&self) -> ParseErrorKind {
        use Cause as C;
        match self.fault.cause {
            C::Empty => ParseErrorKind::Empty,
            C::TooLong | C::TooDeep | C::TooManySymbols => ParseErrorKind::TooLong,
            C::NoNumber | C::NotFinite | C::Grouping | C::BadFraction => {
                ParseErrorKind::InvalidNumber
            }
            C::NoUnit(_) => ParseErrorKind::MissingUnit,
            C::Unknown
            | C::PrefixAlone
            | C::CompoundPrefix
            | C::PrefixOnKilogram
            | C::PrefixNotTaken(_)
            | C::BinaryPrefix => ParseErrorKind::UnknownUnit,
            C::NumberInUnit
            | C::ExpectedUnit
            | C::Unexpected
            | C::Arithmetic
            | C::Unclosed
            | C::NoExponent
            | C::BadExponent
            | C::SumKinds
            | C::SumOrder => ParseErrorKind::Syntax,
            C::AmbiguousMarker
            | C::AmbiguousOne
            | C::TwoValues
            | C::SumRepeats
            | C::Refused(_)
            | C::Months
            | C::Year
            | C::JoinedPower
            | C::Ambiguous
            | C::ProductAfterSolidus => ParseErrorKind::Ambiguous,
            C::WrongKind { .. } | C::DroppedTurns | C::LogarithmicCompound => {
                ParseErrorKind::WrongKind
            }
            C::Overflow(_)
            | C::Underflow(_)
            | C::BelowAbsoluteZero
            | C::DimensionRange
            | C::FactorRange => ParseErrorKind::OutOfRange,
            C::Limit(..) | C::BetweenCounts(_) => ParseErrorKind::Limit,
            _ => ParseErrorKind::Style,
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut texts = self.texts.as_str().split('\0');
        let quote: &str = texts.next().unwrap_or("");
        let count = texts.clone().count();
        self.fault
            .cause
            .explain(&quote, Form::RunTime, count > 0, f)?;
        let (before, after) = self.fault.cause.fix_frame();
        for (index, fix) in texts.enumerate() {
            match index {
                0 => write!(f, "; {before} `{fix}`"),
                _ if index + 1 == count => write!(f, " or `{fix}`"),
                _ => write!(f, ", `{fix}`"),
            }?;
        }
        f.write_str(if count > 0 { after } else { "" })
    }
}

impl fmt::Debug for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let message = Show(|f| write!(f, "\"{self}\""));
        f.debug_struct("ParseError")
            .field("kind", &self.kind())
            .field("span", &self.span())
            .field("message", &format_args!("{message}"))
            .finish()
    }
}

impl PartialEq for ParseError {
    fn eq(&self, other: &Self) -> bool {
        let parts = |error: &Self| (error.kind(), error.span(), Text::<1024>::of(error));
        parts(self) == parts(other)
    }
}

impl Eq for ParseError {}

impl core::error::Error for ParseError {}
