//! The methods of an angle, for its strict twin.
//!
//! They come by a trait, since a second inherent `sin` would leave the kind of `ratio.cast().sin()`
//! open.

use si_core::strict_angles::WithRadians;
use si_core::{Quantity, kind};

type StrictAngle<V> = Quantity<WithRadians<kind::Ratio>, V>;

/// It lets the trait gain methods as the ordinary angle does.
pub trait Sealed {}

impl<V> Sealed for StrictAngle<V> {}

/// Keeps items only where there is a library of mathematics.
#[cfg(any(feature = "std", feature = "libm"))]
macro_rules! with_mathematics {
    ($($items:tt)*) => { $($items)* };
}

#[cfg(not(any(feature = "std", feature = "libm")))]
macro_rules! with_mathematics {
    ($($items:tt)*) => {};
}

/// The methods of a strict `Angle`. The strict preludes import it.
///
/// ```
/// use si::strict_angles::prelude::*;
///
/// assert_eq!((si!(15 rpm) * si!(1 s)).sin(), 1.0);
/// assert_eq!(Angle::acos(si!(0 %)), si!(90 deg));
/// ```
pub trait AngleMethods<V>: Sealed {
    /// The same direction, from 0 up to but not including one turn.
    #[must_use]
    fn within_one_turn(self) -> Self;

    /// The same direction, from minus half a turn up to but not including half a turn.
    #[must_use]
    fn within_half_turn(self) -> Self;

    with_mathematics! {
        /// The sine.
        #[must_use]
        fn sin(self) -> V;

        /// The cosine.
        #[must_use]
        fn cos(self) -> V;

        /// The tangent.
        #[must_use]
        fn tan(self) -> V;

        /// The sine and the cosine.
        #[must_use]
        fn sin_cos(self) -> (V, V);

        /// The angle that has this sine.
        #[must_use]
        fn asin(sine: Quantity<kind::Ratio, V>) -> Self;

        /// The angle that has this cosine.
        #[must_use]
        fn acos(cosine: Quantity<kind::Ratio, V>) -> Self;

        /// The angle that has this tangent.
        #[must_use]
        fn atan(tangent: Quantity<kind::Ratio, V>) -> Self;

        /// The angle of the point (`x`, `y`), from −π to π.
        #[must_use]
        fn atan2<K>(y: Quantity<K, V>, x: Quantity<K, V>) -> Self;
    }
}

/// Implements each method by that of the ordinary angle.
macro_rules! angle_methods {
    ($float:ty) => {
        impl AngleMethods<$float> for StrictAngle<$float> {
            #[inline]
            fn within_one_turn(self) -> Self {
                self.cast::<kind::Angle>().within_one_turn().cast()
            }

            #[inline]
            fn within_half_turn(self) -> Self {
                self.cast::<kind::Angle>().within_half_turn().cast()
            }

            with_mathematics! {
                angle_methods!($float, of angle: sin -> $float, cos -> $float, tan -> $float);
                angle_methods!($float, of angle: sin_cos -> ($float, $float));
                angle_methods!($float, of ratio: asin, acos, atan);

                #[inline]
                fn atan2<K>(y: Quantity<K, $float>, x: Quantity<K, $float>) -> Self {
                    Quantity::<kind::Angle, $float>::atan2(y, x).cast()
                }
            }
        }
    };
    ($float:ty, of angle: $($name:ident -> $result:ty),*) => {$(
        #[inline]
        fn $name(self) -> $result {
            self.cast::<kind::Angle>().$name()
        }
    )*};
    ($float:ty, of ratio: $($name:ident),*) => {$(
        #[inline]
        fn $name(ratio: Quantity<kind::Ratio, $float>) -> Self {
            ratio.$name().cast()
        }
    )*};
}

angle_methods!(f64);
angle_methods!(f32);
