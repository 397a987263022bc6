//! The value of a count as a fraction that rounds to floats of one width as the value itself does.

use super::counts::Scaled;
use super::operation::Grains;
use super::rounding::{Direction, Rounded};
use super::words::{larger, some};
use si_values::exact::{Divided, Exact, Fraction, Width, Word, length_of};
use si_values::limits::{Count, Linear};

/// `linear(count) · 2^two`, in the coherent unit.
#[derive(Clone, Copy)]
pub(super) struct FloatLine {
    width: Width,
    linear: Linear,
    two: i32,
    /// How many bits hold the numerator of any count, and of the next one.
    numerator_bits: u32,
    /// `divisor / 2^two`, if a float holds that exactly.
    float_divisor: Option<f64>,
}

/// How many bits the words need, in each direction.
pub(super) struct Needs {
    pub to_float: u32,
    pub to_count: u32,
}

impl FloatLine {
    /// `None` if the numbers are too long, or near the ends of the floats' range.
    #[inline]
    pub const fn new(scaled: &Scaled, width: Width) -> Option<Self> {
        let grains: Grains = some!(Grains::of(scaled.scale()));
        let size: u128 = scaled.held_in.largest_size().saturating_add(1);
        let in_grains = Linear {
            slope: grains.slope,
            intercept: grains.intercept,
            divisor: 1,
        };

        // Either way, so many half grains are compared with a float or with a tie of two. For a
        // grain from 1 to 2, that compares it with a fraction whose denominator is at most `finest`.
        let mut grain: Exact = grains.grain;
        let binade: i32 = grain.binade();
        grain.shift_binary(-binade);
        let half_grains: u128 = in_grains.reach(size).saturating_mul(2);
        let finest: u128 = larger(half_grains, 1 << (width.precision() + 1));
        let Fraction {
            numerator,
            denominator,
        } = some!(grain.stand_in(finest));

        let twos_above: u32 = numerator.trailing_zeros();
        let twos_below: u32 = denominator.trailing_zeros();
        let two: i32 = binade + twos_above as i32 - twos_below as i32;
        let linear = Linear {
            slope: some!(grains.slope.checked_mul(numerator >> twos_above)),
            intercept: some!(grains.intercept.checked_mul(numerator >> twos_above)),
            divisor: denominator >> twos_below,
        };
        let numerator_bits: u32 = linear.length(size);
        let divisor_bits: u32 = length_of(linear.divisor as u128);
        // A margin keeps subnormal floats far below half a grain.
        let least: i32 = two - divisor_bits as i32 - 3;
        if !width.spans(least, two + numerator_bits as i32) {
            return None;
        }
        let is_float: bool = divisor_bits <= width.precision() && width.spans(-two, -least);
        Some(Self {
            width,
            linear,
            two,
            numerator_bits,
            float_divisor: if is_float {
                Some(linear.divisor as f64 * power_of_two(-two))
            } else {
                None
            },
        })
    }

    #[inline]
    pub const fn needs(line: &Option<Self>) -> Needs {
        let Some(line) = line else {
            return Needs {
                to_float: 0,
                to_count: 0,
            };
        };
        let product_bits: u32 = line.width.precision() + length_of(line.linear.divisor as u128);
        let dividend_bits: u32 = if line.is_one_division() {
            0
        } else {
            product_bits + 1
        };
        Needs {
            to_float: larger(line.numerator_bits as u128, dividend_bits as u128) as u32,
            to_count: larger(line.numerator_bits as u128 + 3, product_bits as u128) as u32,
        }
    }

    /// Whether every value is the quotient of two floats that are exact.
    #[inline(always)]
    const fn is_one_division(&self) -> bool {
        self.float_divisor.is_some() && self.numerator_bits <= self.width.precision()
    }

    /// The float nearest to the value of a count.
    #[inline(always)]
    pub fn float_of<W: Word>(&self, count: Count) -> f64 {
        let numerator: W = self.linear.numerator(count);
        // A small processor is spared the code of the second way.
        let is_short: bool = self.is_one_division()
            || (usize::BITS >= u64::BITS && numerator.size().length() <= self.width.precision());
        let short = numerator.low_bits() as i64;
        match (self.float_divisor, self.width) {
            (Some(divisor), Width::F32) if is_short => {
                (short as i32 as f32 / divisor as f32).into()
            }
            (Some(divisor), Width::F64) if is_short => short as f64 / divisor,
            (_, width) => width.nearest(numerator, W::of(self.linear.divisor), self.two),
        }
    }

    /// The count nearest to a finite float.
    #[inline(always)]
    pub fn count_of<W: Word>(&self, value: f64, negative: bool) -> Rounded {
        let Linear {
            slope,
            intercept,
            divisor,
        } = self.linear;
        let most_bits: u32 = self.numerator_bits + 1;
        let halves: Option<Divided<W>> =
            (self.width).scale(value, W::of(divisor), 1 - self.two, most_bits);
        let Some(halves) = halves else {
            return Rounded::far(negative != (slope < 0));
        };
        // Ties lie on whole halves, so a quarter can stand for whatever fraction was lost.
        let quarters: W = halves
            .whole
            .raised(1)
            .plus(halves.rest)
            .negated_if(negative);
        let numerator: W = quarters.minus(W::of(intercept).raised(2));
        Rounded::of_quotient(numerator, W::of(slope).raised(2), Direction::Nearest)
    }
}

/// For a power that gives a normal `f64`.
#[inline]
const fn power_of_two(power: i32) -> f64 {
    let biased = (power + f64::MAX_EXP - 1) as u64;
    f64::from_bits(biased << (f64::MANTISSA_DIGITS - 1))
}
