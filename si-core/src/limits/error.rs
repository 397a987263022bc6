//! The error of a broken limit.

use super::bound::Bound;
use super::path::FieldPath;
use crate::any::AnyQuantity;
use crate::text::Formatted;
use core::fmt;
use si_values::buffer::Text;
use si_values::exact::Width;
use si_values::limits::{Count, Scale};
use si_values::tables::AnyKind;
use si_values::unit::Compound;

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
    path: FieldPath,
    value: Refused,
    broken: Broken,
}

/// The value that was refused. A count is kept as it is, so that integer code needs no floats.
#[derive(Clone, Copy)]
enum Refused {
    Float {
        value: f64,
        kind: AnyKind,
        width: Width,
    },
    Count {
        count: UnalignedCount,
        scale: &'static Scale<'static>,
    },
}

/// A count without the alignment of a `u128`, which would take the error past 128 bytes.
#[derive(Clone, Copy)]
struct UnalignedCount {
    negative: bool,
    size: [u8; size_of::<u128>()],
}

impl UnalignedCount {
    fn get(self) -> Count {
        Count::new(self.negative, u128::from_le_bytes(self.size))
    }
}

/// What the value does not keep.
#[derive(Clone, Copy)]
pub(crate) enum Broken {
    Bound(&'static Bound),
    /// It lies between two counts.
    Steps(&'static Steps),
}

/// The scale of a scaled integer, with the size of its step as messages print it.
#[derive(Clone, Copy)]
pub struct Steps {
    pub scale: Scale<'static>,
    pub text: &'static str,
}

impl LimitError {
    pub(crate) const fn of_float(
        value: f64,
        kind: AnyKind,
        width: Width,
        bound: &'static Bound,
    ) -> Self {
        Self {
            path: FieldPath::EMPTY,
            value: Refused::Float { value, kind, width },
            broken: Broken::Bound(bound),
        }
    }

    pub(crate) const fn of_count(
        count: Count,
        scale: &'static Scale<'static>,
        broken: Broken,
    ) -> Self {
        let count = UnalignedCount {
            negative: count.negative,
            size: count.size.to_le_bytes(),
        };
        Self {
            path: FieldPath::EMPTY,
            value: Refused::Count { count, scale },
            broken,
        }
    }

    /// The same error, as the type that has the value in this field reports it.
    pub(crate) fn in_field(mut self, name: &str) -> Self {
        self.path.prepend(name);
        self
    }

    /// The same error, as the list that has the value at this index reports it.
    pub(crate) fn at_index(self, index: usize) -> Self {
        const LONGEST: usize = "[18446744073709551615]".len();
        let index = Text::<LONGEST>::of(format_args!("[{index}]")).unwrap_or(Text::EMPTY);
        self.in_field(index.as_str())
    }

    /// The path to the field, such as `legs[1].height`. It is empty for a value in no field.
    #[must_use]
    pub fn field(&self) -> &str {
        self.path.as_str()
    }

    /// The value that was refused.
    pub fn value(&self) -> AnyQuantity {
        let value: f64 = match self.value {
            Refused::Float { value, .. } => value,
            Refused::Count { count, scale } => {
                scale.value(count.get()).round_saturating(Width::F64)
            }
        };
        AnyQuantity::exactly(value, self.kind())
    }

    /// The limit that it breaks, or `None` if it lies between two counts.
    #[must_use]
    pub fn limit(&self) -> Option<AnyQuantity> {
        match self.broken {
            Broken::Bound(bound) => Some(AnyQuantity::exactly(bound.value, self.kind())),
            Broken::Steps(_) => None,
        }
    }

    fn kind(&self) -> AnyKind {
        match self.value {
            Refused::Float { kind, .. } => kind,
            Refused::Count { scale, .. } => scale.kind,
        }
    }

    /// Prints the value in the unit of the limit.
    fn write_value(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unit: &Compound = match self.broken {
            Broken::Bound(bound) => &bound.unit.compound,
            Broken::Steps(steps) => &steps.scale.unit.compound,
        };
        match self.value {
            Refused::Float { value, kind, width } => {
                write!(f, "{}", Formatted::new(value, width, kind, Some(*unit)))
            }
            Refused::Count { count, scale } => write!(f, "{}", scale.display(count.get(), unit)),
        }
    }
}

impl fmt::Display for LimitError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.field().is_empty() {
            write!(f, "{}: ", self.field())?;
        }
        self.write_value(f)?;
        let is_nan: bool = matches!(self.value, Refused::Float { value, .. } if value.is_nan());
        match self.broken {
            Broken::Bound(Bound { text, .. }) if is_nan => {
                write!(f, " is no number, and so is outside the limit of {text}")
            }
            Broken::Bound(bound) => write!(f, " {bound}"),
            Broken::Steps(Steps { text, .. }) => {
                write!(f, " lies between two counts, which are {text} apart")
            }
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
