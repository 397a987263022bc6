//! Angles without their whole turns.

use super::value::Quantity;
use crate::algebra::kind::Angle;

// A turn is the float of `si!(1 rev)`, so that a whole number of those leaves nothing.
macro_rules! turns {
    ($float:ident) => {
        impl Quantity<Angle, $float> {
            /// The same direction, from 0 up to but not including one turn.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(-90 deg).within_one_turn(), si!(270 deg));
            /// ```
            #[inline]
            #[must_use]
            pub const fn within_one_turn(self) -> Self {
                const TURN: $float = core::$float::consts::TAU;
                let rest: $float = self.rem_euclid(Self::from_value(TURN)).value;
                // A tiny negative angle rounds up to the whole turn. `abs` drops the sign of -0.
                Self::from_value(if rest == TURN { 0.0 } else { rest.abs() })
            }

            /// The same direction, from minus half a turn up to but not including half a turn.
            ///
            /// ```
            /// # use si::prelude::*;
            /// assert_eq!(si!(270 deg).within_half_turn(), si!(-90 deg));
            /// ```
            #[inline]
            #[must_use]
            pub const fn within_half_turn(self) -> Self {
                use core::$float::consts::{PI, TAU};
                // No step rounds, so a small angle keeps all its digits.
                let rest: $float = self.value % TAU;
                if rest >= PI {
                    Self::from_value(rest - TAU)
                } else if rest < -PI {
                    Self::from_value(rest + TAU)
                } else {
                    Self::from_value(rest)
                }
            }
        }
    };
}

turns!(f64);
turns!(f32);
