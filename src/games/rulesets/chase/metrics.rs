//! Halim and Baig's four metrics of a predator/prey game.

use super::controllers::Policy;
use super::rules::{PAR, Rules, USABLE_CELLS};
use crate::games::rulesets::spec::Metrics;

pub fn measure(rules: &Rules, policy: &Policy, plays: u32, seed: u64) -> Metrics {
    let mut sums = [0.0; 5];
    for world in policy.plays(rules, plays, seed) {
        let survived = world.steps - u32::from(!world.agent_lives());
        let [pieces, agent] = world.arrivals.map(f64::from);
        let visited = world.visited.iter().filter(|&&visited| visited).count() as f64;
        let metrics = [survived.into(), world.score.into(), pieces, pieces + agent, visited];
        sums.iter_mut().zip(metrics).for_each(|(sum, value)| *sum += value);
    }
    let [duration, score, diversity, arrivals, visited] = sums.map(|sum| sum / f64::from(plays));
    let cells = USABLE_CELLS as f64;
    [duration, challenge(score), diversity, arrivals / cells, score, visited / cells]
}

/// Highest at par. Halim and Baig's separate rule for a negative score gives the same values.
pub fn challenge(mean_score: f64) -> f64 {
    /// Computed by a series and squaring, because a library's exp differs between platforms.
    fn exp(x: f64) -> f64 {
        const HALVINGS: u32 = 12;
        let small = x / f64::from(1 << HALVINGS);
        let series = (1..=8).rev().fold(1.0, |rest, n| 1.0 + rest * small / f64::from(n));
        (0..HALVINGS).fold(series, |power, _| power * power)
    }
    exp(-(f64::from(PAR) - mean_score).abs() / f64::from(PAR))
}
