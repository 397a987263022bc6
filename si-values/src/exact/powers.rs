//! The powers of 10, π and ln 10 in an exact number: how large they are, and multiplying them in.

use super::big::{Big, max};
use super::number::Exact;

// `PI` and `LN_10`, as limbs of which all but the last lie after the point.
include!(concat!(env!("OUT_DIR"), "/irrationals.rs"));

/// A value further than this many powers of ten from 1 is far outside every float's range.
const MOST_DECADES: i32 = 1500;

impl Exact {
    /// The binary logarithm of a value that is not zero, to within 3, from its exponents alone.
    pub(super) const fn estimate_log2(&self) -> i64 {
        // The binary logarithms of the three, in units of 2^-28.
        const POINT: u32 = 28;
        const OF_TEN: i64 = 891_723_283;
        const OF_PI: i64 = 443_320_117;
        const OF_LN_10: i64 = 322_996_163;
        let of_powers: i64 =
            self.ten as i64 * OF_TEN + self.pi as i64 * OF_PI + self.ln10 as i64 * OF_LN_10;
        let of_fraction = (self.numerator.top() - self.denominator.top()) as i64;
        (of_fraction + (of_powers >> POINT)) / self.root as i64
    }

    /// The binary logarithm of a settled value that is not zero, to within 2.
    pub(super) const fn log2(&self) -> i32 {
        (self.numerator.top() - self.denominator.top()) / self.root as i32
    }

    /// Multiplies in every power, which leaves the root of a fraction.
    pub(super) const fn settle(&mut self) {
        self.settle_ten();
        if self.pi != 0 {
            self.multiply_by_constant(PI, self.pi);
            self.pi = 0;
        }
        if self.ln10 != 0 {
            self.multiply_by_constant(LN_10, self.ln10);
            self.ln10 = 0;
        }
    }

    /// Multiplies in the power of ten. A value beyond [`MOST_DECADES`] is pulled in to there first,
    /// so that a huge exponent costs no time.
    pub(super) const fn settle_ten(&mut self) {
        let bits: i32 = self.numerator.top() - self.denominator.top();
        let other_decades: i32 = bits * 3 / 10 + self.pi / 2;
        let limit: i32 = MOST_DECADES * self.root as i32;
        let room: i32 = max(limit - other_decades * self.ten.signum(), 0);
        let decades: i32 = if self.ten.abs() < room {
            self.ten.abs()
        } else {
            room
        };
        self.side_of(self.ten).multiply_by_ten(decades as u32);
        self.ten = 0;
    }

    #[inline(never)]
    const fn multiply_by_constant(&mut self, limbs: &[u64], power: i32) {
        let bits_after_point: i32 = u64::BITS as i32 * (limbs.len() as i32 - 1);
        let mut constant = Big::from_limbs(limbs, -bits_after_point);
        if power.abs() > 1 {
            constant.raise(power.unsigned_abs());
        }
        self.side_of(power).multiply_by(&constant);
    }

    /// The side of the fraction that a factor with this exponent goes to.
    const fn side_of(&mut self, power: i32) -> &mut Big {
        if power < 0 {
            &mut self.denominator
        } else {
            &mut self.numerator
        }
    }
}
