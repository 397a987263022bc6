//! `Display`, `Debug`, `{:e}` and `FromStr` for the library's own typed values.

use super::list::each_plain_value;
use super::value::{TypedValue, print};
use crate::algebra::Kind;
use crate::quantity::{
    Attenuation, Gain, Level, LevelKind, LevelUnit, Origin, Point, Quantity, TemperaturePoint, Unit,
};
use crate::text::{ParseError, Parser};
use core::{fmt, str::FromStr};
use si_values::tables::AnyKind;
use si_values::unit::Compound;
use si_values::write::{UnitStyle, write_after_number};
use try_specialize::TrySpecialize;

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
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::LowerExp::fmt(&self.display(), f)
            }
        }

        /// Prints `1.2E4 N`, in the coherent unit.
        impl<$($generics)*> fmt::UpperExp for $type {
            #[inline]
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

each_plain_value!(text_traits);

/// Makes `Debug` print what `Display` does.
macro_rules! debug_as_display {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        impl<$($generics)*> fmt::Debug for $type {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )*};
}

debug_as_display! {
    [] Gain;
    [] Attenuation;
    [K: LevelKind] Level<K>;
    [K] Unit<K>;
    [K] LevelUnit<K>;
}

/// Gives `Debug` to types over any value. `$double` and `$single` are their twins over the floats.
macro_rules! debug_of_any_value {
    ($([$($generics:tt)*] $type:ty: $double:ty, $single:ty;)*) => {$(
        impl<$($generics)* V: fmt::Debug> fmt::Debug for $type {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                debug::<$double, $single, V>(&self.value, f)
            }
        }
    )*};
}

debug_of_any_value! {
    [K: Kind,] Quantity<K, V>: Quantity<K, f64>, Quantity<K, f32>;
    [] TemperaturePoint<V>: TemperaturePoint<f64>, TemperaturePoint<f32>;
    [O: Origin,] Point<O, V>: Point<O, f64>, Point<O, f32>;
}

/// Prints a float as `Display` does, and any other value with the coherent unit after it.
fn debug<Double, Single, V>(value: &V, f: &mut fmt::Formatter<'_>) -> fmt::Result
where
    Double: TypedValue<Content = f64>,
    Single: TypedValue<Content = f64>,
    V: fmt::Debug,
{
    // Unlike `Any`, this lets the value borrow.
    if let Some(&value) = value.try_specialize_ref::<f64>() {
        return print(&Double::from_content(value), f);
    }
    if let Some(&value) = value.try_specialize_ref::<f32>() {
        return print(&Single::from_content(value.into()), f);
    }
    value.fmt(f)?;
    let style = UnitStyle {
        ascii: f.alternate(),
        ..UnitStyle::default()
    };
    let kind: AnyKind = Double::DESCRIPTION.kind;
    write_after_number(&Compound::coherent(kind), style, f)?;
    f.write_str(kind.suffix())
}
