//! Rounding to a multiple of a step, as people expect of decimal steps that no float holds.

use super::constant::NEGLIGIBLE;
use super::number::Number;
use super::value::Quantity;
use crate::algebra::Kind;

macro_rules! rounding {
    ($float:ident) => {
        impl<K: Kind> Quantity<K, $float> {
            /// The nearest whole multiple of `step`, with ties away from zero. A step of zero
            /// changes nothing.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(12.3 mm).round_to(si!(0.5 mm)), si!(12.5 mm));
            /// ```
            #[inline]
            #[must_use]
            pub fn round_to(self, step: Self) -> Self {
                Self::from_value(to_step(self.value, step.value, nearest_count))
            }

            /// The greatest whole multiple of `step` that is not above it. A value that is a
            /// multiple but for rounding, as 0.3 m is of 0.1 m, counts as one.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(0.3 m).floor_to(si!(0.1 m)), si!(0.3 m));
            /// ```
            #[inline]
            #[must_use]
            pub fn floor_to(self, step: Self) -> Self {
                Self::from_value(to_step(self.value, step.value, Number::floor))
            }

            /// The least whole multiple of `step` that is not below it. A value that is a multiple
            /// but for rounding counts as one.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(0.31 m).ceil_to(si!(0.1 m)), si!(0.4 m));
            /// ```
            #[inline]
            #[must_use]
            pub fn ceil_to(self, step: Self) -> Self {
                Self::from_value(to_step(self.value, step.value, Number::ceil))
            }

            /// The next whole multiple of `step` towards zero. A value that is a multiple but for
            /// rounding counts as one.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(-0.39 m).trunc_to(si!(0.1 m)), si!(-0.3 m));
            /// ```
            #[inline]
            #[must_use]
            pub fn trunc_to(self, step: Self) -> Self {
                Self::from_value(to_step(self.value, step.value, Number::trunc))
            }
        }
    };
}

rounding!(f64);
rounding!(f32);

/// The relative error of a quotient of two rounded decimals.
#[inline]
fn slack<V: Number>() -> V {
    V::of(2.0) * V::epsilon()
}

/// The whole number nearest to this number of steps.
#[inline]
pub(crate) fn nearest_count<V: Number>(steps: V) -> V {
    // 0.35 m is a tie in steps of 0.1 m, though the floats' quotient falls short of it.
    let is_slack_small = steps.abs() < V::of(NEGLIGIBLE) / V::epsilon();
    let nudge = if is_slack_small { slack() } else { V::of(0.0) };
    (steps * (V::of(1.0) + nudge)).round()
}

/// The multiple of `step` whose count `whole` picks, unless the value is a multiple already.
#[inline]
pub(crate) fn to_step<V: Number>(value: V, step: V, whole: impl Fn(V) -> V) -> V {
    let zero = V::of(0.0);
    let one = V::of(1.0);
    let step = step.abs();
    let steps = value / step;
    if step == zero || steps.abs() >= one / V::epsilon() {
        return value;
    }

    // 3 × 0.1 is not the float of 0.3, but 3 / 10 is.
    let per_unit = (one / step).round();
    let divides_unit = one / per_unit == step;
    let multiple = |count: V| {
        let multiple = if divides_unit {
            count / per_unit
        } else {
            count * step
        };
        // Adding zero drops the sign of -0.
        multiple + zero
    };

    let nearest = multiple(steps.round());
    let miss = (steps - steps.round()).abs();
    let is_multiple = miss <= slack::<V>() * steps.abs();
    if is_multiple && !divides_unit && step != step.round() {
        // Such a step is itself rounded, so its multiple is no better than the value.
        value
    } else if nearest == value || (is_multiple && miss < V::of(NEGLIGIBLE)) {
        nearest
    } else {
        multiple(whole(steps))
    }
}
