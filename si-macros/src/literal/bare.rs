//! Limits that are numbers alone, in the `unit` beside them.

use super::offers::related_kinds;
use super::source::{BareUnit, Source};
use si_values::tables::{AnyKind, KindId};
use si_values::unit::Compound;

impl Source {
    pub fn is_bare_number(&self) -> bool {
        let unit_only: bool = false;
        let request = self.request(unit_only, Some(AnyKind::named(KindId::RATIO)));
        si_values::read(&request).is_ok_and(|reading| reading.unit_text().is_empty())
    }

    /// Its meanings as a unit.
    pub fn meanings(&self) -> Vec<BareUnit> {
        let unit_only: bool = true;
        let mut natural: Vec<AnyKind> = Vec::new();
        si_values::each_natural_kind(&self.request(unit_only, None), &mut |kind| {
            natural.push(kind)
        });
        let meaning = |kind: AnyKind| {
            let request = self.request(unit_only, Some(kind));
            let unit: Compound = si_values::read(&request).ok()?.unit();
            Some(BareUnit { kind, unit })
        };
        related_kinds(&natural)
            .into_iter()
            .filter_map(meaning)
            .collect()
    }
}
