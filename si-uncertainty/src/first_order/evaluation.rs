//! A result with its combined standard uncertainty.

use super::budget::Budget;
use super::expanded::Expanded;
use super::variance::{Linear, correlation};
use crate::coverage::Probability;
use crate::error::{Cause, ModelError};
use crate::inputs::Inputs;
use crate::model::Model;
use crate::typed::{Calculated, Measurand, measured};
use si_core::uncertainty::{Formatted, Measured, UnitFor};
use si_core::{Quantity, Ratio};
use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

/// A result to first order (JCGM 100). It prints as its [`measured`](Self::measured) does.
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// let model = Model::new();
/// let total = model.input("a", si!(10.0(3) m)) + model.input("b", si!(2.0(4) m));
/// let result = model.evaluate(total)?;
/// assert_eq!((result.estimate(), result.uncertainty()), (si!(12 m), si!(0.5 m)));
/// assert_eq!(result.expanded_at(si!(95 %))?.to_string(), "(12.00 ± 0.98) m, k = 1.96");
/// # Ok::<(), ModelError>(())
/// ```
#[derive(Clone)]
pub struct Evaluation<T> {
    linear: Linear,
    inputs: Arc<Inputs>,
    measurand: PhantomData<T>,
}

impl Model {
    /// Propagates the uncertainties of the inputs to first order, into an [`Evaluation`].
    ///
    /// # Errors
    ///
    /// If the value or a sensitivity is not finite, if an input makes no sense or belongs to
    /// another model, or if the correlations are impossible.
    pub fn evaluate<'m, T: Measurand>(
        &'m self,
        value: impl Calculated<'m, Measurand = T>,
    ) -> Result<Evaluation<T>, ModelError> {
        let place = value.__value().place_in(self);
        let record = self.record.borrow();
        Ok(Evaluation {
            linear: Linear::new(&record, record.locate(place)?)?,
            inputs: Arc::clone(&record.inputs),
            measurand: PhantomData,
        })
    }

    /// The correlation coefficient of two inputs or results, to first order.
    ///
    /// ```
    /// # use si::{prelude::*, uncertainty::*};
    /// let model = Model::new();
    /// let period = model.input("T", si!(2.0(1) s));
    /// assert_eq!(model.correlation(period, 1.0 / period)?, -1.0);
    /// # Ok::<(), ModelError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`evaluate`](Self::evaluate), and if either has no uncertainty.
    pub fn correlation<'m>(
        &'m self,
        a: impl Calculated<'m>,
        b: impl Calculated<'m>,
    ) -> Result<f64, ModelError> {
        let [a, b] = [a.__value(), b.__value()].map(|value| value.place_in(self));
        let record = self.record.borrow();
        correlation(&record, [record.locate(a)?, record.locate(b)?])
    }
}

impl<T: Measurand> Evaluation<T> {
    /// The formula's value at the estimates of its inputs.
    #[must_use]
    pub fn estimate(&self) -> T {
        T::from_coherent(self.linear.estimate)
    }

    /// The combined standard uncertainty.
    #[must_use]
    pub fn uncertainty(&self) -> Quantity<T::Kind> {
        Quantity::from_value(self.linear.uncertainty)
    }

    /// The effective degrees of freedom, by Welch–Satterthwaite (JCGM 100, G.4.1).
    ///
    /// A series or a line is one source. They are NaN if correlated inputs differ in theirs.
    #[must_use]
    pub fn degrees_of_freedom(&self) -> f64 {
        self.linear.degrees_or_nan()
    }

    /// The estimate and the uncertainty as plain data, which has forgotten its correlations.
    #[must_use]
    pub fn measured(&self) -> Measured<T> {
        measured(self.linear.estimate, self.linear.uncertainty)
    }

    /// Prepares it for printing with the automatic multiple.
    pub fn display(&self) -> Formatted {
        self.measured().display()
    }

    /// Prepares it for printing in a unit of one's choice.
    pub fn display_in(&self, unit: impl UnitFor<T>) -> Formatted {
        self.measured().display_in(unit)
    }

    /// The expanded uncertainty for a coverage probability. Its factor is that of the t
    /// distribution, with the degrees of freedom truncated (JCGM 100, G.6.4).
    ///
    /// # Errors
    ///
    /// If the probability is not between 0 and 1, or the degrees of freedom are unknown or below 1.
    pub fn expanded_at(&self, probability: Ratio) -> Result<Expanded<T>, ModelError> {
        let probability = Probability::new(probability)?;
        let degrees: f64 = self.linear.degrees_of_freedom.clone()?;
        let Some(factor) = probability.factor(degrees) else {
            let inputs = self.linear.terms.iter().map(|term| term.input);
            let few = inputs.filter(|&input| self.inputs.entry(input).degrees_of_freedom < 1.0);
            return Err(self.inputs.blame(Cause::TooFewDegrees(degrees), few));
        };
        self.expanded_by(factor)
    }

    /// The expanded uncertainty for a coverage factor, such as 2.
    ///
    /// # Errors
    ///
    /// If the factor is not finite and above 0.
    pub fn expanded_by(&self, coverage_factor: f64) -> Result<Expanded<T>, ModelError> {
        let half_width: f64 = coverage_factor * self.linear.uncertainty;
        if !half_width.is_finite() || coverage_factor <= 0.0 {
            return Err(Cause::BadFactor(coverage_factor).alone());
        }
        Ok(Expanded::new(self.estimate(), half_width, coverage_factor))
    }

    /// What each input adds to the uncertainty.
    #[must_use]
    pub fn budget(&self) -> Budget<T> {
        Budget::new(self.linear.clone(), Arc::clone(&self.inputs))
    }
}

impl<T: Measurand> fmt::Display for Evaluation<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.display(), f)
    }
}

impl<T: Measurand> fmt::LowerExp for Evaluation<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerExp::fmt(&self.display(), f)
    }
}

impl<T: Measurand> fmt::Debug for Evaluation<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Evaluation")
            .field("measured", &self.measured())
            .field("degrees_of_freedom", &self.degrees_of_freedom())
            .finish()
    }
}
