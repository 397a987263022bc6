//! The kinds that a unit fits, beside its own.

use super::compound::Compound;
use super::signature::Signature;
use crate::tables::{AnyKind, Dimension, KindId, Tag, Term, mark};

/// How a unit serves a kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fit {
    AsItIs,
    /// A turn counts as 1 and not as 2π, as for `rpm` as a frequency.
    CountingTurns,
}

impl Signature<'_> {
    #[inline]
    pub fn fit(&self, kind: AnyKind) -> Option<Fit> {
        if self.dimension != kind.dimension {
            return None;
        }
        if kind.has_no_twin() {
            return self.strict_fit(kind);
        }
        if self.written_tag == Tag::NONE && self.turns == 0 {
            let fits: bool = kind.tag() == Tag::NONE || self.is_open_to(kind);
            return fits.then_some(Fit::AsItIs);
        }
        let natural: AnyKind = self.natural().ok()?;
        let is_turns_per_time: bool = self.turns == 6 && natural.id == KindId::ANGULAR_VELOCITY;
        if is_turns_per_time && kind.id == KindId::FREQUENCY {
            Some(Fit::CountingTurns)
        } else {
            (natural == kind).then_some(Fit::AsItIs)
        }
    }

    /// Whether a unit whose symbols carry no tag fits a tagged kind of its dimension.
    fn is_open_to(&self, kind: AnyKind) -> bool {
        let wanted: Tag = kind.tag();
        let terms: &[Term] = self.unit.terms();
        if kind.is_temperature() {
            // Inside a compound, °C is an interval.
            return self.unit.zero().is_some() || terms.iter().all(|term| term.row.zero.is_none());
        }
        if wanted == self.tag() || kind.is_only_name() || kind.is_gauge() {
            return true;
        }
        if self.dimension == Dimension::ONE {
            return matches!(kind.id, KindId::ANGLE | KindId::SOLID_ANGLE) && is_geometric(terms);
        }
        let counts_cycles: bool = self.marks & mark::CYCLE != 0;
        // Per minute or per hour, what is counted may as well be turns as radians.
        let is_beside_second = |term: &Term| term.row.is(mark::TIME) && !term.row.is(mark::SI);
        let may_count_turns: bool =
            wanted.base == Tag::RADIAN.base && terms.iter().any(is_beside_second);
        !(self.belongs_to_its_kind() || counts_cycles || may_count_turns || wanted.is_logarithmic())
    }

    /// A special name belongs to its own kind (ISO 80000-1, 3.9, note 2), and so do W·h and J/s.
    fn belongs_to_its_kind(&self) -> bool {
        let is_special_name: bool =
            matches!(self.unit.terms(), [term] if !term.row.is(mark::JOINED | mark::TIME));
        let has_dimension_of = |id: KindId| AnyKind::named(id).dimension == self.dimension;
        let is_energy_or_power: bool = self.marks & mark::ENERGY_OR_POWER != 0
            && (has_dimension_of(KindId::ENERGY) || has_dimension_of(KindId::POWER));
        is_special_name || is_energy_or_power
    }
}

/// 1 rad = 1 m/m and 1 sr = 1 m²/m² (ISO 1000, table 2). Every other quotient is a plain ratio.
fn is_geometric(terms: &[Term]) -> bool {
    !terms.is_empty()
        && terms
            .iter()
            .all(|term| term.row.is(mark::LENGTH | mark::AREA))
}

impl Compound {
    /// The unit as one of `kind`, if it fits.
    #[inline]
    pub fn fitted(&self, kind: AnyKind) -> Option<Self> {
        let fit: Fit = Signature::of(self).ok()?.fit(kind)?;
        let mut unit: Self = *self;
        unit.counts_turns = fit == Fit::CountingTurns;
        Some(unit)
    }
}
