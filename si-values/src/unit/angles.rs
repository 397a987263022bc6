//! The kind that a unit has where angles are strict.

use super::fit::Fit;
use super::signature::{Misfit, Signature};
use crate::tables::{AnyKind, MAX_SIXTHS, mark};

/// What becomes of an angle that no named kind has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Angles {
    /// The radian is the number one, as in the SI.
    #[default]
    Ordinary,
    /// The kind keeps its power of the radian.
    Strict,
}

/// The exponent 1, in sixths.
const ONE: i32 = 6;

impl Signature<'_> {
    /// The kind that a value in this unit has by itself.
    #[inline]
    pub fn natural_for(&self, angles: Angles) -> Result<AnyKind, Misfit> {
        match angles {
            Angles::Ordinary => self.natural(),
            Angles::Strict => self.strict_kind(),
        }
    }

    /// How the unit serves a kind. With strict angles, it serves none that would drop an angle
    /// which it spells out.
    #[inline]
    pub fn fit_for(&self, kind: AnyKind, angles: Angles) -> Option<Fit> {
        let fit: Option<Fit> = self.fit(kind);
        match angles {
            Angles::Ordinary => fit,
            Angles::Strict if fit == Some(Fit::CountingTurns) => fit,
            Angles::Strict if self.written_radians() == Some(0) => fit,
            Angles::Strict => self.strict_fit(kind),
        }
    }

    #[cold]
    pub(super) fn strict_fit(&self, kind: AnyKind) -> Option<Fit> {
        (self.strict_kind() == Ok(kind)).then_some(Fit::AsItIs)
    }

    #[cold]
    fn strict_kind(&self) -> Result<AnyKind, Misfit> {
        let written: i32 = self.written_radians().ok_or(Misfit::DimensionRange)?;
        let radians: i32 = if self.has_torque(written) {
            written - ONE
        } else {
            written
        };
        if radians == 0 || self.has_decibels() {
            self.natural()
        } else if radians.abs() > MAX_SIXTHS {
            Err(Misfit::DimensionRange)
        } else {
            Ok(AnyKind::with_radians(self.dimension, radians as i8))
        }
    }

    /// The power of the radian that its symbols carry, if that is a whole number of sixths.
    fn written_radians(&self) -> Option<i32> {
        let mut thirty_sixths: i32 = 0;
        for term in self.unit.terms() {
            thirty_sixths += term.row.tag.radians() * i32::from(term.sixths);
        }
        (thirty_sixths % ONE == 0).then_some(thirty_sixths / ONE)
    }

    /// Whether a force and a length above the line are a torque, which is an energy per radian.
    /// They are in N·m/kg, and beside a written angle, but not in N·m².
    fn has_torque(&self, written: i32) -> bool {
        let power_above = |marks: mark::Marks| {
            let mut power: i32 = 0;
            for term in self.unit.terms() {
                if term.row.is(marks) && term.sixths > 0 {
                    power += i32::from(term.sixths);
                }
            }
            power
        };
        let force: i32 = power_above(mark::FORCE);
        let length: i32 = power_above(mark::LENGTH);
        force == ONE && (length == ONE || (length > 0 && written != 0))
    }
}
