//! Exact conversion between a unit and the coherent one.

use super::compound::Compound;
use crate::exact::Exact;
use crate::tables::{AnyKind, Factor, Term};

const ONE: Factor = Factor {
    numerator: 1,
    denominator: 1,
    ten: 0,
    pi: 0,
    ln10: 0,
};
const TWO_PI: Factor = Factor {
    numerator: 2,
    pi: 1,
    ..ONE
};

impl Compound {
    /// Multiplies by the factor, to the power `sign`.
    pub const fn scale(&self, number: &mut Exact, sign: i32) {
        // After the first root, each multiplication is done six times, so roots come last.
        scale_by_terms(number, self.terms(), sign, Powers::Whole);
        let below_the_line: i32 = -6 * sign;
        let divisor = Factor {
            numerator: self.divisor as u128,
            ..ONE
        };
        number.multiply(&divisor, 0, below_the_line);
        if self.counts_turns {
            number.multiply(&TWO_PI, 0, below_the_line);
        }
        scale_by_terms(number, self.terms(), sign, Powers::Roots);
    }

    /// Takes a value of `kind` from this unit to the coherent one.
    pub const fn convert_from(&self, number: &mut Exact, kind: AnyKind) {
        self.scale(number, 1);
        if let (true, Some(zero)) = (kind.is_point(), self.zero()) {
            number.increase_by(&Exact::fraction(zero.numerator, zero.denominator));
        }
    }

    /// Takes a value of `kind` from the coherent unit to this one.
    pub const fn convert_to(&self, number: &mut Exact, kind: AnyKind) {
        if let (true, Some(zero)) = (kind.is_point(), self.zero()) {
            number.decrease_by(&Exact::fraction(zero.numerator, zero.denominator));
        }
        self.scale(number, -1);
    }

    pub const fn factor(&self) -> Exact {
        let mut factor = Exact::new(1);
        self.scale(&mut factor, 1);
        factor
    }
}

#[derive(Clone, Copy)]
enum Powers {
    Whole,
    Roots,
}

const fn scale_by_terms(number: &mut Exact, mut terms: &[Term], sign: i32, powers: Powers) {
    while let [term, rest @ ..] = terms {
        if (term.sixths % 6 == 0) == matches!(powers, Powers::Whole) {
            let prefix = term.prefix();
            let factor = Factor {
                ten: term.row.factor().ten + prefix.ten as i16,
                ..term.row.factor()
            };
            number.multiply(&factor, prefix.two as i32, sign * term.sixths as i32);
        }
        terms = rest;
    }
}
