//! The table of inputs.

use super::distribution::Distribution;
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

/// The inputs of a model, in the order in which they were made.
#[derive(Clone)]
pub(crate) struct Inputs {
    entries: Vec<Entry>,
    /// Every name, end to end, so that an input allocates nothing of its own.
    names: String,
    name_ends: Vec<usize>,
}

impl Inputs {
    pub fn with_capacity(inputs: usize) -> Self {
        Self {
            entries: Vec::with_capacity(inputs),
            names: String::with_capacity(8 * inputs),
            name_ends: Vec::with_capacity(inputs),
        }
    }

    /// Adds an input, and returns its index.
    #[inline]
    pub fn push(&mut self, name: &str, entry: Entry) -> usize {
        self.names.push_str(name);
        self.name_ends.push(self.names.len());
        self.entries.push(entry);
        self.entries.len() - 1
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    pub fn entry(&self, input: usize) -> &Entry {
        &self.entries[input]
    }

    pub fn name(&self, input: usize) -> &str {
        let before: Option<usize> = input.checked_sub(1);
        let start: usize = before.map_or(0, |before| self.name_ends[before]);
        &self.names[start..self.name_ends[input]]
    }

    /// The error that names these inputs.
    pub fn blame(&self, cause: Cause, inputs: impl IntoIterator<Item = usize>) -> ModelError {
        cause.of(inputs.into_iter().map(|input| self.name(input)))
    }

    /// The entry, if its numbers make sense. Making an input cannot fail, so its use does.
    #[inline]
    pub fn checked(&self, input: usize) -> Result<&Entry, ModelError> {
        let entry: &Entry = self.entry(input);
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
