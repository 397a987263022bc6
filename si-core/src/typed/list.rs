//! The library's typed values that hold one float.

/// Hands a macro the row `[generics] Type;` of each.
macro_rules! each_plain_value {
    ($then:ident) => {
        $then! {
            [K: $crate::algebra::Kind] $crate::quantity::Quantity<K, f64>;
            [K: $crate::algebra::Kind] $crate::quantity::Quantity<K, f32>;
            [] $crate::quantity::TemperaturePoint<f64>;
            [] $crate::quantity::TemperaturePoint<f32>;
            [O: $crate::quantity::Origin] $crate::quantity::Point<O, f64>;
            [O: $crate::quantity::Origin] $crate::quantity::Point<O, f32>;
            [] $crate::quantity::Gain;
            [] $crate::quantity::Attenuation;
            [K: $crate::quantity::LevelKind] $crate::quantity::Level<K>;
        }
    };
}

pub(crate) use each_plain_value;
