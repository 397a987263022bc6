//! A quantity as a sum of parts: `2 h 15 min`.
//!
//! ```text
//! units ─arrange─▶ those that divide one another ─split─▶ whole counts and a rest ─write─▶ text
//! ```

use super::amount::Amount;
use super::number::{Notation, Number, NumberStyle, Precision};
use super::style::{Style, print_digits};
use crate::exact::{Digits, Exact, Fraction};
use crate::tables::mark;
use crate::unit::Compound;
use core::fmt::{self, Formatter, Write};

/// A unit that a sum may have, with room for the work on it.
#[derive(Clone, Copy)]
pub struct Part {
    unit: Compound,
    /// How many of the smallest unit it is.
    size: Fraction,
    count: u128,
}

impl Part {
    #[inline]
    pub const fn new(unit: Compound) -> Self {
        Self {
            unit,
            size: Fraction {
                numerator: 1,
                denominator: 1,
            },
            count: 0,
        }
    }

    /// So many of this part's unit, in the smallest one.
    #[inline]
    fn in_smallest(&self, count: &Exact) -> Exact {
        let mut total = *count;
        total.multiply_by_whole(self.size.numerator as u128);
        total.divide(&Exact::new(self.size.denominator as u128));
        total
    }

    /// Whether a sum may go on from this part to `next`. If that did not divide it, `1 kg 2.2 lb`
    /// would look like one value given twice, and be refused as that.
    #[inline]
    fn may_precede(&self, next: &Self) -> bool {
        const POWER_OF_TEN: i128 = 10_i128.pow(18);
        let above: i128 = self.size.numerator * next.size.denominator;
        let below: i128 = self.size.denominator * next.size.numerator;
        let leaves_a_decimal = POWER_OF_TEN % self.size.denominator == 0;
        above > below && (above % below == 0 || (is_year(&self.unit) && leaves_a_decimal))
    }
}

/// No unit of the calendar divides the year of 365.25 d, yet they follow it in a sum.
#[inline]
fn is_year(unit: &Compound) -> bool {
    matches!(unit.terms(), [term] if term.row.is(mark::YEAR))
}

impl Amount {
    /// Prints it as a sum in these units, without the parts that are zero. Only the smallest unit
    /// has decimals.
    #[inline]
    pub fn print_in_parts(
        &self,
        parts: &mut [Part],
        style: &Style,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let Some((smallest, larger)) = arrange(parts).split_last_mut() else {
            return self.print_in_multiple(style, f);
        };
        if larger.is_empty() || !self.value.is_finite() || self.value == 0.0 {
            return self.print_in(&smallest.unit, style, f);
        }
        let style = style.with_flags(f);
        let mut in_largest: Digits = self.digits_in(&larger[0].unit);
        if in_largest.is_whole() {
            // It may be far too large for a count.
            let mut style = style;
            style.number = without_decimals(style.number);
            style.number.round_in_given_unit(&mut in_largest);
            return style.print(Number::Finite(&in_largest), &larger[0].unit, f);
        }
        let mut total: Exact = self.size_in_smallest(&larger[1..], smallest);
        let mut rest: Digits = split_and_round(&mut total, larger, style.number);
        let negative = self.value.is_sign_negative();
        if larger.iter().all(|part| part.count == 0) {
            rest.negative = negative;
            return print_digits(rest, &smallest.unit, style, f);
        }
        let sum = Sum {
            negative,
            larger,
            rest,
            smallest: &smallest.unit,
        };
        style.print_finite(&|style, out| sum.write(style, out), f)
    }

    /// A whole number of a larger unit is taken if it gives the float, since the shortest decimal
    /// in the smallest unit could add seconds that the float does not hold.
    #[inline]
    fn size_in_smallest(&self, larger: &[Part], smallest: &Part) -> Exact {
        let mut total: Exact = self.digits_in(&smallest.unit).exact();
        for part in larger {
            let digits: Digits = self.digits_in(&part.unit);
            if digits.is_whole() {
                total = part.in_smallest(&digits.exact());
                break;
            }
        }
        total.negative = false;
        total
    }
}

/// The parts that a sum can have, largest first: the smallest, and each that may precede the next.
#[inline]
fn arrange(parts: &mut [Part]) -> &mut [Part] {
    sort_largest_first(parts);
    let mut first: usize = parts.len();
    for index in (0..parts.len()).rev() {
        let mut part: Part = parts[index];
        // Nothing would show where a part in the unit one ends.
        let mut is_kept = !part.unit.terms().is_empty();
        if let [next, ..] = &parts[first..] {
            let mut size: Exact = part.unit.factor();
            size.divide(&parts[parts.len() - 1].unit.factor());
            match size.short_fraction() {
                Some(size) => part.size = size,
                None => is_kept = false,
            }
            is_kept &= part.may_precede(next);
        }
        if is_kept {
            first -= 1;
            parts[first] = part;
        }
    }
    &mut parts[first..]
}

/// By insertion, which is a few lines where the standard library's sort is kilobytes. Of equal
/// units the first ends up last, and so is the one that is kept.
#[inline]
fn sort_largest_first(parts: &mut [Part]) {
    for unsorted in 1..parts.len() {
        let factor: Exact = parts[unsorted].unit.factor();
        let mut index: usize = unsorted;
        while index > 0 && parts[index - 1].unit.factor().compare(&factor).is_le() {
            parts.swap(index - 1, index);
            index -= 1;
        }
    }
}

/// Sets the counts of the larger parts, and returns the rounded rest.
#[inline]
fn split_and_round(total: &mut Exact, larger: &mut [Part], mut style: NumberStyle) -> Digits {
    let unrounded: Digits = split(total, larger);
    let mut rest: Digits = unrounded;
    style.round_in_given_unit(&mut rest);

    // Splitting the rounded total again carries 60 s up, through as many parts as it fills.
    total.decrease_by(&unrounded.exact());
    total.increase_by(&rest.exact());
    rest = split(total, larger);
    style.round_in_given_unit(&mut rest);
    rest
}

#[inline]
fn split(total: &Exact, larger: &mut [Part]) -> Digits {
    let mut rest = *total;
    for part in larger {
        let mut quotient = rest;
        quotient.divide(&part.in_smallest(&Exact::new(1)));
        // A float with a fraction is below 2^53, and each later count below the part before it.
        part.count = quotient.whole_part().map_or(0, |whole| whole.size);
        rest.decrease_by(&part.in_smallest(&Exact::new(part.count)));
    }
    rest.expansion().digits
}

/// The style of a count.
#[inline]
fn without_decimals(style: NumberStyle) -> NumberStyle {
    let precision = match style.precision {
        Precision::Decimals(_) => Precision::Decimals(0),
        Precision::Shortest | Precision::Significant(_) => Precision::Shortest,
    };
    NumberStyle { precision, ..style }
}

struct Sum<'a> {
    negative: bool,
    larger: &'a [Part],
    rest: Digits,
    smallest: &'a Compound,
}

impl Sum<'_> {
    /// The sign, and the zeros of `{:08}`, stand before the first part alone.
    #[inline]
    fn write(&self, style: &Style, out: &mut dyn Write) -> fmt::Result {
        let mut style = *style;
        style.number.notation = Notation::Plain;
        let mut is_first = true;
        for part in self.larger {
            if part.count == 0 {
                continue;
            }
            if !is_first {
                out.write_char(style.space())?;
            }
            let count = Digits::new(self.negative && is_first, part.count, 0);
            let mut whole = style;
            whole.number = without_decimals(style.number);
            whole.write(Number::Finite(&count), &part.unit, out)?;
            is_first = false;
            style.number.plus = false;
            style.number.zeros = 0;
        }
        if self.rest.is_zero() {
            return Ok(());
        }
        out.write_char(style.space())?;
        style.write(Number::Finite(&self.rest), self.smallest, out)
    }
}
