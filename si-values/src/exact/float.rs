//! The two floats, and their bits.

/// Which float a value is rounded to. Either travels as an `f64`, which holds every `f32`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    F32,
    F64,
}

/// A format of IEEE 754, whose values are `mantissa · 2^exponent` with a whole mantissa.
pub struct Layout {
    /// How many bits follow the leading one.
    pub fraction_bits: i32,
    pub least_exponent: i32,
    pub greatest_exponent: i32,
}

/// The size of a finite float, as `mantissa · 2^exponent`.
pub struct Binary {
    pub mantissa: u64,
    pub exponent: i32,
    /// Whether the next smaller float is only half as far away as the next larger one.
    pub is_closer_below: bool,
}

impl Width {
    #[inline(always)]
    pub const fn layout(self) -> Layout {
        match self {
            Self::F32 => Layout {
                fraction_bits: 23,
                least_exponent: -149,
                greatest_exponent: 104,
            },
            Self::F64 => Layout {
                fraction_bits: 52,
                least_exponent: -1074,
                greatest_exponent: 971,
            },
        }
    }

    pub const fn name(self) -> &'static str {
        match self {
            Self::F32 => "f32",
            Self::F64 => "f64",
        }
    }

    #[inline]
    pub const fn epsilon(self) -> f64 {
        match self {
            Self::F32 => f32::EPSILON as f64,
            Self::F64 => f64::EPSILON,
        }
    }

    /// The nearest value of this width, unless that makes it infinite or zero.
    #[inline]
    pub fn narrow(self, value: f64) -> Option<f64> {
        let narrow: f64 = match self {
            Self::F32 => (value as f32).into(),
            Self::F64 => value,
        };
        let overflows = value.is_finite() && !narrow.is_finite();
        let underflows = value != 0.0 && narrow == 0.0;
        (!overflows && !underflows).then_some(narrow)
    }

    #[inline(always)]
    pub fn decode(self, value: f64) -> Binary {
        let layout = self.layout();
        let bits: u64 = match self {
            Self::F32 => (value.abs() as f32).to_bits().into(),
            Self::F64 => value.abs().to_bits(),
        };
        let leading_one: u64 = 1 << layout.fraction_bits;
        let fraction: u64 = bits & (leading_one - 1);
        let biased_exponent = (bits >> layout.fraction_bits) as i32;
        if biased_exponent == 0 {
            return Binary {
                mantissa: fraction,
                exponent: layout.least_exponent,
                is_closer_below: false,
            };
        }
        Binary {
            mantissa: leading_one | fraction,
            exponent: layout.least_exponent + biased_exponent - 1,
            is_closer_below: fraction == 0 && biased_exponent > 1,
        }
    }
}

/// `f32` and `f64`.
pub trait Float: Copy + Default + PartialOrd + 'static {
    #[doc(hidden)]
    const WIDTH: Width;
    #[doc(hidden)]
    fn widen(self) -> f64;
    #[doc(hidden)]
    fn narrow(value: f64) -> Self;
}

impl Float for f32 {
    const WIDTH: Width = Width::F32;

    #[inline]
    fn widen(self) -> f64 {
        self.into()
    }

    #[inline]
    fn narrow(value: f64) -> Self {
        value as Self
    }
}

impl Float for f64 {
    const WIDTH: Width = Width::F64;

    #[inline]
    fn widen(self) -> f64 {
        self
    }

    #[inline]
    fn narrow(value: f64) -> Self {
        value
    }
}
