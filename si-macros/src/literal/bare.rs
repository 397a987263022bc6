//! Limits that are numbers alone, in the `unit` beside them.

use super::offers::related_kinds;
use super::source::{BareUnit, Source};
use si_values::exact::{Exact, Width};
use si_values::tables::{AnyKind, KindId};
use si_values::unit::Compound;
use si_values::{Reading, evaluate};

const RATIO: AnyKind = AnyKind::named(KindId::RATIO);

impl Source {
    pub fn is_bare_number(&self) -> bool {
        let unit_only: bool = false;
        let request = self.request(unit_only, Some(RATIO));
        matches!(si_values::read(&request), Ok(reading) if reading.unit_text().is_empty())
    }

    /// For a number alone beside a unit of ratios, its value in that unit if that is another number.
    pub fn ratio_alone_in(&self, unit: &Self) -> Option<f64> {
        let unit_only: bool = true;
        if !self.is_bare_number() || !unit.own_kinds(unit_only).contains(&RATIO) {
            return None;
        }
        let unit: Reading<'_> = si_values::read(&unit.request(unit_only, Some(RATIO))).ok()?;
        let number: Reading<'_> = si_values::read(&self.request(!unit_only, Some(RATIO))).ok()?;
        let mut ratio: Exact = evaluate::exact(&number).ok()?;
        let alone: f64 = ratio.round(Width::F64).ok()?;
        unit.unit().convert_to(&mut ratio, RATIO);
        let in_unit: f64 = ratio.round(Width::F64).ok()?;
        (in_unit != alone).then_some(in_unit)
    }

    /// Its meanings as a unit.
    pub fn meanings(&self) -> Vec<BareUnit> {
        let unit_only: bool = true;
        let mut meanings: Vec<BareUnit> = Vec::new();
        for &kind in &related_kinds(&self.own_kinds(unit_only)) {
            if let Ok(reading) = si_values::read(&self.request(unit_only, Some(kind))) {
                let unit: Compound = reading.unit();
                meanings.push(BareUnit { kind, unit });
            }
        }
        meanings
    }
}
