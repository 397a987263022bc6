//! The error of a console.

use core::fmt;

/// Why [`Units::parse`](super::Units::parse) refused a text, in one byte.
///
/// ```
/// use si::compact::{ParseError, Units, units};
///
/// const AMPS: Units<si::ElectricCurrent> = units![A, mA];
/// assert_eq!(AMPS.parse("1.5"), Err(ParseError::MissingUnit));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseError {
    /// The text does not start with a plain decimal, or is past 1024 bytes.
    InvalidNumber,
    /// The number has no unit.
    MissingUnit,
    /// What follows the number is not one of the units.
    UnknownUnit,
    /// The type cannot hold the value, or it breaks a limit or is below absolute zero.
    OutOfRange,
    /// No count of the scaled integer has just this value.
    BetweenCounts,
}

impl ParseError {
    #[inline]
    pub(crate) const fn message(self) -> &'static str {
        match self {
            Self::InvalidNumber => "expected a plain number, such as 1500 or 1.5",
            Self::MissingUnit => "expected a unit after the number",
            Self::UnknownUnit => "the unit is not one of those listed",
            Self::OutOfRange => "the value is out of range",
            Self::BetweenCounts => "the value lies between two counts",
        }
    }
}

impl fmt::Display for ParseError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl core::error::Error for ParseError {}
