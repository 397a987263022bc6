//! Constant twins of the methods of `Measured` and `Toleranced` that are generic over the value.

use super::step::Operands;
use crate::algebra::{Kind, kind};
use crate::quantity::{
    Attenuation, Constant, Gain, Level, LevelKind, Origin, Point, Quantity, TemperaturePoint,
};
use crate::uncertainty::{Measured, Toleranced, each_measurable};

macro_rules! twins {
    ([$($generics:tt)*] $type:ty, $new:ident, $difference:ty, $float:ty) => {
        impl<$($generics)*> Constant<&Measured<$type>> {
            #[inline]
            pub const fn uncertainty(self) -> $difference {
                <$difference>::from_value(self.0.uncertainty.value().abs())
            }
        }

        impl<$($generics)*> Constant<&Toleranced<$type>> {
            #[inline]
            pub const fn contains(self, value: $type) -> bool {
                let Operands(min, max) =
                    Operands(self.0.min(), self.0.max()).unwrap_next().unwrap_next();
                let Operands((), value) = Operands(value, ()).unwrap_next();
                min <= value && value <= max
            }
        }
    };
}

each_measurable!(twins);
