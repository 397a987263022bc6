//! Runs an operation on counts, without floats, and holds its result to the limits.

use super::counts::{Gap, Scaled};
use super::formula::Formula;
use super::operation::Operation;
use super::polynomial::Operands;
use super::rounding::{Direction, Rounded};
use super::words::in_words;
use core::marker::PhantomData;
use si_values::exact::{Exact, Parts};
use si_values::limits::{Count, End, Integer};

/// An operation between types, each of which gets its own constants and its own code.
pub(crate) trait Task {
    const OPERATION: Operation;
    const OUT: &'static Scaled;
    /// What is taken from the result, in counts.
    const SHIFT: Option<&'static Parts<'static>> = None;
    /// It holds the size of every result that has a count.
    const RESULTS: Integer = Integer {
        is_signed: false,
        bits: Formula::bits(&Plan::<Self>::FORMULA),
    };
}

struct Plan<T: ?Sized>(PhantomData<T>);

impl<T: Task + ?Sized> Plan<T> {
    const FORMULA: Option<Formula> = Formula::new(&T::OPERATION, T::OUT.scale(), T::SHIFT);
}

/// The result of a task less the limit at one end, whose sign tells whether it keeps that limit.
struct Beyond<T, const GREATEST: bool>(PhantomData<T>);

impl<T: Task, const GREATEST: bool> Task for Beyond<T, GREATEST> {
    const OPERATION: Operation = T::OPERATION;
    const OUT: &'static Scaled = T::OUT;
    const SHIFT: Option<&'static Parts<'static>> = {
        let end: End = if GREATEST { End::Greatest } else { End::Least };
        match T::OUT.endpoint(end).gap {
            Some(Gap { limit, .. }) => Some(limit),
            None => None,
        }
    };
}

/// Why an operation has no count.
#[derive(Clone, Copy)]
pub(crate) enum Miss {
    /// It breaks the limit at this end. The count is the one it rounds to, if any integer has that.
    Past(End, Option<Count>),
    /// It keeps the limits, but no count on the side that was asked for does.
    InGap,
    ZeroDivisor,
}

/// The count of the result. As for a float, the nearest one is the nearest that keeps the limits.
#[inline]
pub(crate) fn calculate<T: Task>(
    operands: &Operands<Count>,
    direction: Direction,
) -> Result<Count, Miss> {
    let Some(rounded) = place_of::<T>(operands, T::OUT.in_counts(direction)) else {
        return Err(Miss::ZeroDivisor);
    };
    let end: End = match T::OUT.admit_rounded(rounded) {
        Ok(count) => return Ok(count),
        Err(end) => end,
    };
    let is_in_gap: bool = match end {
        End::Least if const { T::OUT.least.gap.is_some() } => {
            keeps_limit::<Beyond<T, false>>(operands, end)
        }
        End::Greatest if const { T::OUT.greatest.gap.is_some() } => {
            keeps_limit::<Beyond<T, true>>(operands, end)
        }
        End::Least | End::Greatest => false,
    };
    match direction {
        _ if !is_in_gap => Err(Miss::Past(end, rounded.count.ok())),
        Direction::Nearest => Ok(T::OUT.endpoint(end).count),
        Direction::Floor | Direction::Ceil => Err(Miss::InGap),
    }
}

#[inline(always)]
fn keeps_limit<T: Task>(operands: &Operands<Count>, end: End) -> bool {
    let Some(excess) = place_of::<T>(operands, Direction::Floor) else {
        return false;
    };
    match excess.count {
        Ok(Count::ZERO) if excess.is_exact => T::OUT.endpoint(end).bound.relation.is_inclusive(),
        Ok(count) => count.negative == (end == End::Greatest),
        Err(passed) => passed != end,
    }
}

/// The result, rounded in a direction of counts. `None` if it divides by zero.
#[inline]
pub(crate) fn place_of<T: Task>(
    operands: &Operands<Count>,
    direction: Direction,
) -> Option<Rounded> {
    if const { Plan::<T>::FORMULA.is_none() } {
        return place_by_long_numbers::<T>(operands, direction);
    }
    let formula: &Formula = const { &Plan::<T>::FORMULA }.as_ref()?;
    in_words!(T::RESULTS.bits, W => formula.round::<W>(operands, direction))
}

#[inline(never)]
fn place_by_long_numbers<T: Task>(
    operands: &Operands<Count>,
    direction: Direction,
) -> Option<Rounded> {
    let mut counts: Exact = T::OPERATION.value(operands)?;
    T::OUT.scale().to_counts(&mut counts);
    if let Some(shift) = T::SHIFT {
        counts.decrease_by(&Exact::from_parts(shift));
    }
    Some(Rounded::of_exact(&counts, direction))
}
