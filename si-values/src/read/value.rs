//! The value of a reading.

use super::{Cause, Fault, Parsed, Span};
use crate::exact::{Exact, OutOfRange, Width, quick, wide};
use crate::tables::{AnyKind, Zero};
use crate::unit::{Compound, RawUnit, ShortFactor};

/// `digits · 10^ten`.
#[derive(Clone, Copy)]
pub(super) struct Decimal {
    pub negative: bool,
    pub digits: u64,
    pub ten: i32,
}

impl Decimal {
    /// The float nearest to so many of a unit, if machine words settle it and it is not below absolute zero.
    #[inline]
    pub fn in_unit(
        self,
        factor: &ShortFactor,
        zero: Option<&Zero>,
        kind: AnyKind,
        width: Width,
    ) -> Option<f64> {
        let (numerator, ten) = (
            u128::from(self.digits) * u128::from(factor.up),
            self.ten + factor.ten()?,
        );
        if let Some(zero) = zero.filter(|zero| kind.is_point() && zero.numerator != 0) {
            return self.on_scale(
                i128::try_from(numerator).ok()?,
                factor.down,
                ten,
                zero,
                kind,
                width,
            );
        }
        if (self.negative && kind.is_temperature()) || !(0..=1).contains(&factor.pi) {
            return None;
        }
        let size = u64::try_from(numerator)
            .ok()
            .filter(|_| factor.pi == 0)
            .and_then(|up| quick(up, factor.down, ten, width));
        let size = size.or_else(|| wide(numerator, factor.down, ten, factor.pi == 1, width))?;
        Some(if self.negative { -size } else { size })
    }

    /// The same for `up / down · 10^ten` from a scale's zero.
    fn on_scale(
        self,
        up: i128,
        down: u64,
        ten: i32,
        zero: &Zero,
        kind: AnyKind,
        width: Width,
    ) -> Option<f64> {
        let power: u64 = 10_u64.checked_pow(ten.unsigned_abs())?;
        let (up, down) = if ten < 0 {
            (up, down.checked_mul(power)?)
        } else {
            (up.checked_mul(power.into())?, down)
        };
        // Sums of products of 63 bits cannot overflow.
        let [up, down, zero_up, zero_down] = [
            up,
            down.into(),
            zero.numerator,
            i128::try_from(zero.denominator).ok()?,
        ]
        .map(|n| i64::try_from(n).ok().map(i128::from));
        let sum: i128 = zero_up? * down? + if self.negative { -up? } else { up? } * zero_down?;
        let size = quick(
            u64::try_from(sum.abs()).ok()?,
            u64::try_from(down? * zero_down?).ok()?,
            0,
            width,
        )?;
        (sum >= 0 || !kind.is_temperature()).then_some(if sum < 0 { -size } else { size })
    }
}

impl Parsed<'_> {
    /// From the first digit to the end of the unit.
    pub fn span(&self) -> Span {
        let (unit, number) = (
            self.written.unit_span,
            self.written.numbers().first().map(|number| number.span),
        );
        number.map_or(unit, |number| Span {
            start: number.start,
            end: number.end.max(unit.end),
        })
    }

    /// The exact value of one number and its unit, in the coherent unit.
    pub(super) fn part(&self, index: usize) -> Exact {
        let mut part = self.written.numbers()[index].exact(self.request.text);
        part.negative = self.written.negative;
        match self.written.is_sum() {
            true => {
                Compound::of(&self.unit.terms()[index..=index]).convert_from(&mut part, self.kind)
            }
            false => self.unit.convert_from(&mut part, self.kind),
        }
        part
    }

    /// The exact value, in the coherent unit.
    pub fn exact(&self) -> Result<Exact, Fault> {
        let mut total = Exact::whole(self.written.negative, 0);
        for index in 0..self.written.numbers().len() {
            if index == 0 {
                total = self.part(0)
            } else {
                total.add(&self.part(index), false)
            }
        }
        if self.kind.is_temperature() && total.is_below_zero() {
            let span = self.span();
            let sign = self.request.text.len() - self.request.text.trim_start().len();
            return Err(Cause::BelowAbsoluteZero
                .at(Span::new(sign.min(span.start as usize), span.end as usize)));
        }
        Ok(total)
    }

    /// The float nearest to the exact value.
    #[inline]
    pub fn float(&self, width: Width) -> Result<f64, Fault> {
        self.short_float(width)
            .map_or_else(|| self.rounded_float(width), Ok)
    }

    #[inline]
    fn short_float(&self, width: Width) -> Option<f64> {
        let [number] = self.written.numbers() else {
            return None;
        };
        let (digits, over, ten) = number.short()?;
        let mut factor = self.unit.short_factor()?;
        factor.down = factor.down.checked_mul(over)?;
        let decimal = Decimal {
            negative: self.written.negative,
            digits,
            ten,
        };
        decimal.in_unit(&factor, self.unit.zero(), self.kind, width)
    }

    #[inline(never)]
    fn rounded_float(&self, width: Width) -> Result<f64, Fault> {
        self.exact()?.round(width).map_err(|error| match error {
            OutOfRange::Overflow => Cause::Overflow(width).at(self.span()),
            OutOfRange::Underflow => Cause::Underflow(width).at(self.span()),
        })
    }

    /// The unit, with the floats of its fast path.
    pub fn raw_unit(&self) -> Result<RawUnit, Fault> {
        RawUnit::new(self.unit()).ok_or(Cause::FactorRange.at(self.written.unit_span))
    }
}
