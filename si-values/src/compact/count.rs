//! Decimals to and from the counts of scaled integers.

use super::fraction::Fraction;
use super::map::{Map, Role, SHORT};
use super::scan::MOST_DIGITS;
use crate::exact::{Digits, Rounding, Whole};
use crate::limits::{Count, kept_digits};

/// Why a number is not that of a count.
pub enum CountFault {
    /// No integer could hold the count.
    TooLarge,
    /// It lies beside this count.
    Beside(Count),
}

/// The count whose value is a number in the unit of `map`, or is printed as that.
#[inline]
pub fn nearest_count(number: &Digits, map: &Map) -> Result<Count, CountFault> {
    let (negative, Whole { size, is_exact }) = round(number, map).ok_or(CountFault::TooLarge)?;
    let count = Count::new(negative, size);
    if (is_exact && map.is_exact) || prints_as(count, map, number) {
        Ok(count)
    } else {
        Err(CountFault::Beside(count))
    }
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
fn round(number: &Digits, map: &Map) -> Option<(bool, Whole)> {
    let mut value = Fraction::<SHORT>::UNSET;
    value.fill(number);
    map.apply(&mut value);
    Some((value.negative, value.take_nearest_whole()?))
}

#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
fn prints_as(count: Count, map: &Map, number: &Digits) -> bool {
    let mut printed = Digits::ZERO;
    digits_of_count(count, map, &mut printed);
    let has_same_sign: bool = printed.negative == number.negative || number.is_zero();
    has_same_sign
        && printed.point == number.point
        && printed.as_slice().iter().eq(number.as_slice())
}

/// The digits of a count in the unit of `map`: all of them or, where they never end, enough to tell
/// the count from its neighbours.
#[inline]
pub fn digits_of_count(count: Count, map: &Map, digits: &mut Digits) {
    expand(Count::signed(1), Role::Difference, map, 1, digits);
    let point_of_step: i32 = digits.point;
    let is_complete: bool = expand(count, Role::Value, map, MOST_DIGITS, digits);
    if !is_complete || !map.is_exact {
        digits.round(
            kept_digits(digits.point, point_of_step),
            Rounding::TiesToEven,
        );
    }
    digits.negative &= !digits.is_zero();
}

/// Returns whether the digits are complete.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
fn expand(count: Count, role: Role, map: &Map, most: i32, digits: &mut Digits) -> bool {
    let mut value = Fraction::<SHORT>::UNSET;
    value.set(count.negative, count.size);
    map.undo(&mut value, role);
    value.take_digits(most, digits)
}
