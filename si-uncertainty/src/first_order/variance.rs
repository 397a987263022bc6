//! From terms to the combined uncertainty, its degrees of freedom, and correlations.

use super::sensitivities::{Term, Terms, terms};
use crate::error::{Cause, ModelError};
use crate::inputs::{Cluster, Inputs};
use crate::record::Record;

/// A result to first order, without its type.
#[derive(Clone)]
pub(super) struct Linear {
    pub estimate: f64,
    pub uncertainty: f64,
    /// The error is that of correlated inputs whose degrees differ.
    pub degrees_of_freedom: Result<f64, ModelError>,
    pub terms: Terms,
    /// Whether two of the terms are correlated.
    pub has_covariances: bool,
}

/// Contributions as multiples of a scale, so that their fourth powers stay within range.
struct Scaled<'a> {
    record: &'a Record,
    terms: &'a Terms,
    scale: f64,
}

impl Scaled<'_> {
    #[inline]
    fn of_term(&self, term: Term) -> f64 {
        term.contribution(&self.record.inputs) / self.scale
    }

    fn of_input(&self, input: usize) -> f64 {
        self.terms.get(input).map_or(0.0, |term| self.of_term(term))
    }

    /// The covariance of the result with an input, in units of that input's uncertainty.
    fn covariance_with(&self, input: usize) -> f64 {
        let links = self.record.correlations.of(input);
        let through_others: f64 = links.map(|(other, r)| r * self.of_input(other)).sum();
        self.of_input(input) + through_others
    }

    fn has_covariances(&self, input: usize) -> bool {
        let mut links = self.record.correlations.of(input);
        links.any(|(other, r)| r != 0.0 && self.of_input(other) != 0.0)
    }
}

/// The sums of the Welch–Satterthwaite formula (JCGM 100, G.4.1), over independent sources.
#[derive(Default)]
struct Sums {
    variance: f64,
    squares_per_degree: f64,
}

impl Sums {
    #[inline]
    fn add(&mut self, variance: f64, degrees_of_freedom: f64) {
        self.variance += variance;
        self.squares_per_degree += variance * variance / degrees_of_freedom;
    }

    fn degrees_of_freedom(&self) -> f64 {
        if self.squares_per_degree == 0.0 {
            return f64::INFINITY;
        }
        self.variance * self.variance / self.squares_per_degree
    }
}

impl Linear {
    pub fn new(record: &Record, result: usize) -> Result<Self, ModelError> {
        let inputs: &Inputs = &record.inputs;
        let terms: Terms = terms(record, result)?;
        let used = terms.iter().map(|term| term.input);
        let clusters: Vec<Cluster> = record.correlations.clusters(used, inputs)?;
        let sizes = terms.iter().map(|term| term.contribution(inputs).abs());
        let scaled = Scaled {
            record,
            terms: &terms,
            scale: sizes.fold(f64::MIN_POSITIVE, f64::max),
        };

        let mut sums = Sums::default();
        for term in terms.iter() {
            if !record.correlations.is_linked(term.input) {
                let degrees: f64 = inputs.entry(term.input).degrees_of_freedom;
                sums.add(scaled.of_term(term).powi(2), degrees);
            }
        }

        // A cluster is one source, whose variance is that of equation 13.
        let mut mixed_degrees: Option<ModelError> = None;
        let mut has_covariances = false;
        for Cluster { mut members, .. } in clusters {
            members.retain(|&input| scaled.of_input(input) != 0.0);
            let degrees_of = |&input: &usize| inputs.entry(input).degrees_of_freedom;
            let Some(degrees) = members.first().map(degrees_of) else {
                continue;
            };
            let share = |&input: &usize| scaled.of_input(input) * scaled.covariance_with(input);
            let variance: f64 = members.iter().map(share).sum();
            sums.add(variance.max(0.0), degrees);
            has_covariances |= members.iter().any(|&input| scaled.has_covariances(input));
            if members.iter().any(|input| degrees_of(input) != degrees) {
                mixed_degrees = Some(inputs.blame(Cause::MixedDegrees, members));
            }
        }

        let uncertainty: f64 = scaled.scale * sums.variance.sqrt();
        if !uncertainty.is_finite() {
            return Err(record.blame(Cause::UncertaintyNotFinite, [result]));
        }
        Ok(Self {
            estimate: record.value(result),
            uncertainty,
            degrees_of_freedom: mixed_degrees.map_or(Ok(sums.degrees_of_freedom()), Err),
            terms,
            has_covariances,
        })
    }

    pub fn degrees_or_nan(&self) -> f64 {
        *self.degrees_of_freedom.as_ref().unwrap_or(&f64::NAN)
    }
}

/// The correlation coefficient of two steps (JCGM 100, equation H.9).
pub(super) fn correlation(record: &Record, steps: [usize; 2]) -> Result<f64, ModelError> {
    let uncertain = |step: usize| {
        let linear = Linear::new(record, step)?;
        if linear.uncertainty == 0.0 {
            return Err(record.blame(Cause::ExactValue, [step]));
        }
        Ok(linear)
    };
    let first: Linear = uncertain(steps[0])?;
    let second: Linear = uncertain(steps[1])?;
    let scaled = Scaled {
        record,
        terms: &second.terms,
        scale: second.uncertainty,
    };
    let share = |term: Term| {
        term.contribution(&record.inputs) / first.uncertainty * scaled.covariance_with(term.input)
    };
    Ok(first.terms.iter().map(share).sum::<f64>().clamp(-1.0, 1.0))
}
