//! Short numbers in short units, which machine words round correctly.

use crate::exact::{Width, checked_power, checked_product, quick, quick_times_pi, wide};
use crate::tables::{AnyKind, Zero};
use crate::unit::ShortFactor;

/// `digits · 10^ten`.
#[derive(Clone, Copy)]
pub struct Decimal {
    pub negative: bool,
    pub digits: u64,
    pub ten: i32,
}

impl Decimal {
    /// The float nearest to so many of a unit, if machine words settle it and it is not below
    /// absolute zero. `zero` is that of the unit's scale.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline)]
    pub fn in_unit(
        self,
        factor: &ShortFactor,
        zero: Option<&Zero>,
        kind: AnyKind,
        width: Width,
    ) -> Option<f64> {
        let ten: i32 = self.ten + factor.ten()?;
        let value: f64 = match zero {
            Some(zero) if kind.is_point() && zero.numerator != 0 => {
                Self { ten, ..self }.on_scale(factor, zero, width)?
            }
            Some(_) | None => with_sign(self.negative, size(self.digits, factor, ten, width)?),
        };
        (value.is_sign_positive() || !kind.is_temperature()).then_some(value)
    }

    /// `self · up / down + zero`, as one fraction.
    #[cfg_attr(target_pointer_width = "64", inline)]
    fn on_scale(self, factor: &ShortFactor, zero: &Zero, width: Width) -> Option<f64> {
        let power: u64 = checked_power(10, self.ten.unsigned_abs())?;
        let mut up: u64 = checked_product(self.digits, factor.up)?;
        let mut down: u64 = factor.down;
        if self.ten < 0 {
            down = checked_product(down, power)?;
        } else {
            up = checked_product(up, power)?;
        }

        let zero_down = u64::try_from(zero.denominator).ok()?;
        let zero_size = u64::try_from(zero.numerator.unsigned_abs()).ok()?;
        let own_share = i64::try_from(checked_product(up, zero_down)?).ok()?;
        let zero_share = i64::try_from(checked_product(zero_size, down)?).ok()?;
        let signed = |negative: bool, share: i64| if negative { -share } else { share };
        let sum: i64 =
            signed(self.negative, own_share).checked_add(signed(zero.numerator < 0, zero_share))?;

        let size: f64 = quick(
            sum.unsigned_abs(),
            checked_product(down, zero_down)?,
            0,
            width,
        )?;
        Some(with_sign(sum < 0, size))
    }
}

/// The float nearest to `digits · up / down · 10^ten`, with at most one π.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline)]
fn size(digits: u64, factor: &ShortFactor, ten: i32, width: Width) -> Option<f64> {
    let in_floats: Option<f64> = match (factor.pi, checked_product(digits, factor.up)) {
        (0, Some(numerator)) => quick(numerator, factor.down, ten, width),
        // A small processor has no hardware for it, and no flash to spare.
        (1, Some(numerator)) if cfg!(target_pointer_width = "64") => {
            quick_times_pi(numerator, factor.down, ten, width)
        }
        _ => None,
    };
    if in_floats.is_some() {
        return in_floats;
    }
    let has_pi: bool = match factor.pi {
        0 => false,
        1 => true,
        _ => return None,
    };
    wide(
        u128::from(digits) * u128::from(factor.up),
        factor.down,
        ten,
        has_pi,
        width,
    )
}

#[inline]
fn with_sign(negative: bool, size: f64) -> f64 {
    if negative { -size } else { size }
}
