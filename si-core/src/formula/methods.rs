//! Constant twins of the methods whose bits are the same on every machine.

use super::root::square_root;
use super::step::quantity;
use crate::algebra::{Kind, SquareRoot, WithRadians, kind};
use crate::quantity::{Constant, Quantity};

type StrictAngle<V> = Quantity<WithRadians<kind::Ratio>, V>;

macro_rules! methods {
    ($float:ty) => {
        impl Constant<$float> {
            /// An `f64` has more than twice the digits of an `f32`, so rounding twice does no harm.
            #[inline]
            pub const fn sqrt(self) -> $float {
                square_root(self.0 as f64) as $float
            }

            #[inline]
            pub const fn fract(self) -> $float {
                self.0 - self.trunc()
            }

            #[inline]
            pub const fn round_ties_even(self) -> $float {
                let is_tie: bool = self.fract().abs() == 0.5;
                if is_tie {
                    2.0 * Self(self.0 / 2.0).round()
                } else {
                    self.round()
                }
            }

            #[inline]
            pub const fn rem_euclid(self, divisor: $float) -> $float {
                let ratio = Quantity::<kind::Ratio, $float>::from_value(self.0);
                ratio.rem_euclid(Quantity::from_value(divisor)).value
            }
        }

        impl<K: Kind> Constant<Quantity<K, $float>> {
            pub const fn sqrt(self) -> Quantity<SquareRoot<K>, $float> {
                quantity(Constant::<$float>(self.0.value).sqrt())
            }
        }

        impl Constant<StrictAngle<$float>> {
            #[inline]
            pub const fn within_one_turn(self) -> StrictAngle<$float> {
                self.0.cast::<kind::Angle>().within_one_turn().cast()
            }

            #[inline]
            pub const fn within_half_turn(self) -> StrictAngle<$float> {
                self.0.cast::<kind::Angle>().within_half_turn().cast()
            }
        }
    };
}

methods!(f64);
methods!(f32);
