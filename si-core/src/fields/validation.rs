//! Checking the fields of one value, in their order.

use super::containers::{HoldsValues, Nested};
use super::field::Declaration;
use super::quantities::Naming;
use crate::limits::LimitError;

/// The first error among the fields so far.
///
/// It lets a derive write one plain call for each field, which compiles much faster than a `?`.
pub struct Validation {
    naming: Naming,
    outcome: Result<(), LimitError>,
}

impl Validation {
    #[inline]
    pub const fn new(naming: Naming) -> Self {
        Self {
            naming,
            outcome: Ok(()),
        }
    }

    #[inline]
    pub(super) fn values<T: HoldsValues>(&mut self, values: &T, field: &'static Declaration) {
        if self.outcome.is_ok() {
            let outcome = values.check_values(&field.keys.limits);
            self.record(outcome, field);
        }
    }

    #[inline]
    pub fn nested<T: Nested + ?Sized>(&mut self, nested: &T, field: &'static Declaration) {
        if self.outcome.is_ok() {
            let outcome = nested.check_nested(self.naming);
            self.record(outcome, field);
        }
    }

    #[inline]
    fn record(&mut self, outcome: Result<(), LimitError>, field: &Declaration) {
        let Err(error) = outcome else { return };
        let name: &str = match self.naming {
            Naming::Source => field.name,
            Naming::Stored => field.stored_name,
        };
        self.outcome = Err(error.in_field(name));
    }

    #[inline]
    pub fn finish(self) -> Result<(), LimitError> {
        self.outcome
    }
}
