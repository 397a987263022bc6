//! The operations of scaled integers, as types that carry their constants, and their errors.
//!
//! An error is built in the caller, so that one which is never looked at costs nothing.

use super::counted::{HoldsCount, check_count, nearest_count, refuse_count};
use super::primitive::Primitive;
use super::value::TypedValue;
use crate::limits::{Broken, LimitError, Printer};
use crate::scaled::{self, Direction, Miss, Operands, Operation, Rounded, Scaled, Task, in_words};
use core::marker::PhantomData;
use si_values::exact::length_of;
use si_values::limits::{Count, End};

macro_rules! tasks {
    ($($name:ident<$($type:ident: $bound:ident),*> -> $out:ident = $operation:expr;)*) => {$(
        pub(super) struct $name<$($type),*>(PhantomData<($($type,)*)>);

        impl<$($type: $bound),*> Task for $name<$($type),*> {
            const OPERATION: Operation = $operation;
            const OUT: &'static Scaled = $out::SCALED;
        }
    )*};
}

tasks! {
    Conversion<A: HoldsCount, Out: HoldsCount> -> Out = Operation::Convert(A::SCALED);
    Product<A: HoldsCount, B: HoldsCount, Out: HoldsCount> -> Out =
        Operation::Multiply(A::SCALED, B::SCALED);
    Quotient<A: HoldsCount, B: HoldsCount, Out: HoldsCount> -> Out =
        Operation::Divide(A::SCALED, B::SCALED);
    Difference<A: HoldsCount, B: HoldsCount, Out: HoldsCount> -> Out =
        Operation::Subtract(A::SCALED, B::SCALED);
    Distance<A: HoldsCount, Out: HoldsCount> -> Out = Operation::Steps(A::SCALED);
    Scaling<A: HoldsCount, N: Primitive> -> A = Operation::Scale(A::SCALED, N::__INTEGER);
}

#[inline(always)]
fn alone(first: Count) -> Operands<Count> {
    Operands {
        first,
        second: Count::ZERO,
        divisor: Count::ZERO,
    }
}

/// The count of `Out` that has the value of `from`.
#[inline(always)]
pub fn convert<In: HoldsCount, Out: HoldsCount>(from: &In) -> Result<Out, LimitError> {
    let count: Count = from.to_count();
    let below = scaled::place_of::<Conversion<In, Out>>(&alone(count), Direction::Floor);
    let below: Rounded = below.unwrap_or(Rounded::far(false));
    // Between two counts, a limit is broken only if both break it.
    let is_next_to_least = |count: Count| Some(Out::SCALED.least.count) == count.next();
    match Out::SCALED.admit_rounded(below) {
        Ok(converted) if below.is_exact => Ok(Out::wrap_count(converted)),
        Err(end) if below.is_exact || !below.count.is_ok_and(is_next_to_least) => {
            Err(refuse_count::<In, Out>(count, end))
        }
        Ok(_) | Err(_) => Err(between_counts::<In, Out>(count)),
    }
}

#[inline(always)]
fn between_counts<In: HoldsCount, Out: HoldsCount>(count: Count) -> LimitError {
    let printer: &Printer = const { &In::SCALED.printer_in(Out::SCALED) };
    LimitError::of_count(count, printer, Broken::Steps(&Out::SCALED.steps))
}

#[inline(always)]
pub(super) fn convert_rounding<In: HoldsCount, Out: HoldsCount>(
    from: &In,
    direction: Direction,
) -> Result<Out, LimitError> {
    let count: Count = from.to_count();
    match scaled::calculate::<Conversion<In, Out>>(&alone(count), direction) {
        Ok(converted) => Ok(Out::wrap_count(converted)),
        Err(Miss::Past(end, _)) => Err(refuse_count::<In, Out>(count, end)),
        Err(Miss::InGap | Miss::ZeroDivisor) => Err(between_counts::<In, Out>(count)),
    }
}

#[inline]
pub(super) fn convert_saturating<In: HoldsCount, Out: HoldsCount>(from: &In) -> Out {
    let operands: Operands<Count> = alone(from.to_count());
    let nearest = scaled::place_of::<Conversion<In, Out>>(&operands, Direction::Nearest);
    let nearest: Rounded = nearest.unwrap_or(Rounded::far(false));
    (Out::SCALED.admit_rounded(nearest)).map_or_else(last, Out::wrap_count)
}

#[inline(always)]
fn last<T: HoldsCount>(end: End) -> T {
    T::wrap_count(T::SCALED.endpoint(end).count)
}

#[inline]
pub(super) fn saturating_from<In, Out>(from: &In) -> Option<Out>
where
    In: TypedValue<Content = f64>,
    Out: HoldsCount,
{
    let width = In::DESCRIPTION.width;
    let is_nan: bool = width.rank(from.content()).abs() > width.rank(f64::INFINITY);
    (!is_nan).then(|| nearest_count(from).unwrap_or_else(last))
}

#[inline(always)]
pub(super) fn multiply<A: HoldsCount, B: HoldsCount, Out: HoldsCount>(
    first: &A,
    second: &B,
) -> Result<Out, LimitError> {
    result::<Product<A, B, Out>, Out>(&Operands {
        second: second.to_count(),
        ..alone(first.to_count())
    })
}

#[inline(always)]
pub(super) fn divide<A: HoldsCount, B: HoldsCount, Out: HoldsCount>(
    first: &A,
    divisor: &B,
) -> Result<Out, LimitError> {
    result::<Quotient<A, B, Out>, Out>(&Operands {
        divisor: divisor.to_count(),
        ..alone(first.to_count())
    })
}

#[inline(always)]
pub(super) fn subtract<A: HoldsCount, B: HoldsCount, Out: HoldsCount>(
    first: &A,
    second: &B,
) -> Result<Out, LimitError> {
    result::<Difference<A, B, Out>, Out>(&Operands {
        second: second.to_count(),
        ..alone(first.to_count())
    })
}

/// The nearest count to the result of a task that gives an `Out`.
#[inline(always)]
fn result<T: Task, Out: HoldsCount>(operands: &Operands<Count>) -> Result<Out, LimitError> {
    let out: &'static Scaled = Out::SCALED;
    match scaled::calculate::<T>(operands, Direction::Nearest) {
        Ok(count) => Ok(Out::wrap_count(count)),
        Err(Miss::Past(end, Some(count))) => {
            let printer: &Printer = match end {
                End::Least => const { &T::OUT.printer_at(T::RESULTS, &T::OUT.least) },
                End::Greatest => const { &T::OUT.printer_at(T::RESULTS, &T::OUT.greatest) },
            };
            let broken = Broken::Bound(&out.endpoint(end).bound);
            Err(LimitError::of_count(count, printer, broken))
        }
        Err(Miss::Past(end, None)) => {
            let broken = Broken::Bound(&out.endpoint(end).bound);
            Err(LimitError::of_result(out.scale().kind, broken))
        }
        Err(Miss::InGap | Miss::ZeroDivisor) => {
            Err(LimitError::of_result(out.scale().kind, Broken::ZeroDivisor))
        }
    }
}

#[inline(always)]
pub(super) fn wrapping_sub<In: HoldsCount, Out: HoldsCount>(
    first: Count,
    second: Count,
) -> Result<Out, LimitError> {
    check_count::<In>(first)?;
    check_count::<In>(second)?;
    let shorter_way: bool = Out::SCALED.held_in.is_signed;
    let steps: Count = in_words!(length_of(In::SCALED.span()) + 1, W => {
        scaled::wrapped_difference::<W>(In::SCALED, first, second, shorter_way)
    });
    result::<Distance<In, Out>, Out>(&alone(steps))
}

#[inline]
pub(super) fn mean<T: HoldsCount>(counts: impl Iterator<Item = Count>) -> Option<T> {
    let mean: Count = in_words!(sum_bits(T::SCALED), W => scaled::mean::<W>(counts))?;
    T::SCALED.admit(mean).ok().map(T::wrap_count)
}

/// How many bits hold the sum of as many counts as a `usize` can number.
#[inline]
const fn sum_bits(of: &Scaled) -> u32 {
    length_of(of.held_in.largest_size().saturating_mul(usize::MAX as u128))
}

/// Why not every count of one type has an exact place in another, if that is so.
#[inline]
pub(super) const fn loss(from: &Scaled, to: &Scaled) -> Option<&'static str> {
    let least: Rounded = place(from, from.least.count, to);
    let greatest: Rounded = place(from, from.greatest.count, to);
    // Values are evenly spaced, so two neighbours decide for all.
    let second: Rounded = match from.least.count.next() {
        Some(count) if from.span() > 0 => place(from, count, to),
        Some(_) | None => least,
    };
    if !least.is_exact || !second.is_exact {
        Some(
            "`convert_lossless` would have to round, since some values lie between two counts of \
             the other type; use `convert_nearest`, `convert_floor` or `convert_ceil`",
        )
    } else if to.admit_rounded(least).is_err() || to.admit_rounded(greatest).is_err() {
        Some(
            "`convert_lossless` could overflow, since some values are outside the range of the \
             other type; give that a wider integer, or use `convert` or `convert_saturating`",
        )
    } else {
        None
    }
}

#[inline]
const fn place(from: &Scaled, count: Count, to: &Scaled) -> Rounded {
    to.round(from.scale().value(count), Direction::Nearest)
}
