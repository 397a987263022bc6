//! An operation as one quotient of whole numbers, whose range is proved at compile time.

use super::operation::{Operation, Shape};
use super::polynomial::{Operands, Polynomial};
use super::rounding::{Direction, Rounded};
use super::words::{larger, some};
use si_values::exact::{Exact, Fraction, Parts, Word, greatest_common_divisor, length_of};
use si_values::limits::{Count, Linear, Scale};

/// The result of an operation, in counts. It rounds as the true result does, for all operands.
#[derive(Clone, Copy)]
pub(super) struct Formula {
    numerator: Polynomial,
    divisor: Polynomial,
    /// How many bits hold the size of either, or 128 for any more.
    bits: u32,
}

impl Formula {
    /// The counts of `out`, less `shift`. `None` if only the long numbers can work them out.
    #[inline]
    pub const fn new(
        operation: &Operation,
        out: &Scale<'_>,
        shift: Option<&Parts<'_>>,
    ) -> Option<Self> {
        let mut origin = Exact::new(0);
        out.to_counts(&mut origin);
        if let Some(shift) = shift {
            origin.decrease_by(&Exact::from_parts(shift));
        }
        let origin: Fraction = some!(origin.as_fraction());

        let Shape {
            mut factor,
            above,
            below,
        } = some!(operation.shape());
        let common: u128 = above.common_divisor();
        let above: Polynomial = above.divided_by(common);
        factor.multiply_by_whole(common);
        factor.divide(&out.coherent_step());

        // Rounding compares `factor · above / below + origin` with halves. That compares the factor
        // with fractions over twice `above` times the origin's denominator.
        let sizes: Operands<u128> = operation.sizes();
        let halves: u128 = 2 * origin.denominator as u128;
        let finest: u128 = larger(above.reach(&sizes), 1).saturating_mul(halves);
        let line: Linear = some!(Linear::new(some!(factor.stand_in(finest)), origin));

        let numerator: Polynomial = some!(above.blend(line.slope, &below, line.intercept));
        let divisor: Polynomial = some!(below.blend(line.divisor, &Polynomial::ZERO, 0));
        let common = greatest_common_divisor(numerator.common_divisor(), divisor.common_divisor());
        let numerator: Polynomial = numerator.divided_by(common);
        let divisor: Polynomial = divisor.divided_by(common);
        Some(Self {
            numerator,
            divisor,
            bits: length_of(larger(numerator.reach(&sizes), divisor.reach(&sizes))),
        })
    }

    /// How many bits its word needs. A result has no more.
    #[inline]
    pub const fn bits(formula: &Option<Self>) -> u32 {
        match formula {
            Some(formula) => formula.bits,
            None => u128::BITS,
        }
    }

    /// `None` if it divides by zero.
    #[inline(always)]
    pub fn round<W: Word>(
        &self,
        operands: &Operands<Count>,
        direction: Direction,
    ) -> Option<Rounded> {
        let divisor: W = self.divisor.at(operands);
        if divisor.is_zero() {
            return None;
        }
        Some(Rounded::of_quotient(
            self.numerator.at(operands),
            divisor,
            direction,
        ))
    }
}
