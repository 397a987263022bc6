//! Scaled integers: `value = count × step + offset`, in a unit.
//!
//! Only what reads a text, or takes or gives a float, uses floating point.

use super::error::Limit;
use super::{Bound, Count, Leaf, LimitError, Line, Shape, Value};
use crate::literal::{Literal, Message, attempt};
use crate::typed::Measure;
use crate::{ParseError, Parser};
use core::fmt;
use si_values::Cause;
use si_values::buffer::Show;
use si_values::exact::{Digits, Exact, Parts, Rounding, Width};
use si_values::tables::AnyKind;
use si_values::unit::{Compound, RawUnit};
use si_values::write::{Style, print_digits};

/// A type with `#[derive(Quantity)]` over an integer.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a scaled integer",
    note = "`convert` gives another type with `#[derive(Quantity)]` over an integer"
)]
pub trait ScaledInteger: Leaf {
    const SCALED: &'static Scaled;
}

/// The count of `B` that has the value of `from`.
#[inline]
pub fn convert<A: ScaledInteger, B: ScaledInteger>(from: &A) -> Result<B, LimitError> {
    let count = A::SCALED.convert(
        from.to_raw().count(),
        B::SCALED,
        const { Line::between(A::SCALED, B::SCALED) },
    )?;
    Ok(B::from_raw(Value::Count(count)))
}

/// The typed value nearest to a scaled integer.
#[inline]
pub fn to_measure<A: ScaledInteger, M: Measure>(from: &A) -> M {
    M::from_f64(A::SCALED.to_float(from.to_raw().count(), M::WIDTH))
}

/// The scaled integer nearest to a typed value.
#[inline]
pub fn from_measure<M: Measure, B: ScaledInteger>(from: M) -> Result<B, LimitError> {
    B::SCALED
        .nearest_to_float(from.as_f64(), &Shape::of::<M>())
        .map(|count| B::from_raw(Value::Count(count)))
}

/// The bound of `convert`, between the typed values that two scaled integers stand for.
#[diagnostic::on_unimplemented(
    message = "cannot convert a count of `{Self}` to a count of `{Other}`",
    label = "these are different kinds"
)]
pub trait ConvertsTo<Other> {}

#[diagnostic::do_not_recommend]
impl<T> ConvertsTo<T> for T {}

/// What a scaled integer type declares.
#[derive(Clone, Copy)]
pub struct Scaled {
    pub kind: AnyKind,
    pub unit: &'static RawUnit,
    pub step: Parts<'static>,
    pub offset: Parts<'static>,
    pub step_text: &'static str,
    /// The least and the greatest count, each with the limit or the end of the integer's range that sets it.
    pub first: (Count, Bound),
    pub last: (Count, Bound),
    pub is_signed: bool,
    /// How many bytes store a count.
    pub bytes: usize,
    /// [`Line::of`] this.
    pub line: Option<Line>,
}

impl Scaled {
    pub(super) const fn coherent_step(&self) -> Exact {
        let mut step = Exact::from_parts(&self.step);
        self.unit.compound.scale(&mut step, 1);
        step
    }

    /// The value of a count in the declared unit.
    const fn written(&self, count: Count) -> Exact {
        let mut value = Exact::from_parts(&self.step);
        value.times(count.negative, count.size);
        value.add(&Exact::from_parts(&self.offset), false);
        value.negative = value.is_below_zero();
        value
    }

    /// The value of a count in the coherent unit.
    pub(super) const fn exact(&self, count: Count) -> Exact {
        let mut value = self.written(count);
        self.unit.compound.convert_from(&mut value, self.kind);
        value
    }

    /// Takes a value from the coherent unit to counts, which need not be whole.
    pub(super) const fn place(&self, value: &mut Exact) {
        self.unit.compound.convert_to(value, self.kind);
        value.add(&Exact::from_parts(&self.offset), true);
        value.divide(&Exact::from_parts(&self.step));
    }

    #[inline]
    const fn bound_broken_by(&self, count: Count) -> Option<&Bound> {
        if count.is_below(self.first.0) {
            Some(&self.first.1)
        } else if self.last.0.is_below(count) {
            Some(&self.last.1)
        } else {
            None
        }
    }

    /// The count nearest to a value in the coherent unit, or the limit that it breaks, and whether it is the value.
    const fn nearest(&self, mut value: Exact) -> (Result<Count, &Bound>, bool) {
        self.place(&mut value);
        let Some((size, is_exact)) = value.nearest() else {
            return (
                Err(if value.negative {
                    &self.first.1
                } else {
                    &self.last.1
                }),
                true,
            );
        };
        let count = Count::new(value.negative, size);
        (
            if let Some(bound) = self.bound_broken_by(count) {
                Err(bound)
            } else {
                Ok(count)
            },
            is_exact,
        )
    }

    #[inline]
    pub const fn check(&'static self, count: Count) -> Result<Count, LimitError> {
        match self.bound_broken_by(count) {
            Some(bound) => Err(LimitError::of_count(count, self, Limit::Bound(bound))),
            None => Ok(count),
        }
    }

    /// The count of a constant.
    pub const fn constant(&self, literal: &Literal) -> Result<Count, Message> {
        let offer = attempt!(literal.offer(self.kind));
        match self.nearest(Exact::from_parts(&offer.exact)) {
            (Ok(count), true) => Ok(count),
            (Err(bound), is_exact)
                if is_exact || !matches!(offer.double, Ok(value) if bound.reaches(value)) =>
            {
                Err(bound.refuse("", offer.text))
            }
            _ => Err(Message::concat(&[
                "`",
                offer.text,
                "` lies between two counts, which are ",
                self.step_text,
                " apart",
            ])),
        }
    }

    /// The count of `to` that has the value of one of this type. `line` is [`Line::between`] them.
    #[inline]
    fn convert(
        &'static self,
        count: Count,
        to: &'static Self,
        line: Option<Line>,
    ) -> Result<Count, LimitError> {
        let found = match line.and_then(|line| line.at(count)) {
            Some((whole, rest)) => {
                // Between two counts, a limit is broken only if both break it.
                let [near, far] = [whole, whole + rest.signum()]
                    .map(|count| to.bound_broken_by(Count::signed(count)));
                (
                    far.and(near).map_or(Ok(Count::signed(whole)), Err),
                    rest == 0,
                )
            }
            None => to.nearest(self.exact(count)),
        };
        match found {
            (Ok(converted), true) => Ok(converted),
            (Ok(_), false) => Err(LimitError::of_count(count, self, Limit::Step(to))),
            (Err(bound), _) => Err(LimitError::of_count(count, self, Limit::Bound(bound))),
        }
    }

    /// The float nearest to the value of a count, in the coherent unit.
    #[inline]
    pub fn to_float(&self, count: Count, width: Width) -> f64 {
        let short = self.line.and_then(|line| line.float_at(count, width));
        short.unwrap_or_else(|| self.exact(count).round_saturating(width))
    }

    /// The count nearest to a float in the coherent unit, with ties to even.
    #[inline]
    fn nearest_to_float(&'static self, value: f64, shape: &Shape) -> Result<Count, LimitError> {
        let found = match self.line.and_then(|line| line.clearly_nearest(value)) {
            Some(count) if self.bound_broken_by(count).is_none() => return Ok(count),
            _ if value.is_finite() => self.nearest(Exact::from_float(value)),
            _ => (
                Err(if (value > 0.0) != self.step.negative {
                    &self.last.1
                } else {
                    &self.first.1
                }),
                true,
            ),
        };
        found.0.or_else(|bound| {
            // A value that keeps a limit between two counts takes the one that keeps it too.
            let end: Count = if bound.relation == self.first.1.relation {
                self.first.0
            } else {
                self.last.0
            };
            let is_in_gap = !found.1
                && bound.admits(value, shape)
                && self.to_float(end, Width::F64) != bound.value;
            if is_in_gap {
                Ok(end)
            } else {
                Err(LimitError::of_float(value, shape, bound))
            }
        })
    }

    /// Whether the floats near a finite `number`, which is in `unit`, are so far apart that two counts may share one.
    #[cfg(feature = "serde")]
    pub(crate) fn is_blurred_by(&self, number: f64, width: Width, unit: &Compound) -> bool {
        let mut step = self.coherent_step();
        unit.scale(&mut step, -1);
        step.negative = false;
        step.compare(&width.spacing(number)).is_le()
    }

    /// The digits of a count in a unit. Where they never end, as for a step of 3.3/4095, there are at least 17, and
    /// enough to tell the count from its neighbours.
    pub(crate) fn digits(&self, count: Count, unit: &Compound) -> Digits {
        let (mut value, mut step) = (self.written(count), Exact::from_parts(&self.step));
        // The way through the coherent unit would leave the root of a unit such as √mm in the number.
        if !unit.is_equivalent(&self.unit.compound, self.kind) {
            (value, step) = (self.exact(count), self.coherent_step());
            unit.convert_to(&mut value, self.kind);
            unit.scale(&mut step, -1);
        }
        let (mut digits, is_all) = Digits::of_exact(&value);
        if !is_all {
            digits.round(
                (digits.point - Digits::of_exact(&step).0.point + 4).max(17),
                Rounding::TiesToEven,
            );
        }
        digits
    }

    pub fn display<'a>(&'a self, count: Count, unit: &'a Compound) -> impl fmt::Display + 'a {
        Show(move |f| print_digits(self.digits(count, unit), unit, Style::default(), f))
    }

    /// Reads a text that is the value of a count, or just what `display` prints for one.
    pub(super) fn read(
        &'static self,
        parser: &Parser<'_>,
        text: &str,
        bare: Option<&Compound>,
    ) -> Result<Count, ParseError> {
        let found = parser.run(text, Some(self.kind), bare, |parsed| {
            let (value, unit) = (si_values::evaluate::exact(parsed)?, parsed.unit());
            let is_as_printed = |count: Count| {
                let mut printed = self.digits(count, &unit).exact();
                unit.convert_from(&mut printed, self.kind);
                printed.compare(&value).is_eq()
            };
            Ok(match self.nearest(value) {
                (Ok(count), is_exact) if is_exact || is_as_printed(count) => Ok(count),
                (Err(bound), is_exact)
                    if is_exact || !bound.reaches(value.round_saturating(Width::F64)) =>
                {
                    Err(Cause::Limit(bound.relation, &bound.text))
                }
                _ => Err(Cause::BetweenCounts(&self.step_text)),
            })
        })?;
        found.map_err(|cause| ParseError::in_all(text, cause))
    }
}
