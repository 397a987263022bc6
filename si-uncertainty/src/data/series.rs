//! Inputs from repeated readings (JCGM 100, 4.2 and 5.2.3).

use super::sample::{Sample, estimated, first_not_finite, link};
use crate::error::{Cause, ModelError};
use crate::model::Model;
use crate::typed::{Measurand, Reading};
use crate::uncertain::Uncertain;
use std::cell::RefCell;
use std::fmt;

/// Readings of several quantities that were taken together, so that their means are correlated.
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// let model = Model::new();
/// let series = model.series();
/// let voltage = series.readings("V", [si!(4.9 V), si!(5.0 V), si!(5.1 V)])?;
/// let current = series.readings("I", [si!(49 mA), si!(50 mA), si!(51 mA)])?;
/// assert!(model.correlation(voltage, current)? > 0.999);
/// # Ok::<(), ModelError>(())
/// ```
pub struct Series<'m> {
    model: &'m Model,
    columns: RefCell<Vec<(Uncertain<'m>, Sample)>>,
}

impl Model {
    /// Starts a [`Series`] of readings.
    #[must_use]
    pub fn series(&self) -> Series<'_> {
        Series {
            model: self,
            columns: RefCell::default(),
        }
    }
}

impl<'m> Series<'m> {
    /// The mean of the readings, as an input with the uncertainty s/√n and n − 1 degrees of freedom.
    ///
    /// # Errors
    ///
    /// If there are fewer than two, if one is not finite, or if the series has another number.
    pub fn readings<R: Reading>(
        &self,
        name: impl AsRef<str>,
        values: impl IntoIterator<Item = R>,
    ) -> Result<<R::Measurand as Measurand>::Uncertain<'m>, ModelError> {
        let name: &str = name.as_ref();
        let numbers: Vec<f64> = values.into_iter().map(|value| value.number()).collect();
        self.check(&numbers).map_err(|cause| cause.of([name]))?;

        let count: usize = numbers.len();
        let sample = Sample::new(numbers);
        let uncertainty: f64 = sample.size / (count as f64 * (count - 1) as f64).sqrt();
        if !uncertainty.is_finite() {
            return Err(Cause::UncertaintyNotFinite.of([name]));
        }
        let mean =
            estimated::<R::Measurand>(self.model, name, [sample.mean, uncertainty], count - 1);
        let mut columns = self.columns.borrow_mut();
        for (other_mean, other) in columns.iter() {
            link(self.model, [mean, *other_mean], sample.correlation(other))?;
        }
        columns.push((mean, sample));
        Ok(R::Measurand::__over(mean))
    }

    fn check(&self, numbers: &[f64]) -> Result<(), Cause> {
        let found: usize = numbers.len();
        if found < 2 {
            return Err(Cause::TooFewReadings(found));
        }
        if let Some((_, first)) = self.columns.borrow().first() {
            let expected: usize = first.direction.len();
            if found != expected {
                return Err(Cause::UnequalSeries { found, expected });
            }
        }
        first_not_finite(numbers).map_or(Ok(()), |place| Err(Cause::ReadingNotFinite(place)))
    }
}

impl fmt::Debug for Series<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Series").finish_non_exhaustive()
    }
}
