//! What is printed, and in which unit.

use crate::exact::Digits;
use crate::spread::Spread;
use crate::unit::Compound;
use crate::write::amount::Amount;
use crate::write::multiple::multiple;
use crate::write::number::Notation;
use crate::write::style::Style;

/// A value with its spread, and how they are written.
#[derive(Clone, Copy)]
pub struct WithSpread {
    pub value: Amount,
    pub spread: Spread,
    /// `None` if the value chooses it.
    pub unit: Option<Compound>,
    pub style: Style,
    pub options: SpreadStyle,
}

/// The options that a plain value does not have.
#[derive(Clone, Copy, Default)]
pub struct SpreadStyle {
    /// The k that an uncertainty is printed with, after ± and not in parentheses.
    pub coverage_factor: Option<f64>,
    /// Whether an uncertainty keeps all its digits.
    pub every_digit: bool,
    pub everyday: bool,
    /// Whether the unit is left out.
    pub bare: bool,
}

/// A unit, and the power of ten that takes digits there from the coherent one.
pub(super) struct Multiple {
    pub unit: Compound,
    pub shift: i32,
}

impl WithSpread {
    /// The unit that was asked for, by name or as the everyday one for a value of this size.
    #[inline]
    pub(super) fn asked_unit(&self, size: f64) -> Option<Compound> {
        match self.unit {
            None if self.options.everyday => self.value.with_value(size).everyday_unit(),
            unit => unit,
        }
    }

    /// The automatic multiple for a size in the coherent unit.
    #[inline]
    pub(super) fn multiple_for(&self, size: &Digits) -> Multiple {
        match self.value.row {
            Some(row) if self.style.number.notation != Notation::Exponent => {
                let listed = multiple(row, size);
                Multiple {
                    unit: Compound::of(listed.terms),
                    shift: -i32::from(listed.ten),
                }
            }
            row => Multiple {
                unit: Compound::coherent_of(row, self.value.kind),
                shift: 0,
            },
        }
    }
}
