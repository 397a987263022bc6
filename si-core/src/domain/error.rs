//! The error of a broken limit.

use super::{Bound, Count, Scaled, Shape};
use crate::{AnyQuantity, Formatted};
use core::fmt;
use si_values::buffer::Text;
use si_values::exact::Width;
use si_values::tables::AnyKind;

/// A value that breaks a declared limit, or that no count of a scaled integer stands for.
///
/// It prints the field, the value and the limit, in the unit that the limit was written in.
///
/// ```
/// use si::prelude::*;
///
/// #[derive(Quantities)]
/// struct Boiler {
///     #[quantity(max = 16 bar)]
///     pressure: Pressure,
/// }
///
/// let error = Boiler { pressure: si!(1.7 MPa) }.validate().unwrap_err();
/// assert_eq!(error.to_string(), "pressure: 17 bar is above the maximum of 16 bar");
/// ```
#[derive(Clone)]
pub struct LimitError {
    /// Sized to keep the error under 128 bytes.
    path: Text<70>,
    value: Culprit,
    limit: Limit,
}

/// A count is kept as it is, so that integer code needs no floats.
#[derive(Clone, Copy)]
enum Culprit {
    Float(f64, Width, AnyKind),
    Count(&'static Scaled, bool, [u8; 16]),
}

#[derive(Clone, Copy)]
pub(super) enum Limit {
    Bound(&'static Bound),
    /// The value lies between two counts of this type.
    Step(&'static Scaled),
}

impl LimitError {
    pub(super) const fn of_float(value: f64, shape: &Shape, bound: &'static Bound) -> Self {
        Self {
            path: Text::EMPTY,
            value: Culprit::Float(value, shape.width, shape.kind),
            limit: Limit::Bound(bound),
        }
    }

    pub(super) const fn of_count(count: Count, scaled: &'static Scaled, limit: Limit) -> Self {
        Self {
            path: Text::EMPTY,
            value: Culprit::Count(scaled, count.negative, count.size.to_le_bytes()),
            limit,
        }
    }

    /// Puts the name of a field, or an index in brackets, before the path. A path too long to keep loses its start.
    #[doc(hidden)]
    #[must_use]
    pub fn __within(mut self, outer: &str) -> Self {
        let inner = self.path;
        let (inner, dot) = (
            inner.as_str(),
            if inner.len() == 0 || inner.as_str().starts_with('[') {
                ""
            } else {
                "."
            },
        );
        if !inner.starts_with('…') && !outer.is_empty() {
            let room: usize = 67_usize.saturating_sub(inner.len() + dot.len());
            let start = (outer.len().saturating_sub(room)..=outer.len())
                .find(|&at| outer.is_char_boundary(at))
                .unwrap_or(0);
            let (head, tail) = if start == 0 {
                ("", outer)
            } else {
                ("…", &outer[start..])
            };
            self.path = Text::concat(&[head, tail, if tail.is_empty() { "" } else { dot }, inner]);
        }
        self
    }

    pub(crate) fn at_index(self, index: usize) -> Self {
        self.__within(
            Text::<24>::of(format_args!("[{index}]"))
                .unwrap_or(Text::EMPTY)
                .as_str(),
        )
    }

    /// The path to the field, such as `legs[1].height`. It is empty for a value that is in no field.
    #[must_use]
    pub fn field(&self) -> &str {
        self.path.as_str()
    }

    /// The value that was refused.
    pub fn value(&self) -> AnyQuantity {
        match self.value {
            Culprit::Float(value, _, kind) => AnyQuantity::exactly(value, kind),
            Culprit::Count(scaled, negative, size) => AnyQuantity::exactly(
                scaled.to_float(Count::new(negative, u128::from_le_bytes(size)), Width::F64),
                scaled.kind,
            ),
        }
    }

    /// The limit that it breaks, or `None` if it lies between two counts.
    #[must_use]
    pub fn limit(&self) -> Option<AnyQuantity> {
        let (Culprit::Float(_, _, kind) | Culprit::Count(&Scaled { kind, .. }, ..)) = self.value;
        match self.limit {
            Limit::Bound(bound) => Some(AnyQuantity::exactly(bound.value, kind)),
            Limit::Step(_) => None,
        }
    }
}

impl fmt::Display for LimitError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.field().is_empty() {
            write!(f, "{}: ", self.field())?;
        }
        let (Limit::Bound(&Bound { unit, .. }) | Limit::Step(&Scaled { unit, .. })) = self.limit;
        match self.value {
            Culprit::Float(value, width, kind) => {
                write!(
                    f,
                    "{}",
                    Formatted::new(value, width, kind, Some(unit.compound))
                )
            }
            Culprit::Count(scaled, negative, size) => {
                write!(
                    f,
                    "{}",
                    scaled.display(
                        Count::new(negative, u128::from_le_bytes(size)),
                        &unit.compound
                    )
                )
            }
        }?;
        match (self.limit, self.value) {
            (Limit::Bound(bound), Culprit::Float(value, ..)) if value.is_nan() => {
                write!(
                    f,
                    " is no number, and so is outside the limit of {}",
                    bound.text
                )
            }
            (Limit::Bound(bound), _) => write!(f, " {bound}"),
            (Limit::Step(scaled), _) => write!(
                f,
                " lies between two counts, which are {} apart",
                scaled.step_text
            ),
        }
    }
}

impl fmt::Debug for LimitError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "LimitError(\"{self}\")")
    }
}

impl PartialEq for LimitError {
    fn eq(&self, other: &Self) -> bool {
        self.path == other.path && self.value() == other.value() && self.limit() == other.limit()
    }
}

impl core::error::Error for LimitError {}
