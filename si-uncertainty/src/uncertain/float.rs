//! The traits of `num-traits`.

use super::number::Uncertain;
use crate::record::{Binary, Question, Unary};
use num_traits::{ConstZero, Float, FloatConst, Num, One, Zero};
use std::num::FpCategory;

macro_rules! constants {
    ($trait:ident: $($name:ident)*) => {$(
        fn $name() -> Self {
            Self::constant(<f64 as $trait>::$name())
        }
    )*};
}

macro_rules! tests {
    ($($name:ident)*) => {$(
        fn $name(self) -> bool {
            self.reveal(Question::Test(f64::$name)).$name()
        }
    )*};
}

macro_rules! unary {
    ($($name:ident $function:ident),*) => {$(
        #[inline]
        fn $name(self) -> Self {
            self.unary(Unary::$function)
        }
    )*};
}

macro_rules! binary {
    ($($name:ident $function:ident),*) => {$(
        #[inline]
        fn $name(self, other: Self) -> Self {
            self.binary(Binary::$function, other)
        }
    )*};
}

// A provided method that would compare is replaced by steps that any trial can take.
impl Float for Uncertain<'_> {
    constants!(Float: nan infinity neg_infinity neg_zero epsilon);
    constants!(Float: min_value min_positive_value max_value);
    tests!(is_nan is_infinite is_finite is_normal is_subnormal is_sign_positive is_sign_negative);
    unary!(abs Abs, signum Signum, floor Floor, ceil Ceil, round Round, trunc Trunc);
    unary!(sqrt Sqrt, cbrt Cbrt, exp Exp, exp2 Exp2, exp_m1 ExpM1);
    unary!(ln Ln, log2 Log2, log10 Log10, ln_1p Ln1p);
    unary!(sin Sin, cos Cos, tan Tan, asin Asin, acos Acos, atan Atan);
    unary!(sinh Sinh, cosh Cosh, tanh Tanh, asinh Asinh, acosh Acosh, atanh Atanh);
    binary!(powf Powf, hypot Hypot, atan2 Atan2, min Min, max Max, copysign Copysign);

    fn classify(self) -> FpCategory {
        self.reveal(Question::Category).classify()
    }

    fn integer_decode(self) -> (u64, i16, i8) {
        self.reveal(Question::Number).integer_decode()
    }

    fn fract(self) -> Self {
        self - self.trunc()
    }

    /// The estimate is rounded once, and a trial twice.
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        let fused: f64 = self.value.mul_add(factor.value, addend.value);
        (self * factor).binary_with_value(Binary::Add, addend, fused)
    }

    fn recip(self) -> Self {
        1.0 / self
    }

    fn powi(self, exponent: i32) -> Self {
        match exponent {
            2 => self.unary(Unary::Square),
            _ => self.binary(Binary::Powi, Self::constant(exponent.into())),
        }
    }

    fn log(self, base: Self) -> Self {
        self.ln() / base.ln()
    }

    fn clamp(self, min: Self, max: Self) -> Self {
        self.max(min).min(max)
    }

    fn abs_sub(self, other: Self) -> Self {
        (self - other).max(Self::ZERO)
    }

    fn sin_cos(self) -> (Self, Self) {
        (self.sin(), self.cos())
    }

    fn to_degrees(self) -> Self {
        self * 1_f64.to_degrees()
    }

    fn to_radians(self) -> Self {
        self * 1_f64.to_radians()
    }
}

#[allow(non_snake_case)]
impl FloatConst for Uncertain<'_> {
    constants!(FloatConst: E PI TAU SQRT_2 FRAC_1_SQRT_2 LN_2 LN_10 LOG2_E LOG10_E LOG2_10 LOG10_2);
    constants!(FloatConst: FRAC_1_PI FRAC_2_PI FRAC_2_SQRT_PI);
    constants!(FloatConst: FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8);
}

impl Zero for Uncertain<'_> {
    constants!(Zero: zero);

    fn is_zero(&self) -> bool {
        *self == Self::ZERO
    }
}

impl ConstZero for Uncertain<'_> {
    const ZERO: Self = Self::constant(0.0);
}

impl One for Uncertain<'_> {
    constants!(One: one);
}

impl Num for Uncertain<'_> {
    type FromStrRadixErr = <f64 as Num>::FromStrRadixErr;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, Self::FromStrRadixErr> {
        f64::from_str_radix(text, radix).map(Self::constant)
    }
}
