//! `Display`, `Debug`, `{:e}` and `FromStr` for the library's own typed values.

use super::value::print;
use crate::algebra::Kind;
use crate::quantity::{
    Attenuation, Gain, Level, LevelKind, LevelUnit, Quantity, TemperaturePoint, Unit,
};
use crate::text::{ParseError, Parser};
use core::{any::Any, fmt, str::FromStr};
use si_values::unit::Compound;
use si_values::write::{UnitStyle, write_after_number};

/// Gives typed values of any content `Display`, `{:e}` and `FromStr`.
macro_rules! text_traits {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        impl<$($generics)*> fmt::Display for $type {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                print(self, f)
            }
        }

        /// Prints `1.2e4 N`, in the coherent unit.
        impl<$($generics)*> fmt::LowerExp for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::LowerExp::fmt(&self.display(), f)
            }
        }

        /// Prints `1.2E4 N`, in the coherent unit.
        impl<$($generics)*> fmt::UpperExp for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::UpperExp::fmt(&self.display(), f)
            }
        }

        impl<$($generics)*> FromStr for $type {
            type Err = ParseError;

            #[inline]
            fn from_str(text: &str) -> Result<Self, ParseError> {
                Parser::new().parse(text)
            }
        }
    )*};
}

text_traits! {
    [K: Kind] Quantity<K, f64>;
    [K: Kind] Quantity<K, f32>;
    [] TemperaturePoint<f64>;
    [] TemperaturePoint<f32>;
    [] Gain;
    [] Attenuation;
    [K: LevelKind] Level<K>;
}

/// Makes `Debug` print what `Display` does.
macro_rules! debug_as_display {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        impl<$($generics)*> fmt::Debug for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )*};
}

debug_as_display! {
    [] TemperaturePoint<f64>;
    [] TemperaturePoint<f32>;
    [] Gain;
    [] Attenuation;
    [K: LevelKind] Level<K>;
    [K] Unit<K>;
    [K] LevelUnit<K>;
}

impl<K: Kind, V: fmt::Debug + 'static> fmt::Debug for Quantity<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value: &dyn Any = &self.value;
        if let Some(&value) = value.downcast_ref::<f64>() {
            return print(&Quantity::<K, f64>::from_value(value), f);
        }
        if let Some(&value) = value.downcast_ref::<f32>() {
            return print(&Quantity::<K, f32>::from_value(value), f);
        }
        self.value.fmt(f)?;
        let style = UnitStyle {
            ascii: f.alternate(),
            ..UnitStyle::default()
        };
        write_after_number(&Compound::coherent(K::__KIND), style, f)
    }
}
