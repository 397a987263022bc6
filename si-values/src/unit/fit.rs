//! The kind that a unit has by itself, and the kinds that it fits.

use super::Compound;
use crate::read::Cause;
use crate::tables::{AnyKind, Dimension, KindId, Tag, Term, mark};

/// What the rules ask about a unit.
pub struct Signature<'a> {
    unit: &'a Compound,
    dimension: Dimension,
    /// The tag that its symbols carry.
    written_tag: Tag,
    /// The marks of the symbols in its numerator, and those of all.
    above: u32,
    anywhere: u32,
    /// The power of whole turns in it, in sixths.
    turns: i32,
}

impl<'a> Signature<'a> {
    pub fn of(unit: &'a Compound) -> Result<Self, Cause> {
        let mut thirty_sixths = [0_i32; 7];
        let (mut written_tag, mut above, mut anywhere, mut turns) = (Tag::NONE, 0, 0, 0);
        for term in unit.terms() {
            let (row, sixths) = (term.row, i32::from(term.sixths));
            for (sum, own) in thirty_sixths.iter_mut().zip(row.dimension.0) {
                *sum += i32::from(own) * sixths;
            }
            anywhere |= row.marks;
            above |= if sixths > 0 { row.marks } else { 0 };
            if row.tag != Tag::NONE {
                written_tag = written_tag.times(row.tag, sixths);
                turns += if row.is(mark::TURN) { sixths } else { 0 };
                let is_level = row.tag.is_logarithmic() && row.zero.is_some();
                if is_level && unit.zero().is_none() {
                    return Err(Cause::LogarithmicCompound);
                }
            }
        }
        let in_sixths = thirty_sixths.iter().all(|sum| sum % 6 == 0);
        let dimension =
            Dimension::from_sixths(thirty_sixths.map(|sum| sum / 6)).filter(|_| in_sixths);
        Ok(Self {
            unit,
            dimension: dimension.ok_or(Cause::DimensionRange)?,
            written_tag,
            above,
            anywhere,
            turns,
        })
    }

    /// The written tag, and those that a force times a length, V·A and mass·area/time imply.
    fn tag(&self) -> Tag {
        let has = |marks: u32| self.above & marks == marks;
        let mut tag = self.written_tag;
        if has(mark::FORCE | mark::LENGTH) || (has(mark::MASS) && self.is_mass_area_per_time()) {
            tag = tag.times(Tag::RADIAN, -6);
        }
        if has(mark::VOLTAGE | mark::CURRENT) {
            tag = tag.times(Tag::VOLT_AMPERE, 6);
        }
        tag
    }

    fn is_mass_area_per_time(&self) -> bool {
        let has_role = |term: &Term| {
            term.row
                .is(mark::MASS | mark::LENGTH | mark::AREA | mark::TIME)
        };
        self.dimension == AnyKind::named(KindId::ANGULAR_MOMENTUM).dimension
            && self.unit.terms().iter().all(has_role)
    }

    fn has_decibels(&self) -> bool {
        self.unit
            .terms()
            .iter()
            .any(|term| term.row.tag.is_logarithmic())
            && self.written_tag != Tag::NONE
    }

    /// The kind that a value in this unit has unless `as` says otherwise.
    pub fn natural(&self) -> Result<AnyKind, Cause> {
        let tag = self.tag();
        let kind = AnyKind::find(self.dimension, tag, false);
        if kind.id == KindId::TEMPERATURE_INTERVAL && self.unit.zero().is_some() {
            Ok(AnyKind::named(KindId::TEMPERATURE))
        } else if self.has_decibels() && !(kind.tag().is_logarithmic() && kind.tag() == tag) {
            Err(Cause::LogarithmicCompound)
        } else if self.turns != 0 && kind.tag() != tag {
            Err(Cause::DroppedTurns)
        } else {
            Ok(kind)
        }
    }

    /// Whether the unit fits `kind`, and if so, whether a turn then counts as 1.
    pub fn fit(&self, kind: AnyKind) -> Option<bool> {
        if self.dimension != kind.dimension {
            return None;
        }
        let wanted = kind.tag();
        if self.written_tag == Tag::NONE && self.turns == 0 {
            return (wanted == Tag::NONE || self.is_open_to(kind)).then_some(false);
        }
        let natural = self.natural().ok()?;
        let counts_turns = self.turns == 6
            && natural.id == KindId::ANGULAR_VELOCITY
            && kind.id == KindId::FREQUENCY;
        (natural == kind || counts_turns).then_some(counts_turns)
    }

    /// Whether a unit whose symbols carry no tag fits a tagged kind of its dimension.
    fn is_open_to(&self, kind: AnyKind) -> bool {
        let (wanted, terms) = (kind.tag(), self.unit.terms());
        if kind.is_temperature() {
            // Inside a compound, °C is an interval.
            return self.unit.zero().is_some() || terms.iter().all(|term| term.row.zero.is_none());
        }
        if wanted == self.tag() || kind.is_only_name() {
            return true;
        }
        if self.dimension == Dimension::ONE {
            // 1 rad = 1 m/m and 1 sr = 1 m²/m² (ISO 1000, table 2). Every other quotient is a plain ratio.
            let is_geometric = !terms.is_empty()
                && terms
                    .iter()
                    .all(|term| term.row.is(mark::LENGTH | mark::AREA));
            return is_geometric && matches!(kind.id, KindId::ANGLE | KindId::SOLID_ANGLE);
        }
        // A special name belongs to its own kind (ISO 80000-1, 3.9, note 2), and so do W·h and J/s.
        let is_special_name = matches!(terms, [term] if !term.row.is(mark::JOINED | mark::TIME));
        let is_energy_or_power = self.anywhere & mark::ENERGY_OR_POWER != 0
            && [KindId::ENERGY, KindId::POWER]
                .iter()
                .any(|&id| AnyKind::named(id).dimension == self.dimension);
        // Per minute or per hour, what is counted may as well be turns as radians.
        let may_count_turns = wanted.base == Tag::RADIAN.base
            && terms
                .iter()
                .any(|term| term.row.is(mark::TIME) && !term.row.is(mark::SI));
        let counts_cycles = self.anywhere & mark::CYCLE != 0;
        !(is_special_name
            || is_energy_or_power
            || may_count_turns
            || counts_cycles
            || wanted.is_logarithmic())
    }

    /// Whether it mixes the poise or the stokes with SI units.
    pub fn mixes_cgs(&self) -> bool {
        self.anywhere & (mark::CGS | mark::SI) == mark::CGS | mark::SI
    }
}

impl Compound {
    /// The unit as one of `kind`, if it fits.
    pub fn fitted(&self, kind: AnyKind) -> Option<Self> {
        Signature::of(self).ok()?.fit(kind).map(|counts_turns| {
            let mut unit = *self;
            unit.counts_turns = counts_turns;
            unit
        })
    }

    /// Whether it is a power 1 of whole turns that keep their angle.
    pub fn is_turn(&self) -> bool {
        !self.counts_turns && Signature::of(self).is_ok_and(|signature| signature.turns == 6)
    }
}
