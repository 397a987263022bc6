//! Decimals to and from floats, by integers alone.

use super::fraction::Fraction;
use super::map::{LONG, Map, Role, SHORT};
use super::short::{self, Halves};
use crate::exact::{Digits, Rounding, Width};

/// Every decimal of so many digits comes back from an `f32`.
const SHOWN_DIGITS: i32 = f32::DIGITS as i32;

/// The float nearest to a number in the unit of `map`, unless that makes it infinite or zero.
#[inline(always)]
pub fn nearest_float(number: &Digits, map: &Map, width: Width) -> Option<f64> {
    Some(match width {
        Width::F32 => {
            let (negative, bits) = nearest_bits::<SHORT>(number, map, width)?;
            f32::from_bits(u32::from(negative) << (u32::BITS - 1) | bits as u32).into()
        }
        Width::F64 => {
            let (negative, bits) = nearest_bits::<LONG>(number, map, width)?;
            f64::from_bits(u64::from(negative) << (u64::BITS - 1) | bits)
        }
    })
}

/// Whether the float is negative, and the bits of its size.
fn nearest_bits<const N: usize>(number: &Digits, map: &Map, width: Width) -> Option<(bool, u64)> {
    if let Some(ten) = map.only_ten {
        if number.is_zero() {
            return Some((number.negative, 0));
        }
        if let Some(size) = short::halves(number, ten.into(), width) {
            return Some((number.negative, round(size, width)?));
        }
    }
    let nearest = long_bits::<N>(number, map, width)?;
    (map.is_exact || is_settled::<N>(nearest, number, map, width)).then_some(nearest)
}

/// The true slope lies between the map's and the next, so if they agree, its last digits do not matter.
#[inline(never)]
fn is_settled<const N: usize>(
    nearest: (bool, u64),
    number: &Digits,
    map: &Map,
    width: Width,
) -> bool {
    long_bits::<N>(number, &map.steeper(), width) == Some(nearest)
}

#[inline(never)]
fn long_bits<const N: usize>(number: &Digits, map: &Map, width: Width) -> Option<(bool, u64)> {
    let mut value = Fraction::<N>::UNSET;
    value.fill(number);
    map.apply(&mut value);
    if value.is_zero() {
        return (!value.has_overflowed()).then_some((value.negative, 0));
    }
    let layout = width.layout();
    let exponent: i32 = (value.log2() - layout.fraction_bits - 1).max(layout.least_exponent);
    value.shift_binary(1 - exponent);
    let size = Halves {
        halves: value.take_whole()? as u64,
        exponent,
        is_exact: value.is_zero(),
    };
    Some((value.negative, round(size, width)?))
}

/// The bits of the nearest float, with ties to even, unless that is zero or infinite.
#[inline]
fn round(mut size: Halves, width: Width) -> Option<u64> {
    let layout = width.layout();
    if size.halves >> (layout.fraction_bits + 2) != 0 {
        size.is_exact &= size.halves % 2 == 0;
        size.halves /= 2;
        size.exponent += 1;
    }
    let below: u64 = size.halves / 2;
    let goes_up: bool = size.halves % 2 == 1 && (!size.is_exact || below % 2 == 1);

    // The mantissa's leading one, and a carry out of it, each add 1 to the exponent's field.
    let field = |exponent: i32| ((exponent - layout.least_exponent) as u64) << layout.fraction_bits;
    let bits: u64 = field(size.exponent) + below + u64::from(goes_up);
    let infinity: u64 = field(layout.greatest_exponent + 2);
    (bits != 0 && bits < infinity).then_some(bits)
}

/// At most six digits of a finite float in the unit of `map`, and none finer than the float is.
#[inline(always)]
pub fn digits_of_float(value: f64, width: Width, map: &Map, digits: &mut Digits) {
    let binary = width.decode(value);
    let float = Decoded {
        negative: value.is_sign_negative(),
        mantissa: binary.mantissa,
        exponent: binary.exponent,
        is_subnormal: binary.mantissa >> width.layout().fraction_bits == 0,
    };
    match width {
        Width::F32 => float.digits::<SHORT>(map, digits),
        Width::F64 => float.digits::<LONG>(map, digits),
    }
}

struct Decoded {
    negative: bool,
    mantissa: u64,
    exponent: i32,
    is_subnormal: bool,
}

impl Decoded {
    fn digits<const N: usize>(&self, map: &Map, digits: &mut Digits) {
        // 273.65 K has six good digits in an `f32`, but the 0.5 °C that is left of it has only four.
        let mut last_place: Option<i32> = None;
        if map.has_intercept() || self.is_subnormal {
            self.expand::<N>(Role::Difference, map, digits);
            last_place = Some(digits.point);
        }
        if self.expand_in_words(map, digits).is_none() {
            self.expand::<N>(Role::Value, map, digits);
        }
        let mut count: i32 = last_place.map_or(SHOWN_DIGITS, |place| digits.point - place);
        if !map.has_intercept() {
            // What is not zero never prints as zero.
            count = count.max(1);
        }
        digits.round(count.min(SHOWN_DIGITS), Rounding::TiesToEven);
        digits.negative &= !digits.is_zero();
    }

    #[inline]
    fn expand_in_words(&self, map: &Map, digits: &mut Digits) -> Option<()> {
        let ten: i16 = map.only_ten?;
        short::digits(self.mantissa, self.exponent, SHOWN_DIGITS + 1, digits)?;
        digits.negative = self.negative;
        digits.shift((-ten).into());
        Some(())
    }

    /// The digits of the value, or of the difference to the next float.
    #[inline(never)]
    fn expand<const N: usize>(&self, role: Role, map: &Map, digits: &mut Digits) {
        let mantissa: u64 = match role {
            Role::Value => self.mantissa,
            Role::Difference => 1,
        };
        let mut value = Fraction::<N>::UNSET;
        value.set(self.negative, mantissa.into());
        value.shift_binary(self.exponent);
        map.undo(&mut value, role);
        value.take_digits(SHOWN_DIGITS + 1, digits);
    }
}
