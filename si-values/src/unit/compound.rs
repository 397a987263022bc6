//! A unit as it is written, and its exact factor.

use super::ShortFactor;
use crate::exact::Exact;
use crate::tables::{AnyKind, BASE_UNITS, Dimension, Factor, KindRow, Term, Zero};

/// The most symbols in one unit.
pub const MAX_SYMBOLS: usize = 12;

const ONE: Factor = Factor {
    numerator: 1,
    denominator: 1,
    ten: 0,
    pi: 0,
    ln10: 0,
};

/// A product of powers of symbols.
#[derive(Clone, Copy)]
pub struct Compound {
    terms: [Term; MAX_SYMBOLS],
    len: u8,
    /// The 100 of `l/(100 km)`.
    pub divisor: u32,
    /// Whether it was written without a solidus.
    pub negative_powers: bool,
    /// Whether a turn counts as 1 and not as 2π, as for `rpm` as a frequency.
    pub counts_turns: bool,
}

impl Compound {
    pub const ONE: Self = Self {
        terms: [BASE_UNITS[0]; MAX_SYMBOLS],
        len: 0,
        divisor: 1,
        negative_powers: false,
        counts_turns: false,
    };

    pub const fn new(
        terms: &[Term],
        divisor: u32,
        negative_powers: bool,
        counts_turns: bool,
    ) -> Self {
        Self {
            divisor,
            negative_powers,
            counts_turns,
            ..Self::of(terms)
        }
    }

    pub const fn of(terms: &[Term]) -> Self {
        let mut unit = Self::ONE;
        while (unit.len as usize) < terms.len() && unit.append(terms[unit.len as usize]) {}
        unit
    }

    /// The coherent unit of a dimension, in the order of ISO 31-0, 2.3.2.2.
    pub fn base_units(dimension: Dimension) -> Self {
        let mut unit = Self::ONE;
        for axis in [1, 0, 2, 3, 4, 5, 6] {
            if dimension.0[axis] != 0 {
                unit.append(BASE_UNITS[axis].with_exponent(dimension.0[axis]));
            }
        }
        unit
    }

    pub fn coherent(kind: AnyKind) -> Self {
        Self::coherent_of(kind.row(), kind.dimension)
    }

    pub fn coherent_of(row: Option<&KindRow>, dimension: Dimension) -> Self {
        match row {
            Some(row) => Self::of(row.listed[usize::from(row.coherent)].terms),
            None => Self::base_units(dimension),
        }
    }

    #[inline]
    pub const fn terms(&self) -> &[Term] {
        self.terms.split_at(self.len as usize).0
    }

    /// Adds a term at the end, if there is room.
    #[inline]
    pub const fn append(&mut self, term: Term) -> bool {
        let has_room = (self.len as usize) < MAX_SYMBOLS;
        if has_room {
            self.terms[self.len as usize] = term;
            self.len += 1;
        }
        has_room
    }

    /// The same unit with repeated symbols gathered, so that `m/s/s` is `m/s²`.
    pub fn gathered(&self) -> Self {
        let mut unit = Self { len: 0, ..*self };
        for term in self.terms() {
            let joins = |earlier: &&mut Term| {
                earlier.has_symbol_of(term)
                    && (earlier.sixths < 0) == (term.sixths < 0)
                    && earlier.sixths.unsigned_abs() + term.sixths.unsigned_abs() <= 72
            };
            match unit.terms[..usize::from(unit.len)].iter_mut().find(joins) {
                Some(earlier) => earlier.sixths += term.sixths,
                None => drop(unit.append(*term)),
            }
        }
        unit
    }

    /// The zero of the scale, if the unit is a scale's symbol alone.
    #[inline]
    pub const fn zero(&self) -> Option<&'static Zero> {
        match self.terms() {
            [Term { row, sixths: 6, .. }] if self.divisor == 1 => row.zero,
            _ => None,
        }
    }

    /// Whether a value of `kind` in this unit needs a zero added.
    #[inline]
    pub const fn shifts(&self, kind: AnyKind) -> bool {
        kind.is_point() && matches!(self.zero(), Some(zero) if zero.numerator != 0)
    }

    /// Multiplies by the factor, to the power `sign`.
    pub const fn scale(&self, number: &mut Exact, sign: i32) {
        let mut terms = self.terms();
        while let [term, rest @ ..] = terms {
            let factor = Factor {
                ten: term.row.factor.ten + term.prefix().ten as i16,
                ..term.row.factor
            };
            number.multiply(&factor, term.prefix().two as i32, sign * term.sixths as i32);
            terms = rest;
        }
        number.multiply(
            &Factor {
                numerator: self.divisor as u128,
                ..ONE
            },
            0,
            -6 * sign,
        );
        if self.counts_turns {
            number.multiply(
                &Factor {
                    numerator: 2,
                    pi: 1,
                    ..ONE
                },
                0,
                -6 * sign,
            );
        }
    }

    const fn shift(&self, number: &mut Exact, kind: AnyKind, back: bool) {
        if let (true, Some(zero)) = (kind.is_point(), self.zero()) {
            number.add(&Exact::fraction(zero.numerator, zero.denominator), back);
        }
    }

    /// Takes a value of `kind` from this unit to the coherent one.
    pub const fn convert_from(&self, number: &mut Exact, kind: AnyKind) {
        self.scale(number, 1);
        self.shift(number, kind, false);
    }

    /// Takes a value of `kind` from the coherent unit to this one.
    pub const fn convert_to(&self, number: &mut Exact, kind: AnyKind) {
        self.shift(number, kind, true);
        self.scale(number, -1);
    }

    pub const fn factor(&self) -> Exact {
        let mut factor = Exact::whole(false, 1);
        self.scale(&mut factor, 1);
        factor
    }

    /// The factor, if it is a short fraction.
    #[inline]
    pub fn short_factor(&self) -> Option<ShortFactor> {
        let mut factor = ShortFactor {
            down: self.divisor.into(),
            ..ShortFactor::ONE
        };
        self.terms()
            .iter()
            .try_for_each(|term| factor.multiply(term))?;
        if self.counts_turns {
            (factor.down, factor.pi) = (factor.down.checked_mul(2)?, factor.pi - 1);
        }
        Some(factor)
    }

    /// Whether the two give every value of `kind` the same number.
    pub fn is_equivalent(&self, other: &Self, kind: AnyKind) -> bool {
        let zero = |unit: &Self| {
            unit.zero()
                .filter(|_| unit.shifts(kind))
                .map(|zero| (zero.numerator, zero.denominator))
        };
        zero(self) == zero(other) && self.factor().compare(&other.factor()).is_eq()
    }
}
