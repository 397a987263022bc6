//! Correlations that the user knows.

use crate::error::{Cause, ModelError};
use crate::inputs::Link;
use crate::model::Model;
use crate::typed::Calculated;

impl Model {
    /// Sets the correlation coefficient of two inputs (JCGM 100, 5.2.2).
    ///
    /// Inputs with equal degrees of freedom then count as one source, as those of a series do.
    ///
    /// ```
    /// # use si::{prelude::*, uncertainty::*};
    /// let model = Model::new();
    /// let [a, b] = ["a", "b"].map(|name| model.input(name, si!(1000.0(1) ohm)));
    /// model.correlate(a, b, 1.0)?;
    /// assert_eq!(model.evaluate(a + b)?.uncertainty(), si!(0.2 ohm));
    /// # Ok::<(), ModelError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If either is no input of this model, if the coefficient is not from −1 to 1, or if their
    /// readings have settled it. Coefficients that cannot all hold are an error once they are used.
    pub fn correlate<'m>(
        &'m self,
        a: impl Calculated<'m>,
        b: impl Calculated<'m>,
        coefficient: f64,
    ) -> Result<(), ModelError> {
        let places = [a.__value(), b.__value()].map(|value| value.place_in(self));
        let mut record = self.record.borrow_mut();
        let a: usize = record.input_at(places[0])?;
        let b: usize = record.input_at(places[1])?;
        if !(-1.0..=1.0).contains(&coefficient) {
            return Err(record
                .inputs
                .blame(Cause::BadCoefficient(coefficient), [a, b]));
        }

        let from_data = record
            .correlations
            .get(a, b)
            .filter(|link| link.is_from_data);
        let known: Option<f64> = from_data.map(|link| link.coefficient);
        match known.or((a == b).then_some(1.0)) {
            Some(known) if known == coefficient => {}
            Some(known) => {
                return Err(record
                    .inputs
                    .blame(Cause::CorrelationIsKnown(known), [a, b]));
            }
            None => {
                let link = Link {
                    coefficient,
                    is_from_data: false,
                };
                record.correlations.set(a, b, link);
            }
        }
        Ok(())
    }
}
