//! The constant twin of `quantity/rounding.rs`, which has the reasons. That is generic over the
//! float, as no `const fn` can be. A property test holds the two to the same bits.

use crate::algebra::Kind;
use crate::quantity::{Constant, NEGLIGIBLE, Quantity};

#[derive(Clone, Copy)]
enum Way {
    Nearest,
    Floor,
    Ceil,
    Trunc,
}

macro_rules! rounding {
    ($float:ident: $($method:ident $way:ident),*) => {
        impl<K: Kind> Constant<Quantity<K, $float>> {
            $(pub const fn $method(self, step: Quantity<K, $float>) -> Quantity<K, $float> {
                let value = Constant::<$float>(self.0.value);
                Quantity::from_value(value.to_step(step.value.abs(), Way::$way))
            })*
        }

        impl Constant<$float> {
            const SLACK: $float = 2.0 * $float::EPSILON;

            #[inline]
            const fn to_step(self, step: $float, way: Way) -> $float {
                let steps: $float = self.0 / step;
                if step == 0.0 || steps.abs() >= 1.0 / $float::EPSILON {
                    return self.0;
                }
                let count: $float = Self(steps).round();
                let nearest: $float = Self::multiple(step, count);
                let miss: $float = (steps - count).abs();
                let is_multiple: bool = miss <= Self::SLACK * steps.abs();
                if is_multiple && Self::per_unit(step).is_none() && step != Self(step).round() {
                    self.0
                } else if nearest == self.0 || (is_multiple && miss < NEGLIGIBLE as $float) {
                    nearest
                } else {
                    Self::multiple(step, Self(steps).whole(way))
                }
            }

            #[inline]
            const fn whole(self, way: Way) -> $float {
                let is_slack_small: bool = self.0.abs() < NEGLIGIBLE as $float / $float::EPSILON;
                match way {
                    Way::Nearest if is_slack_small => Self(self.0 * (1.0 + Self::SLACK)).round(),
                    Way::Nearest => self.round(),
                    Way::Floor => self.floor(),
                    Way::Ceil => self.ceil(),
                    Way::Trunc => self.trunc(),
                }
            }

            /// How many steps make the coherent unit, if that is a whole number.
            #[inline]
            const fn per_unit(step: $float) -> Option<$float> {
                let count: $float = Self(1.0 / step).round();
                if 1.0 / count == step { Some(count) } else { None }
            }

            #[inline]
            const fn multiple(step: $float, count: $float) -> $float {
                match Self::per_unit(step) {
                    Some(per_unit) => count / per_unit + 0.0,
                    None => count * step + 0.0,
                }
            }
        }
    };
}

rounding!(f64: round_to Nearest, floor_to Floor, ceil_to Ceil, trunc_to Trunc);
rounding!(f32: round_to Nearest, floor_to Floor, ceil_to Ceil, trunc_to Trunc);
