//! Times to and from `Duration`.

use crate::algebra::kind::Time;
use crate::any::{ConversionError, Reason};
use crate::quantity::Quantity;
use core::time::Duration;
use si_values::exact::Float;

/// The `f64` nearest to a duration, rounded to odd if `to_odd`, so that rounding it again to an `f32` is sound.
fn seconds(duration: Duration, to_odd: bool) -> f64 {
    const BILLION: u128 = 1_000_000_000;
    let nanoseconds: u128 = duration.as_nanos();
    if nanoseconds >> 53 == 0 && !to_odd {
        return nanoseconds as f64 / 1e9;
    }
    // The quotient has about 97 bits, and its last one stands for all that the division dropped.
    let shift: u32 = nanoseconds.leading_zeros().min(127);
    let mut scaled: u128 =
        ((nanoseconds << shift) / BILLION) | u128::from((nanoseconds << shift) % BILLION != 0);
    if to_odd {
        scaled = (scaled >> 48 | u128::from(scaled << 80 != 0)) << 48;
    }
    scaled as f64 / (1_u128 << shift) as f64
}

/// The nearest time to a duration.
impl<V: Float> From<Duration> for Quantity<Time, V> {
    #[inline]
    fn from(duration: Duration) -> Self {
        Self::from_value(V::narrow(seconds(duration, V::WIDTH == f32::WIDTH)))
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
