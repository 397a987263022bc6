//! The methods of a quantity over a vector.

use super::array::{self, Components, array, vector};
use crate::algebra::{CrossProduct, Kind, Product, WithRadians, kind};
use crate::quantity::{Quantity, derived};
use crate::value::Holds;
use core::ops::{Add, Mul, Sub};
#[cfg(any(feature = "std", feature = "libm"))]
use {super::geometry, crate::quantity::Number};

/// Declares the trait for one kind of angle. There are two, since the import must choose.
macro_rules! vector_trait {
    ($angle:ty, $example_imports:literal) => {
        /// The kind of a cross product.
        ///
        /// ```
        #[doc = $example_imports]
        /// let torque: Quantity<Cross<kind::Length, kind::Force>> = si!(6 N*m);
        /// ```
        pub type Cross<A, B> = CrossProduct<A, B, $angle>;

        /// The methods of a quantity over a vector `V`, which has `N` components of the type `T`.
        ///
        /// ```
        #[doc = $example_imports]
        ///
        /// let arm = si!(0.5 m).along([1.0, 0.0, 0.0]);
        /// let force = si!(40 N).along([0.0, 1.0, 0.0]);
        /// assert_eq!(arm.cross(force).norm(), si!(20 N*m));
        /// assert_eq!(arm.dot(force), si!(0 J));
        /// assert_eq!(arm.angle_to(force), si!(90 deg));
        /// ```
        pub trait Vector<K: Kind, V: Components<T, N>, T, const N: usize>:
            Holds<Kind = K, Value = V>
        {
            /// The vector with these components.
            #[inline]
            #[must_use]
            fn from_components(components: [Quantity<K, T>; N]) -> Self {
                Self::__of(vector(components.map(Quantity::into_value)))
            }

            /// Its components.
            #[inline]
            #[must_use]
            fn components(self) -> [Quantity<K, T>; N] {
                array(self.__value()).map(Quantity::from_value)
            }

            /// The scalar product.
            #[inline(always)]
            #[must_use]
            fn dot<B: Kind>(self, other: Quantity<B, V>) -> Quantity<Product<K, B>, T>
            where
                T: Copy + Add<Output = T> + Mul<Output = T>,
            {
                derived!(Product<K, B>, array::dot(array(self.__value()), array(other.value)))
            }

            /// The vector product, which is per radian, so that r × F is a torque and ω × r a
            /// velocity. With a `Ratio` it keeps the other's kind.
            #[inline(always)]
            #[must_use]
            fn cross<B: Kind>(self, other: Quantity<B, V>) -> Quantity<Cross<K, B>, V>
            where
                V: Components<T, 3>,
                T: Copy + Sub<Output = T> + Mul<Output = T>,
            {
                let product = array::cross::<T>(array(self.__value()), array(other.value));
                derived!(Cross<K, B>, vector::<V, T, 3>(product))
            }

            /// The length, which overflows or underflows only if no float can hold it.
            #[cfg(any(feature = "std", feature = "libm"))]
            #[inline(always)]
            #[must_use]
            fn norm(self) -> Quantity<K, T>
            where
                T: Number,
            {
                Quantity::from_value(geometry::norm(array(self.__value())))
            }

            /// The bare vector of length 1, or `None` if this one is zero or not finite.
            #[cfg(any(feature = "std", feature = "libm"))]
            #[inline]
            #[must_use]
            fn direction(self) -> Option<V>
            where
                T: Number,
            {
                geometry::direction(array(self.__value())).map(vector)
            }

            /// The angle between the two, from 0 to π, or NaN if either has no direction.
            #[cfg(any(feature = "std", feature = "libm"))]
            #[inline]
            #[must_use]
            fn angle_to<B>(self, other: Quantity<B, V>) -> Quantity<$angle, T>
            where
                T: Number,
            {
                Quantity::from_value(geometry::angle(array(self.__value()), array(other.value)))
            }
        }

        impl<K: Kind, V: Components<T, N>, T, const N: usize> Vector<K, V, T, N>
            for Quantity<K, V>
        {
        }
    };
}

pub mod ordinary {
    use super::*;

    vector_trait!(kind::Angle, "use si::{prelude::*, vector::*};");
}

pub mod strict {
    use super::*;

    vector_trait!(
        WithRadians<kind::Ratio>,
        "use si::strict_angles::{prelude::*, vector::*};"
    );
}
