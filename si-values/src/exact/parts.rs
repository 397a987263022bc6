//! Exact numbers as constants.

use super::big::Big;
use super::number::Exact;

/// An [`Exact`] as a macro writes it into a constant, with only the limbs that it uses.
#[derive(Clone, Copy, Debug)]
pub struct Parts<'a> {
    pub negative: bool,
    pub numerator: &'a [u64],
    pub denominator: &'a [u64],
    /// The powers of 2, 10, π and ln 10.
    pub powers: [i32; 4],
    pub root: u32,
}

impl Exact {
    pub const fn from_parts(parts: &Parts<'_>) -> Self {
        let [two, ten, pi, ln10] = parts.powers;
        Self {
            negative: parts.negative,
            numerator: Big::from_limbs(parts.numerator, two),
            denominator: Big::from_limbs(parts.denominator, 0),
            ten,
            pi,
            ln10,
            root: parts.root,
        }
    }

    pub const fn parts(&self) -> Parts<'_> {
        let two: i32 = self.numerator.two - self.denominator.two;
        Parts {
            negative: self.negative,
            numerator: self.numerator.limbs(),
            denominator: self.denominator.limbs(),
            powers: [two, self.ten, self.pi, self.ln10],
            root: self.root,
        }
    }
}
