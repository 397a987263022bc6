//! Arithmetic within the counts of one type.

use super::counts::Scaled;
use super::rounding::{Direction, Rounded};
use si_values::exact::Word;
use si_values::limits::Count;

/// How far the first count lies ahead of the second, modulo the number of valid counts.
///
/// With `shorter_way`, half the span or more ahead is behind. The word must hold twice the span.
#[inline(always)]
pub(crate) fn wrapped_difference<W: Word>(
    of: &Scaled,
    first: Count,
    second: Count,
    shorter_way: bool,
) -> Count {
    let modulus: W = W::extend(of.span(), false).plus(W::of(1));
    // The counts themselves may overflow the word, but their difference does not.
    let difference: W = first.word::<W>().minus(second.word());
    let mut ahead: W = difference.negated_if(of.scale().step.negative);
    if ahead.is_negative() {
        ahead = ahead.plus(modulus);
    }
    let behind: W = modulus.minus(ahead);
    if shorter_way && behind <= ahead {
        Count::new(true, behind.low_size())
    } else {
        Count::new(false, ahead.low_size())
    }
}

/// The count nearest to the mean, or `None` of no counts. The word must hold the sum of
/// `usize::MAX` counts.
#[inline(always)]
pub(crate) fn mean<W: Word>(counts: impl Iterator<Item = Count>) -> Option<Count> {
    let mut sum = W::of(0);
    let mut number: usize = 0;
    for count in counts {
        number = number.checked_add(1)?;
        sum = sum.plus(count.word());
    }
    if number == 0 {
        return None;
    }
    let number = W::extend(number as u128, false);
    Rounded::of_quotient(sum, number, Direction::Nearest)
        .count
        .ok()
}
