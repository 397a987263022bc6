//! The kind that a unit has by itself.

use super::compound::Compound;
use crate::tables::mark::{self, Marks};
use crate::tables::{AnyKind, Dimension, KindId, Role, Tag, Term};

/// Why a unit has no kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Misfit {
    /// An exponent of its dimension is out of range.
    DimensionRange,
    /// It counts turns, and no kind would keep their angle.
    DroppedTurns,
    /// It has a gain or a level in a product.
    LogarithmicCompound,
}

/// All that the rules for kinds ask about a unit.
pub struct Signature<'a> {
    pub(super) unit: &'a Compound,
    pub(super) dimension: Dimension,
    /// The tag that its symbols carry.
    pub(super) written_tag: Tag,
    /// The marks of the symbols in its numerator.
    marks_above: Marks,
    pub(super) marks: Marks,
    /// The power of whole turns in it, in sixths.
    pub(super) turns: i32,
}

impl<'a> Signature<'a> {
    #[inline]
    pub fn of(unit: &'a Compound) -> Result<Self, Misfit> {
        let mut signature = Self {
            unit,
            dimension: Dimension::ONE,
            written_tag: Tag::NONE,
            marks_above: 0,
            marks: 0,
            turns: 0,
        };
        for &Term { row, sixths, .. } in unit.terms() {
            signature.marks |= row.marks;
            if sixths > 0 {
                signature.marks_above |= row.marks;
            }
            if row.tag == Tag::NONE {
                continue;
            }
            if row.tag.role() == Role::Level && row.zero.is_some() && unit.zero().is_none() {
                return Err(Misfit::LogarithmicCompound);
            }
            signature.written_tag = signature.written_tag.times(row.tag, sixths.into());
            if row.is(mark::TURN) {
                signature.turns += i32::from(sixths);
            }
        }
        signature.dimension = dimension_of(unit.terms()).ok_or(Misfit::DimensionRange)?;
        Ok(signature)
    }

    pub const fn dimension(&self) -> Dimension {
        self.dimension
    }

    /// The written tag, and those that a force times a length, V·A and mass·area/time imply.
    pub(super) fn tag(&self) -> Tag {
        let has_above = |marks: Marks| self.marks_above & marks == marks;
        let is_torque: bool = has_above(mark::FORCE | mark::LENGTH);
        let mut tag: Tag = self.written_tag;
        if is_torque || (has_above(mark::MASS) && self.is_mass_area_per_time()) {
            tag = tag.times(Tag::RADIAN, -6);
        }
        if has_above(mark::VOLTAGE | mark::CURRENT) {
            tag = tag.times(Tag::VOLT_AMPERE, 6);
        }
        tag
    }

    fn is_mass_area_per_time(&self) -> bool {
        let has_role = |term: &Term| {
            term.row
                .is(mark::MASS | mark::LENGTH | mark::AREA | mark::TIME)
        };
        let angular_momentum = AnyKind::named(KindId::ANGULAR_MOMENTUM);
        self.dimension == angular_momentum.dimension && self.unit.terms().iter().all(has_role)
    }

    pub(super) fn has_decibels(&self) -> bool {
        let is_logarithmic = |term: &Term| term.row.tag.is_logarithmic();
        self.written_tag != Tag::NONE && self.unit.terms().iter().any(is_logarithmic)
    }

    /// The kind that a value in this unit has unless `as` says otherwise.
    pub fn natural(&self) -> Result<AnyKind, Misfit> {
        let tag: Tag = self.tag();
        let kind = AnyKind::find(self.dimension, tag, false);
        let keeps_tag: bool = kind.tag() == tag;
        if kind.id == KindId::TEMPERATURE_INTERVAL && self.unit.zero().is_some() {
            Ok(AnyKind::named(KindId::TEMPERATURE))
        } else if self.has_decibels() && !(keeps_tag && tag.is_logarithmic()) {
            Err(Misfit::LogarithmicCompound)
        } else if self.turns != 0 && !keeps_tag {
            Err(Misfit::DroppedTurns)
        } else {
            Ok(kind)
        }
    }

    /// Whether it mixes the poise or the stokes with SI units.
    pub fn mixes_cgs(&self) -> bool {
        self.marks & mark::CGS != 0 && self.marks & mark::SI != 0
    }
}

#[inline]
fn dimension_of(terms: &[Term]) -> Option<Dimension> {
    let mut thirty_sixths = [0_i32; 7];
    for term in terms {
        for (axis, &own) in term.row.dimension.0.iter().enumerate() {
            thirty_sixths[axis] += i32::from(own) * i32::from(term.sixths);
        }
    }
    let mut sixths = [0_i32; 7];
    for (axis, &sum) in thirty_sixths.iter().enumerate() {
        sixths[axis] = sum / 6;
        if sum % 6 != 0 {
            return None;
        }
    }
    Dimension::from_sixths(sixths)
}

impl Compound {
    /// Whether it is a power 1 of whole turns that keep their angle.
    pub fn is_turn(&self) -> bool {
        !self.counts_turns && Signature::of(self).is_ok_and(|signature| signature.turns == 6)
    }
}
