//! What is calculated from counts: in long numbers, and as a shape that words can take.

use super::counts::Scaled;
use super::polynomial::{Operands, Polynomial, Term};
use super::words::some;
use si_values::exact::{Exact, Fraction};
use si_values::limits::{Count, Integer, Scale};

/// An operation on values, with the types of its [`Operands`].
#[derive(Clone, Copy)]
pub(crate) enum Operation {
    /// The first.
    Convert(&'static Scaled),
    /// The first times the second.
    Multiply(&'static Scaled, &'static Scaled),
    /// The first over the divisor.
    Divide(&'static Scaled, &'static Scaled),
    /// The first less the second.
    Subtract(&'static Scaled, &'static Scaled),
    /// So many times the size of the step as the first says, which is within the type's span.
    Steps(&'static Scaled),
    /// The first times the second over the divisor, which two are plain integers.
    Scale(&'static Scaled, Integer),
}

/// A value in the coherent unit, as `factor · above / below`.
pub(super) struct Shape {
    pub factor: Exact,
    pub above: Polynomial,
    pub below: Polynomial,
}

/// The value of a count in the coherent unit, as `grain · (slope · count + intercept)`.
///
/// An offset is a fraction of the step even where the unit has π, which so stays in the grain.
pub(super) struct Grains {
    pub grain: Exact,
    pub slope: i128,
    pub intercept: i128,
}

impl Grains {
    #[inline]
    pub const fn of(scale: &Scale<'_>) -> Option<Self> {
        let mut zero = Exact::new(0);
        scale.to_counts(&mut zero);
        let zero: Fraction = some!(zero.as_fraction());
        let mut grain: Exact = scale.coherent_step();
        grain.divide(&Exact::new(zero.denominator as u128));
        Some(Self {
            grain,
            slope: zero.denominator,
            intercept: -zero.numerator,
        })
    }

    #[inline]
    const fn in_operand(&self, term: Term) -> Polynomial {
        Polynomial::ZERO
            .with(term, self.slope)
            .with(Term::One, self.intercept)
    }

    /// The grains of the first operand, times the second operand.
    #[inline]
    const fn by_second(&self) -> Polynomial {
        Polynomial::ZERO
            .with(Term::FirstBySecond, self.slope)
            .with(Term::Second, self.intercept)
    }
}

impl Operation {
    /// The largest size that each operand can have.
    #[inline]
    pub(super) const fn sizes(&self) -> Operands<u128> {
        let [first, second, divisor] = match *self {
            Self::Convert(first) => [size(first), 0, 0],
            Self::Multiply(first, second) | Self::Subtract(first, second) => {
                [size(first), size(second), 0]
            }
            Self::Divide(first, divisor) => [size(first), 0, size(divisor)],
            Self::Steps(of) => [of.span(), 0, 0],
            Self::Scale(first, plain) => [size(first), plain.largest_size(), plain.largest_size()],
        };
        Operands {
            first,
            second,
            divisor,
        }
    }

    /// `None` if a coefficient is irrational or too long.
    #[inline]
    pub(super) const fn shape(&self) -> Option<Shape> {
        let (Self::Convert(first)
        | Self::Multiply(first, _)
        | Self::Divide(first, _)
        | Self::Subtract(first, _)
        | Self::Steps(first)
        | Self::Scale(first, _)) = *self;
        let grains: Grains = some!(Grains::of(first.scale()));
        let mut shape = Shape {
            factor: grains.grain,
            above: grains.in_operand(Term::First),
            below: Polynomial::ONE,
        };
        match *self {
            Self::Convert(_) => {}
            Self::Multiply(_, second) => {
                let second: Grains = some!(Grains::of(second.scale()));
                multiply(&mut shape.factor, &second.grain);
                let product: Polynomial = grains.by_second();
                shape.above = some!(product.blend(second.slope, &shape.above, second.intercept));
            }
            Self::Divide(_, divisor) => {
                let divisor: Grains = some!(Grains::of(divisor.scale()));
                shape.factor.divide(&divisor.grain);
                shape.below = divisor.in_operand(Term::Divisor);
            }
            Self::Subtract(_, second) => {
                let second: Grains = some!(Grains::of(second.scale()));
                shape.factor.divide(&second.grain);
                let ratio: Fraction = some!(shape.factor.as_fraction());
                let taken: Polynomial = second.in_operand(Term::Second);
                shape.above = some!(
                    shape
                        .above
                        .blend(ratio.numerator, &taken, -ratio.denominator)
                );
                shape.factor = second.grain;
                shape.factor.divide(&Exact::new(ratio.denominator as u128));
            }
            Self::Steps(_) => {
                shape.factor = size_of_step(first);
                shape.above = Polynomial::ZERO.with(Term::First, 1);
            }
            Self::Scale(..) => {
                shape.above = grains.by_second();
                shape.below = Polynomial::ZERO.with(Term::Divisor, 1);
            }
        }
        Some(shape)
    }

    /// The value in the coherent unit, or `None` if it divides by zero.
    #[inline]
    pub(super) fn value(&self, operands: &Operands<Count>) -> Option<Exact> {
        let mut value: Exact;
        match *self {
            Self::Convert(first) => value = first.scale().value(operands.first),
            Self::Multiply(first, second) => {
                value = first.scale().value(operands.first);
                multiply(&mut value, &second.scale().value(operands.second));
            }
            Self::Divide(first, divisor) => {
                value = first.scale().value(operands.first);
                divide(&mut value, &divisor.scale().value(operands.divisor))?;
            }
            Self::Subtract(first, second) => {
                value = first.scale().value(operands.first);
                value.decrease_by(&second.scale().value(operands.second));
            }
            Self::Steps(of) => {
                value = size_of_step(of);
                multiply(&mut value, &plain(operands.first));
            }
            Self::Scale(first, _) => {
                value = first.scale().value(operands.first);
                multiply(&mut value, &plain(operands.second));
                divide(&mut value, &plain(operands.divisor))?;
            }
        }
        Some(value)
    }
}

#[inline]
const fn size(of: &Scaled) -> u128 {
    of.held_in.largest_size()
}

#[inline]
fn plain(count: Count) -> Exact {
    let mut number = Exact::new(count.size);
    number.negative = count.negative;
    number
}

#[inline]
const fn size_of_step(of: &Scaled) -> Exact {
    let mut step: Exact = of.scale().coherent_step();
    step.negative = false;
    step
}

#[inline]
const fn multiply(value: &mut Exact, factor: &Exact) {
    if factor.is_zero() {
        *value = *factor;
        return;
    }
    let mut reciprocal = Exact::new(1);
    reciprocal.divide(factor);
    value.divide(&reciprocal);
}

#[inline]
fn divide(value: &mut Exact, divisor: &Exact) -> Option<()> {
    (!divisor.is_zero()).then(|| value.divide(divisor))
}
