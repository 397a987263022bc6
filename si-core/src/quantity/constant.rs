//! Those functions of floats that are exact, and that Rust 1.85 does not have as `const fn`.

/// The largest part of a step that may be put down to the error of rounding.
pub const NEGLIGIBLE: f64 = 0.01;

/// A value whose methods are constant, and need no library of mathematics.
#[derive(Clone, Copy)]
pub struct Constant<T>(pub(crate) T);

macro_rules! functions {
    ($float:ident, $integer:ty) => {
        impl Constant<$float> {
            #[inline]
            pub const fn trunc(self) -> $float {
                // From this size on, every float is whole.
                if self.0.abs() < 1.0 / $float::EPSILON {
                    (self.0 as $integer as $float).copysign(self.0)
                } else {
                    self.0
                }
            }

            #[inline]
            pub const fn floor(self) -> $float {
                let whole: $float = self.trunc();
                if whole > self.0 { whole - 1.0 } else { whole }
            }

            #[inline]
            pub const fn ceil(self) -> $float {
                -Self(-self.0).floor()
            }

            #[inline]
            pub const fn round(self) -> $float {
                let whole: $float = self.trunc();
                if (self.0 - whole).abs() >= 0.5 {
                    whole + self.0.signum()
                } else {
                    whole
                }
            }

            /// By repeated squaring.
            #[inline(always)]
            pub const fn powi(self, exponent: i32) -> $float {
                let mut square: $float = self.0;
                let mut power: $float = 1.0;
                let mut bits: u32 = exponent.unsigned_abs();
                while bits > 0 {
                    if bits % 2 == 1 {
                        power *= square;
                    }
                    square *= square;
                    bits /= 2;
                }
                if exponent < 0 { 1.0 / power } else { power }
            }
        }
    };
}

functions!(f64, i64);
functions!(f32, i32);
