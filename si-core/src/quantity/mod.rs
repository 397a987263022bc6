//! The typed values: quantities, temperatures, points, gains and levels.

mod affine;
#[cfg(any(feature = "std", feature = "libm"))]
mod backend;
mod comparison;
mod float;
mod gain;
mod gauge;
mod level;
#[cfg(any(feature = "std", feature = "libm"))]
mod mathematics;
mod misuse;
mod operator_macros;
mod operators;
mod order;
mod point;
#[cfg(any(feature = "std", feature = "libm"))]
mod rounding;
mod siblings;
mod temperature;
mod turns;
mod unit;
mod value;

pub use gain::{Attenuation, Gain};
pub use gauge::{Gauge, GaugePressure};
pub use level::{Level, LevelKind, LevelUnit};
pub use point::{Origin, Point};
pub use temperature::{Scale, TemperaturePoint, TemperatureScale};
pub use unit::{Marker, Unit};
pub use value::Quantity;
