//! The shortest decimal, in any unit, that reads back as a given float.
//!
//! Both ways put the float's interval on a grid of decimal steps in the unit: one with long numbers
//! for any unit, and one with machine words for a short factor.

use super::digits::Digits;
use super::expansion::decades;
use super::float::Width;
use super::interval::{Interval, Place};
use super::number::Exact;
use super::whole::Whole;
use super::words::{divide, product, times_powers};

/// Takes a number from the coherent unit to another one, and keeps order.
type Convert<'a> = &'a dyn Fn(&mut Exact);

/// The shortest decimal that rounds to `value` in the coherent unit; of several, the nearest.
///
/// Where a scale's zero lies so far from the value that the decimal would need more than about 36
/// digits, the error holds the start of the value's own expansion.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
pub fn shortest(value: f64, width: Width, convert: Convert<'_>) -> Result<Digits, Digits> {
    let interval = Interval::of(value, width);
    if interval.middle != 0 {
        let ten: i32 = grid_for(&interval, convert);
        let place = |quarters: i64| place_exactly(quarters, interval.two, ten, convert);
        if let Some(places) = places(&interval, &place) {
            return Ok(interval.shortest(&places, ten));
        }
    }
    all_digits(value, convert)
}

#[inline]
fn places(interval: &Interval, place: &dyn Fn(i64) -> Option<Place>) -> Option<[Place; 3]> {
    Some([
        place(interval.low)?,
        place(interval.middle)?,
        place(interval.high)?,
    ])
}

#[inline]
fn converted(quarters: i64, two: i32, convert: Convert<'_>) -> Exact {
    let mut number = Exact::fraction(quarters.into(), 1);
    number.shift_binary(two);
    convert(&mut number);
    number
}

/// The power of ten of which some hundreds lie between the ends.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
fn grid_for(interval: &Interval, convert: Convert<'_>) -> i32 {
    let mut spread = converted(interval.high, interval.two, convert);
    spread.decrease_by(&converted(interval.low, interval.two, convert));
    spread.settle();
    decades(spread.log2()) - 3
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
fn place_exactly(quarters: i64, two: i32, ten: i32, convert: Convert<'_>) -> Option<Place> {
    let mut number = converted(quarters, two, convert);
    number.shift_decimal(-ten);
    Place::new(number.negative, number.take_whole_part()?)
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
fn all_digits(value: f64, convert: Convert<'_>) -> Result<Digits, Digits> {
    let mut number = Exact::from_float(value);
    convert(&mut number);
    let expansion = number.expansion();
    if expansion.is_complete {
        Ok(expansion.digits)
    } else {
        Err(expansion.digits)
    }
}

/// A unit of the size `up / down · 10^ten`, on a scale whose zero is a fraction of the coherent
/// unit.
#[derive(Clone, Copy, Debug)]
pub struct ShortScale {
    pub up: u64,
    pub down: u64,
    pub ten: i32,
    pub zero_numerator: i64,
    pub zero_denominator: u64,
}

/// What [`shortest`] gives, if 128 bits hold every step of the way.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
pub fn shortest_in_words(value: f64, width: Width, scale: &ShortScale) -> Option<Digits> {
    let interval = Interval::of(value, width);
    if interval.middle == 0 {
        let zero = Digits::new(value.is_sign_negative(), 0, 0);
        return (scale.zero_numerator == 0).then_some(zero);
    }
    // The ends are three quarters apart or more, and the bit lengths overstate the factor by less
    // than 2. So the spread is above 2^this, and more than 30 steps of the grid.
    let spread_bits: i32 = interval.two + scale.down.ilog2() as i32 - scale.up.ilog2() as i32;
    let ten: i32 = decades(spread_bits - 5);
    let grid = Grid::new(scale, interval.two, ten)?;
    let places = places(&interval, &|quarters| grid.place(quarters))?;
    Some(interval.shortest(&places, ten - scale.ten))
}

/// So many quarters of a float's spacing are `(quarters · quarter − zero) / step` steps.
struct Grid {
    quarter: i128,
    zero: i128,
    step: i128,
}

impl Grid {
    /// For quarters of `2^two`, and steps of `10^ten` in the unit without its own power of ten.
    #[inline]
    fn new(scale: &ShortScale, two: i32, ten: i32) -> Option<Self> {
        // All three are multiplied by what makes them whole: the denominators of the zero and of
        // the factor, and the powers of 2 and of 5 that stand below the line in any of them.
        let least_two: i32 = two.min(ten).min(0);
        let least_five: i32 = ten.min(0);
        let whole = |value: i128, factor: u64, two: i32, five: i32| -> Option<i128> {
            let twos = (two - least_two) as u32;
            let fives = (five - least_five) as u32;
            times_powers(product(value, factor)?, twos, fives)
        };
        Some(Self {
            quarter: whole(scale.zero_denominator.into(), scale.down, two, 0)?,
            zero: whole(scale.zero_numerator.into(), scale.down, 0, 0)?,
            step: whole(scale.zero_denominator.into(), scale.up, ten, ten)?,
        })
    }

    #[inline]
    fn place(&self, quarters: i64) -> Option<Place> {
        let size: i128 = product(self.quarter, quarters.unsigned_abs())?;
        let from_zero: i128 = if quarters < 0 { -size } else { size } - self.zero;
        let steps = divide(from_zero.unsigned_abs(), self.step as u128);
        // A number of more steps is left to the long way, which may find it too long.
        u64::try_from(steps.quotient).ok()?;
        let whole = Whole {
            size: steps.quotient,
            is_exact: steps.remainder == 0,
        };
        Place::new(from_zero < 0, whole)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FAHRENHEIT: ShortScale = ShortScale {
        up: 5,
        down: 9,
        ten: 0,
        zero_numerator: 45967,
        zero_denominator: 180,
    };
    const CELSIUS: ShortScale = ShortScale {
        up: 1,
        down: 1,
        ten: 0,
        zero_numerator: 5463,
        zero_denominator: 20,
    };
    const POUND: ShortScale = ShortScale {
        up: 45_359_237,
        down: 1,
        ten: -8,
        zero_numerator: 0,
        zero_denominator: 1,
    };
    const KIBIBYTE: ShortScale = ShortScale {
        up: 8192,
        ten: 0,
        ..POUND
    };

    fn the_long_way(value: f64, width: Width, scale: &ShortScale) -> Option<Digits> {
        let zero = Exact::fraction(scale.zero_numerator.into(), scale.zero_denominator.into());
        let convert = |number: &mut Exact| {
            number.decrease_by(&zero);
            number.divide(&Exact::fraction(scale.up.into(), scale.down.into()));
            number.shift_decimal(-scale.ten);
        };
        shortest(value, width, &convert).ok()
    }

    #[test]
    fn a_temperature_has_the_digits_that_were_written() {
        let digits = shortest_in_words(233.15, Width::F64, &FAHRENHEIT).unwrap();
        assert_eq!(
            (digits.negative, digits.as_slice(), digits.point),
            (true, &[4][..], 2)
        );
        assert!(
            shortest_in_words(273.15, Width::F64, &CELSIUS)
                .unwrap()
                .is_zero()
        );
    }

    #[test]
    fn machine_words_give_what_long_numbers_give() {
        let mut state: u64 = 1;
        let mut compared = 0;
        for round in 0..4000 {
            state = state
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1);
            // Short mantissas bring ties, and the narrow intervals of the powers of two.
            let mantissa = (state as i64 >> [11, 40, 52, 61][round % 4]) as f64;
            let value = mantissa * 2_f64.powi((state >> 20) as i32 % 50 - 30);
            let floats = [(value, Width::F64), (f64::from(value as f32), Width::F32)];
            let (value, width) = floats[round / 4 % 2];
            let scale = [FAHRENHEIT, CELSIUS, POUND, KIBIBYTE][round / 8 % 4];
            if let Some(short) = shortest_in_words(value, width, &scale) {
                let long = the_long_way(value, width, &scale).unwrap();
                assert_eq!(short.as_slice(), long.as_slice(), "{value:e} in {scale:?}");
                assert_eq!((short.negative, short.point), (long.negative, long.point));
                compared += 1;
            }
        }
        assert!(compared > 2500, "only {compared} took the short way");
    }
}
