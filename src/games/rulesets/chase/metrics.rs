//! The four published metrics.

use rand::{RngExt, SeedableRng};

use super::controllers::Pilot;
use super::field::Field;
use super::rules::{PAR, Rules, USABLE_CELLS};
use crate::games::rulesets::spec::Figures;
use crate::search::Random;

pub const USUAL_PLAYS: u32 = 10;

fn played<'a>(
    rules: &'a Rules,
    pilot: &Pilot,
    plays: u32,
    seed: u64,
) -> impl Iterator<Item = Field<'a>> {
    let mut random = Random::seed_from_u64(seed);
    (0..plays).map(move |_| {
        let mut field = Field::new(rules, random.random());
        while !field.is_over() {
            field.step(pilot.steer(&field, &mut random));
        }
        field
    })
}

pub fn mean_score(rules: &Rules, pilot: &Pilot, plays: u32, seed: u64) -> f64 {
    played(rules, pilot, plays, seed).map(|field| f64::from(field.score)).sum::<f64>()
        / f64::from(plays)
}

pub fn measure(rules: &Rules, pilot: &Pilot, plays: u32, seed: u64) -> Figures {
    let mut sums = [0.0; 5];
    for field in played(rules, pilot, plays, seed) {
        let survived = field.steps - u32::from(!field.agent_lives());
        let [pieces, agent] = field.arrivals.map(f64::from);
        let visited = field.visited.iter().filter(|&&visited| visited).count() as f64;
        let figures = [survived.into(), field.score.into(), pieces, pieces + agent, visited];
        sums.iter_mut().zip(figures).for_each(|(sum, figure)| *sum += figure);
    }
    let [duration, score, diversity, arrivals, visited] = sums.map(|sum| sum / f64::from(plays));
    let cells = USABLE_CELLS as f64;
    [duration, challenge(score), diversity, arrivals / cells, score, visited / cells]
}

/// The source's rule for a negative score comes to the same as this.
pub fn challenge(mean_score: f64) -> f64 {
    /// By a series and squaring, because a library's exp differs between platforms.
    fn exp(x: f64) -> f64 {
        const HALVINGS: u32 = 12;
        let small = x / f64::from(1 << HALVINGS);
        let series = (1..=8).rev().fold(1.0, |rest, n| 1.0 + rest * small / f64::from(n));
        (0..HALVINGS).fold(series, |power, _| power * power)
    }
    exp(-(f64::from(PAR) - mean_score).abs() / f64::from(PAR))
}
