//! The counts that an integer type and the limits on its values leave.

use super::count::Count;
use super::integer::Integer;
use super::relation::Relation;
use super::scale::Scale;
use crate::exact::Exact;

/// One end of a range of counts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum End {
    Least,
    Greatest,
}

/// A limit whose value, in the coherent unit, has not been rounded.
#[derive(Clone, Copy)]
pub struct ExactLimit {
    pub relation: Relation,
    pub value: Exact,
}

/// The last count that is allowed at one end, and what stops the next one.
#[derive(Debug, PartialEq)]
pub enum LastCount {
    OfLimit(Count),
    OfInteger(Count),
}

impl End {
    fn of(self, integer: Integer) -> Count {
        match self {
            Self::Least => integer.min(),
            Self::Greatest => integer.max(),
        }
    }

    fn opposite(self) -> Self {
        match self {
            Self::Least => Self::Greatest,
            Self::Greatest => Self::Least,
        }
    }

    /// Whether a count lies past this end of an integer type.
    fn is_passed_by(self, count: Count, integer: Integer) -> bool {
        match self {
            Self::Least => count.is_below(integer.min()),
            Self::Greatest => integer.max().is_below(count),
        }
    }
}

impl Scale<'_> {
    /// Whether the lowest value is at this end. A negative step turns the range round.
    pub fn is_lowest_at(&self, end: End) -> bool {
        (end == End::Least) != self.step.negative
    }

    /// The last count at one end, given the limit on that side. `None` if no count keeps it.
    pub fn last_count(
        &self,
        end: End,
        integer: Integer,
        limit: Option<&ExactLimit>,
    ) -> Option<LastCount> {
        let of_integer = LastCount::OfInteger(end.of(integer));
        let Some(limit) = limit else {
            return Some(of_integer);
        };
        match self.count_keeping(limit, end) {
            Ok(count) if end.opposite().is_passed_by(count, integer) => None,
            Ok(count) if end.is_passed_by(count, integer) => Some(of_integer),
            Ok(count) => Some(LastCount::OfLimit(count)),
            Err(passed) if passed == end => Some(of_integer),
            Err(_) => None,
        }
    }

    /// The count nearest to a limit that keeps it, or the end of all integers that it lies past.
    fn count_keeping(&self, limit: &ExactLimit, end: End) -> Result<Count, End> {
        let mut counts: Exact = limit.value;
        self.to_counts(&mut counts);
        let rounds_up: bool = end == End::Least;
        let is_on_a_count: bool = counts.whole_part().is_some_and(|whole| whole.is_exact);
        if is_on_a_count && !limit.relation.is_inclusive() {
            match end {
                End::Least => counts.increase_by(&Exact::new(1)),
                End::Greatest => counts.decrease_by(&Exact::new(1)),
            }
        }
        let passed: End = if counts.negative {
            End::Least
        } else {
            End::Greatest
        };
        let whole = counts.whole_part().ok_or(passed)?;
        let grows: bool = !whole.is_exact && rounds_up != counts.negative;
        let size: u128 = whole.size.checked_add(grows.into()).ok_or(passed)?;
        Ok(Count::new(counts.negative, size))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tables::{AnyKind, KindId};
    use crate::unit::{Compound, RawUnit};

    /// The last `i8` at one end, for a step of 10 and a limit on a plain number.
    fn last(end: End, relation: Relation, limit: i128) -> Option<LastCount> {
        let step = Exact::new(10);
        let offset = Exact::new(0);
        let scale = Scale {
            kind: AnyKind::named(KindId::RATIO),
            unit: &RawUnit::new(Compound::ONE).unwrap(),
            step: step.parts(),
            offset: offset.parts(),
        };
        let integer = Integer {
            is_signed: true,
            bits: 8,
        };
        let mut value = Exact::new(limit.unsigned_abs());
        value.negative = limit < 0;
        scale.last_count(end, integer, Some(&ExactLimit { relation, value }))
    }

    #[test]
    fn a_limit_rounds_inward() {
        for (end, relation, limit, count) in [
            (End::Least, Relation::Min, 12, 2),
            (End::Least, Relation::Min, -12, -1),
            (End::Least, Relation::Min, 20, 2),
            (End::Least, Relation::Above, 20, 3),
            (End::Greatest, Relation::Max, -12, -2),
            (End::Greatest, Relation::Below, 0, -1),
        ] {
            let expected = LastCount::OfLimit(Count::signed(count));
            assert_eq!(last(end, relation, limit), Some(expected));
        }
    }

    #[test]
    fn a_limit_outside_the_integer_allows_all_counts_or_none() {
        let greatest = LastCount::OfInteger(Count::signed(127));
        assert_eq!(last(End::Greatest, Relation::Max, 5000), Some(greatest));
        assert_eq!(last(End::Least, Relation::Min, 5000), None);
    }
}
