//! From a number of counts to a whole one.

use si_values::exact::{Divided, Exact, Whole, Word};
use si_values::limits::{Count, End};

/// Where a value between two counts goes.
#[derive(Clone, Copy)]
pub enum Direction {
    /// With ties to the even count.
    Nearest,
    Floor,
    Ceil,
}

/// A whole number of counts, before any limit is checked.
#[derive(Clone, Copy)]
pub(crate) struct Rounded {
    /// The count, or the end of all integers that it lies past.
    pub count: Result<Count, End>,
    pub is_exact: bool,
}

impl Direction {
    /// The direction in counts, where these fall as the value rises.
    #[inline(always)]
    pub(super) const fn reversed(self) -> Self {
        match self {
            Self::Nearest => Self::Nearest,
            Self::Floor => Self::Ceil,
            Self::Ceil => Self::Floor,
        }
    }

    #[inline(always)]
    const fn leads_from_zero(self, negative: bool) -> bool {
        matches!((self, negative), (Self::Floor, true) | (Self::Ceil, false))
    }
}

impl Rounded {
    /// That of a number which no integer could hold. No rounding is to blame for it.
    #[inline(always)]
    pub const fn far(negative: bool) -> Self {
        Self {
            count: Err(if negative { End::Least } else { End::Greatest }),
            is_exact: true,
        }
    }

    /// That of a quotient whose divisor is not zero.
    #[inline(always)]
    pub fn of_quotient<W: Word>(numerator: W, divisor: W, direction: Direction) -> Self {
        let negative: bool = numerator.is_negative() != divisor.is_negative();
        let Divided { whole, rest } = numerator.size().divide(divisor.size());
        let lack: W = divisor.size().minus(rest);
        let grows: bool = match direction {
            Direction::Nearest => rest > lack || (rest == lack && whole.low_bits() % 2 == 1),
            Direction::Floor | Direction::Ceil => {
                !rest.is_zero() && direction.leads_from_zero(negative)
            }
        };
        let size: W = whole.plus(W::of(grows.into()));
        if W::BITS > u128::BITS && size.length() > u128::BITS {
            return Self::far(negative);
        }
        Self {
            count: Ok(Count::new(negative, size.low_size())),
            is_exact: rest.is_zero(),
        }
    }

    #[inline]
    pub const fn of_exact(counts: &Exact, direction: Direction) -> Self {
        let whole: Option<Whole> = match direction {
            Direction::Nearest => counts.nearest_whole(),
            Direction::Floor | Direction::Ceil => counts.whole_part(),
        };
        let Some(Whole { size, is_exact }) = whole else {
            return Self::far(counts.negative);
        };
        let grows: bool = !is_exact && direction.leads_from_zero(counts.negative);
        match size.checked_add(grows as u128) {
            Some(size) => Self {
                count: Ok(Count::new(counts.negative, size)),
                is_exact,
            },
            None => Self::far(counts.negative),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_direction_on_both_sides_of_zero() {
        let directions = [Direction::Nearest, Direction::Floor, Direction::Ceil];
        for (quarters, counts) in [(10, [2, 2, 3]), (14, [4, 3, 4]), (-11, [-3, -3, -2])] {
            for (direction, count) in directions.into_iter().zip(counts) {
                let in_words = Rounded::of_quotient(-quarters, -4_i128, direction);
                let exactly = Rounded::of_exact(&Exact::fraction(quarters, 4), direction);
                assert_eq!(in_words.count, Ok(Count::signed(count)));
                assert_eq!(exactly.count, in_words.count);
            }
        }
    }
}
