//! Replays the record, a block of trials at a time.
//!
//! A block has a row for each step, so that finding out what a step does is paid once for a row.

use super::sampler::{Sampler, Target};
use crate::error::{Cause, ModelError};
use crate::record::{Decision, Record, Step};

/// The trials in a block, unless the record is long. The rows then stay in the nearest cache.
const WIDEST: usize = 256;
/// The numbers in a block of a long record.
const LARGEST: usize = 1 << 20;

pub(super) struct Replay<'a> {
    record: &'a Record,
    result: usize,
    /// The step of each row: those that the result or a decision needs.
    steps: Vec<usize>,
    /// The row of each such step.
    rows: Vec<usize>,
    /// For each step, whether the result needs it.
    leads_to_result: Vec<bool>,
    width: usize,
    block: Vec<f64>,
    sampler: Sampler<'a>,
}

impl<'a> Replay<'a> {
    pub fn new(record: &'a Record, result: usize, seed: u64) -> Result<Self, ModelError> {
        // Any decision may have picked the result, whatever it was about.
        let asked = record
            .decisions
            .iter()
            .flat_map(|decision| operands(record, decision));
        let is_needed: Vec<bool> = record.ancestry(asked.chain([result]));
        let steps: Vec<usize> = (0..is_needed.len())
            .filter(|&step| is_needed[step])
            .collect();
        let width: usize = (LARGEST / steps.len()).clamp(1, WIDEST);

        let mut rows: Vec<usize> = vec![0; is_needed.len()];
        let mut targets: Vec<Target> = Vec::new();
        let mut block: Vec<f64> = Vec::with_capacity(steps.len() * width);
        for (row, &step) in steps.iter().enumerate() {
            rows[step] = row;
            // The rows of constants keep this value.
            block.resize(block.len() + width, record.value(step));
            match record.step(step) {
                Step::Input(input) => {
                    record.inputs.checked(input)?;
                    targets.push(Target { input, row });
                }
                Step::Stranger(stranger) => return Err(record.blame_stranger(stranger)),
                Step::Constant | Step::Unary(..) | Step::Binary(..) => {}
            }
        }
        Ok(Self {
            record,
            result,
            steps,
            rows,
            leads_to_result: record.ancestry([result]),
            width,
            block,
            sampler: Sampler::new(record, &targets, seed)?,
        })
    }

    /// The inputs that the result depends on.
    pub fn inputs(&self) -> impl Iterator<Item = usize> {
        let steps = self
            .steps
            .iter()
            .filter(|&&step| self.leads_to_result[step]);
        steps.filter_map(|&step| match self.record.step(step) {
            Step::Input(input) => Some(input),
            Step::Constant | Step::Stranger(_) | Step::Unary(..) | Step::Binary(..) => None,
        })
    }

    /// The results of some more trials, at most `wanted`.
    pub fn next_trials(&mut self, wanted: usize) -> Result<&[f64], ModelError> {
        let count: usize = wanted.min(self.width);
        self.sampler.draw(&mut self.block, self.width);
        self.calculate();
        for decision in &self.record.decisions {
            self.check_decision(decision, count)?;
        }
        for &step in &self.steps {
            // A later `max` could hide that a function left its domain.
            if self.leads_to_result[step] && !self.record.step(step).is_constant() {
                self.check_row(step, count, f64::is_nan)?;
            }
        }
        self.check_row(self.result, count, |value| !value.is_finite())?;
        Ok(&self.row(self.result)[..count])
    }

    fn row(&self, step: usize) -> &[f64] {
        &self.block[self.rows[step] * self.width..][..self.width]
    }

    fn calculate(&mut self) {
        let width: usize = self.width;
        for (row, &step) in self.steps.iter().enumerate() {
            let (earlier, rest) = self.block.split_at_mut(row * width);
            let results: &mut [f64] = &mut rest[..width];
            let row_of = |operand: usize| &earlier[self.rows[operand] * width..][..width];
            match self.record.step(step) {
                Step::Constant | Step::Input(_) | Step::Stranger(_) => {}
                Step::Unary(function, x) => function.apply_to_all(row_of(x), results),
                Step::Binary(function, a, b) => {
                    function.apply_to_all(row_of(a), row_of(b), results)
                }
            }
        }
    }

    fn check_decision(&self, decision: &Decision, count: usize) -> Result<(), ModelError> {
        let [left, right] = operands(self.record, decision).map(|step| &self.row(step)[..count]);
        let mut pairs = left.iter().zip(right);
        if pairs.all(|(&a, &b)| decision.question.answer(a, b) == decision.answer) {
            return Ok(());
        }
        let cause = Cause::DecisionDiffers(decision.question.description());
        Err(self.record.blame(cause, operands(self.record, decision)))
    }

    fn check_row(
        &self,
        step: usize,
        count: usize,
        is_bad: impl Fn(f64) -> bool,
    ) -> Result<(), ModelError> {
        let row: &[f64] = &self.row(step)[..count];
        // Without an early exit, the loop is vectorized.
        if !row
            .iter()
            .fold(false, |found, &value| found | is_bad(value))
        {
            return Ok(());
        }
        let trial: usize = row.iter().take_while(|&&value| !is_bad(value)).count();
        let value_of = |step: usize| self.row(step)[trial];
        Err(self
            .record
            .blame_not_finite(Cause::TrialNotFinite, step, value_of))
    }
}

fn operands(record: &Record, decision: &Decision) -> [usize; 2] {
    decision
        .operands
        .map(|place| place.number(record.inputs.len()))
}
