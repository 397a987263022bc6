//! The library's own typed values.
//!
//! Rust allows no blanket impl of `From`, and no inherent method from a trait. So a
//! macro writes them for each type, as calls of code that is written once.

use super::description::Description;
use super::own::identity_of;
use super::target::TakesNumber;
use super::value::{TypedValue, UnitOf};
use crate::algebra::Kind;
use crate::any::{AnyQuantity, ConversionError};
use crate::literal::{Literal, Message};
use crate::quantity::{
    Attenuation, Gain, Level, LevelKind, LevelUnit, Marker, Origin, Point, Quantity, Scale,
    TemperaturePoint, TemperatureScale, Unit,
};
use crate::text::Formatted;
use si_values::exact::Float;
use si_values::own::Identity;
use si_values::unit::Compound;
use si_values::write::exact_value_in;

/// Makes typed values of types that hold one float. Brackets stand for angle brackets.
macro_rules! float_values {
    ($(
        impl[$($generics:tt)*] $type:ty {
            float: $float:ty,
            identity: $identity:expr,
            unit: $unit:ty,
            shown_in[$($unit_generics:tt)*]: $shown_in:ty,
            new: $new:path,
            get: $get:expr,
        }
    )*) => {$(
        impl<$($generics)*> TypedValue for $type {
            const DESCRIPTION: &'static Description = &Description::new($identity, <$float>::WIDTH);
            type Content = f64;
            type Plain = Self;
            type Unit = $unit;

            #[inline]
            fn content(&self) -> f64 {
                Float::widen($get(*self))
            }

            #[inline]
            fn from_content(value: f64) -> Self {
                $new(<$float>::narrow(value))
            }
        }

        impl<$($generics)*> TakesNumber for $type {}

        impl<$($generics)*> From<$type> for AnyQuantity {
            #[inline]
            fn from(value: $type) -> Self {
                Self::exactly(value.content(), $identity)
            }
        }

        impl<$($generics)*> TryFrom<AnyQuantity> for $type {
            type Error = ConversionError;

            #[inline]
            fn try_from(value: AnyQuantity) -> Result<Self, ConversionError> {
                value.value_as($identity, <$float>::WIDTH).map(Self::from_content)
            }
        }

        impl<$($generics)*> $type {
            /// Prepares it for printing with the automatic multiple.
            #[inline]
            pub fn display(self) -> Formatted {
                Self::DESCRIPTION.formatted(self.content(), None)
            }

            /// Prepares it for printing in a unit of one's choice.
            #[inline]
            pub fn display_in<$($unit_generics)*>(self, unit: $shown_in) -> Formatted {
                Self::DESCRIPTION.formatted(self.content(), Some(unit.raw.compound))
            }

            /// The number that [`display_in`](Self::display_in) prints, which is what a literal or
            /// a text wrote.
            #[must_use]
            #[inline]
            pub fn exact_value_in<$($unit_generics)*>(self, unit: $shown_in) -> $float {
                let unit: &Compound = &unit.raw.compound;
                <$float>::narrow(exact_value_in(self.content(), <$float>::WIDTH, $identity.kind, unit))
            }

            // With `Self` as its result, the compiler would offer it to users as a constructor.
            #[doc(hidden)]
            #[inline]
            pub const fn __literal(
                literal: &Literal,
            ) -> Result<<Self as TypedValue>::Plain, Message> {
                match literal.float($identity, <$float>::WIDTH) {
                    Ok(value) => Ok($new(value as $float)),
                    Err(message) => Err(message),
                }
            }

            #[doc(hidden)]
            #[inline]
            pub const fn __unit(literal: &Literal) -> Result<$unit, Message> {
                match literal.unit($identity) {
                    Ok(raw) => Ok(<$unit>::__new(*raw)),
                    Err(message) => Err(message),
                }
            }
        }
    )*};
}

float_values! {
    impl[K: Kind] Quantity<K, f64> {
        float: f64,
        identity: identity_of::<K>(),
        unit: Unit<K>,
        shown_in[]: Unit<K>,
        new: Self::from_value,
        get: Self::value,
    }
    impl[K: Kind] Quantity<K, f32> {
        float: f32,
        identity: identity_of::<K>(),
        unit: Unit<K>,
        shown_in[]: Unit<K>,
        new: Self::from_value,
        get: Self::value,
    }
    impl[] TemperaturePoint<f64> {
        float: f64,
        identity: Identity::of(TemperaturePoint::MEASURES),
        unit: TemperatureScale,
        shown_in[S: Scale]: Unit<S>,
        new: Self::from_value,
        get: Self::value,
    }
    impl[] TemperaturePoint<f32> {
        float: f32,
        identity: Identity::of(TemperaturePoint::MEASURES),
        unit: TemperatureScale,
        shown_in[S: Scale]: Unit<S>,
        new: Self::from_value,
        get: Self::value,
    }
    impl[O: Origin] Point<O, f64> {
        float: f64,
        identity: O::__POINTS,
        unit: Unit<O::Kind>,
        shown_in[]: Unit<O::Kind>,
        new: Self::from_value,
        get: Self::value,
    }
    impl[O: Origin] Point<O, f32> {
        float: f32,
        identity: O::__POINTS,
        unit: Unit<O::Kind>,
        shown_in[]: Unit<O::Kind>,
        new: Self::from_value,
        get: Self::value,
    }
    impl[] Gain {
        float: f64,
        identity: Identity::of(Gain::MEASURES),
        unit: Unit<Gain>,
        shown_in[]: Unit<Self>,
        new: Self::from_value,
        get: Self::value,
    }
    impl[] Attenuation {
        float: f64,
        identity: Identity::of(Attenuation::MEASURES),
        unit: Unit<Attenuation>,
        shown_in[]: Unit<Self>,
        new: Self::from_value,
        get: Self::value,
    }
    impl[K: LevelKind] Level<K> {
        float: f64,
        identity: Identity::of(K::LEVEL),
        unit: LevelUnit<K>,
        shown_in[]: LevelUnit<K>,
        new: Self::__new,
        get: |level: Self| level.decibels,
    }
}

impl<K, V> UnitOf<Quantity<K, V>> for Unit<K> {}
impl<S: Scale, V> UnitOf<TemperaturePoint<V>> for Unit<S> {}
impl<O: Origin, V> UnitOf<Point<O, V>> for Unit<O::Kind> {}
impl UnitOf<Gain> for Unit<Gain> {}
impl UnitOf<Attenuation> for Unit<Attenuation> {}
impl<K> UnitOf<Level<K>> for LevelUnit<K> {}
