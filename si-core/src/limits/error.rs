//! The error of a broken limit.

use super::bound::Bound;
use super::capacity::Capacity;
use super::path::FieldPath;
use super::printer::Printer;
use super::steps::Steps;
use crate::any::AnyQuantity;
use si_values::buffer::Text;
use si_values::exact::Width;
use si_values::limits::{Count, Relation};
use si_values::own::{Identity, Own};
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
    path: FieldPath,
    pub(super) value: Refused,
    pub(super) broken: Broken,
}

/// The value that was refused. A count is kept as it is, so that integer code needs no floats.
#[derive(Clone, Copy)]
pub(super) enum Refused {
    Float {
        value: f64,
        kind: AnyKind,
        width: Width,
    },
    Count {
        count: UnalignedCount,
        printer: &'static Printer,
    },
    /// That of a calculation, which no integer holds or which has no value.
    Result(AnyKind),
    /// A float whose whole number of a unit does not fit an integer, and the last one that does.
    Whole {
        value: f64,
        limit: f64,
        kind: AnyKind,
    },
}

/// A count without the alignment of a `u128`, which would take the error past 128 bytes.
#[derive(Clone, Copy)]
pub(super) struct UnalignedCount {
    negative: bool,
    size: [u8; size_of::<u128>()],
}

impl UnalignedCount {
    #[inline]
    pub(super) fn get(self) -> Count {
        Count::new(self.negative, u128::from_le_bytes(self.size))
    }
}

/// What the value does not keep.
#[derive(Clone, Copy)]
pub(crate) enum Broken {
    Bound(&'static Bound),
    /// It lies between two counts.
    Steps(&'static Steps),
    ZeroDivisor,
    /// An end of an integer type. NaN is past neither.
    Capacity(&'static Capacity, Option<Relation>),
}

impl LimitError {
    #[inline(always)]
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

    /// The printer is for the unit of what is broken.
    #[inline(always)]
    pub(crate) const fn of_count(count: Count, printer: &'static Printer, broken: Broken) -> Self {
        let count = UnalignedCount {
            negative: count.negative,
            size: count.size.to_le_bytes(),
        };
        Self {
            path: FieldPath::EMPTY,
            value: Refused::Count { count, printer },
            broken,
        }
    }

    #[inline(always)]
    pub(crate) const fn of_result(kind: AnyKind, broken: Broken) -> Self {
        Self {
            path: FieldPath::EMPTY,
            value: Refused::Result(kind),
            broken,
        }
    }

    #[inline(always)]
    pub(crate) const fn of_whole(
        value: f64,
        limit: f64,
        end: Option<Relation>,
        capacity: &'static Capacity,
    ) -> Self {
        let kind: AnyKind = capacity.identity.kind;
        Self {
            path: FieldPath::EMPTY,
            value: Refused::Whole { value, limit, kind },
            broken: Broken::Capacity(capacity, end),
        }
    }

    /// The same error, as the type that has the value in this field reports it.
    #[inline]
    pub(crate) fn in_field(mut self, name: &str) -> Self {
        self.path.prepend(name);
        self
    }

    /// The same error, as the list that has the value at this index reports it.
    #[inline]
    pub(crate) fn at_index(self, index: usize) -> Self {
        const LONGEST: usize = "[18446744073709551615]".len();
        let index = Text::<LONGEST>::of(format_args!("[{index}]")).unwrap_or(Text::EMPTY);
        self.in_field(index.as_str())
    }

    /// The path to the field, such as `legs[1].height`. It is empty for a value in no field.
    #[must_use]
    #[inline]
    pub fn field(&self) -> &str {
        self.path.as_str()
    }

    /// The value that was refused.
    #[inline]
    pub fn value(&self) -> AnyQuantity {
        let value: f64 = match self.value {
            Refused::Float { value, .. } | Refused::Whole { value, .. } => value,
            Refused::Count { count, printer } => {
                let exact = printer.decimal.scale.value(count.get());
                exact.round_saturating(Width::F64)
            }
            Refused::Result(_) => match self.broken {
                Broken::Bound(bound) if bound.relation.is_lower() => f64::NEG_INFINITY,
                Broken::Bound(_) => f64::INFINITY,
                Broken::Steps(_) | Broken::ZeroDivisor | Broken::Capacity(..) => f64::NAN,
            },
        };
        AnyQuantity::exactly(value, self.identity())
    }

    /// The limit that it breaks, or `None` if it lies between two counts or divides by zero.
    #[must_use]
    #[inline]
    pub fn limit(&self) -> Option<AnyQuantity> {
        if let Refused::Whole { limit, .. } = self.value {
            return Some(AnyQuantity::exactly(limit, self.identity()));
        }
        match self.broken {
            Broken::Bound(bound) => Some(AnyQuantity::exactly(bound.value, self.identity())),
            Broken::Steps(_) | Broken::ZeroDivisor | Broken::Capacity(..) => None,
        }
    }

    #[inline]
    fn identity(&self) -> Identity {
        let own: Option<&Own> = match self.broken {
            Broken::Bound(bound) => bound.own,
            Broken::Steps(steps) => steps.own,
            Broken::Capacity(capacity, _) => capacity.identity.own,
            Broken::ZeroDivisor => None,
        };
        Identity {
            kind: self.kind(),
            own,
        }
    }

    #[inline]
    pub(super) fn kind(&self) -> AnyKind {
        match self.value {
            Refused::Float { kind, .. } | Refused::Whole { kind, .. } | Refused::Result(kind) => {
                kind
            }
            Refused::Count { printer, .. } => printer.decimal.scale.kind,
        }
    }
}

impl PartialEq for LimitError {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let has_same_value: bool = match (self.broken, other.broken) {
            (Broken::ZeroDivisor, Broken::ZeroDivisor) => self.kind() == other.kind(),
            _ => self.value() == other.value(),
        };
        self.path == other.path && has_same_value && self.limit() == other.limit()
    }
}
