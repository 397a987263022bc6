//! From the text of a literal to its reading, or to a compile error.

use super::source::Source;
use crate::error::Result;
use si_values::tables::AnyKind;
use si_values::unit::Angles;
use si_values::{Cause, Fault, Reading};

impl Source {
    /// The same unit, read with strict angles if only a strict kind can have it, as for `rpm/bar`.
    pub fn strict_if_it_must_be(mut self) -> Self {
        let unit_only: bool = true;
        let outcome = si_values::read(&self.request(unit_only, None));
        if matches!(outcome, Err(fault) if matches!(fault.cause, Cause::DroppedTurns)) {
            self.angles = Angles::Strict;
        }
        self
    }

    /// The kind that it has by itself.
    pub fn kind(&self, unit_only: bool) -> Result<AnyKind> {
        self.read(unit_only, None, |reading| Ok(reading.kind))
    }

    /// The kinds that it has by itself, under each meaning of its words.
    pub(super) fn own_kinds(&self, unit_only: bool) -> Vec<AnyKind> {
        let mut kinds: Vec<AnyKind> = Vec::new();
        si_values::each_natural_kind(&self.request(unit_only, None), &mut |kind| kinds.push(kind));
        kinds
    }

    /// Reads it strictly, and hands the reading to `then`, whose fault is explained like any other.
    pub fn read<T>(
        &self,
        unit_only: bool,
        target: Option<AnyKind>,
        then: impl FnOnce(&Reading<'_>) -> core::result::Result<T, Fault>,
    ) -> Result<T> {
        let request = self.request(unit_only, target);
        let outcome = match si_values::read(&request) {
            Ok(reading) => then(&reading),
            Err(fault) => Err(fault),
        };
        match outcome {
            Ok(value) => Ok(value),
            Err(fault) => Err(self.diagnose(&request, &fault)),
        }
    }
}
