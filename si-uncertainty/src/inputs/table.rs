//! The table of inputs.

use super::distribution::Distribution;
use super::growth::append;
use crate::error::{Cause, ModelError};
use si_core::AnyQuantity;

/// What is left of an input's type, for a budget.
pub struct Typing {
    pub(crate) estimate: fn(f64) -> AnyQuantity,
    /// Makes a difference of two values, as an uncertainty is.
    pub(crate) step: fn(f64) -> AnyQuantity,
    /// Prints an estimate with its uncertainty, for LaTeX or not.
    pub(crate) print: fn(f64, f64, bool) -> String,
}

/// One input, in the coherent unit.
#[derive(Clone, Copy)]
pub(crate) struct Entry {
    pub estimate: f64,
    pub uncertainty: f64,
    pub degrees_of_freedom: f64,
    pub distribution: Distribution,
    pub typing: &'static Typing,
}

/// The part of an entry that is its own. A long record's time goes into getting its memory.
#[derive(Clone, Copy)]
struct Row {
    estimate: f64,
    uncertainty: f64,
    /// The index of an entry that has the rest.
    template: u32,
    name_end: u32,
}

/// The inputs of a model, in the order in which they were made.
#[derive(Clone)]
pub(crate) struct Inputs {
    rows: Vec<Row>,
    /// One for each run of inputs that differ only in their rows.
    templates: Vec<Entry>,
    /// Every name, end to end, so that an input allocates nothing of its own.
    names: String,
}

impl Inputs {
    pub fn with_capacity(inputs: usize) -> Self {
        Self {
            rows: Vec::with_capacity(inputs),
            templates: Vec::with_capacity(inputs),
            names: String::with_capacity(8 * inputs),
        }
    }

    /// Adds an input and returns its index, unless the table is full.
    #[inline]
    pub fn push(&mut self, name: &str, entry: Entry) -> Option<usize> {
        let is_alike = |last: &Entry| {
            last.degrees_of_freedom == entry.degrees_of_freedom
                && last.distribution == entry.distribution
                && std::ptr::eq(last.typing, entry.typing)
        };
        if !self.templates.last().is_some_and(is_alike) {
            self.templates.push(entry);
        }
        let row = Row {
            estimate: entry.estimate,
            uncertainty: entry.uncertainty,
            template: u32::try_from(self.templates.len() - 1).ok()?,
            name_end: u32::try_from(self.names.len() + name.len()).ok()?,
        };
        append(&mut self.rows, row);
        self.names.push_str(name);
        Some(self.rows.len() - 1)
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    #[inline]
    pub fn entry(&self, input: usize) -> Entry {
        let row: Row = self.rows[input];
        Entry {
            estimate: row.estimate,
            uncertainty: row.uncertainty,
            ..self.templates[row.template as usize]
        }
    }

    pub fn name(&self, input: usize) -> &str {
        let end_of = |input: usize| self.rows[input].name_end as usize;
        &self.names[input.checked_sub(1).map_or(0, end_of)..end_of(input)]
    }

    /// The error that names these inputs.
    pub fn blame(&self, cause: Cause, inputs: impl IntoIterator<Item = usize>) -> ModelError {
        cause.of(inputs.into_iter().map(|input| self.name(input)))
    }

    /// The entry, if its numbers make sense. Making an input cannot fail, so its use does.
    #[inline]
    pub fn checked(&self, input: usize) -> Result<Entry, ModelError> {
        let entry: Entry = self.entry(input);
        if !entry.estimate.is_finite() || !(0.0..f64::INFINITY).contains(&entry.uncertainty) {
            return Err(self.blame(Cause::InputNotFinite, [input]));
        }
        let degrees: f64 = entry.degrees_of_freedom;
        if degrees.is_nan() || degrees <= 0.0 {
            return Err(self.blame(Cause::BadDegrees(degrees), [input]));
        }
        Ok(entry)
    }
}
