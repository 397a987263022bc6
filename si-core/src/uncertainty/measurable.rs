//! What can have an uncertainty or a tolerance.

use crate::algebra::{Kind, kind};
use crate::quantity::{
    Attenuation, Gain, Level, LevelKind, Origin, Point, Quantity, TemperaturePoint,
};
use crate::typed::TypedValue;

/// A quantity, a temperature, a point, a gain or a level, over `f64` or `f32`.
///
/// ```
/// use si::prelude::*;
/// use si::uncertainty::{Measurable, Toleranced};
///
/// fn width<T: Measurable>(range: Toleranced<T>) -> T::Difference {
///     T::Difference::from_coherent(range.max().to_coherent() - range.min().to_coherent())
/// }
///
/// assert_eq!(width(si!(20 degC +- 2 K)), si!(4 K));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot have an uncertainty or a tolerance",
    label = "expected a quantity or a point over `f64` or `f32`, such as `Length` or `Temperature`",
    note = "for a kind or an origin of one's own, write `Quantity<Width>` or `Point<SeaLevel>`",
    note = "for a scaled integer or a newtype, take the type that its `get()` gives; \
            for a vector, that of a component"
)]
pub trait Measurable: TypedValue<Content = f64, Plain = Self> + Copy + PartialOrd {
    /// The type by which two of its values differ, which for a quantity is its own.
    type Difference: Measurable;

    /// Its value in the coherent unit, which for a point is counted from its zero. For a gain or a
    /// level, it is in decibels.
    #[inline]
    fn to_coherent(self) -> f64 {
        self.content()
    }

    /// The one whose value in the coherent unit is nearest to this.
    #[inline]
    fn from_coherent(value: f64) -> Self {
        Self::from_content(value)
    }
}

/// Hands each measurable type to a macro, with its difference, and with the constant functions that
/// make both from a float. Brackets stand for angle brackets.
macro_rules! each_measurable {
    ($then:ident) => {
        each_measurable!($then, f64);
        each_measurable!($then, f32);
        $then!([] Gain, from_value, Gain, f64);
        $then!([] Attenuation, from_value, Attenuation, f64);
        $then!([K: LevelKind] Level<K>, __new, Gain, f64);
    };
    ($then:ident, $float:ty) => {
        $then!([K: Kind] Quantity<K, $float>, from_value, Quantity<K, $float>, $float);
        $then!([O: Origin] Point<O, $float>, from_value, Quantity<O::Kind, $float>, $float);
        $then!(
            [] TemperaturePoint<$float>, from_value,
            Quantity<kind::TemperatureInterval, $float>, $float
        );
    };
}

pub(crate) use each_measurable;

macro_rules! measurable {
    ([$($generics:tt)*] $type:ty, $new:ident, $difference:ty, $float:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Measurable for $type {
            type Difference = $difference;
        }
    };
}

each_measurable!(measurable);
