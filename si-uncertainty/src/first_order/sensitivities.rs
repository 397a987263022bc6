//! One backward pass through the record, which gives the derivative by every input.

use crate::error::{Cause, ModelError};
use crate::inputs::{Entry, Inputs};
use crate::record::{Record, Step};

/// An input that a result depends on.
#[derive(Clone, Copy)]
pub(super) struct Term {
    pub input: usize,
    pub sensitivity: f64,
}

impl Term {
    /// The change of the result for one standard uncertainty of the input, with its sign.
    #[inline]
    pub fn contribution(self, inputs: &Inputs) -> f64 {
        let uncertainty: f64 = inputs.entry(self.input).uncertainty;
        // An exact input adds nothing, however steep the formula is there.
        if uncertainty == 0.0 {
            return 0.0;
        }
        self.sensitivity * uncertainty
    }
}

/// The derivative of the result by each step, of which in the end only the inputs are kept.
#[derive(Clone)]
pub(super) struct Terms {
    slopes: Vec<f64>,
    /// A slope of zero is not enough to skip a step: `√x · √x` has none to pass on at 0.
    is_reached: Vec<bool>,
}

impl Terms {
    #[inline]
    pub fn get(&self, input: usize) -> Option<Term> {
        let sensitivity: f64 = self.slopes[input];
        self.is_reached[input].then_some(Term { input, sensitivity })
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = Term> {
        (0..self.slopes.len()).filter_map(|input| self.get(input))
    }

    #[inline]
    fn add(&mut self, step: usize, slope: f64) {
        self.slopes[step] += slope;
        self.is_reached[step] = true;
    }
}

/// The terms of the step `result`.
pub(super) fn terms(record: &Record, result: usize) -> Result<Terms, ModelError> {
    let not_finite =
        |step| record.blame_not_finite(Cause::EstimateNotFinite, step, |i| record.value(i));
    if !record.value(result).is_finite() {
        return Err(not_finite(result));
    }

    let inputs: usize = record.inputs.len();
    let end: usize = inputs.max(result + 1);
    let mut found = Terms {
        slopes: vec![0.0; end],
        is_reached: vec![false; end],
    };
    found.add(result, 1.0);
    for index in (inputs..end).rev() {
        if !found.is_reached[index] {
            continue;
        }
        let step: Step = record.step(index);
        let slope: f64 = found.slopes[index];
        let value: f64 = record.value(index);
        if value.is_nan() && !step.is_constant() {
            return Err(not_finite(index));
        }
        match step {
            Step::Constant | Step::Input(_) => {}
            Step::Stranger(stranger) => return Err(record.blame_stranger(stranger)),
            Step::Unary(function, x) => {
                found.add(x, slope * function.slope(record.value(x), value))
            }
            Step::Binary(function, a, b) if function.chooses() && a == b => found.add(a, slope),
            Step::Binary(function, a, b) => {
                let partials: [f64; 2] = function.slopes(record.value(a), record.value(b), value);
                for (operand, partial) in [(a, partials[0]), (b, partials[1])] {
                    let is_passed_over = function.chooses() && partial == 0.0;
                    if !is_passed_over || is_faulty(record, operand) {
                        found.add(operand, slope * partial);
                    }
                }
            }
        }
    }
    found.slopes.truncate(inputs);
    found.is_reached.truncate(inputs);
    check(&found, &record.inputs)?;
    Ok(found)
}

/// Whether `min` or `max` would hide a mistake by passing this step over.
fn is_faulty(record: &Record, step: usize) -> bool {
    record.value(step).is_nan() || matches!(record.step(step), Step::Stranger(_))
}

fn check(terms: &Terms, inputs: &Inputs) -> Result<(), ModelError> {
    let mut too_steep: Vec<usize> = Vec::new();
    for term in terms.iter() {
        let entry: Entry = inputs.checked(term.input)?;
        if !term.sensitivity.is_finite() && entry.uncertainty > 0.0 {
            too_steep.push(term.input);
        }
    }
    if too_steep.is_empty() {
        Ok(())
    } else {
        Err(inputs.blame(Cause::NoSensitivity, too_steep))
    }
}
