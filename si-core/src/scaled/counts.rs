//! The counts that a scaled integer type allows.

use super::rounding::{Direction, Rounded};
use crate::limits::{Bound, Printer, Steps};
use si_values::exact::{Exact, Parts};
use si_values::limits::{Count, Decimal, End, Integer, Scale};
use si_values::write::Suffix;

/// What a scaled integer type declares.
#[derive(Clone, Copy)]
pub struct Scaled {
    pub steps: Steps,
    /// The text of its unit.
    pub suffix: Suffix,
    pub least: Endpoint,
    pub greatest: Endpoint,
    /// The integer that holds a count on this target. A type's own module can put any such count in
    /// it, so the arithmetic is sized for all of them, whatever the limits.
    pub held_in: Integer,
    /// The integer that stores a count in binary formats.
    pub stored_as: Integer,
}

/// The last count at one end, with the limit or the end of the integer's range that sets it.
#[derive(Clone, Copy)]
pub struct Endpoint {
    pub count: Count,
    pub bound: Bound,
    /// The text of the bound's unit.
    pub suffix: Suffix,
    pub gap: Option<&'static Gap>,
}

/// The values between the last count and a limit that lies beyond it.
pub struct Gap {
    /// The limit, in counts.
    pub limit: Parts<'static>,
    /// Whether the limit and the last count differ as `f64`.
    pub parts_floats: bool,
}

impl Scaled {
    #[inline(always)]
    pub const fn scale(&self) -> &Scale<'static> {
        &self.steps.scale
    }

    #[inline(always)]
    pub(crate) const fn endpoint(&self, end: End) -> &Endpoint {
        match end {
            End::Least => &self.least,
            End::Greatest => &self.greatest,
        }
    }

    /// How many steps lie between the ends.
    #[inline(always)]
    pub(crate) const fn span(&self) -> u128 {
        (self.greatest.count.bits()).wrapping_sub(self.least.count.bits())
    }

    /// The count itself, or the end that it lies past.
    #[inline(always)]
    pub(crate) const fn admit(&self, count: Count) -> Result<Count, End> {
        if count.is_below(self.least.count) {
            Err(End::Least)
        } else if self.greatest.count.is_below(count) {
            Err(End::Greatest)
        } else {
            Ok(count)
        }
    }

    /// The same for a number that was rounded.
    #[inline(always)]
    pub(crate) const fn admit_rounded(&self, rounded: Rounded) -> Result<Count, End> {
        match rounded.count {
            Ok(count) => self.admit(count),
            Err(end) => Err(end),
        }
    }

    /// The direction that counts take when their values take this one.
    #[inline(always)]
    pub(super) const fn in_counts(&self, direction: Direction) -> Direction {
        if self.scale().step.negative {
            direction.reversed()
        } else {
            direction
        }
    }

    /// Rounds a value in the coherent unit.
    #[inline]
    pub(crate) const fn round(&self, mut value: Exact, direction: Direction) -> Rounded {
        self.scale().to_counts(&mut value);
        Rounded::of_exact(&value, self.in_counts(direction))
    }

    /// Prints counts in the unit that `other` declares.
    #[inline]
    pub(crate) const fn printer_in(&'static self, other: &'static Self) -> Printer {
        Printer {
            decimal: Decimal::new(self.scale(), self.held_in, &other.scale().unit.compound),
            suffix: other.suffix,
        }
    }

    /// Prints the counts that an integer holds, in the unit of a limit.
    #[inline]
    pub(crate) const fn printer_at(&'static self, counts: Integer, end: &Endpoint) -> Printer {
        Printer {
            decimal: Decimal::new(self.scale(), counts, &end.bound.unit.compound),
            suffix: end.suffix,
        }
    }
}
