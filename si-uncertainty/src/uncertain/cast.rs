//! Conversions to and from bare numbers.

use super::number::Uncertain;
use crate::record::{Place, Question};
use num_traits::{FromPrimitive, NumCast, ToPrimitive};
use std::cell::Cell;

thread_local! {
    /// The place of the uncertain value that `to_f64` was last called on. `NumCast` cannot see the
    /// type of its argument, and learns from this that it was no constant.
    static REVEALED: Cell<Option<Place>> = const { Cell::new(None) };
}

macro_rules! whole_numbers {
    ($($name:ident $type:ty),*) => {$(
        fn $name(&self) -> Option<$type> {
            self.reveal(Question::WholeNumber).$name()
        }
    )*};
}

impl ToPrimitive for Uncertain<'_> {
    whole_numbers!(to_i64 i64, to_u64 u64, to_i128 i128, to_u128 u128);

    fn to_f64(&self) -> Option<f64> {
        if let Some(place) = self.uncertain_place() {
            REVEALED.set(Some(place));
        }
        Some(self.reveal(Question::Number))
    }
}

/// Makes a constant. An uncertain value would lose its uncertainty on the way, so a result that
/// depends on such a cast is an error.
impl NumCast for Uncertain<'_> {
    fn from<T: ToPrimitive>(number: T) -> Option<Self> {
        REVEALED.set(None);
        let value: f64 = number.to_f64()?;
        Some(match REVEALED.take() {
            Some(source) => Self::stripped(value, source),
            None => Self::constant(value),
        })
    }
}

impl FromPrimitive for Uncertain<'_> {
    fn from_i64(number: i64) -> Option<Self> {
        NumCast::from(number)
    }

    fn from_u64(number: u64) -> Option<Self> {
        NumCast::from(number)
    }

    fn from_f64(number: f64) -> Option<Self> {
        NumCast::from(number)
    }
}
