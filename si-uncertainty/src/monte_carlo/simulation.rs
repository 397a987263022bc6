//! The trials of a result, and what they say of it.

use super::moments::Moments;
use super::replay::Replay;
use super::{intervals, memory};
use crate::coverage::Probability;
use crate::error::{Cause, ModelError};
use crate::first_order::Evaluation;
use crate::model::Model;
use crate::record::Record;
use crate::typed::{Calculated, Measurand, measured};
use si_core::uncertainty::Measured;
use si_core::{Quantity, Ratio};
use std::fmt;
use std::marker::PhantomData;

/// The distribution of a result, by Monte Carlo (JCGM 101).
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// let model = Model::new();
/// let gap = model.input("gap", si!(10 mm +- 1 mm));
/// let trials = model.simulate(gap, 100_000, 1)?;
/// let (low, high) = trials.interval(si!(95 %))?;
/// assert_eq!(format!("{low:.2} to {high:.2}"), "9.05 mm to 10.95 mm");
/// assert!(!trials.confirms(&model.evaluate(gap)?));
/// # Ok::<(), ModelError>(())
/// ```
#[derive(Clone)]
pub struct Simulation<T> {
    trials: Vec<f64>,
    moments: Moments,
    measurand: PhantomData<T>,
}

impl Model {
    /// Replays the calculation over random inputs, into a [`Simulation`].
    ///
    /// A seed repeats a run of one model, though not from one release to the next.
    ///
    /// # Errors
    ///
    /// If a trial is not finite, or would change any decision that was made on a value of this
    /// model. If there are fewer than two trials, or more than memory holds. If an input makes no
    /// sense or belongs to another model, or correlated inputs have no joint distribution.
    pub fn simulate<'m, T: Measurand>(
        &'m self,
        value: impl Calculated<'m, Measurand = T>,
        trials: usize,
        seed: u64,
    ) -> Result<Simulation<T>, ModelError> {
        let place = value.__value().place_in(self);
        let record = self.record.borrow();
        let (trials, moments) = run(&record, record.locate(place)?, trials, seed)?;
        Ok(Simulation {
            trials,
            moments,
            measurand: PhantomData,
        })
    }
}

fn run(
    record: &Record,
    step: usize,
    count: usize,
    seed: u64,
) -> Result<(Vec<f64>, Moments), ModelError> {
    if count < 2 {
        return Err(Cause::TooFewTrials {
            found: count,
            needed: 2,
        }
        .alone());
    }
    let mut trials: Vec<f64> =
        memory::reserve(count).ok_or_else(|| Cause::TooManyTrials(count).alone())?;
    let mut replay = Replay::new(record, step, seed)?;
    while trials.len() < count {
        trials.extend_from_slice(replay.next_trials(count - trials.len())?);
    }
    let Some(moments) = Moments::of(&trials) else {
        return Err(record.blame(Cause::UncertaintyNotFinite, [step]));
    };
    Ok((
        trials,
        moments.where_they_exist(replay.inputs(), &record.inputs),
    ))
}

impl<T: Measurand> Simulation<T> {
    /// The mean of the trials. It is NaN if an input is a t with one degree of freedom, which has
    /// no mean.
    #[must_use]
    pub fn estimate(&self) -> T {
        T::from_coherent(self.moments.mean)
    }

    /// The standard deviation of the trials. It is NaN where [`measured`](Self::measured) fails.
    #[must_use]
    pub fn uncertainty(&self) -> Quantity<T::Kind> {
        Quantity::from_value(*self.moments.deviation.as_ref().unwrap_or(&f64::NAN))
    }

    /// The estimate and the uncertainty as plain data.
    ///
    /// # Errors
    ///
    /// If an input is a t with at most two degrees of freedom, which has no variance. The
    /// intervals hold all the same.
    pub fn measured(&self) -> Result<Measured<T>, ModelError> {
        Ok(measured(self.moments.mean, self.moments.deviation.clone()?))
    }

    /// The result of each trial, in the order of drawing.
    pub fn trials(&self) -> impl ExactSizeIterator<Item = T> + Clone {
        self.trials.iter().map(|&trial| T::from_coherent(trial))
    }

    /// The coverage interval that leaves as many trials below it as above it (JCGM 101, 7.7).
    ///
    /// # Errors
    ///
    /// If the probability is not between 0 and 1, or would leave fewer than ten trials outside
    /// the interval or inside it. JCGM 101, 7.2.2 advises 10 000 outside.
    pub fn interval(&self, probability: Ratio) -> Result<(T, T), ModelError> {
        let ends = intervals::symmetric(&self.trials, Probability::new(probability)?)?;
        Ok(ends.map(T::from_coherent).into())
    }

    /// The shortest coverage interval, which for a skewed result lies nearer to its peak.
    ///
    /// # Errors
    ///
    /// As for [`interval`](Self::interval).
    pub fn shortest_interval(&self, probability: Ratio) -> Result<(T, T), ModelError> {
        let ends = intervals::shortest(&self.trials, Probability::new(probability)?)?;
        Ok(ends.map(T::from_coherent).into())
    }

    /// Whether first order is good enough: [`confirms_at`](Self::confirms_at) 95 % and two digits.
    /// It is false where that fails.
    #[must_use]
    pub fn confirms(&self, first_order: &Evaluation<T>) -> bool {
        self.confirms_at(first_order, Ratio::from(0.95), 2) == Ok(true)
    }

    /// Whether the ends of both coverage intervals agree, to half a unit in the last of so many
    /// digits of the standard uncertainty (JCGM 101, clause 8).
    ///
    /// The trials' own scatter counts against it, so use a million for two digits.
    ///
    /// # Errors
    ///
    /// If either has no interval for this probability.
    pub fn confirms_at(
        &self,
        first_order: &Evaluation<T>,
        probability: Ratio,
        digits: u8,
    ) -> Result<bool, ModelError> {
        let (low, high) = self.interval(probability)?;
        let (first_low, first_high) = first_order.expanded_at(probability)?.interval();
        let tolerance: f64 = tolerance(first_order.uncertainty().value(), digits);
        let agree = |a: T, b: T| (a.to_coherent() - b.to_coherent()).abs() <= tolerance;
        Ok(agree(low, first_low) && agree(high, first_high))
    }
}

/// Half a unit in the last place of the uncertainty, rounded to so many digits (JCGM 101, 7.9.2).
fn tolerance(uncertainty: f64, digits: u8) -> f64 {
    let decimals: i32 = i32::from(digits.max(1)) - 1;
    // To two digits 0.996 is 1.0, whose last place is another.
    let carried: f64 = uncertainty / (1.0 - 0.05 * 10_f64.powi(-decimals));
    0.5 * 10_f64.powf(carried.log10().floor() - f64::from(decimals))
}

impl<T: Measurand> fmt::Display for Simulation<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.measured() {
            Ok(measured) => fmt::Display::fmt(&measured, f),
            Err(error) => fmt::Display::fmt(&error, f),
        }
    }
}

impl<T: Measurand> fmt::Debug for Simulation<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Simulation")
            .field("measured", &self.measured())
            .field("trials", &self.trials.len())
            .finish()
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_tolerances_are_those_of_the_standard() {
        // JCGM 101, 7.9.2, examples 1 to 3, and then a carry and zero.
        let cases = [
            (0.00035, 2, 5e-6),
            (0.0004, 1, 5e-5),
            (2.0, 1, 0.5),
            (0.996, 2, 0.05),
            (0.0, 2, 0.0),
        ];
        for (uncertainty, digits, expected) in cases {
            assert!((super::tolerance(uncertainty, digits) - expected).abs() <= 1e-9 * expected);
        }
    }
}
