//! Averages that keep the kind.

use super::holds::{Holds, IsQuantity};
use crate::quantity::{Averaged, Quantity};
use core::borrow::Borrow;

/// Averages of quantities, temperatures and points.
///
/// Over `f64` and `f32`, the sums are kept to twice the digits of an `f64`, and neither overflow nor
/// underflow. With the feature `num-traits`, any other `Float` is summed by its own arithmetic.
///
/// ```
/// use si::{prelude::*, value::Averages};
///
/// assert_eq!(Torque::rms([si!(1 N*m), si!(7 N*m)]), Some(si!(5 N*m)));
///
/// let mixed = Temperature::weighted_mean([(si!(300 K as Temperature), si!(3 kg)),
///                                         (si!(340 K as Temperature), si!(1 kg))]);
/// assert_eq!(mixed, Some(si!(310 K as Temperature)));
/// ```
pub trait Averages: Holds<Value: Averaged> + Copy {
    /// The arithmetic mean, or `None` of no values.
    #[must_use]
    fn mean(values: impl IntoIterator<Item: Borrow<Self>>) -> Option<Self> {
        Averaged::mean(values.into_iter().map(number::<Self>)).map(Self::__of)
    }

    /// The root of the mean square, or `None` of no values.
    #[must_use]
    fn rms(values: impl IntoIterator<Item: Borrow<Self>>) -> Option<Self>
    where
        Self: IsQuantity,
    {
        Averaged::root_mean_square(values.into_iter().map(number::<Self>)).map(Self::__of)
    }

    /// The mean of pairs of a value and its weight, or `None` if the weights add up to zero.
    ///
    /// The weights are floats, or quantities of any one kind.
    #[must_use]
    fn weighted_mean(pairs: impl IntoIterator<Item: Weighted<Self>>) -> Option<Self> {
        let pairs = pairs.into_iter();
        let numbers = pairs.map(|pair| (number::<Self>(pair.value()), pair.weight()));
        Averaged::weighted_mean(numbers).map(Self::__of)
    }
}

impl<T: Holds<Value: Averaged> + Copy> Averages for T {}

fn number<T: Averages>(value: impl Borrow<T>) -> T::Value {
    let value: T = *value.borrow();
    value.__value()
}

/// A `T` and its weight, of which either or the pair may be borrowed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a pair of `{T}` and a weight",
    note = "a weight is an `f64` or an `f32`, or a quantity over one"
)]
pub trait Weighted<T> {
    fn value(&self) -> &T;
    fn weight(&self) -> f64;
}

#[diagnostic::do_not_recommend]
impl<T, A: Borrow<T>, W: Weight> Weighted<T> for (A, W) {
    fn value(&self) -> &T {
        self.0.borrow()
    }

    fn weight(&self) -> f64 {
        self.1.amount()
    }
}

#[diagnostic::do_not_recommend]
impl<T, P: Weighted<T>> Weighted<T> for &P {
    fn value(&self) -> &T {
        P::value(self)
    }

    fn weight(&self) -> f64 {
        P::weight(self)
    }
}

pub trait Weight {
    fn amount(&self) -> f64;
}

impl Weight for f64 {
    #[inline]
    fn amount(&self) -> f64 {
        *self
    }
}

impl Weight for f32 {
    #[inline]
    fn amount(&self) -> f64 {
        f64::from(*self)
    }
}

impl<K, V: Weight> Weight for Quantity<K, V> {
    fn amount(&self) -> f64 {
        self.value.amount()
    }
}

impl<W: Weight> Weight for &W {
    fn amount(&self) -> f64 {
        W::amount(self)
    }
}
