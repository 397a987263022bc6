//! The steps, and which of them a value depends on.

use super::decision::Decision;
use super::step::{Operation, Place, Step, Stranger};
use crate::error::{Cause, ModelError};
use crate::inputs::{Correlations, Entry, Inputs, append};
use std::sync::Arc;

/// All that a model knows.
pub(crate) struct Record {
    operations: Vec<Operation>,
    /// The value of each operation at the estimates.
    values: Vec<f64>,
    /// Shared with evaluations, which can so outlive the model without a copy.
    pub inputs: Arc<Inputs>,
    pub correlations: Correlations,
    pub decisions: Vec<Decision>,
    strangers: Vec<Stranger>,
    /// Whether something found no place, so that no result can be trusted.
    is_full: bool,
}

impl Record {
    /// It has room for a usual calibration.
    pub fn new() -> Self {
        Self {
            operations: Vec::with_capacity(32),
            values: Vec::with_capacity(32),
            inputs: Arc::new(Inputs::with_capacity(32)),
            correlations: Correlations::default(),
            decisions: Vec::new(),
            strangers: Vec::new(),
            is_full: false,
        }
    }

    #[inline]
    pub fn push(&mut self, operation: Operation, value: f64) -> Place {
        let place: Option<Place> = Place::of_operation(self.operations.len());
        append(&mut self.operations, operation);
        append(&mut self.values, value);
        self.is_full |= place.is_none();
        place.unwrap_or_default()
    }

    #[inline]
    pub fn push_input(&mut self, name: &str, entry: Entry) -> Place {
        let input: Option<usize> = Arc::make_mut(&mut self.inputs).push(name, entry);
        input.and_then(Place::of_input).unwrap_or_else(|| {
            self.is_full = true;
            self.push(Operation::Constant, entry.estimate)
        })
    }

    pub fn push_stranger(&mut self, stranger: Stranger, value: f64) -> Place {
        // There are no more of them than operations, whose number is checked.
        let operation = Operation::Stranger(self.strangers.len() as u32);
        self.strangers.push(stranger);
        self.push(operation, value)
    }

    /// How many steps there are.
    #[inline]
    pub fn len(&self) -> usize {
        self.inputs.len() + self.operations.len()
    }

    /// The number of the step at a place, which holds until the next input is made.
    pub fn locate(&self, place: Place) -> Result<usize, ModelError> {
        if self.is_full {
            return Err(Cause::RecordIsFull.alone());
        }
        Ok(place.number(self.inputs.len()))
    }

    #[inline]
    pub fn step(&self, number: usize) -> Step {
        match number.checked_sub(self.inputs.len()) {
            Some(index) => self.operations[index].step(self.inputs.len()),
            None => Step::Input(number),
        }
    }

    /// The value of a step at the estimates.
    #[inline]
    pub fn value(&self, number: usize) -> f64 {
        match number.checked_sub(self.inputs.len()) {
            Some(index) => self.values[index],
            None => self.inputs.entry(number).estimate,
        }
    }

    /// The input at a place.
    pub fn input_at(&self, place: Place) -> Result<usize, ModelError> {
        let step: usize = self.locate(place)?;
        match self.step(step) {
            Step::Input(input) => Ok(input),
            Step::Stranger(stranger) => Err(self.blame_stranger(stranger)),
            Step::Constant | Step::Unary(..) | Step::Binary(..) => {
                Err(self.blame(Cause::NotAnInput, [step]))
            }
        }
    }

    /// For each step, whether it is one of `roots` or leads to one.
    pub fn ancestry(&self, roots: impl IntoIterator<Item = usize>) -> Vec<bool> {
        let mut is_needed: Vec<bool> = vec![false; self.len()];
        for root in roots {
            is_needed[root] = true;
        }
        for index in (0..self.len()).rev() {
            if is_needed[index] {
                self.step(index)
                    .operands()
                    .for_each(|operand| is_needed[operand] = true);
            }
        }
        is_needed
    }

    /// The name of one input that the value depends on.
    pub fn some_name(&self, place: Place) -> &str {
        let mut index: usize = place.number(self.inputs.len());
        loop {
            let step: Step = self.step(index);
            if let Step::Input(input) = step {
                return self.inputs.name(input);
            }
            if let Step::Stranger(stranger) = step {
                return match &self.strangers[stranger] {
                    Stranger::OfAnotherModel(name) => name,
                    Stranger::Stripped(_) => "",
                };
            }
            match step
                .operands()
                .rfind(|&operand| !self.step(operand).is_constant())
            {
                Some(operand) => index = operand,
                None => return "",
            }
        }
    }

    /// The error that names every input that these steps depend on.
    pub fn blame(&self, cause: Cause, roots: impl IntoIterator<Item = usize>) -> ModelError {
        let is_needed: Vec<bool> = self.ancestry(roots);
        let inputs = (0..self.inputs.len()).filter(|&input| is_needed[input]);
        self.inputs.blame(cause, inputs)
    }

    /// The error for a step that is not finite, which blames the one where that began.
    pub fn blame_not_finite(
        &self,
        cause: fn(&'static str) -> Cause,
        mut index: usize,
        value_of: impl Fn(usize) -> f64,
    ) -> ModelError {
        let is_culprit =
            |&step: &usize| !value_of(step).is_finite() && !self.step(step).is_constant();
        while let Some(operand) = self.step(index).operands().find(is_culprit) {
            index = operand;
        }
        if let Step::Input(input) = self.step(index) {
            if let Err(error) = self.inputs.checked(input) {
                return error;
            }
        }
        self.blame(cause(self.step(index).name()), [index])
    }

    pub fn blame_stranger(&self, stranger: usize) -> ModelError {
        match &self.strangers[stranger] {
            Stranger::OfAnotherModel(name) => Cause::TwoModels.of([name.as_str()]),
            Stranger::Stripped(source) => {
                // The cast left a decision in the model of its value, and only that has the names.
                let mut asked = self.decisions.iter().map(|decision| decision.operands[0]);
                let own: Option<Place> = asked.find(|place| place == source);
                let step: Option<usize> = own.map(|place| place.number(self.inputs.len()));
                self.blame(Cause::Stripped, step)
            }
        }
    }
}
