//! A board run's archive: the two best games on each metric, and the three most unlike of those.

use super::Ruleset;
use super::spec::{Metrics, published};
use crate::search::best_first;

const PER_METRIC: usize = 2;
const SHOWCASED: usize = 3;
/// Two games differ on a metric when they are this share of the archive's maximum apart.
const DIFFERENT: f64 = 0.6;

/// For each published metric, the best games that a run has measured, the best first.
#[derive(Default)]
pub struct Archive([Vec<Measured>; 4]);

type Measured = (Ruleset, Metrics);

impl Archive {
    pub fn offer(&mut self, ruleset: &Ruleset, metrics: &Metrics) {
        for (axis, best) in self.0.iter_mut().enumerate() {
            let place = best.partition_point(|(_, held)| held[axis] >= metrics[axis]);
            if place < PER_METRIC && best.iter().all(|(held, _)| held != ruleset) {
                best.insert(place, (ruleset.clone(), *metrics));
                best.truncate(PER_METRIC);
            }
        }
    }

    /// The games, each listed once even if it is among the best on several metrics.
    pub fn games(&self) -> Vec<&Measured> {
        distinct(self.0.iter().flatten())
    }

    pub fn showcased(&self) -> Vec<&Ruleset> {
        let games = self.games();
        let scores: Vec<_> = games.iter().map(|(_, metrics)| published(metrics)).collect();
        let order = best_first(&unlike_counts(&scores));
        order.into_iter().take(SHOWCASED).map(|index| &games[index].0).collect()
    }
}
/// The first of each set of equal games, in order.
pub fn distinct<'a>(games: impl IntoIterator<Item = &'a Measured>) -> Vec<&'a Measured> {
    let mut kept: Vec<&Measured> = Vec::new();
    for game in games {
        if kept.iter().all(|(other, _)| *other != game.0) {
            kept.push(game);
        }
    }
    kept
}

/// For each game, how many others differ from it on any metric.
fn unlike_counts(all: &[[f64; 4]]) -> Vec<f64> {
    let max = |axis: usize| all.iter().map(|each| each[axis]).fold(0.0, f64::max);
    let differ = |a: &[f64; 4], b: &[f64; 4]| {
        (0..4).any(|axis| (a[axis] - b[axis]).abs() / max(axis) >= DIFFERENT)
    };
    all.iter().map(|own| all.iter().filter(|other| differ(own, other)).count() as f64).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_published_archive_gives_the_published_showcase() {
        let counts = unlike_counts(&[
            [0.885, 0.081, 1.0, 21.051],
            [0.850, 0.068, 0.70, 16.775],
            [0.021, 0.181, 1.0, 22.065],
            [0.221, 0.172, 1.0, 25.866],
            [0.0, 0.086, 1.0, 23.085],
            [0.0, 0.068, 1.0, 21.028],
            [0.400, 0.066, 0.85, 84.927],
            [0.216, 0.039, 0.70, 80.997],
        ]);
        assert_eq!(counts, [6.0, 6.0, 5.0, 4.0, 4.0, 5.0, 6.0, 6.0]);
        assert_eq!(best_first(&counts)[..SHOWCASED], [0, 1, 6]);
    }
}
