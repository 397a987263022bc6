//! Draws of the inputs (JCGM 101, 6.4).

use crate::error::{Cause, ModelError};
use crate::inputs::{Cluster, Distribution, Entry, Inputs};
use crate::record::Record;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rand_distr::{ChiSquared, StandardNormal};
use std::f64::consts::PI;

/// An input, and the row of a block that takes its draws.
#[derive(Clone, Copy)]
pub(super) struct Target {
    pub input: usize,
    pub row: usize,
}

/// Correlated inputs, which are normal (6.4.8) or share the scale of one t distribution.
struct Joint {
    cluster: Cluster,
    /// Each with its position in the cluster.
    targets: Vec<(usize, Target)>,
    widening: Widening,
}

/// The random factor that turns a normal distribution into a t distribution (6.4.9).
#[derive(Clone, Copy)]
struct Widening {
    degrees_of_freedom: f64,
    chi_squared: Option<ChiSquared<f64>>,
}

impl Widening {
    fn new(degrees_of_freedom: f64) -> Self {
        let finite = Some(degrees_of_freedom).filter(|degrees| degrees.is_finite());
        Self {
            degrees_of_freedom,
            chi_squared: finite.and_then(|degrees| ChiSquared::new(degrees).ok()),
        }
    }

    #[inline]
    fn draw(&self, random: &mut Xoshiro256PlusPlus) -> f64 {
        match &self.chi_squared {
            Some(chi_squared) => (self.degrees_of_freedom / random.sample(chi_squared)).sqrt(),
            None => 1.0,
        }
    }
}

pub(super) struct Sampler<'a> {
    inputs: &'a Inputs,
    independent: Vec<Target>,
    joint: Vec<Joint>,
    random: Xoshiro256PlusPlus,
}

impl<'a> Sampler<'a> {
    /// `targets` are in the order of their inputs.
    pub fn new(record: &'a Record, targets: &[Target], seed: u64) -> Result<Self, ModelError> {
        let inputs: &Inputs = &record.inputs;
        let is_alone = |target: &Target| !record.correlations.is_linked(target.input);
        let mut independent: Vec<Target> = targets.iter().copied().filter(is_alone).collect();
        let mut joint: Vec<Joint> = Vec::new();

        let used = targets.iter().map(|target| target.input);
        for cluster in record.correlations.clusters(used, inputs)? {
            let target_of = |(position, input): (usize, &usize)| {
                let index = targets.binary_search_by_key(input, |target| target.input);
                Some((position, targets[index.ok()?]))
            };
            let members = cluster.members.iter().enumerate();
            let targets: Vec<(usize, Target)> = members.filter_map(target_of).collect();
            if let [(_, target)] = targets[..] {
                independent.push(target);
                continue;
            }
            joint.push(Joint {
                widening: Widening::new(shared_degrees(&targets, inputs)?),
                cluster,
                targets,
            });
        }
        Ok(Self {
            inputs,
            independent,
            joint,
            random: Xoshiro256PlusPlus::seed_from_u64(seed),
        })
    }

    /// Fills the inputs' rows of a block, each of which is `width` trials long.
    pub fn draw(&mut self, block: &mut [f64], width: usize) {
        for target in &self.independent {
            let row: &mut [f64] = &mut block[target.row * width..][..width];
            draw_alone(&self.inputs.entry(target.input), row, &mut self.random);
        }
        for joint in &self.joint {
            let mut normal: Vec<f64> = vec![0.0; joint.cluster.members.len()];
            for trial in 0..width {
                normal.fill_with(|| self.random.sample(StandardNormal));
                let widening: f64 = joint.widening.draw(&mut self.random);
                for &(position, target) in &joint.targets {
                    let entry: Entry = self.inputs.entry(target.input);
                    let deviation: f64 = widening * joint.cluster.factor.mix(position, &normal);
                    block[target.row * width + trial] =
                        entry.estimate + entry.uncertainty * deviation;
                }
            }
        }
    }
}

/// The degrees of freedom of correlated inputs, if they have a joint distribution.
fn shared_degrees(targets: &[(usize, Target)], inputs: &Inputs) -> Result<f64, ModelError> {
    let members = || targets.iter().map(|(_, target)| target.input);
    let entries = || members().map(|input| inputs.entry(input));
    let degrees: f64 = entries().fold(0.0, |most, entry| entry.degrees_of_freedom.max(most));
    let fits = |entry: Entry| {
        entry.distribution.half_width().is_none() && entry.degrees_of_freedom == degrees
    };
    if entries().all(fits) {
        Ok(degrees)
    } else {
        Err(inputs.blame(Cause::NoJointDistribution, members()))
    }
}

fn draw_alone(entry: &Entry, row: &mut [f64], random: &mut Xoshiro256PlusPlus) {
    match entry.distribution {
        Distribution::Normal => row.fill_with(|| random.sample(StandardNormal)),
        Distribution::StudentT => {
            let widening = Widening::new(entry.degrees_of_freedom);
            row.fill_with(|| random.sample::<f64, _>(StandardNormal) * widening.draw(random));
        }
        Distribution::Rectangular => row.fill_with(|| within_one(random)),
        Distribution::Triangular => {
            row.fill_with(|| (within_one(random) + within_one(random)) / 2.0)
        }
        Distribution::Arcsine => row.fill_with(|| (PI * within_one(random)).sin()),
    }

    let half_width: Option<f64> = entry.distribution.half_width();
    if half_width.is_some() && entry.degrees_of_freedom.is_finite() {
        // Degrees of freedom say how well the limits are known (JCGM 100, G.4.2). Limits that are
        // rectangular themselves give the curvilinear trapezoid of 6.4.3.
        let doubt: f64 = (2.0 * entry.degrees_of_freedom).sqrt().recip().min(1.0);
        for draw in row.iter_mut() {
            *draw *= 1.0 + doubt * within_one(random);
        }
    }

    let scale: f64 = entry.uncertainty * half_width.unwrap_or(1.0);
    for draw in row {
        *draw = entry.estimate + scale * *draw;
    }
}

/// A draw from the rectangle from −1 to 1.
#[inline]
fn within_one(random: &mut Xoshiro256PlusPlus) -> f64 {
    2.0 * random.random::<f64>() - 1.0
}
