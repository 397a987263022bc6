//! Times to and from `Duration`.

use crate::algebra::{Kind, Product, Quotient, kind::Time};
use crate::any::{ConversionError, Reason};
use crate::quantity::Quantity;
use core::borrow::Borrow;
use core::ops::{Div, Mul};
use core::time::Duration;
use si_values::exact::{Float, Width};

const NANOSECONDS_PER_SECOND: u128 = 1_000_000_000;
/// So many of a quotient's 97 bits go, to leave fewer than an `f64` has and more than an `f32`.
const EXCESS_BITS: u32 = 48;

/// The seconds of a duration, such that narrowing them to `width` gives the nearest float.
#[inline]
pub const fn seconds(duration: Duration, width: Width) -> f64 {
    let nanoseconds: u128 = duration.as_nanos();
    if matches!(width, Width::F64) && nanoseconds >> f64::MANTISSA_DIGITS == 0 {
        return nanoseconds as f64 / NANOSECONDS_PER_SECOND as f64;
    }
    // The last bit of the quotient stands for all that is dropped, so a second rounding is sound.
    let shift: u32 = (nanoseconds | 1).leading_zeros();
    let dividend: u128 = nanoseconds << shift;
    let mut quotient: u128 = dividend / NANOSECONDS_PER_SECOND;
    quotient |= (dividend % NANOSECONDS_PER_SECOND != 0) as u128;
    if matches!(width, Width::F32) {
        let drops_bits: bool = quotient.trailing_zeros() < EXCESS_BITS;
        quotient = (quotient >> EXCESS_BITS | drops_bits as u128) << EXCESS_BITS;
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

/// The nanoseconds, with the most zeros at their end, of a duration whose nearest float is this one.
///
/// It is `None` for a whole number of seconds, and where it takes all nine decimals or more.
#[inline]
fn roundest_nanoseconds(seconds: f64, width: Width) -> Option<u32> {
    /// A float with more bits after its point is below a nanosecond.
    const MOST_BITS: u32 = 96;
    let seconds = width.decode(seconds);
    let bits: u32 = u32::try_from(-seconds.exponent).ok()?;
    if bits > MOST_BITS {
        return None;
    }

    // Distances count in such parts that the decimal in hand has `place` of them.
    let place: u128 = 1 << bits;
    let mut below: u128 = u128::from(seconds.mantissa) & (place - 1);
    let mut spacing: u128 = 1;
    let mut nanoseconds: u32 = 0;
    if below == 0 {
        return None;
    }
    for step in [
        100_000_000,
        10_000_000,
        1_000_000,
        100_000,
        10_000,
        1000,
        100,
        10,
    ] {
        below *= 10;
        spacing *= 10;
        nanoseconds += (below >> bits) as u32 * step;
        below &= place - 1;
        let above: u128 = place - below;
        let fits_below: bool = (2 * below) << u32::from(seconds.is_closer_below) < spacing;
        let fits_above: bool = 2 * above < spacing;
        if fits_above && (!fits_below || above <= below) {
            return Some(nanoseconds + step);
        }
        if fits_below {
            return Some(nanoseconds);
        }
    }
    None
}

/// The roundest duration that has the same float, so that 700 ms stays 700 ms in an `f32`. A whole
/// number of seconds is kept, and a time that no duration gives takes the nearest nanosecond.
///
/// The time must be finite, not negative, and not too long.
impl<V: Float> TryFrom<Quantity<Time, V>> for Duration {
    type Error = ConversionError;

    fn try_from(time: Quantity<Time, V>) -> Result<Self, ConversionError> {
        let seconds: f64 = time.value.widen();
        let Ok(nearest) = Self::try_from_secs_f64(seconds) else {
            return Err(Reason::NoDuration(seconds, V::WIDTH).into());
        };
        Ok(match roundest_nanoseconds(seconds, V::WIDTH) {
            Some(nanoseconds) => Self::new(seconds as u64, nanoseconds),
            None => nearest,
        })
    }
}

// A duration stands only on the right. On the left, a second impl would undo the inference of
// `duration * n.into()`.
macro_rules! by_duration {
    ($trait:ident $method:ident $kind:ident) => {
        by_duration!($trait $method $kind: Quantity<K, V>, Duration);
        by_duration!($trait $method $kind: Quantity<K, V>, &Duration);
        by_duration!($trait $method $kind: &Quantity<K, V>, Duration);
        by_duration!($trait $method $kind: &Quantity<K, V>, &Duration);
    };
    ($trait:ident $method:ident $kind:ident: $left:ty, $right:ty) => {
        #[diagnostic::do_not_recommend]
        impl<K: Kind, V: Float + $trait<Output = V>> $trait<$right> for $left {
            type Output = Quantity<$kind<K, Time>, V>;

            #[inline]
            fn $method(self, duration: $right) -> Self::Output {
                let quantity = Quantity::<K, V>::from_value(self.value);
                let time = Quantity::<Time, V>::from(*Borrow::<Duration>::borrow(&duration));
                <Quantity<K, V> as $trait<Quantity<Time, V>>>::$method(quantity, time)
            }
        }
    };
}

by_duration!(Mul mul Product);
by_duration!(Div div Quotient);
