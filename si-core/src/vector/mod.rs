//! Vectors, over any type that converts to and from an array.

#[cfg(any(feature = "std", feature = "libm"))]
mod along;
mod array;
#[cfg(any(feature = "std", feature = "libm"))]
mod geometry;
mod position;
mod products;

#[cfg(any(feature = "std", feature = "libm"))]
pub use along::Along;
pub use array::Components;
pub use position::Position;
pub use products::{ordinary, strict};
