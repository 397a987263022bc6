//! A unit together with the floats of its fast path.

use super::Compound;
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
        let factor = compound.factor();
        let mut reciprocal = Exact::whole(false, 1);
        reciprocal.divide(&factor);
        // Dividing by an exact 1000 rounds once, where multiplying by 0.001 rounds twice.
        // With its zero to add, °F stays within two units in the last place only by way of 1.8, and not of 5/9.
        let has_zero = compound.zero().is_some_and(|zero| zero.numerator != 0);
        let is_better =
            |&x: &f64| x > 1.0 && (has_zero || Exact::from_float(x).compare(&reciprocal).is_eq());
        let divisor = reciprocal.round(Width::F64).ok().filter(is_better);
        let scale: f64 = divisor
            .or_else(|| factor.round(Width::F64).ok())
            .filter(|scale| scale.is_normal())?;
        let zero = compound.zero().map_or(0.0, |zero| {
            let mut own = Exact::fraction(zero.numerator, zero.denominator);
            compound.scale(&mut own, -1);
            own.round_saturating(Width::F64)
        });
        Some(Self {
            compound,
            scale,
            divides: divisor.is_some(),
            zero,
        })
    }

    /// What two equal units share.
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
