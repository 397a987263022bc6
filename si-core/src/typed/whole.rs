//! The whole number of a unit, as a HAL takes it.

use super::primitive::Primitive;
use super::value::TypedValue;
use crate::algebra::Kind;
use crate::limits::{Capacity, LimitError};
use crate::quantity::{Origin, Point, Quantity, Scale, TemperaturePoint, Unit};
use si_values::compact::nearest_whole_in;
use si_values::exact::Width;
use si_values::limits::{Count, Integer, Relation};
use si_values::unit::RawUnit;

#[inline(always)]
fn whole_in<T: TypedValue<Content = f64>, N: Primitive>(
    value: &T,
    unit: &RawUnit,
) -> Result<N, LimitError> {
    let width: Width = const { T::DESCRIPTION.width };
    let is_point: bool = const { T::DESCRIPTION.kind.is_point() };
    let integer: Integer = N::__INTEGER;
    let value: f64 = value.content();
    let is_too_low: bool = match nearest_whole_in(value, width, is_point, unit) {
        Some(count) if count.is_below(integer.min()) => true,
        Some(count) if integer.max().is_below(count) => false,
        Some(count) => return Ok(N::__of(count)),
        None => value.is_sign_negative(),
    };
    let (relation, end): (Relation, Count) = if is_too_low {
        (Relation::Min, integer.min())
    } else {
        (Relation::Max, integer.max())
    };
    let end: f64 = if end.negative {
        -(end.size as f64)
    } else {
        end.size as f64
    };
    let limit: f64 = if is_point {
        unit.place_f64(end, false)
    } else {
        unit.scale_f64(end, false)
    };
    Err(LimitError::of_whole(
        value,
        limit,
        (!value.is_nan()).then_some(relation),
        const {
            &Capacity::of(
                T::DESCRIPTION.identity(),
                T::DESCRIPTION.width,
                N::__INTEGER,
            )
        },
    ))
}

macro_rules! whole_in {
    ($(impl[$($generics:tt)*] $type:ty { $unit:ty })*) => {$(
        impl<$($generics)*> $type {
            /// The nearest whole number of `unit`, with ties to even, where `as` would cut it off.
            ///
            /// ```
            /// # use si::f32::prelude::*;
            /// assert_eq!(si!(700 ms).whole_in::<u32>(unit!(ms)), Ok(700));
            /// assert!(si!(700 ms).whole_in::<u16>(unit!(us)).is_err());
            /// ```
            ///
            /// # Errors
            ///
            /// If it is NaN, or `N` cannot hold the number.
            #[inline]
            pub fn whole_in<N: Primitive>(self, unit: $unit) -> Result<N, LimitError> {
                whole_in(&self, &unit.raw)
            }
        }
    )*};
}

whole_in! {
    impl[K: Kind] Quantity<K, f64> { Unit<K> }
    impl[K: Kind] Quantity<K, f32> { Unit<K> }
    impl[] TemperaturePoint<f64> { Unit<impl Scale> }
    impl[] TemperaturePoint<f32> { Unit<impl Scale> }
    impl[O: Origin] Point<O, f64> { Unit<O::Kind> }
    impl[O: Origin] Point<O, f32> { Unit<O::Kind> }
}
