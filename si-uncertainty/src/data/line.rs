//! A calibration line by least squares (JCGM 100, H.3).

use super::sample::{Sample, estimated, first_not_finite, link, norm};
use crate::error::{Cause, ModelError};
use crate::model::Model;
use crate::typed::{Calculated, Measurand, Reading};
use crate::uncertain::Uncertain;
use si_core::{Quantity, Quotient};
use std::marker::PhantomData;

type Slope<X, Y> = Quotient<<Y as Measurand>::Kind, <X as Measurand>::Kind>;

/// A straight line through points whose x is exact and whose y scatter alike.
///
/// It adds two inputs to its model: `NAME (mean)`, its height at the mean of x, and `NAME (slope)`.
/// They are uncorrelated, and one source with n − 2 degrees of freedom.
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// let loads = [si!(0 kg), si!(1 kg), si!(2 kg), si!(3 kg)];
/// let outputs = [si!(0.1 mV), si!(1.9 mV), si!(3.9 mV), si!(6.1 mV)];
/// let model = Model::new();
/// let line = model.fit_line("cell", loads.iter().zip(&outputs))?;
/// assert_eq!(model.evaluate(line.at(si!(1.5 kg)))?.to_string(), "3.000(71) mV");
/// assert_eq!(model.evaluate(line.x_at(si!(3 mV)))?.to_string(), "1.500(35) kg");
/// # Ok::<(), ModelError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Line<'m, X, Y> {
    mean_x: f64,
    mean_y: Uncertain<'m>,
    slope: Uncertain<'m>,
    scatter: f64,
    types: PhantomData<(X, Y)>,
}

impl Model {
    /// Fits a [`Line`] to points (x, y).
    ///
    /// # Errors
    ///
    /// If there are fewer than three, if one is not finite, or if all have the same x.
    pub fn fit_line<X: Reading, Y: Reading>(
        &self,
        name: impl AsRef<str>,
        points: impl IntoIterator<Item = (X, Y)>,
    ) -> Result<Line<'_, X::Measurand, Y::Measurand>, ModelError> {
        let name: &str = name.as_ref();
        let (xs, ys) = points
            .into_iter()
            .map(|(x, y)| (x.number(), y.number()))
            .unzip();
        let fit = Fit::new(xs, ys).map_err(|cause| cause.of([name]))?;

        let mean_name: String = format!("{name} (mean)");
        let slope_name: String = format!("{name} (slope)");
        let mean_y = estimated::<Y::Measurand>(self, &mean_name, fit.mean_y, fit.degrees);
        let slope = estimated::<Quantity<Slope<X::Measurand, Y::Measurand>>>(
            self,
            &slope_name,
            fit.slope,
            fit.degrees,
        );
        link(self, [mean_y, slope], 0.0)?;
        Ok(Line {
            mean_x: fit.mean_x,
            mean_y,
            slope,
            scatter: fit.scatter,
            types: PhantomData,
        })
    }
}

impl<'m, X: Measurand, Y: Measurand> Line<'m, X, Y> {
    /// The line's y at an x that is plain or uncertain.
    #[must_use]
    pub fn at(&self, x: impl Calculated<'m, Measurand = X>) -> Y::Uncertain<'m> {
        Y::__over(self.mean_y + self.slope * (x.__value() - self.mean_x))
    }

    /// The x at which it has this y. A plain y counts as exact, so make a new reading an input.
    #[must_use]
    pub fn x_at(&self, y: impl Calculated<'m, Measurand = Y>) -> X::Uncertain<'m> {
        X::__over(self.mean_x + (y.__value() - self.mean_y) / self.slope)
    }

    /// The change of y for a change of x.
    #[must_use]
    pub fn slope(&self) -> Quantity<Slope<X, Y>, Uncertain<'m>> {
        Quantity::from_value(self.slope)
    }

    /// The standard deviation of one point about the line.
    #[must_use]
    pub fn scatter(&self) -> Quantity<Y::Kind> {
        Quantity::from_value(self.scatter)
    }
}

/// The numbers of a line. A pair is an estimate and its uncertainty.
struct Fit {
    mean_x: f64,
    mean_y: [f64; 2],
    slope: [f64; 2],
    scatter: f64,
    degrees: usize,
}

impl Fit {
    fn new(xs: Vec<f64>, ys: Vec<f64>) -> Result<Self, Cause> {
        let count: usize = xs.len();
        if count < 3 {
            return Err(Cause::TooFewPoints(count));
        }
        if let Some(place) = first_not_finite(&xs).or(first_not_finite(&ys)) {
            return Err(Cause::PointNotFinite(place));
        }
        let x = Sample::new(xs);
        let y = Sample::new(ys);
        if x.size == 0.0 {
            return Err(Cause::OneAbscissa);
        }

        // The residuals are summed one by one, since 1 − r² has no digits left for a good line.
        let correlation: f64 = x.correlation(&y);
        let pairs = x.direction.iter().zip(&y.direction);
        let residuals: f64 = y.size * norm(pairs.map(|(x, y)| y - correlation * x));
        let degrees: usize = count - 2;
        let scatter: f64 = residuals / (degrees as f64).sqrt();
        let slope: [f64; 2] = [correlation * y.size / x.size, scatter / x.size];
        if first_not_finite(&slope).is_some() {
            return Err(Cause::UncertaintyNotFinite);
        }
        Ok(Self {
            mean_x: x.mean,
            mean_y: [y.mean, scatter / (count as f64).sqrt()],
            slope,
            scatter,
            degrees,
        })
    }
}
