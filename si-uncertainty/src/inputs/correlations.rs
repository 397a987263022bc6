//! Which inputs vary together.

use super::cholesky::Factor;
use super::table::Inputs;
use crate::error::{Cause, ModelError};
use std::collections::{BTreeMap, BTreeSet};

/// What joins two inputs.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    pub coefficient: f64,
    /// Both come from one series or one line. That joins them even at a coefficient of zero, since
    /// their uncertainties were estimated together.
    pub is_from_data: bool,
}

/// The links between inputs, each under both orders of its pair.
#[derive(Default)]
pub(crate) struct Correlations(BTreeMap<(usize, usize), Link>);

/// Inputs that links join, directly or through others.
pub(crate) struct Cluster {
    /// In ascending order, which is that of the factor's rows.
    pub members: Vec<usize>,
    pub factor: Factor,
}

impl Correlations {
    pub fn get(&self, a: usize, b: usize) -> Option<Link> {
        self.0.get(&(a, b)).copied()
    }

    pub fn set(&mut self, a: usize, b: usize, link: Link) {
        for pair in [(a, b), (b, a)] {
            if link.coefficient == 0.0 && !link.is_from_data {
                self.0.remove(&pair);
            } else {
                self.0.insert(pair, link);
            }
        }
    }

    /// The inputs that are linked to this one, with their coefficients.
    pub fn of(&self, input: usize) -> impl Iterator<Item = (usize, f64)> {
        let links = self.0.range((input, 0)..=(input, usize::MAX));
        links.map(|(&(_, other), link)| (other, link.coefficient))
    }

    #[inline]
    pub fn is_linked(&self, input: usize) -> bool {
        !self.0.is_empty() && self.of(input).next().is_some()
    }

    /// The clusters that hold any of `used`, if their correlations are possible.
    pub fn clusters(
        &self,
        used: impl Iterator<Item = usize>,
        inputs: &Inputs,
    ) -> Result<Vec<Cluster>, ModelError> {
        let mut clusters: Vec<Cluster> = Vec::new();
        let mut seen: BTreeSet<usize> = BTreeSet::new();
        for input in used {
            if self.is_linked(input) && seen.insert(input) {
                let members: Vec<usize> = self.reach(input, &mut seen);
                let Some(factor) = Factor::new(&self.matrix(&members)) else {
                    return Err(inputs.blame(Cause::ImpossibleCorrelations, members));
                };
                clusters.push(Cluster { members, factor });
            }
        }
        Ok(clusters)
    }

    fn reach(&self, start: usize, seen: &mut BTreeSet<usize>) -> Vec<usize> {
        let mut members: Vec<usize> = vec![start];
        let mut visited: usize = 0;
        while let Some(&member) = members.get(visited) {
            let others = self.of(member).map(|(other, _)| other);
            members.extend(others.filter(|&other| seen.insert(other)));
            visited += 1;
        }
        members.sort_unstable();
        members
    }

    /// For each member, the positions and coefficients of those before it.
    fn matrix(&self, members: &[usize]) -> Vec<Vec<(usize, f64)>> {
        let position = |input: usize| members.partition_point(|&member| member < input);
        let row = |&member: &usize| {
            let earlier = self.of(member).take_while(|&(other, _)| other < member);
            earlier.map(|(other, r)| (position(other), r)).collect()
        };
        members.iter().map(row).collect()
    }
}
