//! Floats and counts, to and from the digits of a console.
//!
//! A description leads to the tables, so what is needed of one is taken at compile time.

use super::error::ParseError;
use crate::limits::Limits;
use crate::typed::{Counted, HoldsCount, TypedValue};
use si_values::compact::{self, CountFault, Map};
use si_values::exact::{Digits, Exact, Whole, Width};
use si_values::limits::{Count, Scale};

/// The content of a type that a console can read and print.
#[diagnostic::on_unimplemented(
    message = "a console cannot read or print this type",
    label = "expected a quantity, a temperature, a point or a scaled integer"
)]
pub trait Compact: Sized {
    /// What `FromStr` for `T` makes of a number in the unit of `map`.
    fn from_digits<T: TypedValue>(number: &Digits, map: &Map) -> Result<Self, ParseError>;

    /// What is printed in place of its digits, if it has none.
    fn word<T: TypedValue>(&self) -> Option<&'static str>;

    fn digits<T: TypedValue>(&self, map: &Map, digits: &mut Digits);
}

// Inlining lets the compiler drop the `f64` that an `f32` travels as, and its routines with it.
impl Compact for f64 {
    #[inline(always)]
    fn from_digits<T: TypedValue>(number: &Digits, map: &Map) -> Result<Self, ParseError> {
        let width: Width = const { T::DESCRIPTION.width };
        let value: f64 =
            compact::nearest_float(number, map, width).ok_or(ParseError::OutOfRange)?;
        if const { T::DESCRIPTION.kind.is_temperature() } && value < 0.0 {
            return Err(ParseError::OutOfRange);
        }
        if const { !T::DESCRIPTION.keys.limits.is_empty() } {
            let limits: &Limits = const { &T::DESCRIPTION.keys.limits };
            if limits
                .broken_by(value, const { T::DESCRIPTION.kind }, width)
                .is_some()
            {
                return Err(ParseError::OutOfRange);
            }
        }
        Ok(value)
    }

    #[inline(always)]
    fn word<T: TypedValue>(&self) -> Option<&'static str> {
        let width: Width = const { T::DESCRIPTION.width };
        let float = width.decode(*self);
        match (
            float.exponent > width.layout().greatest_exponent,
            float.mantissa.is_power_of_two(),
        ) {
            (false, _) => None,
            (true, false) => Some("NaN"),
            (true, true) if self.is_sign_negative() => Some("-inf"),
            (true, true) => Some("inf"),
        }
    }

    #[inline(always)]
    fn digits<T: TypedValue>(&self, map: &Map, digits: &mut Digits) {
        compact::digits_of_float(*self, const { T::DESCRIPTION.width }, map, digits);
    }
}

impl<S: HoldsCount> Compact for Counted<S> {
    #[inline]
    fn from_digits<T: TypedValue>(number: &Digits, map: &Map) -> Result<Self, ParseError> {
        let is_valid = |count: Count| {
            let coldest: Option<Coldest> = const { Coldest::of(S::SCALED.scale()) };
            S::SCALED.admit(count).is_ok() && coldest.is_none_or(|end| end.admits(count))
        };
        match compact::nearest_count(number, map) {
            Ok(count) if is_valid(count) => Ok(Self::new(count)),
            Err(CountFault::Beside(count)) if is_valid(count) => Err(ParseError::BetweenCounts),
            Ok(_) | Err(CountFault::Beside(_) | CountFault::TooLarge) => {
                Err(ParseError::OutOfRange)
            }
        }
    }

    #[inline]
    fn word<T: TypedValue>(&self) -> Option<&'static str> {
        None
    }

    #[inline]
    fn digits<T: TypedValue>(&self, map: &Map, digits: &mut Digits) {
        compact::digits_of_count(self.count, map, digits);
    }
}

/// The last count of a temperature that is not below absolute zero.
struct Coldest {
    count: Count,
    /// Whether greater counts are colder.
    is_falling: bool,
}

impl Coldest {
    #[inline]
    const fn of(scale: &Scale<'_>) -> Option<Self> {
        if !scale.kind.is_temperature() {
            return None;
        }
        let mut zero = Exact::new(0);
        scale.to_counts(&mut zero);
        let Some(Whole { size, is_exact }) = zero.whole_part() else {
            return None;
        };
        let is_falling: bool = scale.step.negative;
        let is_cut_toward_cold: bool = !is_exact && zero.negative == is_falling;
        let count = Count::new(
            zero.negative,
            size.saturating_add(is_cut_toward_cold as u128),
        );
        Some(Self { count, is_falling })
    }

    #[inline]
    fn admits(&self, count: Count) -> bool {
        if self.is_falling {
            !self.count.is_below(count)
        } else {
            !count.is_below(self.count)
        }
    }
}
