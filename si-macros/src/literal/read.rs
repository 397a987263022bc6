//! From the text of a literal to its reading, or to a compile error.

use super::source::Source;
use crate::error::Result;
use si_values::tables::AnyKind;
use si_values::{Fault, Reading};

impl Source {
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
