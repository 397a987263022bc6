//! Rounding to a multiple of a step, as people expect of decimal steps that no float holds.

use super::backend::call;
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
                Self::from_value($float::to_step(self.value, step.value, $float::nearest))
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
                let floor = |steps: $float| call!($float, floor(steps));
                Self::from_value($float::to_step(self.value, step.value, floor))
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
                let ceil = |steps: $float| call!($float, ceil(steps));
                Self::from_value($float::to_step(self.value, step.value, ceil))
            }
        }

        impl Steps for $float {
            const SLACK: Self = 2.0 * Self::EPSILON;
            const NEGLIGIBLE: Self = 0.01;

            #[inline]
            fn nearest(self) -> Self {
                // 0.35 m is a tie in steps of 0.1 m, though the floats' quotient falls short of it.
                let is_slack_small = self.abs() < Self::NEGLIGIBLE / Self::EPSILON;
                let nudge = if is_slack_small { Self::SLACK } else { 0.0 };
                call!($float, round(self * (1.0 + nudge)))
            }

            #[inline]
            fn to_step(self, step: Self, whole: impl Fn(Self) -> Self) -> Self {
                let round = |number: Self| call!($float, round(number));
                let step = step.abs();
                let steps = self / step;
                if step == 0.0 || steps.abs() >= 1.0 / Self::EPSILON {
                    return self;
                }

                // 3 × 0.1 is not the float of 0.3, but 3 / 10 is.
                let per_unit = round(1.0 / step);
                let divides_unit = 1.0 / per_unit == step;
                let multiple = |count: Self| {
                    let value = if divides_unit {
                        count / per_unit
                    } else {
                        count * step
                    };
                    // Adding zero drops the sign of -0.
                    value + 0.0
                };

                let nearest = multiple(round(steps));
                let miss = (steps - round(steps)).abs();
                let is_multiple = miss <= Self::SLACK * steps.abs();
                if is_multiple && !divides_unit && step != round(step) {
                    // Such a step is itself rounded, so its multiple is no better than the value.
                    self
                } else if nearest == self || (is_multiple && miss < Self::NEGLIGIBLE) {
                    nearest
                } else {
                    multiple(whole(steps))
                }
            }
        }
    };
}

trait Steps: Sized {
    /// The relative error of a quotient of two rounded decimals.
    const SLACK: Self;
    /// The largest part of a step that may be put down to that error.
    const NEGLIGIBLE: Self;

    /// The whole number nearest to this number of steps.
    fn nearest(self) -> Self;

    /// The multiple of `step` whose count `whole` picks, unless it is a multiple already.
    fn to_step(self, step: Self, whole: impl Fn(Self) -> Self) -> Self;
}

rounding!(f64);
rounding!(f32);
