//! The mean and the standard deviation of trials.

use crate::error::{Cause, ModelError};
use crate::inputs::{Distribution, Inputs};

#[derive(Clone)]
pub(super) struct Moments {
    pub mean: f64,
    /// The error names an input that has no variance.
    pub deviation: Result<f64, ModelError>,
}

impl Moments {
    /// In two passes, so that no digits cancel (JCGM 101, 7.6).
    pub fn of(trials: &[f64]) -> Option<Self> {
        let count = trials.len() as f64;
        let first: f64 = trials[0];
        let mut offsets: f64 = 0.0;
        let mut distances: f64 = f64::MIN_POSITIVE;
        for trial in trials {
            offsets += trial - first;
            distances += (trial - first).abs();
        }
        let mean: f64 = first + offsets / count;
        // Scaling keeps the squares within range.
        let scale: f64 = distances.recip();
        let squares: f64 = trials
            .iter()
            .map(|trial| ((trial - mean) * scale).powi(2))
            .sum();
        let deviation: f64 = distances * (squares / (count - 1.0)).sqrt();
        deviation.is_finite().then_some(Self {
            mean,
            deviation: Ok(deviation),
        })
    }

    /// Drops what would never settle, however many trials there were (JCGM 101, 6.4.9.4).
    pub fn where_they_exist(mut self, used: impl Iterator<Item = usize>, inputs: &Inputs) -> Self {
        for input in used {
            let entry = inputs.entry(input);
            if entry.distribution != Distribution::StudentT || entry.uncertainty == 0.0 {
                continue;
            }
            if entry.degrees_of_freedom <= 2.0 {
                self.deviation = Err(inputs.blame(Cause::NoVariance, [input]));
            }
            if entry.degrees_of_freedom <= 1.0 {
                self.mean = f64::NAN;
            }
        }
        self
    }
}
