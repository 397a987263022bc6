//! Why a calculation has no answer.

use crate::names::printable;
use std::fmt::{self, Display, Formatter};

/// Why a [`Model`](crate::Model) has no answer. Its message names the inputs, and the fix.
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// let model = Model::new();
/// let area = model.input("area", si!(0(1) m^2));
/// let error = model.evaluate(area.sqrt()).unwrap_err();
/// assert_eq!(error.inputs(), ["area"]);
/// ```
#[derive(Clone, PartialEq)]
pub struct ModelError {
    cause: Cause,
    inputs: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Cause {
    InputNotFinite,
    BadDegrees(f64),
    TwoModels,
    Stripped,
    RecordIsFull,
    TooFewReadings(usize),
    UnequalSeries { found: usize, expected: usize },
    ReadingNotFinite(usize),
    TooFewPoints(usize),
    PointNotFinite(usize),
    OneAbscissa,
    NotAnInput,
    BadCoefficient(f64),
    CorrelationIsKnown(f64),
    ImpossibleCorrelations,
    EstimateNotFinite(&'static str),
    NoSensitivity,
    UncertaintyNotFinite,
    ExactValue,
    BadProbability(f64),
    BadFactor(f64),
    MixedDegrees,
    TooFewDegrees(f64),
    NoJointDistribution,
    TooFewTrials { found: usize, needed: usize },
    TooManyTrials(usize),
    TrialNotFinite(&'static str),
    DecisionDiffers(&'static str),
    NoVariance,
}

impl Cause {
    /// The error that blames these inputs.
    #[cold]
    pub(crate) fn of<'a>(self, inputs: impl IntoIterator<Item = &'a str>) -> ModelError {
        ModelError {
            cause: self,
            inputs: inputs.into_iter().map(String::from).collect(),
        }
    }

    /// The error that blames no input.
    pub(crate) fn alone(self) -> ModelError {
        self.of([])
    }
}

impl ModelError {
    /// The names of the inputs that it concerns.
    #[must_use]
    pub fn inputs(&self) -> &[String] {
        &self.inputs
    }
}

impl Display for ModelError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let names = Names(&self.inputs);
        match self.cause {
            Cause::InputNotFinite => write!(
                f,
                "{names} needs a finite estimate and uncertainty, or finite limits with the lower first"
            ),
            Cause::BadDegrees(found) => write!(
                f,
                "{names} has {found} degrees of freedom; give a number above 0"
            ),
            Cause::TwoModels => write!(
                f,
                "{names} belongs to another model; make every input of a calculation in one `Model`"
            ),
            Cause::Stripped if self.inputs.is_empty() => f.write_str(
                "`to_float` or `NumCast` has dropped the uncertainty of a value of another model; \
                 make every input of a calculation in one `Model`",
            ),
            Cause::Stripped => write!(
                f,
                "`to_float` or `NumCast` has dropped the uncertainty from {names}; \
                 convert only plain values, and pass an uncertain one as it is"
            ),
            Cause::RecordIsFull => f.write_str(
                "the model has over 2³¹ steps or 4 GiB of names; make one for each measurement",
            ),
            Cause::TooFewReadings(found) => write!(
                f,
                "{names} needs at least two readings to show their scatter, and has {found}"
            ),
            Cause::UnequalSeries { found, expected } => write!(
                f,
                "{names} has {found} readings, and the rest of its series {expected}; \
                 readings that were not taken together need a `series()` of their own"
            ),
            Cause::ReadingNotFinite(number) => {
                write!(f, "reading {number} of {names} is not finite")
            }
            Cause::TooFewPoints(found) => write!(
                f,
                "the line {names} needs at least three points to show their scatter, \
                 and has {found}"
            ),
            Cause::PointNotFinite(number) => write!(f, "point {number} of {names} is not finite"),
            Cause::OneAbscissa => write!(
                f,
                "the line {names} has no slope, since all its points have the same x"
            ),
            Cause::NotAnInput => write!(
                f,
                "only inputs can be correlated, and this value was calculated from {names}; \
                 pass what `input` returned"
            ),
            Cause::BadCoefficient(found) => write!(
                f,
                "the correlation of {names} is {found}, but a coefficient lies from -1 to 1"
            ),
            Cause::CorrelationIsKnown(known) => write!(
                f,
                "the correlation of {names} is {known} by its nature, and cannot be set"
            ),
            Cause::ImpossibleCorrelations => write!(
                f,
                "the correlations of {names} cannot all hold, since they give some sum a negative \
                 variance; check their signs, and state every pair"
            ),
            Cause::EstimateNotFinite(step) => {
                write!(f, "`{step}` has no finite value at the estimate of {names}")
            }
            Cause::NoSensitivity => write!(
                f,
                "the sensitivity to {names} is infinite or undefined at the estimate, so first \
                 order has no answer (JCGM 100, 5.1.2); use `simulate`"
            ),
            Cause::UncertaintyNotFinite => {
                write!(f, "the uncertainty from {names} is too large for an `f64`")
            }
            Cause::ExactValue => write!(
                f,
                "a value calculated from {names} has no uncertainty, and so no correlation"
            ),
            Cause::BadProbability(found) => write!(
                f,
                "a coverage probability lies between 0 and 1, as `si!(95 %)` does; this is {found}"
            ),
            Cause::BadFactor(found) => write!(
                f,
                "the coverage factor is {found}; give one above 0 that leaves the result finite"
            ),
            Cause::MixedDegrees => write!(
                f,
                "{names} are correlated and differ in their degrees of freedom, for which \
                 Welch–Satterthwaite has no answer (JCGM 100, G.4.1); use `expanded_by`"
            ),
            Cause::TooFewDegrees(found) => write!(
                f,
                "{names} leaves {found:.2} degrees of freedom, and a coverage factor needs at \
                 least 1 (JCGM 100, G.6.4); use `expanded_by`"
            ),
            Cause::NoJointDistribution => write!(
                f,
                "{names} are correlated, and can be drawn together only if each is a `Measured` or \
                 a mean, with equal degrees of freedom (JCGM 101, 6.4.8); \
                 make their common cause an input"
            ),
            Cause::TooFewTrials { found, needed } => write!(
                f,
                "too few trials: this needs at least {needed}, and has {found} (JCGM 101, 7.2)"
            ),
            Cause::TooManyTrials(found) => write!(
                f,
                "memory cannot hold {found} trials of 8 bytes each; a million is usual"
            ),
            Cause::TrialNotFinite(step) => write!(
                f,
                "`{step}` is not finite in a trial of {names}; \
                 give a distribution that stays within the formula's domain"
            ),
            Cause::DecisionDiffers(decision) => write!(
                f,
                "{decision} that depends on {names} comes out otherwise in a trial, and only the \
                 estimate's path was recorded; use `min`, `max`, `abs` or `clamp` for a choice, \
                 and `evaluate` for a number"
            ),
            Cause::NoVariance => write!(
                f,
                "{names} has a t distribution with at most 2 degrees of freedom, which has no \
                 variance (JCGM 101, 6.4.9.4); use `interval`, or take at least four readings"
            ),
        }
    }
}

impl fmt::Debug for ModelError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl std::error::Error for ModelError {}

/// Prints `` `a`, `b` and `c` ``.
struct Names<'a>(&'a [String]);

impl Display for Names<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        const MOST: usize = 6;
        if self.0.is_empty() {
            return f.write_str("constants");
        }
        for (index, name) in self.0.iter().enumerate() {
            if index == MOST {
                return write!(f, " and {} more", self.0.len() - MOST);
            }
            if index > 0 {
                let is_last = index + 1 == self.0.len();
                f.write_str(if is_last { " and " } else { ", " })?;
            }
            write!(f, "`{}`", printable(name))?;
        }
        Ok(())
    }
}
