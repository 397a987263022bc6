//! A float of some kind, and its digits in a unit.

use crate::exact::{Digits, Exact, Rounding, ShortScale, Width, shortest, shortest_in_words};
use crate::tables::{AnyKind, KindRow};
use crate::unit::Compound;

/// So many digits tell any two `f64` apart.
const ENOUGH_DIGITS: i32 = 17;

/// A value in the coherent unit, with all that printing must know of its type.
///
/// A type knows its row and its width, so that printing it links no other.
#[derive(Clone, Copy)]
pub struct Amount {
    pub(super) value: f64,
    pub(super) width: Width,
    pub kind: AnyKind,
    pub(super) row: Option<&'static KindRow>,
}

/// The decimal that gives a value back would be very long, as for 10⁻³⁰ K in °C.
#[derive(Clone, Copy)]
pub struct TooLong {
    /// Its first 17 digits.
    pub leading: Digits,
}

impl Amount {
    /// `row` is that of `kind`.
    #[inline]
    pub const fn new(
        value: f64,
        width: Width,
        kind: AnyKind,
        row: Option<&'static KindRow>,
    ) -> Self {
        Self {
            value,
            width,
            kind,
            row,
        }
    }

    /// Another value of the same type.
    #[inline]
    pub(super) const fn with_value(self, value: f64) -> Self {
        Self { value, ..self }
    }

    /// A difference between two values of its type.
    #[inline]
    pub(super) fn difference(self, value: f64) -> Self {
        let kind: AnyKind = self.kind.of_differences();
        Self::new(value, self.width, kind, kind.row())
    }

    /// The shortest decimal that gives a finite value in the coherent unit.
    #[inline]
    pub(super) fn digits(&self) -> Digits {
        Digits::of_float(self.value, self.width)
    }

    /// The shortest decimal that gives a finite value in a unit.
    #[inline]
    pub(super) fn shortest_in(&self, unit: &Compound) -> Result<Digits, TooLong> {
        match self.shortest_in_short_unit(unit) {
            Some(digits) => Ok(digits),
            None => self.shortest_in_any_unit(unit),
        }
    }

    /// The shortest digits or, where they are too long, the leading ones.
    #[inline]
    pub(super) fn digits_in(&self, unit: &Compound) -> Digits {
        match self.shortest_in(unit) {
            Ok(digits) => digits,
            Err(too_long) => too_long.leading,
        }
    }

    #[inline]
    fn shortest_in_short_unit(&self, unit: &Compound) -> Option<Digits> {
        let scale: ShortScale = short_scale(unit, self.kind)?;
        let is_power_of_ten = scale.up == 1 && scale.down == 1 && scale.zero_numerator == 0;
        if !is_power_of_ten {
            return shortest_in_words(self.value, self.width, &scale);
        }
        let mut digits: Digits = self.digits();
        digits.shift(-scale.ten);
        Some(digits)
    }

    /// It is never inlined, so that only a long factor takes the long numbers' room on the stack.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    fn shortest_in_any_unit(&self, unit: &Compound) -> Result<Digits, TooLong> {
        let convert = |number: &mut Exact| unit.convert_to(number, self.kind);
        shortest(self.value, self.width, &convert).map_err(|mut leading| {
            leading.round(ENOUGH_DIGITS, Rounding::TiesToEven);
            TooLong { leading }
        })
    }
}

#[inline]
fn short_scale(unit: &Compound, kind: AnyKind) -> Option<ShortScale> {
    let factor = unit.short_factor().filter(|factor| factor.pi == 0)?;
    let mut scale = ShortScale {
        up: factor.up,
        down: factor.down,
        ten: factor.ten()?,
        zero_numerator: 0,
        zero_denominator: 1,
    };
    if let Some(zero) = unit.zero().filter(|_| kind.is_point()) {
        scale.zero_numerator = zero.numerator.try_into().ok()?;
        scale.zero_denominator = zero.denominator.try_into().ok()?;
    }
    Some(scale)
}

/// The shortest decimal that gives a finite value in a unit.
#[inline]
pub fn digits_in(
    value: f64,
    width: Width,
    kind: AnyKind,
    unit: &Compound,
) -> Result<Digits, TooLong> {
    Amount::new(value, width, kind, None).shortest_in(unit)
}

/// The float nearest to the number that is printed in a unit.
#[inline]
pub fn exact_value_in(value: f64, width: Width, kind: AnyKind, unit: &Compound) -> f64 {
    if !value.is_finite() {
        return value;
    }
    Amount::new(value, width, kind, None)
        .digits_in(unit)
        .to_float(width)
}
