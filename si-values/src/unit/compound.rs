//! A unit as it is written.

use crate::tables::{AnyKind, BASE_UNITS, Dimension, KindRow, MAX_SIXTHS, Term, Zero, mark::Marks};

/// The most symbols in one unit.
pub const MAX_SYMBOLS: usize = 12;

/// The order of the base units in a product, kg·m·s·A·K·mol·cd (ISO 31-0, 2.3.2.2).
const BASE_ORDER: [usize; 7] = [1, 0, 2, 3, 4, 5, 6];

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
        terms: [Term::METRE; MAX_SYMBOLS],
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

    /// The product of as many of the terms as there is room for.
    pub const fn of(mut terms: &[Term]) -> Self {
        let mut unit = Self::ONE;
        while let [term, rest @ ..] = terms {
            unit.append(*term);
            terms = rest;
        }
        unit
    }

    pub fn base_units(dimension: Dimension) -> Self {
        let mut unit = Self::ONE;
        for axis in BASE_ORDER {
            let sixths: i8 = dimension.0[axis];
            if sixths != 0 {
                unit.append(BASE_UNITS[axis].with_exponent(sixths));
            }
        }
        unit
    }

    pub fn coherent(kind: AnyKind) -> Self {
        Self::coherent_of(kind.row(), kind)
    }

    /// The same for a kind whose row is known, which links no other.
    pub fn coherent_of(row: Option<&KindRow>, kind: AnyKind) -> Self {
        if let Some(row) = row {
            return Self::of(row.listed[usize::from(row.coherent)].terms);
        }
        let mut unit = Self::base_units(kind.dimension);
        if kind.has_no_twin() {
            unit.append(Term::RADIAN.with_exponent(kind.radians));
        }
        unit
    }

    #[inline]
    pub const fn terms(&self) -> &[Term] {
        self.terms.split_at(self.len as usize).0
    }

    /// Adds a term at the end, and tells whether there was room.
    #[inline]
    pub const fn append(&mut self, term: Term) -> bool {
        let has_room: bool = (self.len as usize) < MAX_SYMBOLS;
        if has_room {
            self.terms[self.len as usize] = term;
            self.len += 1;
        }
        has_room
    }

    /// The same way of writing a unit, with no symbols yet.
    pub const fn without_terms(&self) -> Self {
        Self { len: 0, ..*self }
    }

    /// Whether any symbol has one of these marks.
    pub fn has(&self, marks: Marks) -> bool {
        self.terms().iter().any(|term| term.row.is(marks))
    }

    /// The same unit with repeated symbols gathered, so that `m/s/s` is `m/s²`.
    pub fn gathered(&self) -> Self {
        let mut unit: Self = self.without_terms();
        for &term in self.terms() {
            match unit
                .terms()
                .iter()
                .position(|earlier| can_gather(earlier, &term))
            {
                Some(index) => unit.terms[index].sixths += term.sixths,
                None => _ = unit.append(term),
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
}

/// Symbols on opposite sides of the line stay apart, since `m/m` says more than 1.
fn can_gather(a: &Term, b: &Term) -> bool {
    let are_on_one_side: bool = (a.sixths < 0) == (b.sixths < 0);
    let sum: i32 = i32::from(a.sixths) + i32::from(b.sixths);
    a.has_symbol_of(b) && are_on_one_side && sum.abs() <= MAX_SIXTHS
}
