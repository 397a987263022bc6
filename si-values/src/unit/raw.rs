//! A unit together with the floats of its fast path.

use super::compound::Compound;
use crate::exact::{Exact, Width};

/// A unit of any kind.
#[derive(Clone, Copy)]
pub struct RawUnit {
    pub compound: Compound,
    /// The factor or, if `divides`, its reciprocal.
    pub scale: f64,
    pub divides: bool,
    /// The zero of its scale, in the unit itself.
    pub zero: f64,
}

impl RawUnit {
    /// A unit whose factor is a power of ten within the range of the prefixes, or 1.
    #[inline]
    pub fn decimal(compound: Compound) -> Self {
        Self::new(compound).unwrap_or(Self {
            compound,
            scale: 1.0,
            divides: false,
            zero: 0.0,
        })
    }

    /// `None` if the factor is no normal `f64`.
    pub fn new(compound: Compound) -> Option<Self> {
        let divisor: Option<f64> = better_divisor(&compound);
        let scale: f64 = match divisor {
            Some(divisor) => divisor,
            None => compound.factor().round(Width::F64).ok()?,
        };
        scale.is_normal().then(|| Self {
            compound,
            scale,
            divides: divisor.is_some(),
            zero: own_zero(&compound),
        })
    }

    /// What two equal units share.
    #[inline]
    pub const fn identity(&self) -> (u64, bool, u64) {
        (self.scale.to_bits(), self.divides, self.zero.to_bits())
    }

    /// Takes a number from this unit to the coherent one or, if `back`, the other way.
    #[inline(always)]
    pub const fn scale_f64(&self, number: f64, back: bool) -> f64 {
        if self.divides == back {
            number * self.scale
        } else {
            number / self.scale
        }
    }

    #[inline(always)]
    pub const fn scale_f32(&self, number: f32, back: bool) -> f32 {
        let scale = self.scale as f32;
        if scale < f32::MIN_POSITIVE || scale > f32::MAX {
            self.scale_f64(number as f64, back) as f32
        } else if self.divides == back {
            number * scale
        } else {
            number / scale
        }
    }

    /// The same for a point on the unit's scale.
    #[inline(always)]
    pub const fn place_f64(&self, number: f64, back: bool) -> f64 {
        match (self.zero == 0.0, back) {
            (true, _) => self.scale_f64(number, back),
            (false, false) => self.scale_f64(number + self.zero, back),
            (false, true) => self.scale_f64(number, back) - self.zero,
        }
    }

    #[inline(always)]
    pub const fn place_f32(&self, number: f32, back: bool) -> f32 {
        match (self.zero == 0.0, back) {
            (true, _) => self.scale_f32(number, back),
            (false, false) => self.scale_f32(number + self.zero as f32, back),
            (false, true) => self.scale_f32(number, back) - self.zero as f32,
        }
    }
}

/// The reciprocal of the factor, where dividing by it is closer than multiplying by the factor.
fn better_divisor(unit: &Compound) -> Option<f64> {
    let mut reciprocal = Exact::new(1);
    unit.scale(&mut reciprocal, -1);
    let divisor: f64 = reciprocal
        .round(Width::F64)
        .ok()
        .filter(|&divisor| divisor > 1.0)?;
    // Dividing by an exact 1000 rounds once, where multiplying by 0.001 rounds twice.
    let is_exact: bool = Exact::from_float(divisor).compare(&reciprocal).is_eq();
    // With its zero to add, °F stays within two units in the last place only by way of 1.8, and not
    // of 5/9.
    let has_zero: bool = unit.zero().is_some_and(|zero| zero.numerator != 0);
    (is_exact || has_zero).then_some(divisor)
}

/// The zero of a scale, in the unit itself.
fn own_zero(unit: &Compound) -> f64 {
    let Some(zero) = unit.zero() else { return 0.0 };
    let mut own = Exact::fraction(zero.numerator, zero.denominator);
    unit.scale(&mut own, -1);
    own.round_saturating(Width::F64)
}
