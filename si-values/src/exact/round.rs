//! Between exact numbers and floats.

use super::float::Width;
use super::number::Exact;

/// About how many bits of a number are worked out: more than any mantissa has, and within a limb.
const LEADING_BITS: i32 = 58;

/// How far past the range of a float an estimate of the logarithm must lie to be trusted.
const MARGIN: i32 = 6;

/// Why a number has no float.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutOfRange {
    Overflow,
    Underflow,
}

impl Width {
    /// The distance from a finite value to the next larger size.
    #[inline]
    pub fn spacing(self, value: f64) -> Exact {
        let mut spacing = Exact::new(1);
        spacing.shift_binary(self.decode(value).exponent);
        spacing
    }
}

impl Exact {
    /// The value of a finite float.
    pub fn from_float(value: f64) -> Self {
        let binary = Width::F64.decode(value);
        let mut number = Self::new(binary.mantissa.into());
        number.negative = value.is_sign_negative();
        number.shift_binary(binary.exponent);
        number
    }

    /// The nearest float, with ties to even.
    pub fn round(&self, width: Width) -> Result<f64, OutOfRange> {
        if self.is_zero() {
            return Ok(self.with_its_sign(0.0));
        }
        self.check_range(width)?;
        let size: f64 = self.round_size(width)?;
        Ok(self.with_its_sign(size))
    }

    /// The nearest float, which may be infinite or zero.
    pub fn round_saturating(&self, width: Width) -> f64 {
        match self.round(width) {
            Ok(value) => value,
            Err(OutOfRange::Overflow) => self.with_its_sign(f64::INFINITY),
            Err(OutOfRange::Underflow) => self.with_its_sign(0.0),
        }
    }

    fn with_its_sign(&self, size: f64) -> f64 {
        if self.negative { -size } else { size }
    }

    /// Refuses what the exponents show to be out of range, before anything is multiplied out.
    fn check_range(&self, width: Width) -> Result<(), OutOfRange> {
        let layout = width.layout();
        let log2: i64 = self.estimate_log2();
        if log2 > (layout.greatest_exponent + layout.fraction_bits + MARGIN).into() {
            Err(OutOfRange::Overflow)
        } else if log2 < (layout.least_exponent - MARGIN).into() {
            Err(OutOfRange::Underflow)
        } else {
            Ok(())
        }
    }

    #[inline(never)]
    fn round_size(&self, width: Width) -> Result<f64, OutOfRange> {
        let mut value = *self;
        value.settle();
        let scale: i32 = LEADING_BITS - value.log2();
        value.shift_binary(scale);
        let leading = value.take_whole_part().ok_or(OutOfRange::Overflow)?;
        // The last bit stands for the remainder, so that only a true tie looks like one.
        let marked = leading.size as u64 | u64::from(!leading.is_exact);
        nearest_float(marked, -scale, width)
    }
}

/// The float nearest to `bits · 2^two`, where `bits` is longer than a mantissa and below 2^62.
fn nearest_float(bits: u64, two: i32, width: Width) -> Result<f64, OutOfRange> {
    let layout = width.layout();
    let normal_exponent: i32 = two + bits.ilog2() as i32 - layout.fraction_bits;
    let exponent: i32 = normal_exponent.max(layout.least_exponent);
    if exponent > layout.greatest_exponent {
        return Err(OutOfRange::Overflow);
    }
    let mantissa: u64 = shift_to_nearest(bits, (exponent - two).min(63));
    if mantissa == 0 {
        return Err(OutOfRange::Underflow);
    }
    // The leading one adds to the biased exponent, and so does a mantissa that rounding doubled.
    let encoded = (((exponent - layout.least_exponent) as u64) << layout.fraction_bits) + mantissa;
    let size: f64 = match width {
        Width::F32 => f32::from_bits(encoded as u32).into(),
        Width::F64 => f64::from_bits(encoded),
    };
    if size.is_finite() {
        Ok(size)
    } else {
        Err(OutOfRange::Overflow)
    }
}

/// `bits / 2^dropped`, to the nearest and with ties to even.
fn shift_to_nearest(bits: u64, dropped: i32) -> u64 {
    let kept: u64 = bits >> dropped;
    let rest: u64 = bits - (kept << dropped);
    let half: u64 = 1 << (dropped - 1);
    let goes_up = rest > half || (rest == half && kept % 2 == 1);
    kept + u64::from(goes_up)
}

#[cfg(test)]
mod tests {
    use super::*;
    use core::f64::consts::{LN_10, PI};

    fn number(size: u128, two: i32, ten: i32) -> Exact {
        let mut number = Exact::new(size);
        number.shift_binary(two);
        number.shift_decimal(ten);
        number
    }

    #[test]
    fn a_tie_goes_to_the_even_mantissa() {
        assert_eq!(
            number((1 << 53) + 1, 0, 0).round(Width::F64),
            Ok(9_007_199_254_740_992.0)
        );
        assert_eq!(
            number((1 << 53) + 3, 0, 0).round(Width::F64),
            Ok(9_007_199_254_740_996.0)
        );
        assert_eq!(
            number((1 << 124) + (1 << 100) + 1, -100, 0).round(Width::F32),
            Ok(16_777_218.0)
        );
    }

    #[test]
    fn the_range_ends_where_ieee_754_has_it() {
        let round = |size, two| number(size, two, 0).round(Width::F64);
        assert_eq!(round((1 << 55) - 3, 969), Ok(f64::MAX));
        assert_eq!(round((1 << 55) - 2, 969), Err(OutOfRange::Overflow));
        assert_eq!(round((1 << 100) + 1, -1175), Ok(5e-324));
        assert_eq!(round(1, -1075), Err(OutOfRange::Underflow));
    }

    #[test]
    fn the_exponents_refuse_only_what_is_out_of_range() {
        let check = |size, ten, width| number(size, 0, ten).check_range(width);
        assert_eq!(check(17, 307, Width::F64), Ok(()));
        assert_eq!(check(25, -325, Width::F64), Ok(()));
        assert_eq!(check(1, 311, Width::F64), Err(OutOfRange::Overflow));
        assert_eq!(check(1, -48, Width::F32), Err(OutOfRange::Underflow));
        assert_eq!(check(1, i32::MAX, Width::F32), Err(OutOfRange::Overflow));
    }

    #[test]
    fn the_irrationals_round_to_the_standard_constants() {
        assert_eq!(
            Exact {
                pi: 1,
                ..Exact::new(1)
            }
            .round(Width::F64),
            Ok(PI)
        );
        assert_eq!(
            Exact {
                ln10: 1,
                ..Exact::new(1)
            }
            .round(Width::F64),
            Ok(LN_10)
        );
    }
}
