//! The mathematics of floats, over any `num_traits::Float`.

use super::holds::{Holds, IsQuantity};
use super::operands::{IsAngle, IsRatio, Operand, lift};
use super::remainders::{rem_euclid, within_half_turn, within_one_turn};
use crate::algebra::{CubeRoot, Kind, Product, Quotient, Raise, Raised, SquareRoot};
use crate::algebra::{WholePower, kind};
use crate::quantity::{Quantity, derived, nearest_count, to_step};
use core::num::FpCategory;
use num_traits::{Float, One};

type Ratio<V> = Quantity<kind::Ratio, V>;
type Angle<V> = Quantity<kind::Angle, V>;

/// Declares methods that each call the value's function of that name, and `$wrap` its result.
macro_rules! functions {
    (
        where $bound:tt $wrap:expr => $result:ty;
        $($(#[$doc:meta])* $name:ident $(($other:ident))?;)*
    ) => {$(
        functions!(@one $bound $wrap => $result; $(#[$doc])* $name $($other)?);
    )*};
    (
        @one [$($bound:tt)*] $wrap:expr => $result:ty;
        $(#[$doc:meta])* $name:ident $($other:ident)?
    ) => {
        $(#[$doc])*
        #[inline]
        #[must_use]
        fn $name(self $(, $other: Self)?) -> $result where $($bound)* {
            $wrap(self.__value().$name($($other.__value())?))
        }
    };
}

/// The same for the functions of an angle.
///
/// They borrow it, so that for a float the by-value methods of `strict_angles::AngleMethods` come
/// first. Otherwise a call would be ambiguous wherever both traits are imported.
macro_rules! of_angle {
    ($($(#[$doc:meta])* $name:ident;)*) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use]
        fn $name(&self) -> Ratio<Self::Value> where Self: IsAngle {
            Quantity::from_value(self.__value().$name())
        }
    )*};
}

/// The methods of a quantity, a temperature or a point over `f64`, for any `num_traits::Float`.
///
/// What gives a bare float there gives a `Ratio` here, since only a quantity multiplies one.
///
/// ```
/// use si::{constants::STANDARD_GRAVITY, prelude::*, value::Real};
///
/// fn period<V: num_traits::Float>(length: Quantity<kind::Length, V>) -> Quantity<kind::Time, V> {
///     (length / STANDARD_GRAVITY.to_float::<V>()).sqrt().scaled(std::f64::consts::TAU)
/// }
/// assert_eq!(format!("{:.2}", period(si!(1 m))), "2.01 s");
/// assert_eq!(format!("{:.2}", period(si::f32::si!(1 m))), "2.01 s");
/// ```
pub trait Real: Holds<Value: Float> + Copy {
    /// The same over another float, or NaN if that cannot hold it. It lifts a constant.
    ///
    /// Only the plain number goes across, so a derivative is left behind. A `Model` refuses a
    /// result that has lost an uncertainty in a conversion to `Uncertain`.
    #[inline]
    #[must_use]
    fn to_float<W: Float>(self) -> Self::Over<W> {
        Holds::__of(lift(self.__value()))
    }

    /// `self * factor`.
    #[inline]
    #[must_use]
    fn scaled(self, factor: f64) -> Self
    where
        Self: IsQuantity,
    {
        Self::__of(self.__value() * lift(factor))
    }

    functions! { where [] core::convert::identity => bool;
        /// Whether it is neither infinite nor NaN.
        is_finite;
        /// Whether it is infinite.
        is_infinite;
        /// Whether it is not a number.
        is_nan;
        /// Whether its value is none of zero, subnormal, infinite and NaN.
        is_normal;
        /// Whether its value is so small that it has lost digits.
        is_subnormal;
        /// Whether its value has no minus sign.
        is_sign_positive;
        /// Whether its value has a minus sign, as −0 has.
        is_sign_negative;
    }

    functions! { where [] core::convert::identity => FpCategory;
        /// The category of its value.
        classify;
    }

    functions! { where [] Self::__of => Self;
        /// The lesser of the two, or the other if one is NaN.
        min(other);
        /// The greater of the two, or the other if one is NaN.
        max(other);
    }

    /// The nearest value from `min` to `max`. NaN stays NaN, and if the limits cross, the result
    /// is `max`.
    #[inline]
    #[must_use]
    fn clamp(self, min: Self, max: Self) -> Self {
        if self.is_nan() {
            return self;
        }
        self.max(min).min(max)
    }

    /// The value that lies the fraction `t` of the way to `other`. Both ends are exact.
    ///
    /// The fraction is an `f64`, a value or a `Ratio`.
    #[inline]
    #[must_use]
    fn lerp<Form>(self, other: Self, t: impl Operand<Self::Value, Form>) -> Self {
        let t: Self::Value = t.into_operand();
        let span: Self::Value = other.__value() - self.__value();
        Self::__of(if t < lift(0.5) {
            self.__value() + span * t
        } else {
            other.__value() - span * (Self::Value::one() - t)
        })
    }

    /// Whether the two differ by at most `tolerance`.
    #[inline]
    #[must_use]
    fn is_close(self, other: Self, tolerance: Quantity<Self::Kind, Self::Value>) -> bool {
        let difference: Self::Value = self.__value() - other.__value();
        self.__value() == other.__value() || difference.abs() <= tolerance.value
    }

    functions! { where [Self: IsQuantity] Self::__of => Self;
        /// The size, without the sign.
        abs;
        /// `√(self² + other²)`, without overflow on the way.
        hypot(other);
    }

    functions! { where [Self: IsQuantity] Quantity::from_value => Ratio<Self::Value>;
        /// 1 or −1 by the sign, as for a float.
        signum;
    }

    functions! { where [Self: IsQuantity] Quantity::from_value => Angle<Self::Value>;
        /// The angle of the point (`x`, `self`), from −π to π.
        atan2(x);
    }

    /// The size of this one, with the sign of a quantity of any kind.
    #[inline]
    #[must_use]
    fn copysign<B>(self, sign: Quantity<B, Self::Value>) -> Self
    where
        Self: IsQuantity,
    {
        Self::__of(self.__value().copysign(sign.value))
    }

    /// `1 / self`.
    #[inline]
    #[must_use]
    fn recip(self) -> Quantity<Quotient<kind::Ratio, Self::Kind>, Self::Value>
    where
        Self: IsQuantity,
    {
        derived!(Quotient<kind::Ratio, Self::Kind>, self.__value().recip())
    }

    /// The quantity to a whole power from −12 to 12.
    #[inline]
    #[must_use]
    fn powi<const N: i32>(self) -> Quantity<Raised<Self::Kind, N>, Self::Value>
    where
        Self: IsQuantity,
        Raise<N>: WholePower,
    {
        derived!(Raised<Self::Kind, N>, self.__value().powi(N))
    }

    /// The square root.
    #[inline]
    #[must_use]
    fn sqrt(self) -> Quantity<SquareRoot<Self::Kind>, Self::Value>
    where
        Self: IsQuantity,
    {
        derived!(SquareRoot<Self::Kind>, self.__value().sqrt())
    }

    /// The cube root.
    #[inline]
    #[must_use]
    fn cbrt(self) -> Quantity<CubeRoot<Self::Kind>, Self::Value>
    where
        Self: IsQuantity,
    {
        derived!(CubeRoot<Self::Kind>, self.__value().cbrt())
    }

    /// `self * factor + addend`, rounded once.
    #[inline]
    #[must_use]
    fn mul_add<B: Kind>(
        self,
        factor: Quantity<B, Self::Value>,
        addend: Quantity<Product<Self::Kind, B>, Self::Value>,
    ) -> Quantity<Product<Self::Kind, B>, Self::Value>
    where
        Self: IsQuantity,
    {
        addend.map(|addend| self.__value().mul_add(factor.value, addend))
    }

    /// The least remainder that is not negative.
    #[inline]
    #[must_use]
    fn rem_euclid(self, divisor: Self) -> Self
    where
        Self: IsQuantity,
    {
        Self::__of(rem_euclid(self.__value(), divisor.__value()))
    }

    /// The nearest whole multiple of `step`, with ties away from zero.
    #[inline]
    #[must_use]
    fn round_to(self, step: Self) -> Self
    where
        Self: IsQuantity,
    {
        Self::__of(to_step(self.__value(), step.__value(), nearest_count))
    }

    /// The greatest whole multiple of `step` that is not above it.
    #[inline]
    #[must_use]
    fn floor_to(self, step: Self) -> Self
    where
        Self: IsQuantity,
    {
        Self::__of(to_step(self.__value(), step.__value(), Float::floor))
    }

    /// The least whole multiple of `step` that is not below it.
    #[inline]
    #[must_use]
    fn ceil_to(self, step: Self) -> Self
    where
        Self: IsQuantity,
    {
        Self::__of(to_step(self.__value(), step.__value(), Float::ceil))
    }

    /// The next whole multiple of `step` towards zero.
    #[inline]
    #[must_use]
    fn trunc_to(self, step: Self) -> Self
    where
        Self: IsQuantity,
    {
        Self::__of(to_step(self.__value(), step.__value(), Float::trunc))
    }

    of_angle! {
        /// The sine.
        sin;
        /// The cosine.
        cos;
        /// The tangent.
        tan;
    }

    /// The sine and the cosine.
    #[inline]
    #[must_use]
    fn sin_cos(&self) -> (Ratio<Self::Value>, Ratio<Self::Value>)
    where
        Self: IsAngle,
    {
        let (sine, cosine) = self.__value().sin_cos();
        (Quantity::from_value(sine), Quantity::from_value(cosine))
    }

    /// The same direction, from 0 up to but not including one turn.
    #[inline]
    #[must_use]
    fn within_one_turn(&self) -> Self
    where
        Self: IsAngle,
    {
        Self::__of(within_one_turn(self.__value()))
    }

    /// The same direction, from minus half a turn up to but not including half a turn.
    #[inline]
    #[must_use]
    fn within_half_turn(&self) -> Self
    where
        Self: IsAngle,
    {
        Self::__of(within_half_turn(self.__value()))
    }

    functions! { where [Self: IsRatio] Quantity::from_value => Angle<Self::Value>;
        /// The angle that has this sine.
        asin;
        /// The angle that has this cosine.
        acos;
        /// The angle that has this tangent.
        atan;
    }

    functions! { where [Self: IsRatio] Self::__of => Self;
        /// e to this power.
        exp;
        /// 2 to this power.
        exp2;
        /// e to this power, less 1, with all its digits near zero.
        exp_m1;
        /// The natural logarithm.
        ln;
        /// The natural logarithm of 1 more than this, with all its digits near zero.
        ln_1p;
        /// The binary logarithm.
        log2;
        /// The decimal logarithm.
        log10;
        /// The hyperbolic sine.
        sinh;
        /// The hyperbolic cosine.
        cosh;
        /// The hyperbolic tangent.
        tanh;
        /// The inverse of the hyperbolic sine.
        asinh;
        /// The inverse of the hyperbolic cosine.
        acosh;
        /// The inverse of the hyperbolic tangent.
        atanh;
    }

    /// The logarithm to any base.
    #[inline]
    #[must_use]
    fn log(self, base: f64) -> Self
    where
        Self: IsRatio,
    {
        Self::__of(self.__value().log(lift(base)))
    }

    /// The ratio to any power, which is an `f64`, a value or a `Ratio`.
    #[inline]
    #[must_use]
    fn powf<Form>(self, exponent: impl Operand<Self::Value, Form>) -> Self
    where
        Self: IsRatio,
    {
        Self::__of(self.__value().powf(exponent.into_operand()))
    }
}

impl<T: Holds<Value: Float> + Copy> Real for T {}
