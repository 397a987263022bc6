//! Between exact numbers and floats.

use super::Exact;

/// Which float a value is rounded to. Either travels as an `f64`, which holds every `f32`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    F32,
    F64,
}

impl Width {
    /// The bits after the leading one, and the exponents of the least and of the greatest spacing.
    const fn layout(self) -> (i32, i32, i32) {
        match self {
            Self::F32 => (23, -149, 104),
            Self::F64 => (52, -1074, 971),
        }
    }

    pub const fn name(self) -> &'static str {
        match self {
            Self::F32 => "f32",
            Self::F64 => "f64",
        }
    }

    pub const fn epsilon(self) -> f64 {
        match self {
            Self::F32 => f32::EPSILON as f64,
            Self::F64 => f64::EPSILON,
        }
    }

    /// The nearest value of this width, unless that makes it infinite or zero.
    pub fn narrow(self, value: f64) -> Option<f64> {
        let narrow: f64 = if self == Self::F32 {
            (value as f32).into()
        } else {
            value
        };
        (narrow.is_finite() == value.is_finite() && (narrow == 0.0) == (value == 0.0))
            .then_some(narrow)
    }

    /// The distance from a finite value to the next larger size.
    pub fn spacing(self, value: f64) -> Exact {
        let mut spacing = Exact::whole(false, 1);
        spacing.shift(self.decode(value).1, 0);
        spacing
    }

    /// The size of a finite value as `mantissa · 2^exponent`, and whether the next smaller one is at half spacing.
    pub(super) fn decode(self, value: f64) -> (u64, i32, bool) {
        let (precision, least, _) = self.layout();
        let bits: u64 = if self == Self::F32 {
            (value.abs() as f32).to_bits().into()
        } else {
            value.abs().to_bits()
        };
        let (fraction, biased) = (bits & ((1 << precision) - 1), (bits >> precision) as i32);
        if biased == 0 {
            (fraction, least, false)
        } else {
            (
                fraction | 1 << precision,
                least + biased - 1,
                fraction == 0 && biased > 1,
            )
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

/// Why a number has no float.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutOfRange {
    Overflow,
    Underflow,
}

impl Exact {
    /// The value of a finite float.
    pub fn from_float(value: f64) -> Self {
        let (mantissa, exponent, _) = Width::F64.decode(value);
        let mut number = Self::whole(value.is_sign_negative(), mantissa.into());
        number.shift(exponent, 0);
        number
    }

    /// The nearest float, with ties to even.
    pub fn round(&self, width: Width) -> Result<f64, OutOfRange> {
        let sign: f64 = if self.negative { -1.0 } else { 1.0 };
        if self.is_zero() {
            return Ok(0.0_f64.copysign(sign));
        }
        let (precision, least, greatest) = width.layout();
        let mut value = *self;
        value.settle();
        let two: i32 = 58 - value.log2();
        value.shift(two, 0);
        let (leading, is_all) = value.floor().ok_or(OutOfRange::Overflow)?;
        let exponent: i32 = (127 - leading.leading_zeros() as i32 - precision - two).max(least);
        let dropped: i32 = (exponent + two).min(127);
        let (kept, rest, half) = (
            leading >> dropped,
            leading & ((1 << dropped) - 1),
            1 << (dropped - 1),
        );
        let mantissa =
            (kept + u128::from(rest > half || (rest == half && (!is_all || kept % 2 == 1)))) as u64;
        // A mantissa that rounding doubled carries into the exponent's bits.
        let bits = || (((exponent - least) as u64) << precision) + mantissa;
        let size: f64 = match width {
            _ if mantissa == 0 => return Err(OutOfRange::Underflow),
            _ if exponent > greatest => f64::INFINITY,
            Width::F32 => f32::from_bits(bits() as u32).into(),
            Width::F64 => f64::from_bits(bits()),
        };
        if size.is_finite() {
            Ok(size.copysign(sign))
        } else {
            Err(OutOfRange::Overflow)
        }
    }

    /// The nearest float, which may be infinite or zero.
    pub fn round_saturating(&self, width: Width) -> f64 {
        self.round(width).unwrap_or_else(|error| {
            let size: f64 = if error == OutOfRange::Overflow {
                f64::INFINITY
            } else {
                0.0
            };
            if self.negative { -size } else { size }
        })
    }
}
