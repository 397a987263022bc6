//! The library's own typed values.

use super::measure::{UnitOf, debug_as_display, exact_methods, measure};
use crate::algebra::Kind;
use crate::quantity::{
    Attenuation, Gain, Level, LevelKind, LevelUnit, Marker, Quantity, Scale, TemperaturePoint,
    TemperatureScale, Unit,
};
use core::{any::Any, fmt};

impl<K, V> UnitOf<Quantity<K, V>> for Unit<K> {}
impl<K> UnitOf<Level<K>> for LevelUnit<K> {}
impl<S: Scale, V> UnitOf<TemperaturePoint<V>> for Unit<S> {}

macro_rules! over_a_float {
    ($float:ty) => {
        measure!([K: Kind] Quantity<K, $float>, $float, Unit<K>, K::__KIND, Self::from_value, Self::value);

        impl<K: Kind> Quantity<K, $float> {
            exact_methods!([] Unit<K>, $float);
        }

        measure!([] TemperaturePoint<$float>, $float, TemperatureScale, TemperaturePoint::MEASURES, Self::from_value, Self::value);
        debug_as_display!([] TemperaturePoint<$float>);

        impl TemperaturePoint<$float> {
            exact_methods!([S: Scale] Unit<S>, $float);
        }
    };
}

over_a_float!(f64);
over_a_float!(f32);

macro_rules! logarithmic {
    ($name:ident) => {
        impl UnitOf<$name> for Unit<$name> {}

        measure!([] $name, f64, Unit<$name>, Self::MEASURES, Self::from_value, Self::value);
        debug_as_display!([] $name);

        impl $name {
            exact_methods!([] Unit<Self>, f64);
        }
    };
}

logarithmic!(Gain);
logarithmic!(Attenuation);

measure!([K: LevelKind] Level<K>, f64, LevelUnit<K>, K::LEVEL, Self::__new, |level: Self| level.decibels);
debug_as_display!([K: LevelKind] Level<K>);

impl<K: LevelKind> Level<K> {
    exact_methods!([] LevelUnit<K>, f64);
}

impl<K: Kind, V: fmt::Debug + 'static> fmt::Debug for Quantity<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value: &dyn Any = &self.value;
        if let Some(&value) = value.downcast_ref::<f64>() {
            fmt::Display::fmt(&Quantity::<K, f64>::from_value(value), f)
        } else if let Some(&value) = value.downcast_ref::<f32>() {
            fmt::Display::fmt(&Quantity::<K, f32>::from_value(value), f)
        } else {
            self.value.fmt(f)?;
            let style = si_values::write::UnitStyle {
                ascii: f.alternate(),
                ..Default::default()
            };
            si_values::write::write_after_number(
                &si_values::unit::Compound::coherent(K::__KIND),
                style,
                f,
            )
        }
    }
}
