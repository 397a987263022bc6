//! The rule of a scaled integer: `value = count × step + offset`, in a unit.

use super::count::Count;
use crate::buffer::Show;
use crate::exact::{Digits, Exact, Expansion, Parts, Rounding, Width};
use crate::tables::AnyKind;
use crate::unit::{Compound, RawUnit};
use crate::write::{Style, print_digits};
use core::fmt;

/// The fewest digits of a decimal that never ends. They tell any two `f64` apart.
const LEAST_DIGITS: i32 = 17;
/// How many digits of the step such a decimal shows.
const DIGITS_OF_STEP: i32 = 4;

/// How many digits a decimal that never ends is rounded to, given its point and that of the step.
#[inline]
pub(crate) fn kept_digits(point: i32, step_point: i32) -> i32 {
    (point - step_point + DIGITS_OF_STEP).max(LEAST_DIGITS)
}

/// What the counts of a scaled integer stand for.
#[derive(Clone, Copy)]
pub struct Scale<'a> {
    pub kind: AnyKind,
    pub unit: &'a RawUnit,
    /// In `unit`, and never zero.
    pub step: Parts<'a>,
    /// In `unit`.
    pub offset: Parts<'a>,
}

impl Scale<'_> {
    /// The step in the coherent unit.
    #[inline]
    pub const fn coherent_step(&self) -> Exact {
        let mut step = Exact::from_parts(&self.step);
        self.unit.compound.scale(&mut step, 1);
        step
    }

    /// The value of a count in the declared unit.
    pub const fn declared_value(&self, count: Count) -> Exact {
        let mut value = Exact::from_parts(&self.step);
        value.multiply_by_whole(count.size);
        value.negative ^= count.negative;
        value.increase_by(&Exact::from_parts(&self.offset));
        value.negative = value.is_below_zero();
        value
    }

    /// The value of a count in the coherent unit.
    pub const fn value(&self, count: Count) -> Exact {
        let mut value: Exact = self.declared_value(count);
        self.unit.compound.convert_from(&mut value, self.kind);
        value
    }

    /// Takes a value from the coherent unit to counts, which need not be whole.
    pub const fn to_counts(&self, value: &mut Exact) {
        self.unit.compound.convert_to(value, self.kind);
        value.decrease_by(&Exact::from_parts(&self.offset));
        value.divide(&Exact::from_parts(&self.step));
    }

    /// Whether two counts may share a float near `number`, which is finite and in `unit`.
    #[inline]
    pub fn is_blurred_by(&self, number: f64, width: Width, unit: &Compound) -> bool {
        let mut step: Exact = self.coherent_step();
        unit.scale(&mut step, -1);
        step.negative = false;
        step.compare(&width.spacing(number)).is_le()
    }

    /// The digits of a count in `unit`. Where they never end, as for a step of 3.3/4095, there are
    /// enough to tell the count from its neighbours.
    #[inline]
    pub fn digits(&self, count: Count, unit: &Compound) -> Digits {
        let mut value: Exact = self.declared_value(count);
        let mut step = Exact::from_parts(&self.step);
        // The way through the coherent unit would leave the root of a unit such as √mm behind.
        if !unit.is_equivalent(&self.unit.compound, self.kind) {
            value = self.value(count);
            unit.convert_to(&mut value, self.kind);
            step = self.coherent_step();
            unit.scale(&mut step, -1);
        }
        let Expansion {
            mut digits,
            is_complete,
        } = value.expansion();
        if !is_complete {
            let step_digits: Digits = step.expansion().digits;
            let kept: i32 = kept_digits(digits.point, step_digits.point);
            digits.round(kept, Rounding::TiesToEven);
        }
        digits
    }

    /// Prints the value of a count in `unit`.
    #[inline]
    pub fn display<'a>(&'a self, count: Count, unit: &'a Compound) -> impl fmt::Display + 'a {
        Show(move |f| print_digits(self.digits(count, unit), unit, Style::default(), f))
    }

    /// Prints a step or an end of the range, which is given in the declared unit.
    pub fn describe(&self, value: &Exact) -> impl fmt::Display + '_ {
        let Expansion {
            mut digits,
            is_complete,
        } = value.expansion();
        if !is_complete {
            digits.round(LEAST_DIGITS, Rounding::TiesToEven);
        }
        Show(move |f| print_digits(digits, &self.unit.compound, Style::default(), f))
    }
}
