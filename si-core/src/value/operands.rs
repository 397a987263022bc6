//! What the methods of `Real` accept.

use crate::algebra::{WithRadians, kind};
use crate::quantity::Quantity;
use num_traits::Float;

/// The nearest `W`, or NaN if there is none.
#[inline(always)]
pub(super) fn lift<W: Float>(value: impl Float) -> W {
    W::from(value).unwrap_or_else(W::nan)
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an angle",
    note = "for a ratio that counts radians, multiply by `si!(1 rad).to_float()`",
    note = "`cast` a kind of one's own to its angle, and take a point's `above_origin()`"
)]
pub trait IsAngle {}

#[diagnostic::do_not_recommend]
impl<V> IsAngle for Quantity<kind::Angle, V> {}
#[diagnostic::do_not_recommend]
impl<V> IsAngle for Quantity<WithRadians<kind::Ratio>, V> {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Ratio`",
    note = "divide it by a quantity of its kind, as in `a.ratio_to(b)`"
)]
pub trait IsRatio {}

#[diagnostic::do_not_recommend]
impl<V> IsRatio for Quantity<kind::Ratio, V> {}

/// A number beside the value `V`. The compiler infers `Form`, which only keeps the impls apart.
///
/// A `V` is passed on as it is, since a conversion would drop its derivative or its uncertainty.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an `f64`, a `{V}` or a `Ratio` over one")]
pub trait Operand<V, Form> {
    fn into_operand(self) -> V;
}

pub struct Constant;
pub struct Bare;

impl<V: Float> Operand<V, Constant> for f64 {
    #[inline(always)]
    fn into_operand(self) -> V {
        lift(self)
    }
}

impl<V> Operand<V, Bare> for V {
    #[inline(always)]
    fn into_operand(self) -> V {
        self
    }
}

impl<V> Operand<V, kind::Ratio> for Quantity<kind::Ratio, V> {
    #[inline(always)]
    fn into_operand(self) -> V {
        self.value
    }
}
