//! The statistics of a list of numbers, which series and lines share.

use crate::error::ModelError;
use crate::inputs::{Distribution, Entry, Link};
use crate::model::Model;
use crate::typed::{Measurand, typing};
use crate::uncertain::Uncertain;

/// Numbers as their mean, and their deviations from it as a size and a direction.
pub(super) struct Sample {
    pub mean: f64,
    /// The root of the sum of the squared deviations.
    pub size: f64,
    /// The deviations divided by `size`, or zeros.
    pub direction: Vec<f64>,
}

impl Sample {
    /// There must be a number.
    pub fn new(mut numbers: Vec<f64>) -> Self {
        // Counting from the first keeps the digits in which readings of 10 MHz differ.
        let first: f64 = numbers[0];
        let count = numbers.len() as f64;
        let offset: f64 = numbers.iter().map(|number| (number - first) / count).sum();
        for number in &mut numbers {
            *number = *number - first - offset;
        }

        let size: f64 = norm(numbers.iter().copied());
        if size > 0.0 {
            numbers.iter_mut().for_each(|deviation| *deviation /= size);
        }
        Self {
            mean: first + offset,
            size,
            direction: numbers,
        }
    }

    pub fn correlation(&self, other: &Self) -> f64 {
        let products = self
            .direction
            .iter()
            .zip(&other.direction)
            .map(|(a, b)| a * b);
        products.sum::<f64>().clamp(-1.0, 1.0)
    }
}

/// The root of the sum of the squares, without overflow on the way.
pub(super) fn norm(numbers: impl Iterator<Item = f64> + Clone) -> f64 {
    let scale: f64 = numbers
        .clone()
        .map(f64::abs)
        .fold(f64::MIN_POSITIVE, f64::max);
    let squares: f64 = numbers.map(|number| (number / scale).powi(2)).sum();
    scale * squares.sqrt()
}

/// The place of the first number that is not finite, counted from 1.
pub(super) fn first_not_finite(numbers: &[f64]) -> Option<usize> {
    let index = numbers.iter().position(|number| !number.is_finite());
    index.map(|index| index + 1)
}

/// An input of the type `T` that was estimated from data.
pub(super) fn estimated<'m, T: Measurand>(
    model: &'m Model,
    name: &str,
    [estimate, uncertainty]: [f64; 2],
    degrees_of_freedom: usize,
) -> Uncertain<'m> {
    let entry = Entry {
        estimate,
        uncertainty,
        degrees_of_freedom: degrees_of_freedom as f64,
        distribution: Distribution::StudentT,
        typing: typing::<T>(),
    };
    Uncertain::input(model, name, entry)
}

/// Makes two inputs part of one source.
pub(super) fn link(
    model: &Model,
    pair: [Uncertain<'_>; 2],
    coefficient: f64,
) -> Result<(), ModelError> {
    let places = pair.map(|value| value.place_in(model));
    let mut record = model.record.borrow_mut();
    let a: usize = record.input_at(places[0])?;
    let b: usize = record.input_at(places[1])?;
    let link = Link {
        coefficient,
        is_from_data: true,
    };
    record.correlations.set(a, b, link);
    Ok(())
}
