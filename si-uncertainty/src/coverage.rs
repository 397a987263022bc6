//! Coverage probabilities, and their factors.

use crate::error::{Cause, ModelError};
use distrs::StudentsT;
use si_core::Ratio;
use std::f64::consts::FRAC_2_PI;

/// A coverage probability, which is above 0 and below 1.
#[derive(Clone, Copy)]
pub(crate) struct Probability(f64);

impl Probability {
    pub fn new(probability: Ratio) -> Result<Self, ModelError> {
        let value: f64 = probability.value();
        if value > 0.0 && value < 1.0 {
            Ok(Self(value))
        } else {
            Err(Cause::BadProbability(value).into())
        }
    }

    pub fn value(self) -> f64 {
        self.0
    }

    /// The factor of the t distribution, if a degree of freedom is left after they are truncated
    /// (JCGM 100, G.6.4).
    pub fn factor(self, degrees_of_freedom: f64) -> Option<f64> {
        /// Above it the approximate quantile needs no correction, and the density would overflow.
        const MANY: f64 = 200.0;
        /// A thinner tail is lost in the rounding of a probability near 1.
        const FAR_OUT: f64 = 1e-9;
        /// Above it the distribution is normal to the last digit.
        const COUNTLESS: f64 = 1e17;

        // Four degrees that were calculated as 3.999 999 999 999 999 are still four.
        let degrees: f64 = (degrees_of_freedom * (1.0 + 1e-10)).floor();
        if degrees.is_nan() || degrees < 1.0 {
            return None;
        }
        let tail: f64 = (1.0 - self.0) / 2.0;
        if degrees > COUNTLESS {
            return Some(-StudentsT::ppf(tail, f64::INFINITY));
        }
        let quantile: f64 = -StudentsT::ppf(tail, degrees);
        if degrees > MANY || tail < FAR_OUT {
            return Some(quantile);
        }
        // The crate's quantile has about five digits, and a step of Newton's doubles them.
        let miss: f64 = probability_within(quantile, degrees) - self.0;
        Some(quantile - miss / (2.0 * StudentsT::pdf(quantile, degrees)))
    }
}

/// The probability from −t to t, which for whole degrees is a finite sum of powers of a cosine.
///
/// The crate's own `cdf` overflows a counter for some arguments.
fn probability_within(t: f64, degrees: f64) -> f64 {
    let angle: f64 = (t / degrees.sqrt()).atan();
    let (sine, cosine) = angle.sin_cos();
    let is_odd: bool = degrees % 2.0 == 1.0;
    let mut power: f64 = if is_odd { 1.0 } else { 0.0 };
    let mut term: f64 = if is_odd { cosine } else { 1.0 };
    let mut sum: f64 = 0.0;
    while power <= degrees - 2.0 {
        sum += term;
        term *= cosine * cosine * (power + 1.0) / (power + 2.0);
        power += 2.0;
    }
    if is_odd {
        (angle + sine * sum) * FRAC_2_PI
    } else {
        sine * sum
    }
}
