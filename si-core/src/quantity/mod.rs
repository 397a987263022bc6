//! The typed values: quantities, temperatures, points, gains and levels.

mod affine;
mod averaged;
#[cfg(any(feature = "std", feature = "libm"))]
mod backend;
#[cfg(feature = "bytemuck")]
mod bytes;
mod classes;
#[cfg(feature = "approx")]
mod closeness;
mod comparison;
mod constant;
mod double;
mod float;
mod gain;
mod gauge;
#[cfg(feature = "num-traits")]
mod inferred;
mod level;
#[cfg(any(feature = "std", feature = "libm"))]
mod mathematics;
mod means;
mod meet;
mod misuse;
#[cfg(feature = "num-traits")]
mod mixed;
#[cfg(any(feature = "std", feature = "libm"))]
mod number;
mod operator_macros;
mod operators;
mod order;
mod point;
#[cfg(any(feature = "std", feature = "libm"))]
mod rounding;
mod siblings;
#[cfg(feature = "num-traits")]
mod strict_inverses;
mod temperature;
mod turns;
mod unit;
mod value;

pub(crate) use averaged::Averaged;
pub use constant::{Constant, NEGLIGIBLE};
pub use gain::{Attenuation, Gain};
pub use gauge::{Gauge, GaugePressure};
pub use level::{Level, LevelKind, LevelUnit};
#[cfg(feature = "num-traits")]
pub use mixed::MixesWithF64;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) use number::Number;
pub use point::{Origin, Point};
#[cfg(feature = "num-traits")]
pub(crate) use rounding::{nearest_count, to_step};
pub use temperature::{Scale, TemperaturePoint, TemperatureScale};
pub use unit::{Marker, Unit};
pub use value::Quantity;
pub(crate) use value::derived;
