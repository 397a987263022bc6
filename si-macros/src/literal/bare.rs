//! Limits that are numbers alone, in the `unit` beside them.

use super::offers::related_kinds;
use super::source::{BareUnit, Source};
use si_values::tables::{AnyKind, KindId};
use si_values::unit::Compound;

impl Source {
    pub fn is_bare_number(&self) -> bool {
        let unit_only: bool = false;
        let request = self.request(unit_only, Some(AnyKind::named(KindId::RATIO)));
        matches!(si_values::read(&request), Ok(reading) if reading.unit_text().is_empty())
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
