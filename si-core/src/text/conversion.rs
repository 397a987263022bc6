//! The message of a [`ConversionError`].

use super::formatted::Formatted;
use crate::any::{ConversionError, Reason};
use core::fmt;
use si_values::exact::Width;
use si_values::tables::{AnyKind, KindId};

impl fmt::Display for ConversionError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.reason() {
            Reason::WrongKind { found, wanted } => write!(f, "expected {wanted}, found {found}"),
            Reason::WrongUnit { unit, wanted } => {
                write!(f, "expected a unit of {wanted}, found one of {unit}")
            }
            Reason::Operation { verb, left, right } => {
                write!(f, "cannot {verb} {left} and {right}")?;
                if left.kind.is_temperature() || right.kind.is_temperature() {
                    f.write_str(", since a temperature is a point on a scale and no interval")?;
                } else if left.is_point() && right.is_point() && left != right {
                    f.write_str(", which are points of different origins")?;
                }
                Ok(())
            }
            Reason::NoDuration(seconds, width) => {
                let time = Formatted::new(seconds, width, AnyKind::named(KindId::TIME), None);
                write!(f, "{time}{}", self.words())
            }
            Reason::PointOrInterval
            | Reason::ScaleForInterval
            | Reason::BelowAbsoluteZero
            | Reason::ExponentRange
            | Reason::FloatRange(_) => f.write_str(self.words()),
        }
    }
}

impl ConversionError {
    /// The message without any float or name of a kind, so that a logger links no printer and no table.
    #[inline]
    pub(crate) fn words(&self) -> &'static str {
        match self.reason() {
            Reason::WrongKind { .. } => "the value is of another kind",
            Reason::WrongUnit { .. } => "the unit is of another kind",
            Reason::Operation { .. } => "the kinds of the two values do not allow the operation",
            Reason::PointOrInterval => {
                "a value in kelvins may be a temperature or an interval, and the two differ in °C \
                 and °F; convert it to `Temperature` or `TemperatureInterval` first"
            }
            Reason::ScaleForInterval => {
                "a temperature interval has no place on a scale such as °C; use K"
            }
            Reason::BelowAbsoluteZero => "the temperature is below absolute zero",
            Reason::ExponentRange => "an exponent of the result's dimension is outside -12 to 12",
            Reason::FloatRange(Width::F32) => "the value is too large or too small for an f32",
            Reason::FloatRange(Width::F64) => "the value is too large or too small for an f64",
            Reason::NoDuration(..) => {
                " is no `Duration`, which is finite, not negative, and below 2^64 s"
            }
        }
    }
}

impl fmt::Debug for ConversionError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ConversionError(\"{self}\")")
    }
}

impl core::error::Error for ConversionError {}
