//! The error of conversions and of arithmetic at run time. Its message is in `text/conversion.rs`.

use si_values::exact::Width;
use si_values::own::Identity;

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
        found: Identity,
        wanted: Identity,
    },
    WrongUnit {
        unit: Identity,
        wanted: Identity,
    },
    /// Arithmetic that the types would not allow.
    Operation {
        verb: &'static str,
        left: Identity,
        right: Identity,
    },
    PointOrInterval,
    ScaleForInterval,
    BelowAbsoluteZero,
    ExponentRange,
    FloatRange(Width),
    /// So many seconds, from a float of this width.
    NoDuration(f64, Width),
}

impl ConversionError {
    #[inline]
    pub(crate) fn reason(&self) -> Reason {
        self.0
    }
}

impl From<Reason> for ConversionError {
    #[inline]
    fn from(reason: Reason) -> Self {
        Self(reason)
    }
}
