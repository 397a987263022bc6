//! Points in a plane or in space.

use super::array::{Components, array, vector};
use crate::quantity::{Origin, Point};
use crate::value::Holds;

/// The coordinates of a point over a vector. Two such points differ by a vector.
///
/// ```
/// use si::{point::{Origin, Point}, prelude::*, vector::*};
///
/// #[derive(Origin)]
/// #[quantity(of = Length)]
/// struct Harbour;
///
/// let buoy = Point::<Harbour, _>::from_value([30.0, 40.0]);
/// assert_eq!(buoy.components()[1], si!(40 m as Point<Harbour>));
/// assert_eq!(buoy.above_origin().norm(), si!(50 m));
/// ```
pub trait Position<O, T, const N: usize>: Holds {
    /// The point with these coordinates.
    #[must_use]
    fn from_components(components: [Point<O, T>; N]) -> Self;

    /// Its coordinates.
    #[must_use]
    fn components(self) -> [Point<O, T>; N];
}

impl<O: Origin, V: Components<T, N>, T, const N: usize> Position<O, T, N> for Point<O, V> {
    #[inline]
    fn from_components(components: [Point<O, T>; N]) -> Self {
        Self::from_value(vector(components.map(Point::into_value)))
    }

    #[inline]
    fn components(self) -> [Point<O, T>; N] {
        array(self.value).map(Point::from_value)
    }
}
