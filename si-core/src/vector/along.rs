//! A vector from its size and its direction.

use super::array::{Components, array, vector};
use super::geometry;
use crate::quantity::{Number, Quantity};

/// Makes a vector of a quantity.
///
/// ```
/// use si::{prelude::*, vector::*};
///
/// let pull = si!(50 N).along([3.0, 4.0]);
/// assert_eq!(pull.components(), [si!(30 N), si!(40 N)]);
/// ```
pub trait Along<K, T>: Sealed {
    /// The vector of this size that points in `direction`, whose own length does not count. Along
    /// the zero vector it is zero.
    #[must_use]
    fn along<V: Components<T, N>, const N: usize>(self, direction: V) -> Quantity<K, V>;
}

pub trait Sealed {}

impl<K, T> Sealed for Quantity<K, T> {}

impl<K, T: Number> Along<K, T> for Quantity<K, T> {
    #[inline]
    fn along<V: Components<T, N>, const N: usize>(self, direction: V) -> Quantity<K, V> {
        let given: [T; N] = array(direction);
        // What has no direction is zero or not finite, and so is the result.
        let unit: [T; N] = geometry::direction(given).unwrap_or(given);
        Quantity::from_value(vector(unit.map(|component| component * self.value)))
    }
}
