//! The way from a number in a unit to what a type stores, worked out at compile time.

use super::fraction::Fraction;
use super::long::{LIMB_BITS, Long};
use crate::exact::{Exact, Whole};
use crate::limits::Scale;
use crate::tables::{AnyKind, Factor};
use crate::unit::Compound;

/// The bits by which a map may lengthen a term of a fraction.
const MOST_BITS: u32 = 336;
/// The limbs of a fraction for an `f32` or a count, which take up to 150 bits, and for an `f64`,
/// which takes up to 1075.
pub(super) const SHORT: usize = limbs_for(150);
pub(super) const LONG: usize = limbs_for(1075);

const fn limbs_for(bits: u32) -> usize {
    // A division needs one limb more to align its terms, and one for the digits in hand.
    (bits + MOST_BITS).div_ceil(LIMB_BITS) as usize + 2
}

/// The digits that stand for a number which is no short fraction, such as π/180.
const LEADING_DIGITS: u32 = 37;

/// `stored = (number · slope · 10^inner_ten + intercept) · 10^outer_ten / divisor`.
#[derive(Clone, Copy)]
pub struct Map {
    slope: Long<8>,
    intercept: Long<8>,
    divisor: Long<8>,
    inner_ten: i16,
    outer_ten: i16,
    is_falling: bool,
    is_intercept_negative: bool,
    /// If not, the slope and the intercept fall short by less than 1.
    pub(super) is_exact: bool,
    /// The power of ten, if that is all there is to it.
    pub(super) only_ten: Option<i16>,
}

/// `size · 10^ten`.
struct Decimal {
    size: u128,
    ten: i32,
}

impl Map {
    /// To a float in the coherent unit. `None` if the unit is very large or very small.
    #[inline]
    pub const fn to_float(unit: &Compound, kind: AnyKind) -> Option<Self> {
        let mut intercept = Exact::new(0);
        unit.convert_from(&mut intercept, kind);
        Self::new(&unit.factor(), &intercept)
    }

    /// To the counts of a scale. `None` if the unit is very far from its step.
    #[inline]
    pub const fn to_count(unit: &Compound, scale: &Scale<'_>) -> Option<Self> {
        let mut slope: Exact = unit.factor();
        slope.divide(&scale.coherent_step());
        let mut intercept = Exact::new(0);
        unit.convert_from(&mut intercept, scale.kind);
        scale.to_counts(&mut intercept);
        Self::new(&slope, &intercept)
    }

    #[inline]
    const fn new(slope: &Exact, intercept: &Exact) -> Option<Self> {
        let exact: Option<[Decimal; 3]> = over_one_divisor(slope, intercept);
        let is_exact: bool = exact.is_some();
        let [above, added, below] = match exact {
            Some(terms) => terms,
            None => [leading(slope), leading(intercept), Decimal::new(1, 0)],
        };
        let shared_ten: i32 = if added.size == 0 { 0 } else { added.ten };
        let inner_ten: i32 = above.ten - shared_ten;
        let outer_ten: i32 = shared_ten - below.ten;

        let longest: u32 = u128::BITS - (above.size | added.size | below.size).leading_zeros();
        let decades: u32 = inner_ten.unsigned_abs() + outer_ten.unsigned_abs();
        if longest + (10 * decades).div_ceil(3) > MOST_BITS {
            return None;
        }
        let is_power_of_ten: bool =
            above.size == 1 && below.size == 1 && added.size == 0 && !slope.negative;
        Some(Self {
            slope: long(above.size),
            intercept: long(added.size),
            divisor: long(below.size),
            inner_ten: inner_ten as i16,
            outer_ten: outer_ten as i16,
            is_falling: slope.negative,
            is_intercept_negative: intercept.negative,
            is_exact,
            only_ten: if is_power_of_ten {
                Some((inner_ten + outer_ten) as i16)
            } else {
                None
            },
        })
    }

    /// By how many powers of ten its unit is below that of another map of the same type, if the two
    /// differ in nothing else.
    #[inline]
    pub const fn decades_below(&self, larger: &Self) -> Option<i16> {
        let mut index: usize = 0;
        while index < 8 {
            let is_same: bool = self.slope.limb(index) == larger.slope.limb(index)
                && self.divisor.limb(index) == larger.divisor.limb(index);
            if !is_same {
                return None;
            }
            index += 1;
        }
        Some(larger.inner_ten + larger.outer_ten - self.inner_ten - self.outer_ten)
    }

    #[inline]
    pub(super) fn has_intercept(&self) -> bool {
        !self.intercept.is_zero()
    }

    /// The map whose slope is just too steep, where this one's is not exact.
    #[inline]
    pub(super) fn steeper(&self) -> Self {
        let mut map: Self = *self;
        map.slope.multiply_add(1, 1);
        map
    }

    /// Takes a number in the unit to what is stored.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    pub(super) fn apply<const N: usize>(&self, number: &mut Fraction<N>) {
        number.negative ^= self.is_falling;
        number.above.multiply(self.slope.limbs());
        number.shift_decimal(self.inner_ten.into());
        if self.has_intercept() {
            number.add(self.is_intercept_negative, self.intercept.limbs());
        }
        number.shift_decimal(self.outer_ten.into());
        number.below.multiply(self.divisor.limbs());
    }

    /// Takes what is stored to a number in the unit. A `Role::Difference` has no intercept.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(never))]
    pub(super) fn undo<const N: usize>(&self, stored: &mut Fraction<N>, role: Role) {
        stored.above.multiply(self.divisor.limbs());
        stored.shift_decimal((-self.outer_ten).into());
        if self.has_intercept() && role == Role::Value {
            stored.add(!self.is_intercept_negative, self.intercept.limbs());
        }
        stored.shift_decimal((-self.inner_ten).into());
        stored.below.multiply(self.slope.limbs());
        stored.negative ^= self.is_falling;
    }
}

/// What a stored number is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Value,
    /// The distance between two values.
    Difference,
}

impl Decimal {
    /// Zeros at the end of the size go into the power.
    #[inline]
    const fn new(mut size: u128, mut ten: i32) -> Self {
        while size != 0 && size % 10 == 0 {
            size /= 10;
            ten += 1;
        }
        Self { size, ten }
    }
}

#[inline]
const fn long(size: u128) -> Long<8> {
    let mut long = Long::ZERO;
    long.fill(size);
    long
}

/// The numerators of both numbers and their common denominator, if all are short.
#[inline]
const fn over_one_divisor(slope: &Exact, intercept: &Exact) -> Option<[Decimal; 3]> {
    let (Some(slope), Some(intercept)) = (rational(slope), rational(intercept)) else {
        return None;
    };
    let (Some(above), Some(added), Some(below)) = (
        slope.numerator.checked_mul(intercept.denominator),
        intercept.numerator.checked_mul(slope.denominator),
        slope.denominator.checked_mul(intercept.denominator),
    ) else {
        return None;
    };
    Some([
        Decimal::new(above, slope.ten as i32),
        Decimal::new(added, intercept.ten as i32),
        Decimal::new(below, 0),
    ])
}

#[inline]
const fn rational(number: &Exact) -> Option<Factor> {
    if number.is_zero() {
        return Some(Factor {
            numerator: 0,
            denominator: 1,
            ten: 0,
            pi: 0,
            ln10: 0,
        });
    }
    match number.factor() {
        Some(factor) if factor.pi == 0 && factor.ln10 == 0 => Some(factor),
        Some(_) | None => None,
    }
}

/// The first digits of a number, cut toward zero.
#[inline]
const fn leading(number: &Exact) -> Decimal {
    let mut ten: i32 = 0;
    while !number.is_zero() {
        let mut shifted: Exact = *number;
        shifted.shift_decimal(-ten);
        let digits: u32 = match shifted.whole_part() {
            Some(Whole { size: 0, .. }) => 0,
            Some(Whole { size, .. }) if size.ilog10() + 1 == LEADING_DIGITS => {
                return Decimal { size, ten };
            }
            Some(Whole { size, .. }) => size.ilog10() + 1,
            None => 2 * LEADING_DIGITS,
        };
        ten += digits as i32 - LEADING_DIGITS as i32;
    }
    Decimal { size: 0, ten }
}
