//! Times to and from `Duration`.

use crate::algebra::kind::Time;
use crate::any::{ConversionError, Reason};
use crate::quantity::Quantity;
use core::time::Duration;
use si_values::exact::{Float, Width};

const NANOSECONDS_PER_SECOND: u128 = 1_000_000_000;
/// So many of a quotient's 97 bits go, to leave fewer than an `f64` has and more than an `f32`.
const EXCESS_BITS: u32 = 48;

/// The seconds of a duration, such that narrowing them to `width` gives the nearest float.
fn seconds(duration: Duration, width: Width) -> f64 {
    let nanoseconds: u128 = duration.as_nanos();
    if width == Width::F64 && nanoseconds >> f64::MANTISSA_DIGITS == 0 {
        return nanoseconds as f64 / NANOSECONDS_PER_SECOND as f64;
    }
    // The last bit of the quotient stands for all that is dropped, so a second rounding is sound.
    let shift: u32 = nanoseconds.leading_zeros().min(u128::BITS - 1);
    let dividend: u128 = nanoseconds << shift;
    let mut quotient: u128 = dividend / NANOSECONDS_PER_SECOND;
    quotient |= u128::from(dividend % NANOSECONDS_PER_SECOND != 0);
    if width == Width::F32 {
        let drops_bits: bool = quotient.trailing_zeros() < EXCESS_BITS;
        quotient = (quotient >> EXCESS_BITS | u128::from(drops_bits)) << EXCESS_BITS;
    }
    quotient as f64 / (1_u128 << shift) as f64
}

/// The nearest time to a duration.
impl<V: Float> From<Duration> for Quantity<Time, V> {
    #[inline]
    fn from(duration: Duration) -> Self {
        Self::from_value(V::narrow(seconds(duration, V::WIDTH)))
    }
}

/// The nearest nanosecond to a time that is finite, not negative, and not too long.
impl<V: Float> TryFrom<Quantity<Time, V>> for Duration {
    type Error = ConversionError;

    fn try_from(time: Quantity<Time, V>) -> Result<Self, ConversionError> {
        let seconds: f64 = time.value.widen();
        Self::try_from_secs_f64(seconds).map_err(|_| Reason::NoDuration(seconds, V::WIDTH).into())
    }
}
