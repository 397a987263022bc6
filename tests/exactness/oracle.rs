//! Exact arithmetic that shares nothing with the library's.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use std::sync::LazyLock;

/// Fractions are left unreduced, since the greatest common divisor would take most of the tests'
/// time.
pub fn mul(a: &BigRational, b: &BigRational) -> BigRational {
    BigRational::new_raw(a.numer() * b.numer(), a.denom() * b.denom())
}

/// The divisor is positive.
pub fn div(a: &BigRational, b: &BigRational) -> BigRational {
    BigRational::new_raw(a.numer() * b.denom(), a.denom() * b.numer())
}

pub fn add(a: &BigRational, b: &BigRational) -> BigRational {
    BigRational::new_raw(
        a.numer() * b.denom() + b.numer() * a.denom(),
        a.denom() * b.denom(),
    )
}

pub fn power(base: u32, exponent: i32) -> BigRational {
    let size = BigInt::from(base).pow(exponent.unsigned_abs());
    if exponent < 0 {
        BigRational::new_raw(BigInt::one(), size)
    } else {
        size.into()
    }
}

/// The digits of a decimal such as `-1.5e3`, and the power of ten of the last.
pub fn split(text: &str) -> (BigInt, i32) {
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let decimals = digits.split_once('.').map_or(0, |parts| parts.1.len());
    (
        digits.replace('.', "").parse().unwrap(),
        exponent.parse::<i32>().unwrap() - decimals as i32,
    )
}

pub fn decimal(text: &str) -> BigRational {
    let (digits, exponent) = split(text);
    mul(&digits.into(), &power(10, exponent))
}

/// The leading `count` digits or so of a number, rounded down, and the power of ten of the last.
pub fn leading_digits(value: &BigRational, count: i32) -> (BigInt, i32) {
    let decades =
        (value.numer().bits() as f64 - value.denom().bits() as f64) * std::f64::consts::LOG10_2;
    let exponent = decades as i32 - count;
    (floor(&mul(value, &power(10, -exponent))), exponent)
}

pub fn floor(value: &BigRational) -> BigInt {
    let whole = value.numer() / value.denom();
    if &whole * value.denom() > *value.numer() {
        whole - 1
    } else {
        whole
    }
}

/// How many bits of an irrational number are kept. The longest text holds about 3400.
const BITS: usize = 3800;

/// `arctan(1/n)`, or with `sign` 1 `artanh(1/n)`, by its series.
fn series(n: i32, sign: i32) -> BigInt {
    let (mut sum, mut term, mut odd) = (BigInt::zero(), (BigInt::one() << BITS) / n, 1);
    while !term.is_zero() {
        sum += &term / odd;
        (term, odd) = (term / (sign * n * n), odd + 2);
    }
    sum
}

fn fixed(scaled: BigInt) -> BigRational {
    BigRational::new_raw(scaled, BigInt::one() << BITS)
}

/// By Gauss's formula.
pub static PI: LazyLock<BigRational> =
    LazyLock::new(|| fixed(48 * series(18, -1) + 32 * series(57, -1) - 20 * series(239, -1)));

pub static LN_10: LazyLock<BigRational> =
    LazyLock::new(|| fixed(46 * series(31, 1) + 34 * series(49, 1) + 20 * series(161, 1)));

pub fn root(value: &BigRational, degree: u32) -> BigRational {
    fixed(((value.numer() << (BITS * degree as usize)) / value.denom()).nth_root(degree))
}

/// A binary format of IEEE 754.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Format {
    pub precision: i32,
    /// The exponents of the least and of the greatest spacing.
    pub least: i32,
    pub greatest: i32,
}

pub const F64: Format = Format {
    precision: 53,
    least: -1074,
    greatest: 971,
};
pub const F32: Format = Format {
    precision: 24,
    least: -149,
    greatest: 104,
};

impl Format {
    /// The exponent of the spacing of floats at a number that is not zero.
    pub fn spacing(self, value: &BigRational) -> i32 {
        let guess = value.numer().bits() as i32 - value.denom().bits() as i32;
        let scaled = mul(value, &power(2, -guess));
        (guess + i32::from(scaled.numer().abs() >= *scaled.denom()) - self.precision)
            .max(self.least)
    }

    /// The nearest float, with ties to even. `None` if that is infinite, or zero for a number that
    /// is not.
    pub fn nearest(self, value: &BigRational) -> Option<f64> {
        if value.is_zero() {
            return Some(0.0);
        }
        let exponent = self.spacing(value);
        let scaled = mul(&value.abs(), &power(2, -exponent));
        let below = u64::try_from(floor(&scaled)).unwrap();
        let order = (scaled.numer() * 2_u8).cmp(&(scaled.denom() * (2 * below + 1)));
        let mantissa = below + u64::from(order.is_gt() || (order.is_eq() && below % 2 == 1));
        let is_in_range =
            mantissa > 0 && exponent + (mantissa >> self.precision) as i32 <= self.greatest;
        let two = |exponent: i32| f64::from_bits(((exponent + 1023) as u64) << 52);
        let size = || mantissa as f64 * two(exponent / 2) * two(exponent - exponent / 2);
        is_in_range.then(|| if value.is_negative() { -size() } else { size() })
    }

    /// Any finite float, with each exponent as likely as the next.
    pub fn any(self, rng: &mut fastrand::Rng) -> f64 {
        let mut draw = || {
            if self == F32 {
                f32::from_bits(rng.u32(..)).into()
            } else {
                f64::from_bits(rng.u64(..))
            }
        };
        std::iter::repeat_with(&mut draw)
            .find(|value| value.is_finite())
            .unwrap()
    }

    /// The ends of the range, and powers of two, below which the spacing halves.
    pub fn edges(self) -> [f64; 7] {
        if self == F32 {
            [0.0, 1e-45, f32::MIN_POSITIVE, f32::MAX, 1.0, 256.0, 0.1].map(f64::from)
        } else {
            [0.0, 5e-324, f64::MIN_POSITIVE, f64::MAX, 1.0, 256.0, 0.1]
        }
    }
}

pub fn exact(value: f64) -> BigRational {
    BigRational::from_float(value).unwrap()
}

/// A decimal with so many digits, whose first stands for 10^`exponent`.
pub fn any_decimal(rng: &mut fastrand::Rng, digits: usize, exponent: i32) -> String {
    let rest: String = (1..digits).map(|_| rng.digit(10)).collect();
    format!(
        "{}{}{rest}e{exponent}",
        rng.u8(1..=9),
        if digits > 1 { "." } else { "" }
    )
}

#[test]
fn the_oracle_agrees_with_the_standard_library() {
    assert_eq!(F64.nearest(&PI), Some(std::f64::consts::PI));
    assert_eq!(F64.nearest(&LN_10), Some(std::f64::consts::LN_10));
    assert_eq!(
        F64.nearest(&root(&decimal("2"), 2)),
        Some(std::f64::consts::SQRT_2)
    );
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let (digits, exponent) = (
            rng.usize(1..30),
            if rng.bool() {
                rng.i32(-330..315)
            } else {
                rng.i32(-50..45)
            },
        );
        let text = any_decimal(&mut rng, digits, exponent);
        let in_range = |value: f64| Some(value).filter(|value| value.is_finite() && *value != 0.0);
        assert_eq!(
            F64.nearest(&decimal(&text)),
            in_range(text.parse().unwrap()),
            "{text}"
        );
        assert_eq!(
            F32.nearest(&decimal(&text)),
            in_range(text.parse::<f32>().unwrap().into()),
            "{text}"
        );
    }
}
