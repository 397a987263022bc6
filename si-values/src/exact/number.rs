//! Exact real numbers, of the few shapes that numbers and units can take.

use super::big::Big;
use crate::tables::Factor;
use core::cmp::Ordering;

include!(concat!(env!("OUT_DIR"), "/irrationals.rs"));

/// The `root`-th root of `numerator / denominator · 10^ten · π^pi · (ln 10)^ln10`, with a sign.
///
/// The powers stay symbols for as long as they can, so that they cancel exactly.
#[derive(Clone, Copy)]
pub struct Exact {
    pub negative: bool,
    pub(super) numerator: Big,
    pub(super) denominator: Big,
    ten: i32,
    pi: i32,
    ln10: i32,
    pub(super) root: u32,
}

/// An [`Exact`] as a macro writes it into a constant.
#[derive(Clone, Copy, Debug)]
pub struct Parts<'a> {
    pub negative: bool,
    pub numerator: &'a [u64],
    pub denominator: &'a [u64],
    /// The powers of 2, 10, π and ln 10.
    pub powers: [i32; 4],
    pub root: u32,
}

impl Exact {
    pub const fn whole(negative: bool, size: u128) -> Self {
        Self {
            negative,
            numerator: Big::new(size),
            denominator: Big::new(1),
            ten: 0,
            pi: 0,
            ln10: 0,
            root: 1,
        }
    }

    pub const fn fraction(numerator: i128, denominator: u128) -> Self {
        Self {
            denominator: Big::new(denominator),
            ..Self::whole(numerator < 0, numerator.unsigned_abs())
        }
    }

    /// The whole number with these decimal digits.
    pub fn from_digits(digits: impl Iterator<Item = u8>) -> Self {
        let mut number = Self::whole(false, 0);
        let (mut chunk, mut scale): (u64, u64) = (0, 1);
        for digit in digits {
            (chunk, scale) = (chunk * 10 + u64::from(digit), scale * 10);
            if scale == 10_u64.pow(19) {
                number.numerator.multiply_add(scale, chunk);
                (chunk, scale) = (0, 1);
            }
        }
        number.numerator.multiply_add(scale, chunk);
        number
    }

    pub const fn from_parts(parts: &Parts<'_>) -> Self {
        let [two, ten, pi, ln10] = parts.powers;
        let (numerator, denominator) = (
            Big::from_limbs(parts.numerator, two),
            Big::from_limbs(parts.denominator, 0),
        );
        Self {
            negative: parts.negative,
            numerator,
            denominator,
            ten,
            pi,
            ln10,
            root: parts.root,
        }
    }

    pub const fn parts(&self) -> Parts<'_> {
        Parts {
            negative: self.negative,
            numerator: self.numerator.limbs(),
            denominator: self.denominator.limbs(),
            powers: [
                self.numerator.two - self.denominator.two,
                self.ten,
                self.pi,
                self.ln10,
            ],
            root: self.root,
        }
    }

    pub const fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub const fn is_below_zero(&self) -> bool {
        self.negative && !self.is_zero()
    }

    /// Multiplies by `2^two · 10^ten`.
    pub const fn shift(&mut self, two: i32, ten: i32) {
        self.numerator.two += two * self.root as i32;
        self.ten += ten * self.root as i32;
    }

    /// Rewrites the value so that it can take powers in sixths.
    const fn take_sixth_root(&mut self) {
        if self.root == 1 {
            self.numerator.raise(6);
            self.denominator.raise(6);
            (self.ten, self.pi, self.ln10, self.root) =
                (self.ten * 6, self.pi * 6, self.ln10 * 6, 6);
        }
    }

    /// Multiplies by `factor · 2^two`, to the power of so many sixths.
    pub const fn multiply(&mut self, factor: &Factor, two: i32, sixths: i32) {
        if sixths % 6 != 0 {
            // The root of a plain power, as in √Hz or √cm, may be a plain power again.
            let (two, ten) = (two * sixths, factor.ten as i32 * sixths);
            let is_power = matches!(
                factor,
                Factor {
                    numerator: 1,
                    denominator: 1,
                    pi: 0,
                    ln10: 0,
                    ..
                }
            );
            if is_power && two % 6 == 0 && ten % 6 == 0 {
                return self.shift(two / 6, ten / 6);
            }
            self.take_sixth_root();
        }
        let power: i32 = sixths * self.root as i32 / 6;
        let (up, down) = if power < 0 {
            (factor.denominator, factor.numerator)
        } else {
            (factor.numerator, factor.denominator)
        };
        let mut left: u32 = power.unsigned_abs();
        while left > 0 {
            self.numerator.multiply(&[up as u64, (up >> 64) as u64], 0);
            self.denominator
                .multiply(&[down as u64, (down >> 64) as u64], 0);
            left -= 1;
        }
        self.numerator.two += two * power;
        self.ten += factor.ten as i32 * power;
        self.pi += factor.pi as i32 * power;
        self.ln10 += factor.ln10 as i32 * power;
    }

    /// Divides by a number that is not zero.
    pub const fn divide(&mut self, divisor: &Self) {
        let mut divisor = *divisor;
        if self.root != divisor.root {
            self.take_sixth_root();
            divisor.take_sixth_root();
        }
        self.negative ^= divisor.negative;
        self.numerator.multiply_by(&divisor.denominator);
        self.denominator.multiply_by(&divisor.numerator);
        (self.ten, self.pi, self.ln10) = (
            self.ten - divisor.ten,
            self.pi - divisor.pi,
            self.ln10 - divisor.ln10,
        );
    }

    /// Multiplies by a whole number.
    pub const fn times(&mut self, negative: bool, size: u128) {
        self.negative ^= negative;
        self.multiply(
            &Factor {
                numerator: size,
                denominator: 1,
                ten: 0,
                pi: 0,
                ln10: 0,
            },
            0,
            6,
        );
    }

    /// Adds or subtracts a number.
    pub const fn add(&mut self, other: &Self, subtract: bool) {
        if other.is_zero() {
            return;
        }
        let mut other = Self {
            negative: other.negative ^ subtract,
            ..*other
        };
        if self.is_zero() {
            *self = other;
            return;
        }
        if self.pi != other.pi || self.ln10 != other.ln10 || self.root != 1 || other.root != 1 {
            self.make_rational();
            other.make_rational();
        }
        self.apply_ten();
        other.apply_ten();
        self.numerator.multiply_by(&other.denominator);
        other.numerator.multiply_by(&self.denominator);
        self.denominator.multiply_by(&other.denominator);
        let unlike = self.negative != other.negative;
        if unlike && self.numerator.compare(&other.numerator).is_lt() {
            (self.numerator, self.negative) = (
                other.numerator.combine(&self.numerator, true),
                other.negative,
            );
        } else {
            self.numerator = self.numerator.combine(&other.numerator, unlike);
        }
        self.negative &= !self.is_zero();
    }

    pub const fn compare(&self, other: &Self) -> Ordering {
        let mut ratio = *self;
        if self.is_zero() || other.is_zero() || self.negative != other.negative {
            ratio.add(other, true);
            return if ratio.is_zero() {
                Ordering::Equal
            } else if ratio.negative {
                Ordering::Less
            } else {
                Ordering::Greater
            };
        }
        ratio.divide(other);
        ratio.settle();
        let sizes = ratio.numerator.compare(&ratio.denominator);
        if self.negative {
            sizes.reverse()
        } else {
            sizes
        }
    }

    /// Multiplies in the power of ten. A value far outside every float's range is pulled in to 10^±1500 first, so
    /// that a huge exponent costs no time.
    const fn apply_ten(&mut self) {
        let decades: i32 = (self.numerator.top() - self.denominator.top()) * 3 / 10 + self.pi / 2;
        let limit: i32 = 1500 * self.root as i32;
        if self.ten >= 0 {
            let most: i32 = if decades < limit { limit - decades } else { 0 };
            self.numerator
                .multiply_by_ten(if self.ten < most { self.ten } else { most } as u32);
        } else {
            let most: i32 = if decades > -limit { limit + decades } else { 0 };
            self.denominator
                .multiply_by_ten(if -self.ten < most { -self.ten } else { most } as u32);
        }
        self.ten = 0;
    }

    /// Multiplies in every power, which leaves the root of a fraction.
    pub(super) const fn settle(&mut self) {
        self.apply_ten();
        self.apply_constant(PI, self.pi);
        self.apply_constant(LN_10, self.ln10);
        (self.pi, self.ln10) = (0, 0);
    }

    const fn apply_constant(&mut self, limbs: &[u64], power: i32) {
        let side = if power > 0 {
            &mut self.numerator
        } else {
            &mut self.denominator
        };
        let mut left: u32 = power.unsigned_abs();
        while left > 0 {
            side.multiply(limbs, -64 * (limbs.len() as i32 - 1));
            left -= 1;
        }
    }

    /// Leaves a plain fraction. A root is cut to 120 bits; no number that is rounded to a float goes this way.
    const fn make_rational(&mut self) {
        self.settle();
        if self.root != 1 {
            let two: i32 = 120 - self.log2();
            self.shift(two, 0);
            if let Some((size, _)) = self.floor() {
                *self = Self::whole(self.negative, size);
            }
            self.shift(-two, 0);
        }
    }

    /// The binary logarithm of a settled value that is not zero, to within 2.
    pub(super) const fn log2(&self) -> i32 {
        (self.numerator.top() - self.denominator.top()) / self.root as i32
    }

    /// The whole part of the size, and whether that is all of it. `None` if it is 2^128 or more.
    pub const fn floor(&self) -> Option<(u128, bool)> {
        let mut value = *self;
        value.settle();
        let mut limit = value.denominator;
        limit.two += 128 * value.root as i32;
        if value.numerator.compare(&limit).is_ge() {
            return None;
        }
        if value.root == 1 {
            let whole = value.numerator.divide(&value.denominator);
            return Some((whole, value.numerator.is_zero()));
        }
        let (mut whole, mut is_all, mut bit): (u128, bool, u128) = (0, value.is_zero(), 1 << 127);
        while bit > 0 {
            let mut trial = Big::new(whole | bit);
            trial.raise(value.root);
            trial.multiply_by(&value.denominator);
            let order = trial.compare_cut(&value.numerator);
            if order.is_le() {
                (whole, is_all) = (whole | bit, order.is_eq());
            }
            bit >>= 1;
        }
        Some((whole, is_all))
    }

    /// The nearest whole size, with ties to even, and whether it is the value itself.
    pub const fn nearest(&self) -> Option<(u128, bool)> {
        let Some((whole, is_all)) = self.floor() else {
            return None;
        };
        let mut half = Self::whole(self.negative, whole);
        half.numerator.multiply_add(2, 1);
        half.shift(-1, 0);
        let order = if self.negative {
            half.compare(self)
        } else {
            self.compare(&half)
        };
        match whole.checked_add((order.is_gt() || (order.is_eq() && whole % 2 == 1)) as u128) {
            Some(nearest) => Some((nearest, is_all)),
            None => None,
        }
    }

    /// The size as a factor in lowest terms, if it is short enough to be one.
    pub const fn factor(&self) -> Option<Factor> {
        let (mut up, mut down) = (self.numerator, self.denominator);
        let common: i32 = if up.two < down.two { up.two } else { down.two };
        (up.two, down.two) = (up.two - common, down.two - common);
        let (Some(numerator), Some(denominator), 1) = (up.small(), down.small(), self.root) else {
            return None;
        };
        if self.ten.abs() > 400 || self.pi.abs() > 12 || self.ln10.abs() > 12 {
            return None;
        }
        let divisor = gcd(numerator, denominator);
        let (ten, pi, ln10) = (self.ten as i16, self.pi as i8, self.ln10 as i8);
        Some(Factor {
            numerator: numerator / divisor,
            denominator: denominator / divisor,
            ten,
            pi,
            ln10,
        })
    }

    /// The value as a fraction in lowest terms, if it is a short one.
    pub const fn small_fraction(&self) -> Option<(i128, i128)> {
        if self.is_zero() {
            return Some((0, 1));
        }
        let mut value = *self;
        value.apply_ten();
        match value.factor() {
            Some(Factor {
                numerator,
                denominator,
                pi: 0,
                ln10: 0,
                ..
            }) if (numerator | denominator) >> 62 == 0 => Some((
                if self.negative {
                    -(numerator as i128)
                } else {
                    numerator as i128
                },
                denominator as i128,
            )),
            _ => None,
        }
    }
}

const fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
