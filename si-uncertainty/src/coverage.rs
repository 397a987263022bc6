//! Coverage probabilities, and their factors.

use crate::error::{Cause, ModelError};
use distrs::{Normal, StudentsT};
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
            Err(Cause::BadProbability(value).alone())
        }
    }

    pub fn value(self) -> f64 {
        self.0
    }

    /// The factor of the t distribution, if a degree of freedom is left after they are truncated
    /// (JCGM 100, G.6.4).
    pub fn factor(self, degrees_of_freedom: f64) -> Option<f64> {
        /// Above it the series has all the digits that matter, and the density would overflow.
        const MANY: f64 = 200.0;
        /// A thinner tail is lost in the rounding of a probability near 1.
        const FAR_OUT: f64 = 1e-9;

        // Four degrees that were calculated as 3.999 999 999 999 999 are still four.
        let degrees: f64 = (degrees_of_freedom * (1.0 + 1e-10)).floor();
        if degrees.is_nan() || degrees < 1.0 {
            return None;
        }
        let tail: f64 = (1.0 - self.0) / 2.0;
        if degrees > MANY {
            return Some(nearly_normal(-Normal::ppf(tail, 0.0, 1.0), degrees));
        }
        let quantile: f64 = -StudentsT::ppf(tail, degrees);
        if tail < FAR_OUT {
            return Some(quantile);
        }
        // The crate's quantile has about five digits, and a step of Newton's doubles them.
        let miss: f64 = probability_within(quantile, degrees) - self.0;
        Some(quantile - miss / (2.0 * StudentsT::pdf(quantile, degrees)))
    }
}

/// The quantile of t from that of the normal distribution, as a series in 1/ν (Abramowitz and
/// Stegun, 26.7.5).
///
/// The crate's own quantile is out in the seventh digit at some thousands of degrees.
fn nearly_normal(z: f64, degrees: f64) -> f64 {
    /// Each term over z, as a polynomial in z² from its highest power, and its divisor.
    const TERMS: [(&[f64], f64); 4] = [
        (&[1.0, 1.0], 4.0),
        (&[5.0, 16.0, 3.0], 96.0),
        (&[3.0, 19.0, 17.0, -15.0], 384.0),
        (&[79.0, 776.0, 1482.0, -1920.0, -945.0], 92160.0),
    ];
    let mut widening: f64 = 0.0;
    for (coefficients, divisor) in TERMS.into_iter().rev() {
        let polynomial: f64 = coefficients.iter().fold(0.0, |sum, c| sum * z * z + c);
        widening = (widening + polynomial / divisor) / degrees;
    }
    z * (1.0 + widening)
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
