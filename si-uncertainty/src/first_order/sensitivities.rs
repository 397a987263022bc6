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

/// The derivative of the result by each step.
struct Slopes {
    slopes: Vec<f64>,
    /// A slope of zero is not enough to skip a step: `√x · √x` has none to pass on at 0.
    is_reached: Vec<bool>,
}

impl Slopes {
    #[inline]
    fn add(&mut self, step: usize, slope: f64) {
        self.slopes[step] += slope;
        self.is_reached[step] = true;
    }
}

/// The terms of the step `result`, in the order of their inputs.
pub(super) fn terms(record: &Record, result: usize) -> Result<Vec<Term>, ModelError> {
    let values: &[f64] = &record.values;
    let not_finite = |step| record.blame_not_finite(Cause::EstimateNotFinite, step, |i| values[i]);
    if !values[result].is_finite() {
        return Err(not_finite(result));
    }

    let mut terms: Vec<Term> = Vec::with_capacity(record.inputs.len());
    let mut found = Slopes {
        slopes: vec![0.0; result + 1],
        is_reached: vec![false; result + 1],
    };
    found.add(result, 1.0);
    for (index, &step) in record.steps[..=result].iter().enumerate().rev() {
        if !found.is_reached[index] {
            continue;
        }
        let slope: f64 = found.slopes[index];
        let value: f64 = values[index];
        if value.is_nan() && !step.is_constant() {
            return Err(not_finite(index));
        }
        match step {
            Step::Constant => {}
            Step::Stranger(stranger) => return Err(record.two_models(stranger)),
            Step::Input(input) => terms.push(Term {
                input,
                sensitivity: slope,
            }),
            Step::Unary(function, x) => found.add(x, slope * function.slope(values[x], value)),
            Step::Binary(function, a, b) if function.chooses() && a == b => found.add(a, slope),
            Step::Binary(function, a, b) => {
                let partials: [f64; 2] = function.slopes(values[a], values[b], value);
                for (operand, partial) in [(a, partials[0]), (b, partials[1])] {
                    let is_passed_over = function.chooses() && partial == 0.0;
                    if !is_passed_over || is_faulty(record, operand) {
                        found.add(operand, slope * partial);
                    }
                }
            }
        }
    }
    terms.reverse();
    check(&terms, &record.inputs)?;
    Ok(terms)
}

/// Whether `min` or `max` would hide a mistake by passing this step over.
fn is_faulty(record: &Record, step: usize) -> bool {
    record.values[step].is_nan() || matches!(record.steps[step], Step::Stranger(_))
}

fn check(terms: &[Term], inputs: &Inputs) -> Result<(), ModelError> {
    let mut too_steep: Vec<usize> = Vec::new();
    for term in terms {
        let entry: &Entry = inputs.checked(term.input)?;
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
