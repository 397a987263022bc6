//! The plain number that each content has.

use super::problem::Problem;
use crate::typed::{Counted, Description, HoldsCount};
use si_values::exact::Width;
use si_values::limits::{Count, Integer};
use si_values::tables::Tag;
use si_values::unit::Compound;

/// By how many epsilons a float that another program worked out may miss the value of a count.
const ROUNDING_OF_A_COUNT: f64 = 4.0;

/// The part of `Encoding` for plain numbers.
pub trait PlainContent: Copy {
    /// The integer that stores its count, if it has one.
    const INTEGER: Option<Integer> = None;

    /// The float nearest to its value, in the coherent unit.
    fn float(self) -> f64;

    /// The content that a float in the coherent unit stands for.
    fn from_float(value: f64, of: &Description) -> Result<Self, Problem<'static>>;

    fn count(self) -> Count {
        Count::ZERO
    }

    /// `None` unless it has a count, whose integer can hold this one.
    fn from_count(_: Count) -> Option<Self> {
        None
    }
}

/// How many coherent units make the unit of a plain float. uom holds information, and its rate, in
/// bytes. Every other quantity of uom is in our coherent unit.
pub(super) fn plain_unit_size(of: &Description) -> f64 {
    if is_in_bytes(of) {
        u8::BITS.into()
    } else {
        1.0
    }
}

pub(super) fn is_in_bytes(of: &Description) -> bool {
    of.kind.tag() == Tag::BIT
}

impl PlainContent for f64 {
    fn float(self) -> f64 {
        self
    }

    fn from_float(value: f64, of: &Description) -> Result<Self, Problem<'static>> {
        of.width.narrow(value).ok_or(Problem::OutOfRange(value))
    }
}

impl<T: HoldsCount> PlainContent for Counted<T> {
    const INTEGER: Option<Integer> = Some(T::SCALED.stored_as);

    fn float(self) -> f64 {
        self.to_f64()
    }

    fn from_float(value: f64, of: &Description) -> Result<Self, Problem<'static>> {
        let scale = T::SCALED.scale();
        let nearest = Self::nearest_to(value).map_err(Problem::Limit)?;
        if scale.is_blurred_by(value, Width::F64, &Compound::coherent(of.kind)) {
            return Err(Problem::SharedFloat(value));
        }
        // `count × step + offset` is rounded at the size of its larger part.
        let size: f64 = value.abs().max(Self::new(Count::ZERO).to_f64().abs());
        if (nearest.to_f64() - value).abs() > ROUNDING_OF_A_COUNT * f64::EPSILON * size {
            return Err(Problem::BetweenCounts(value, T::SCALED.steps.text));
        }
        Ok(nearest)
    }

    fn count(self) -> Count {
        self.count
    }

    fn from_count(count: Count) -> Option<Self> {
        let integer: Integer = T::SCALED.held_in;
        let is_outside: bool = count.is_below(integer.min()) || integer.max().is_below(count);
        (!is_outside).then_some(Self::new(count))
    }
}
