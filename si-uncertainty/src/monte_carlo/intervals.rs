//! Coverage intervals of trials (JCGM 101, 7.7). They need only the tails, so nothing else is
//! copied or sorted.

use super::memory::reserve;
use crate::coverage::Probability;
use crate::error::{Cause, ModelError};

/// With fewer trials than this outside an interval, or inside it, its ends are mere chance.
const FEWEST: f64 = 10.0;

/// The interval that leaves as many trials below it as above it.
pub(super) fn symmetric(trials: &[f64], coverage: Probability) -> Result<[f64; 2], ModelError> {
    let outside: usize = outside(trials.len(), coverage)?;
    let low_rank: usize = outside.div_ceil(2);
    let high_rank: usize = outside + 1 - low_rank;
    let low: Vec<f64> = least(trials, 1.0, low_rank)?;
    let high: Vec<f64> = least(trials, -1.0, high_rank)?;
    Ok([low[low_rank - 1], -high[high_rank - 1]])
}

/// The shortest interval.
pub(super) fn shortest(trials: &[f64], coverage: Probability) -> Result<[f64; 2], ModelError> {
    let outside: usize = outside(trials.len(), coverage)?;
    let mut lows: Vec<f64> = least(trials, 1.0, outside)?;
    let mut highs: Vec<f64> = least(trials, -1.0, outside)?;
    lows.sort_unstable_by(f64::total_cmp);
    highs.sort_unstable_by(f64::total_cmp);

    let mut best: [f64; 2] = [f64::NEG_INFINITY, f64::INFINITY];
    for (&low, &negated_high) in lows.iter().zip(highs.iter().rev()) {
        if -negated_high - low <= best[1] - best[0] {
            best = [low, -negated_high];
        }
    }
    Ok(best)
}

/// M − q of 7.7.1: how many ranks an interval can start at.
fn outside(trials: usize, coverage: Probability) -> Result<usize, ModelError> {
    let probability: f64 = coverage.value();
    let needed = (FEWEST / probability.min(1.0 - probability)).round() as usize;
    if trials < needed {
        return Err(Cause::TooFewTrials {
            found: trials,
            needed,
        }
        .alone());
    }
    Ok(trials - (probability * trials as f64).round() as usize)
}

/// The `count` least of the trials times `sign`, with the greatest of those last.
fn least(trials: &[f64], sign: f64, count: usize) -> Result<Vec<f64>, ModelError> {
    let keep_least = |kept: &mut Vec<f64>| {
        let (_, &mut greatest, _) = kept.select_nth_unstable_by(count - 1, f64::total_cmp);
        kept.truncate(count);
        greatest
    };
    let room: usize = trials.len().min(2 * count);
    let mut kept: Vec<f64> =
        reserve(room).ok_or_else(|| Cause::TooManyTrials(trials.len()).alone())?;
    let mut bound: f64 = f64::INFINITY;
    for &trial in trials {
        if sign * trial < bound {
            kept.push(sign * trial);
            if kept.len() == room {
                bound = keep_least(&mut kept);
            }
        }
    }
    keep_least(&mut kept);
    Ok(kept)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tails_give_what_a_full_sort_does() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..200 {
            let count: usize = random.usize(200..600);
            // Skewed, and with ties.
            let trials: Vec<f64> = (0..count)
                .map(|_| f64::from(random.u8(..)).powi(2))
                .collect();
            let probability: f64 = 0.05 + 0.9 * random.f64();
            let coverage = Probability::new(probability.into()).unwrap();

            let mut sorted: Vec<f64> = trials.clone();
            sorted.sort_by(f64::total_cmp);
            let q = (probability * count as f64 + 0.5) as usize;
            let r: usize = (count - q).div_ceil(2);
            assert_eq!(
                symmetric(&trials, coverage),
                Ok([sorted[r - 1], sorted[r + q - 1]])
            );

            let widths = (0..count - q).map(|start| sorted[start + q] - sorted[start]);
            let [low, high] = shortest(&trials, coverage).unwrap();
            assert_eq!(high - low, widths.fold(f64::INFINITY, f64::min));
        }
    }
}
