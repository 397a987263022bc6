//! The steps, and which of them a value depends on.

use super::decision::Decision;
use super::function::{Binary, Unary};
use crate::error::{Cause, ModelError};
use crate::inputs::{Correlations, Entry, Inputs};
use std::sync::Arc;

/// How a value came about. Operands are the indices of earlier steps.
#[derive(Clone, Copy)]
pub(crate) enum Step {
    Constant,
    Input(usize),
    /// A value of another model, by its index in [`Record::strangers`].
    Stranger(usize),
    Unary(Unary, usize),
    Binary(Binary, usize, usize),
}

impl Step {
    pub fn operands(self) -> impl DoubleEndedIterator<Item = usize> {
        let operands = match self {
            Self::Constant | Self::Input(_) | Self::Stranger(_) => [None, None],
            Self::Unary(_, x) => [Some(x), None],
            Self::Binary(_, a, b) => [Some(a), Some(b)],
        };
        operands.into_iter().flatten()
    }

    pub fn is_constant(self) -> bool {
        matches!(self, Self::Constant)
    }

    fn name(self) -> &'static str {
        match self {
            Self::Constant | Self::Input(_) | Self::Stranger(_) => "the value",
            Self::Unary(function, _) => function.name(),
            Self::Binary(function, ..) => function.name(),
        }
    }
}

/// All that a model knows.
pub(crate) struct Record {
    pub steps: Vec<Step>,
    /// The value of each step at the estimates.
    pub values: Vec<f64>,
    /// Shared with evaluations, which can so outlive the model without a copy.
    pub inputs: Arc<Inputs>,
    pub correlations: Correlations,
    pub decisions: Vec<Decision>,
    /// For each value of another model, the name of an input that it depends on.
    pub strangers: Vec<String>,
}

impl Record {
    /// It has room for a usual calibration.
    pub fn new() -> Self {
        Self {
            steps: Vec::with_capacity(40),
            values: Vec::with_capacity(40),
            inputs: Arc::new(Inputs::with_capacity(16)),
            correlations: Correlations::default(),
            decisions: Vec::new(),
            strangers: Vec::new(),
        }
    }

    /// Adds a step, and returns its index.
    #[inline]
    pub fn push(&mut self, step: Step, value: f64) -> usize {
        self.steps.push(step);
        self.values.push(value);
        self.steps.len() - 1
    }

    #[inline]
    pub fn push_input(&mut self, name: &str, entry: Entry) -> usize {
        let input: usize = Arc::make_mut(&mut self.inputs).push(name, entry);
        self.push(Step::Input(input), entry.estimate)
    }

    /// The input that a step is.
    pub fn input_at(&self, step: usize) -> Result<usize, ModelError> {
        match self.steps[step] {
            Step::Input(input) => Ok(input),
            Step::Stranger(stranger) => Err(self.two_models(stranger)),
            Step::Constant | Step::Unary(..) | Step::Binary(..) => {
                Err(self.blame(Cause::NotAnInput, [step]))
            }
        }
    }

    /// For each step, whether it is one of `roots` or leads to one.
    pub fn ancestry(&self, roots: impl IntoIterator<Item = usize>) -> Vec<bool> {
        let mut is_needed: Vec<bool> = vec![false; self.steps.len()];
        for root in roots {
            is_needed[root] = true;
        }
        for (index, step) in self.steps.iter().enumerate().rev() {
            if is_needed[index] {
                step.operands()
                    .for_each(|operand| is_needed[operand] = true);
            }
        }
        is_needed
    }

    /// The name of one input that the step depends on.
    pub fn some_name(&self, mut index: usize) -> &str {
        loop {
            let step: Step = self.steps[index];
            if let Step::Input(input) = step {
                return self.inputs.name(input);
            }
            if let Step::Stranger(stranger) = step {
                return &self.strangers[stranger];
            }
            match step
                .operands()
                .rfind(|&operand| !self.steps[operand].is_constant())
            {
                Some(operand) => index = operand,
                None => return "",
            }
        }
    }

    /// The error that names every input that these steps depend on.
    pub fn blame(&self, cause: Cause, roots: impl IntoIterator<Item = usize>) -> ModelError {
        let mut inputs: Vec<usize> = Vec::new();
        for (&step, is_needed) in self.steps.iter().zip(self.ancestry(roots)) {
            if let (Step::Input(input), true) = (step, is_needed) {
                inputs.push(input);
            }
        }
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
            |&step: &usize| !value_of(step).is_finite() && !self.steps[step].is_constant();
        while let Some(operand) = self.steps[index].operands().find(is_culprit) {
            index = operand;
        }
        if let Step::Input(input) = self.steps[index] {
            if let Err(error) = self.inputs.checked(input) {
                return error;
            }
        }
        self.blame(cause(self.steps[index].name()), [index])
    }

    pub fn two_models(&self, stranger: usize) -> ModelError {
        Cause::TwoModels.of([self.strangers[stranger].as_str()])
    }
}
