//! Exact real numbers, of the few shapes that numbers and units can take, and their products.

use super::big::{Big, limbs_of};
use crate::tables::Factor;

/// Exponents count in sixths, so this is the only root that a number can be under.
pub(super) const SIXTHS: i32 = 6;

/// The `root`-th root of `numerator / denominator · 10^ten · π^pi · (ln 10)^ln10`, with a sign.
///
/// The powers stay symbols for as long as they can, so that they cancel exactly. Operations work in
/// place, since a number takes 1.3 kB of stack.
#[derive(Clone, Copy)]
pub struct Exact {
    /// Zero has a sign too, as a float's has.
    pub negative: bool,
    pub(super) numerator: Big,
    pub(super) denominator: Big,
    pub(super) ten: i32,
    pub(super) pi: i32,
    pub(super) ln10: i32,
    /// 1 or 6.
    pub(super) root: u32,
}

impl Exact {
    /// A whole number. No constant stands for 0 or 1, since each would take 1.3 kB of flash.
    pub const fn new(size: u128) -> Self {
        Self::fraction_of_sizes(size, 1)
    }

    pub const fn fraction(numerator: i128, denominator: u128) -> Self {
        let mut number = Self::fraction_of_sizes(numerator.unsigned_abs(), denominator);
        number.negative = numerator < 0;
        number
    }

    #[inline(never)]
    const fn fraction_of_sizes(numerator: u128, denominator: u128) -> Self {
        Self {
            negative: false,
            numerator: Big::new(numerator),
            denominator: Big::new(denominator),
            ten: 0,
            pi: 0,
            ln10: 0,
            root: 1,
        }
    }

    /// The whole number with these decimal digits.
    pub fn from_digits(digits: impl Iterator<Item = u8>) -> Self {
        const FULL_SCALE: u64 = 10_u64.pow(u64::MAX.ilog10());
        let mut number = Self::new(0);
        let mut chunk: u64 = 0;
        let mut scale: u64 = 1;
        for digit in digits {
            chunk = chunk * 10 + u64::from(digit);
            scale *= 10;
            if scale == FULL_SCALE {
                number.numerator.multiply_add(scale, chunk);
                chunk = 0;
                scale = 1;
            }
        }
        number.numerator.multiply_add(scale, chunk);
        number
    }

    pub const fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub const fn is_below_zero(&self) -> bool {
        self.negative && !self.is_zero()
    }

    /// Multiplies by `2^power`.
    pub const fn shift_binary(&mut self, power: i32) {
        self.numerator.two += power * self.root as i32;
    }

    /// Multiplies by `10^power`.
    pub const fn shift_decimal(&mut self, power: i32) {
        self.ten += power * self.root as i32;
    }

    /// Multiplies by a whole number.
    pub const fn multiply_by_whole(&mut self, size: u128) {
        let mut left: u32 = self.root;
        while left > 0 {
            self.numerator.multiply(&limbs_of(size), 0);
            left -= 1;
        }
    }

    /// Multiplies by `factor · 2^two`, to the power of so many sixths.
    pub const fn multiply(&mut self, factor: &Factor, two: i32, sixths: i32) {
        if sixths % SIXTHS != 0 {
            // The root of a plain power, as in √Hz or √cm, may be a plain power again.
            let sixths_of_two: i32 = two * sixths;
            let sixths_of_ten: i32 = factor.ten as i32 * sixths;
            let has_whole_powers = sixths_of_two % SIXTHS == 0 && sixths_of_ten % SIXTHS == 0;
            if has_whole_powers && is_power_of_ten(factor) {
                self.shift_binary(sixths_of_two / SIXTHS);
                self.shift_decimal(sixths_of_ten / SIXTHS);
                return;
            }
            self.put_under_root();
        }
        let power: i32 = sixths * self.root as i32 / SIXTHS;
        let mut above: [u64; 2] = limbs_of(factor.numerator);
        let mut below: [u64; 2] = limbs_of(factor.denominator);
        if power < 0 {
            core::mem::swap(&mut above, &mut below);
        }
        let mut left: u32 = power.unsigned_abs();
        while left > 0 {
            self.numerator.multiply(&above, 0);
            self.denominator.multiply(&below, 0);
            left -= 1;
        }
        self.numerator.two += two * power;
        self.ten += factor.ten as i32 * power;
        self.pi += factor.pi as i32 * power;
        self.ln10 += factor.ln10 as i32 * power;
    }

    /// Divides by a number that is not zero.
    pub const fn divide(&mut self, divisor: &Self) {
        if divisor.root < self.root {
            return self.divide_under_root(divisor);
        }
        if self.root < divisor.root {
            self.put_under_root();
        }
        self.negative ^= divisor.negative;
        self.numerator.multiply_by(&divisor.denominator);
        self.denominator.multiply_by(&divisor.numerator);
        self.ten -= divisor.ten;
        self.pi -= divisor.pi;
        self.ln10 -= divisor.ln10;
    }

    /// It is never inlined, so that only a root takes the copy's room on the stack.
    #[inline(never)]
    const fn divide_under_root(&mut self, divisor: &Self) {
        let mut divisor = *divisor;
        divisor.put_under_root();
        self.divide(&divisor);
    }

    /// Rewrites the value as the sixth root of its sixth power, which can take powers in sixths.
    const fn put_under_root(&mut self) {
        if self.root == 1 {
            self.root = SIXTHS as u32;
            self.numerator.raise(self.root);
            self.denominator.raise(self.root);
            self.ten *= SIXTHS;
            self.pi *= SIXTHS;
            self.ln10 *= SIXTHS;
        }
    }
}

const fn is_power_of_ten(factor: &Factor) -> bool {
    factor.numerator == 1 && factor.denominator == 1 && factor.pi == 0 && factor.ln10 == 0
}
