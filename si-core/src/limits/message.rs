//! What the error of a broken limit prints.

#[cfg(feature = "defmt")]
use super::bound::Bound;
use super::error::{Broken, LimitError, Refused};
use super::steps::Steps;
use crate::text::Formatted;
use core::fmt;
use si_values::tables::{AnyKind, KindId, KindRow};
#[cfg(feature = "defmt")]
use si_values::{exact::Width, unit::Compound};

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
    pub(crate) fn float(&self) -> Option<(f64, Width, &'static Compound)> {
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
    #[inline]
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

    #[inline]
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
#[inline]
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
    #[inline]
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
    #[inline]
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

impl core::error::Error for LimitError {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limits::Bound;
    use si_values::buffer::{Show, Text};
    use si_values::exact::Width;
    use si_values::limits::Relation;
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
