//! Numbers with twice the digits of an `f64`, after Dekker (1971).

/// The sum of two floats, of which the second holds what the first had to round away.
#[derive(Clone, Copy, Default)]
pub(super) struct Double {
    pub high: f64,
    pub low: f64,
}

impl Double {
    /// The exact sum.
    #[inline]
    fn sum(a: f64, b: f64) -> Self {
        let high: f64 = a + b;
        let part_of_b: f64 = high - a;
        let part_of_a: f64 = high - part_of_b;
        let low: f64 = (a - part_of_a) + (b - part_of_b);
        Self { high, low }
    }

    /// The exact product of two floats that are far from the ends of their range.
    #[inline]
    pub fn product(a: f64, b: f64) -> Self {
        let high: f64 = a * b;
        let (a_high, a_low) = halves(a);
        let (b_high, b_low) = halves(b);
        let low: f64 = a_high * b_high - high + a_high * b_low + a_low * b_high + a_low * b_low;
        Self { high, low }
    }

    #[inline]
    pub fn plus(self, other: Self) -> Self {
        let highs = Self::sum(self.high, other.high);
        Self::sum(highs.high, highs.low + (self.low + other.low))
    }

    /// What is left of it once the product is taken away, which must be close to it.
    #[inline]
    fn remainder(self, a: f64, b: f64) -> f64 {
        let product = Self::product(a, b);
        self.high - product.high - product.low + self.low
    }

    #[inline]
    pub fn per(self, divisor: Self) -> Self {
        let first: f64 = self.high / divisor.high;
        let rest: f64 = self.remainder(first, divisor.high) - first * divisor.low;
        Self::sum(first, rest / divisor.high)
    }

    /// The square root of a number from ½ to 4, by Heron's method, so that it needs no library.
    #[inline]
    pub fn sqrt(self) -> f64 {
        let mut root: f64 = 1.25;
        for _ in 0..6 {
            root = (root + self.high / root) / 2.0;
        }
        root + self.remainder(root, root) / (2.0 * root)
    }

    #[inline]
    pub fn times_two_to(self, exponent: i32) -> Self {
        Self {
            high: times_two_to(self.high, exponent),
            low: times_two_to(self.low, exponent),
        }
    }
}

/// Two floats of 26 bits each that add up to this one, so that their products are exact.
#[inline]
fn halves(value: f64) -> (f64, f64) {
    let spread: f64 = value * f64::from((1 << 27) + 1);
    let high: f64 = spread - (spread - value);
    (high, value - high)
}

const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
const BIAS: i32 = f64::MAX_EXP - 1;

/// `value × 2^exponent`, for any exponent.
#[inline]
pub(super) fn times_two_to(mut value: f64, mut exponent: i32) -> f64 {
    while exponent != 0 {
        let step: i32 = exponent.clamp(1 - BIAS, BIAS);
        value *= f64::from_bits(((step + BIAS) as u64) << FRACTION_BITS);
        exponent -= step;
    }
    value
}

/// The power of two at or just below the size of a finite float that is not zero.
#[inline]
pub(super) fn exponent_of(value: f64) -> i32 {
    let bits: u64 = value.abs().to_bits();
    match (bits >> FRACTION_BITS) as i32 {
        0 => bits.ilog2() as i32 - FRACTION_BITS as i32 + 1 - BIAS,
        biased => biased - BIAS,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_product_keeps_every_bit() {
        let odd: u64 = (1 << 53) - 1;
        let product = Double::product(odd as f64, odd as f64);
        let exact: i128 = i128::from(odd) * i128::from(odd);
        assert_eq!(product.high as i128 + product.low as i128, exact);
    }

    #[test]
    fn exponents_reach_both_ends() {
        assert_eq!([5e-324, -1.5, f64::MAX].map(exponent_of), [-1074, 0, 1023]);
        assert_eq!(times_two_to(5e-324, 1074), 1.0);
        assert_eq!(times_two_to(1.0, -1074), 5e-324);
    }
}
