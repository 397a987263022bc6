//! The whole number of a unit that is nearest to a float.

use super::fraction::Fraction;
use super::long::Long;
use crate::exact::Width;
use crate::limits::Count;
use crate::tables::Zero;
use crate::unit::{RawUnit, ShortFactor};

/// π, times ten to the power of its 37 decimals.
const PI: u128 = 31_415_926_535_897_932_384_626_433_832_795_028_842;
const PI_DECIMALS: i32 = 37;

const MOST_DECADES: i32 = 40;
/// In a unit of so many decades, a float with a greater exponent is past every integer, and one
/// with a lesser exponent rounds as if it had this one.
const MOST_EXPONENT: i32 = 330;
const LIMBS: usize = 48;

/// The nearest whole number of `unit` in a float, with ties to even, if there is one below 2^128.
///
/// A factor that is no short fraction, as that of √ft, counts as its nearest `f64`.
#[inline]
pub fn nearest_whole_in(value: f64, width: Width, is_point: bool, unit: &RawUnit) -> Option<Count> {
    let float = width.decode(value);
    if float.exponent > width.layout().greatest_exponent {
        return None;
    }
    let mut number = Fraction::<LIMBS>::UNSET;
    number.set(value.is_sign_negative(), float.mantissa.into());
    let short: Option<(ShortFactor, i32)> = unit.compound.short_factor().and_then(|factor| {
        let ten: i32 = factor.ten()?;
        (ten.abs() <= MOST_DECADES && factor.pi.abs() <= 1).then_some((factor, ten))
    });
    let mut exponent: i32 = float.exponent;
    if short.is_none() {
        let scale = Width::F64.decode(unit.scale);
        let power: i32 = if unit.divides { 1 } else { -1 };
        multiply(&mut number, scale.mantissa.into(), power);
        exponent += power * scale.exponent;
    }
    number.shift_binary(exponent.clamp(-MOST_EXPONENT, MOST_EXPONENT));
    if let Some((factor, ten)) = short {
        if let Some(zero) = unit.compound.zero().filter(|_| is_point) {
            subtract(&mut number, zero);
        }
        multiply(&mut number, factor.down.into(), 1);
        multiply(&mut number, factor.up.into(), -1);
        multiply(&mut number, PI, -factor.pi);
        number.shift_decimal(PI_DECIMALS * factor.pi - ten);
    }
    Some(Count::new(
        number.negative,
        number.take_nearest_whole()?.size,
    ))
}

/// Multiplies by `size` to the power −1, 0 or 1.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
fn multiply(number: &mut Fraction<LIMBS>, size: u128, power: i32) {
    let mut factor = Long::<8>::ZERO;
    factor.fill(size);
    match power {
        0 => {}
        1.. => number.above.multiply(factor.limbs()),
        ..0 => number.below.multiply(factor.limbs()),
    }
}

#[inline]
fn subtract(number: &mut Fraction<LIMBS>, zero: &Zero) {
    let mut size = Long::<8>::ZERO;
    size.fill(zero.numerator.unsigned_abs());
    if !size.is_zero() {
        multiply(number, zero.denominator, 1);
        number.add(zero.numerator > 0, size.limbs());
        multiply(number, zero.denominator, -1);
    }
}
