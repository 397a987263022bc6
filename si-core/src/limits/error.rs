//! The error of a broken limit.

use super::bound::Bound;
use super::capacity::Capacity;
use super::path::FieldPath;
use super::printer::Printer;
use crate::any::AnyQuantity;
use crate::text::Formatted;
use core::fmt;
use si_values::buffer::Text;
use si_values::exact::Width;
use si_values::limits::{Count, Relation, Scale};
use si_values::own::{Identity, Own};
use si_values::tables::{AnyKind, KindId, KindRow};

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
    ZeroDivisor,
    /// An end of an integer type. NaN is past neither.
    Capacity(&'static Capacity, Option<Relation>),
}

/// The scale of a scaled integer, with the size of its step as messages print it.
#[derive(Clone, Copy)]
pub struct Steps {
    pub scale: Scale<'static>,
    pub text: &'static str,
    pub own: Option<&'static Own>,
}

impl Steps {
    #[inline]
    pub(crate) const fn identity(&self) -> Identity {
        Identity {
            kind: self.scale.kind,
            own: self.own,
        }
    }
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
    pub fn limit(&self) -> Option<AnyQuantity> {
        if let Refused::Whole { limit, .. } = self.value {
            return Some(AnyQuantity::exactly(limit, self.identity()));
        }
        match self.broken {
            Broken::Bound(bound) => Some(AnyQuantity::exactly(bound.value, self.identity())),
            Broken::Steps(_) | Broken::ZeroDivisor | Broken::Capacity(..) => None,
        }
    }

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

    fn kind(&self) -> AnyKind {
        match self.value {
            Refused::Float { kind, .. } | Refused::Whole { kind, .. } | Refused::Result(kind) => {
                kind
            }
            Refused::Count { printer, .. } => printer.decimal.scale.kind,
        }
    }
}

/// The message, in three parts. A logger hands the float between the other two to its host.
impl LimitError {
    #[inline(always)]
    pub(crate) fn write_field(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.field().is_empty() {
            f.write_str(self.field())?;
            f.write_str(": ")?;
        }
        Ok(())
    }

    /// The refused float, in the unit of the limit.
    #[cfg(feature = "defmt")]
    pub(crate) fn float(&self) -> Option<(f64, Width, &'static si_values::unit::Compound)> {
        let (Refused::Float { value, kind, width }, Broken::Bound(Bound { unit, .. })) =
            (self.value, self.broken)
        else {
            return None;
        };
        let number: f64 = if kind.is_point() {
            unit.place_f64(value, true)
        } else {
            unit.scale_f64(value, true)
        };
        Some((number, width, &unit.compound))
    }

    /// The refused float, ready to print. The kind is not known here, so no row is searched for.
    fn display_float(&self) -> Option<Formatted> {
        match (self.value, self.broken) {
            (Refused::Float { value, kind, width }, Broken::Bound(bound)) => {
                let unit = Some(bound.unit.compound);
                let row: Option<&KindRow> = row_of_scale(kind);
                Some(Formatted::with_row(value, width, kind.into(), row, unit))
            }
            (Refused::Whole { value, .. }, Broken::Capacity(capacity, _)) => {
                Some(capacity.display(value))
            }
            _ => None,
        }
    }

    /// What stands for a float that is not printed.
    #[inline(always)]
    pub(crate) fn float_in_words(&self) -> &'static str {
        match self.value {
            Refused::Float { .. } | Refused::Whole { .. } => "the value",
            Refused::Count { .. } | Refused::Result(_) => "",
        }
    }

    fn write_without_float(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_field(f)?;
        f.write_str(self.float_in_words())?;
        self.write_words(f)
    }

    /// All that follows the field and any float.
    #[inline(always)]
    pub(crate) fn write_words(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut is_nan = false;
        match self.value {
            // Comparing the bits links no routine for floats.
            Refused::Float { value, .. } => {
                is_nan = value.abs().to_bits() > f64::INFINITY.to_bits()
            }
            Refused::Count { count, printer } => printer.write(count.get(), f)?,
            Refused::Result(_) => f.write_str("the result")?,
            Refused::Whole { .. } => {}
        }
        match self.broken {
            Broken::Bound(bound) => {
                if is_nan {
                    f.write_str(" is no number, and so is outside the limit of ")?;
                    f.write_str(bound.text)?;
                } else {
                    write!(f, " {bound}")?;
                }
                f.write_str(self.kind().suffix())
            }
            Broken::Steps(Steps { text, .. }) => {
                write!(f, " lies between two counts, which are {text} apart")
            }
            Broken::ZeroDivisor => f.write_str(" has no value, since the divisor is zero"),
            Broken::Capacity(capacity, end) => capacity.write_breach(end, f),
        }
    }
}

/// The row of a kind whose units have zeros of their own. Only in such a unit can a decimal be so
/// long that a multiple from the row stands in for it.
fn row_of_scale(kind: AnyKind) -> Option<&'static KindRow> {
    const fn with_row(id: KindId) -> (KindId, Option<&'static KindRow>) {
        (id, AnyKind::named(id).row())
    }
    const SCALES: [(KindId, Option<&KindRow>); 4] = [
        with_row(KindId::TEMPERATURE),
        with_row(KindId::POWER_LEVEL),
        with_row(KindId::VOLTAGE_LEVEL),
        with_row(KindId::SOUND_PRESSURE_LEVEL),
    ];
    SCALES.iter().find(|(id, _)| *id == kind.id)?.1
}

impl fmt::Display for LimitError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_field(f)?;
        if let Some(float) = self.display_float() {
            // The flags of this formatter are not meant for the value.
            write!(f, "{float}")?;
        }
        self.write_words(f)
    }
}

/// Prints the message. On bare metal it says "the value" for a float, so that `unwrap` links no
/// printer of floats.
impl fmt::Debug for LimitError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("LimitError(\"")?;
        if cfg!(target_os = "none") {
            self.write_without_float(f)?;
        } else {
            fmt::Display::fmt(self, f)?;
        }
        f.write_str("\")")
    }
}

impl PartialEq for LimitError {
    fn eq(&self, other: &Self) -> bool {
        let has_same_value: bool = match (self.broken, other.broken) {
            (Broken::ZeroDivisor, Broken::ZeroDivisor) => self.kind() == other.kind(),
            _ => self.value() == other.value(),
        };
        self.path == other.path && has_same_value && self.limit() == other.limit()
    }
}

impl core::error::Error for LimitError {}

#[cfg(test)]
mod tests {
    use super::*;
    use si_values::buffer::Show;
    use si_values::unit::{Compound, RawUnit};

    #[test]
    fn bare_metal_names_the_field_and_the_limit() {
        static BOUND: Bound = Bound {
            relation: Relation::Max,
            value: 1.0,
            unit: &RawUnit {
                compound: Compound::ONE,
                scale: 1.0,
                divides: false,
                zero: 0.0,
            },
            text: "1",
            own: None,
        };
        let ratio = AnyKind::named(KindId::RATIO);
        let error = LimitError::of_float(2.0, ratio, Width::F32, &BOUND).in_field("duty");
        let text = Text::<80>::of(Show(|f| error.write_without_float(f))).unwrap();
        assert_eq!(text.as_str(), "duty: the value is above the maximum of 1");
    }
}
