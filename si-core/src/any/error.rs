//! The error of conversions and of arithmetic at run time.

use crate::Formatted;
use core::fmt;
use si_values::exact::Width;
use si_values::tables::{AnyKind, KindId};

/// Why a conversion, or arithmetic on an [`AnyQuantity`](crate::AnyQuantity), was refused.
///
/// ```
/// use si::{AnyQuantity, Length};
///
/// let error = Length::try_from("12 kN".parse::<AnyQuantity>()?).unwrap_err();
/// assert_eq!(error.to_string(), "expected length, found force");
/// # Ok::<(), si::ParseError>(())
/// ```
#[derive(Clone, PartialEq)]
pub struct ConversionError(Reason);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reason {
    WrongKind {
        found: AnyKind,
        wanted: AnyKind,
    },
    WrongUnit {
        unit: AnyKind,
        wanted: AnyKind,
    },
    /// A verb, and the two kinds that it cannot be done to.
    Operation(&'static str, AnyKind, AnyKind),
    PointOrInterval,
    ScaleForInterval,
    BelowAbsoluteZero,
    ExponentRange,
    FloatRange(Width),
    NoDuration(f64, Width),
}

impl From<Reason> for ConversionError {
    fn from(reason: Reason) -> Self {
        Self(reason)
    }
}

impl fmt::Display for ConversionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Reason::WrongKind { found, wanted } => write!(f, "expected {wanted}, found {found}"),
            Reason::WrongUnit { unit, wanted } => write!(f, "expected a unit of {wanted}, found one of {unit}"),
            Reason::Operation(verb, left, right) => {
                write!(f, "cannot {verb} {left} and {right}")?;
                let has_point = left.id == KindId::TEMPERATURE || right.id == KindId::TEMPERATURE;
                f.write_str(if has_point { ", since a temperature is a point on a scale and no interval" } else { "" })
            }
            Reason::PointOrInterval => f.write_str(
                "a value in kelvins may be a temperature or an interval, and the two differ in °C and °F; \
                 convert it to `Temperature` or `TemperatureInterval` first",
            ),
            Reason::ScaleForInterval => f.write_str("a temperature interval has no place on a scale such as °C; use K"),
            Reason::BelowAbsoluteZero => f.write_str("the temperature is below absolute zero"),
            Reason::ExponentRange => f.write_str("an exponent of the result's dimension is outside -12 to 12"),
            Reason::FloatRange(width) => write!(f, "the value is too large or too small for an {}", width.name()),
            Reason::NoDuration(seconds, width) => {
                let time = Formatted::new(seconds, width, AnyKind::named(KindId::TIME), None);
                write!(f, "{time} is no `Duration`, which is finite, not negative, and below 2^64 s")
            }
        }
    }
}

impl fmt::Debug for ConversionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ConversionError(\"{self}\")")
    }
}

impl core::error::Error for ConversionError {}
