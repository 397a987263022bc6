//! The shortest decimal that rounds to a float.
//!
//! The numbers that round to the float are measured in steps of a power of ten, chosen so that one
//! to ten whole steps fall among them. The measuring is exact, so it needs no table of rounded
//! powers. A crate for it would add 4 % to a user's clean build.

use super::big::multiply_limbs;
use super::digits::Digits;
use super::float::Width;
use super::interval::Interval;

/// How many whole steps of the grid a number has.
struct Steps {
    count: u64,
    is_exact: bool,
}

impl Digits {
    /// The shortest decimal that rounds to a finite float. Of several it is the nearest, and of two
    /// that are equally near, the even one.
    pub fn of_float(value: f64, width: Width) -> Self {
        let interval = Interval::of(value.abs(), width);
        let negative: bool = value.is_sign_negative();
        if interval.middle == 0 {
            return Self::new(negative, 0, 0);
        }
        let ten: i32 = grid_for(&interval);
        let low: Steps = steps(interval.low, interval.two, ten);
        let high: Steps = steps(interval.high, interval.two, ten);
        let first: u64 = low.count + u64::from(!(low.is_exact && interval.owns_ends));
        let last: u64 = high.count - u64::from(high.is_exact && !interval.owns_ends);

        // The interval is too short for two multiples of ten.
        let tens: u64 = last / 10;
        if tens * 10 >= first {
            return Self::of_word(negative, tens, ten + 1);
        }
        let halves: Steps = steps(interval.middle * 2, interval.two, ten);
        let below: u64 = halves.count / 2;
        let reaches_half: bool = halves.count % 2 == 1;
        let goes_up: bool = reaches_half && (!halves.is_exact || below % 2 == 1);
        let nearest: u64 = below + u64::from(goes_up);
        Self::of_word(negative, nearest.max(first), ten)
    }
}

/// The greatest power of ten that is no longer than the interval.
fn grid_for(interval: &Interval) -> i32 {
    // Decimal logarithms, in units of 2^-20. That is fine enough for every float's exponent.
    const SCALE_BITS: u32 = 20;
    const LOG_OF_2: i32 = 315_653;
    const LOG_OF_3: i32 = 500_298;
    // The interval has four quarters, or three where the float below is closer.
    let log_of_quarters: i32 = match interval.high - interval.low {
        3 => LOG_OF_3,
        _ => 2 * LOG_OF_2,
    };
    (interval.two * LOG_OF_2 + log_of_quarters) >> SCALE_BITS
}

/// `quarters · 2^two / 10^ten`, for the power of ten of [`grid_for`].
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn steps(quarters: i64, two: i32, ten: i32) -> Steps {
    let fives: i32 = -ten;
    let twos: i32 = two - ten;
    // This holds for an `f64` from about 10^-11 to 10^16.
    if let Some(&factor) = POWERS_OF_FIVE.get(fives as usize) {
        if twos < 0 {
            let product: u128 = multiply_limbs(quarters as u64, factor, 0);
            return Steps {
                count: (product >> -twos) as u64,
                is_exact: quarters.trailing_zeros() as i32 >= -twos,
            };
        }
    }
    long_steps(quarters as u64, twos, fives)
}

/// Those that a `u64` holds.
static POWERS_OF_FIVE: [u64; 28] = {
    let mut powers: [u64; 28] = [1; 28];
    let mut index: usize = 1;
    while index < powers.len() {
        powers[index] = powers[index - 1] * 5;
        index += 1;
    }
    powers
};

/// `quarters · 2^twos · 5^fives`. It multiplies before it divides, so the remainders that it drops
/// cannot change the whole part.
#[inline(never)]
fn long_steps(quarters: u64, twos: i32, fives: i32) -> Steps {
    let mut number = Long {
        limbs: [0; LIMBS],
        len: 2,
        is_exact: true,
    };
    number.limbs[0] = quarters as u32;
    number.limbs[1] = (quarters >> u32::BITS) as u32;
    number.by_power(Long::multiply, 5, fives);
    number.by_power(Long::multiply, 2, twos);
    number.by_power(Long::divide, 5, -fives);
    number.by_power(Long::divide, 2, -twos);
    Steps {
        count: u64::from(number.limbs[1]) << u32::BITS | u64::from(number.limbs[0]),
        is_exact: number.is_exact,
    }
}

/// Enough for 2^57 · 5^325. A `Big` would take six times the stack.
const LIMBS: usize = 26;

/// A whole number, with its lowest limb first.
struct Long {
    limbs: [u32; LIMBS],
    len: usize,
    /// Whether no division has left anything over.
    is_exact: bool,
}

impl Long {
    /// Multiplies or divides by `base^power`, if that power is positive.
    fn by_power(&mut self, operation: fn(&mut Self, u64), base: u64, mut power: i32) {
        while power > 0 {
            let mut part: u64 = 1;
            while power > 0 && (part * base) >> u32::BITS == 0 {
                part *= base;
                power -= 1;
            }
            operation(self, part);
        }
    }

    fn multiply(&mut self, factor: u64) {
        let mut carry: u64 = 0;
        for limb in &mut self.limbs[..self.len] {
            carry += u64::from(*limb) * factor;
            *limb = carry as u32;
            carry >>= u32::BITS;
        }
        if carry != 0 {
            self.limbs[self.len] = carry as u32;
            self.len += 1;
        }
    }

    fn divide(&mut self, divisor: u64) {
        let mut remainder: u64 = 0;
        let mut index: usize = self.len;
        while index > 0 {
            index -= 1;
            let dividend: u64 = remainder << u32::BITS | u64::from(self.limbs[index]);
            self.limbs[index] = (dividend / divisor) as u32;
            remainder = dividend % divisor;
        }
        self.is_exact &= remainder == 0;
        if self.len > 1 && self.limbs[self.len - 1] == 0 {
            self.len -= 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Holds the digits to those of zmij, which writes them as a text.
    fn check(value: f64, width: Width) {
        let mut buffer = zmij::Buffer::new();
        let text = match width {
            Width::F32 => buffer.format_finite(value as f32),
            Width::F64 => buffer.format_finite(value),
        };
        let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let figures = whole.bytes().chain(fraction.bytes());
        let size = figures
            .filter(u8::is_ascii_digit)
            .fold(0, |size, figure| size * 10 + u128::from(figure - b'0'));
        let ten = exponent.parse::<i32>().unwrap() - fraction.len() as i32;
        let expected = Digits::new(text.starts_with('-'), size, ten);

        let digits = Digits::of_float(value, width);
        assert_eq!(
            (digits.negative, digits.as_slice(), digits.point),
            (expected.negative, expected.as_slice(), expected.point),
            "{text}"
        );
    }

    #[test]
    fn a_float_has_its_shortest_digits() {
        let cases: [(f64, &[u8], i32); 6] = [
            (0.0, &[], 1),
            (1200.0, &[1, 2], 4),
            (-0.00105, &[1, 0, 5], -2),
            (1.5e300, &[1, 5], 301),
            (1e23, &[1], 24),
            (5e-324, &[5], -323),
        ];
        for (value, held, point) in cases {
            let digits = Digits::of_float(value, Width::F64);
            assert_eq!((digits.as_slice(), digits.point), (held, point));
            assert_eq!(digits.negative, value < 0.0);
        }
    }

    #[test]
    fn every_exponent_agrees_with_zmij() {
        let mut random = fastrand::Rng::with_seed(1000);
        for exponent in 0..2047_u64 {
            // A fraction that ends in zeros makes for ties and for ends that lie on a step.
            let short = random.u64(..1 << 52) & u64::MAX << random.u32(..52);
            for fraction in [0, 1, 2, (1 << 52) - 1, random.u64(..1 << 52), short] {
                check(f64::from_bits(exponent << 52 | fraction), Width::F64);
            }
        }
        for exponent in 0..255_u32 {
            let short = random.u32(..1 << 23) & u32::MAX << random.u32(..23);
            for fraction in [0, 1, 2, (1 << 23) - 1, random.u32(..1 << 23), short] {
                check(
                    (-f32::from_bits(exponent << 23 | fraction)).into(),
                    Width::F32,
                );
            }
        }
    }

    #[test]
    fn ties_and_ends_on_a_step_agree_with_zmij() {
        for quarters in 0..400 {
            for two in 0..12 {
                let scale = f64::from(1 << two);
                let part = f64::from(quarters) / 4.0;
                check((2_f64.powi(50) + part) * scale, Width::F64);
                check((2_f64.powi(21) + part) * scale, Width::F32);
            }
        }
    }
}
