//! Means of floats, in one pass, that lose no digits and overflow only if the result does.

use super::double::{Double, exponent_of, times_two_to};

pub(crate) fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    mean_product(values.map(|value| (value, 1.0))).map(Total::to_float)
}

pub(crate) fn weighted_mean(pairs: impl Iterator<Item = (f64, f64)>) -> Option<f64> {
    let mut moments = Total::default();
    let mut weights = Total::default();
    for (value, weight) in pairs {
        moments.add_product(value, weight);
        weights.add_product(weight, 1.0);
    }
    moments.per(weights).map(Total::to_float)
}

pub(crate) fn root_mean_square(values: impl Iterator<Item = f64>) -> Option<f64> {
    mean_product(values.map(|value| (value, value))).map(Total::sqrt)
}

fn mean_product(pairs: impl Iterator<Item = (f64, f64)>) -> Option<Total> {
    let mut products = Total::default();
    let mut count: f64 = 0.0;
    for (a, b) in pairs {
        products.add_product(a, b);
        count += 1.0;
    }
    let mut divisor = Total::default();
    divisor.add_product(count, 1.0);
    products.per(divisor)
}

/// The largest term is held as about 2 to this power, which leaves room above for the sum, and
/// most of the range below for the small terms.
const HEADROOM: i32 = 900;

/// A sum of products: `digits × 2^exponent + not_finite`.
#[derive(Clone, Copy, Default)]
struct Total {
    digits: Double,
    exponent: i32,
    /// The sum of the terms that are infinite or NaN.
    not_finite: f64,
}

impl Total {
    #[inline]
    fn add_product(&mut self, a: f64, b: f64) {
        if !(a.is_finite() && b.is_finite()) {
            self.not_finite += a * b;
            return;
        }
        if a == 0.0 || b == 0.0 {
            return;
        }
        let mantissa = |value: f64| times_two_to(value, -exponent_of(value));
        let product = Double::product(mantissa(a), mantissa(b));
        let size: i32 = exponent_of(a) + exponent_of(b);
        if size - HEADROOM > self.exponent || self.digits.high == 0.0 {
            *self = self.with_exponent(size - HEADROOM);
        }
        self.digits = self.digits.plus(product.times_two_to(size - self.exponent));
    }

    #[inline]
    fn with_exponent(self, exponent: i32) -> Self {
        Self {
            digits: self.digits.times_two_to(self.exponent - exponent),
            exponent,
            ..self
        }
    }

    /// The same number, with digits from 1 to 2 unless they are zero.
    #[inline]
    fn normalized(self) -> Self {
        if self.digits.high == 0.0 {
            return self;
        }
        self.with_exponent(self.exponent + exponent_of(self.digits.high))
    }

    /// The quotient, with digits from ½ to 2, or `None` if the divisor is zero.
    #[inline]
    fn per(self, divisor: Self) -> Option<Self> {
        if divisor.not_finite != 0.0 {
            return Some(Self {
                not_finite: f64::NAN,
                ..self
            });
        }
        if divisor.digits.high == 0.0 {
            return None;
        }
        let dividend: Self = self.normalized();
        let divisor: Self = divisor.normalized();
        Some(Self {
            digits: dividend.digits.per(divisor.digits),
            exponent: dividend.exponent - divisor.exponent,
            not_finite: dividend.not_finite / divisor.digits.high,
        })
    }

    #[inline]
    fn to_float(self) -> f64 {
        if self.not_finite != 0.0 {
            return self.not_finite;
        }
        times_two_to(self.digits.high, self.exponent)
    }

    /// The square root of a quotient that is not negative.
    #[inline]
    fn sqrt(self) -> f64 {
        if self.not_finite != 0.0 || self.digits.high == 0.0 {
            return self.to_float();
        }
        let half: i32 = self.exponent.div_euclid(2);
        times_two_to(self.with_exponent(2 * half).digits.sqrt(), half)
    }
}
