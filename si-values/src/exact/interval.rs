//! The numbers that round to one float, and the shortest decimal among them.

use super::digits::Digits;
use super::float::Width;
use super::whole::Whole;
use super::words::take_last_digit;

/// The numbers that round to a float, in quarters of its spacing, which are `2^two` each.
pub(super) struct Interval {
    pub low: i64,
    pub middle: i64,
    pub high: i64,
    pub two: i32,
    /// An end is a tie, which rounds to this float only if its mantissa is even.
    pub owns_ends: bool,
}

/// Where a number lies on a grid of decimal steps: on `step`, or between that and the next.
#[derive(Clone, Copy)]
pub(super) struct Place {
    step: i128,
    is_on_step: bool,
}

impl Place {
    /// That of a number of steps, unless it is so large that a coarser grid could overflow.
    #[inline]
    pub(super) fn new(negative: bool, whole: Whole) -> Option<Self> {
        const MOST_BITS: u32 = 125;
        if whole.size >> MOST_BITS != 0 {
            return None;
        }
        let mut step = whole.size as i128;
        if negative {
            step = -step - i128::from(!whole.is_exact);
        }
        Some(Self {
            step,
            is_on_step: whole.is_exact,
        })
    }
}

impl Interval {
    pub(super) fn of(value: f64, width: Width) -> Self {
        let binary = width.decode(value);
        let size = binary.mantissa as i64 * 4;
        let inner: i64 = size - if binary.is_closer_below { 1 } else { 2 };
        let outer: i64 = size + 2;
        let [low, middle, high] = if value.is_sign_negative() {
            [-outer, -size, -inner]
        } else {
            [inner, size, outer]
        };
        Self {
            low,
            middle,
            high,
            two: binary.exponent - 2,
            owns_ends: binary.mantissa % 2 == 0,
        }
    }

    /// The shortest decimal in it and, of several, the nearest to its middle.
    ///
    /// It takes the places of its three numbers on a grid of `10^ten`, of which more than ten steps
    /// must lie between the ends. Every such grid gives the same answer.
    #[inline]
    pub(super) fn shortest(&self, [low, middle, high]: &[Place; 3], mut ten: i32) -> Digits {
        let first: i128 = low.step + i128::from(!(low.is_on_step && self.owns_ends));
        let last: i128 = high.step - i128::from(high.is_on_step && !self.owns_ends);
        if first <= 0 && last >= 0 {
            return Digits::ZERO;
        }
        // From here on it is all sizes. Of two that are equally near, the greater number is taken.
        let negative = last < 0;
        let [least, center, most] = if negative {
            [-last, -middle.step - 1, -first]
        } else {
            [first, middle.step, last]
        };
        // Only the steps above `below` and up to `most` are in the interval.
        let mut below = least as u128 - 1;
        let mut center = center as u128;
        let mut most = most as u128;
        let mut goes_up = false;
        loop {
            let mut coarser_below: u128 = below;
            take_last_digit(&mut coarser_below);
            let mut coarser_most: u128 = most;
            take_last_digit(&mut coarser_most);
            if coarser_below == coarser_most {
                break;
            }
            below = coarser_below;
            most = coarser_most;
            goes_up = take_last_digit(&mut center) >= 5;
            ten += 1;
        }
        let nearest: u128 = center + u128::from(goes_up);
        Digits::new(negative, nearest.max(below + 1).min(most), ten)
    }
}
