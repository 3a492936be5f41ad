//! The matches that the atlas plays with a character, and what their results show.

use serde::{Deserialize, Serialize};

use super::map::cell_of;
use super::settings::AtlasSettings;
use crate::games::sol::character::Character;
use crate::games::sol::measure::{
    Candidate, Criterion, Engine, Measurement, Metric, Metrics, Pairing, Sums, Task, Totals,
};
use crate::search::atlas::Evaluation;

/// Each metric's typical standard deviation in one match. A handful of matches can show no spread
/// at all, so this prior is mixed in with the weight of [`PRIOR_MATCHES`].
const PRIOR_SPREADS: [f64; 7] = [0.5, 1300.0, 0.05, 0.045, 3.0, 80.0, 7.0];
const PRIOR_MATCHES: f64 = 8.0;

/// The totals of all the matches that one character has played.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Statistics {
    whole: Totals,
    /// The totals of its ablations: the character without each ability in turn.
    lacking: Vec<Totals>,
}

/// How much of its win rate a character loses without one of its abilities.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Worth {
    pub value: f64,
    pub error: f64,
    /// Whether the character clearly wins more without this ability.
    pub needless: bool,
}

/// Measures each ability's worth, on 2,000 matches with it and 2,000 without.
pub fn weigh_abilities(
    character: Character,
    settings: AtlasSettings,
    seed: u64,
    engine: Engine,
) -> Task<Vec<Worth>> {
    // Any minimum worth turns the ablations on.
    let settings = AtlasSettings { least_worth: Some(0.0), ..settings };
    Task::new(settings.player, engine, async move |runner| {
        let sums = runner.play(settings.pairings(&character, seed, 2000)).await;
        settings.statistics(&sums)[0].worths()
    })
}

impl AtlasSettings {
    /// At least `matches` for the character, and as many for each of its ablations.
    pub fn pairings(&self, character: &Character, seed: u64, matches: u32) -> Vec<Pairing> {
        let ablations =
            (0..self.ablations()).map(|gone| character.with_abilities(|slot| slot != gone));
        let repeats = self.repeats(matches);
        let pairings = |(variant, index)| {
            Candidate::new(variant, seed.wrapping_add(index)).pairings(&self.opponents, repeats)
        };
        std::iter::once(character.clone()).chain(ablations).zip(0..).flat_map(pairings).collect()
    }

    /// Splits the results of several characters' [`Self::pairings`] by character.
    pub fn statistics(&self, sums: &[Sums]) -> Vec<Statistics> {
        let opponents = self.opponents.len();
        let of_one = |sums: &[Sums]| Statistics {
            whole: sums[..opponents].into(),
            lacking: sums[opponents..].chunks(opponents).map(Totals::from).collect(),
        };
        sums.chunks(opponents * (1 + self.ablations())).map(of_one).collect()
    }

    /// How many matches [`Self::pairings`] asks for in all.
    pub fn cost(&self, matches: u32) -> u64 {
        u64::from(self.repeats(matches)) * (self.opponents.len() * (1 + self.ablations())) as u64
    }

    fn ablations(&self) -> usize {
        if self.least_worth.is_some() { 3 } else { 0 }
    }

    fn repeats(&self, matches: u32) -> u32 {
        matches.div_ceil(self.opponents.len() as u32)
    }
}

impl Statistics {
    pub fn is_valid(&self, settings: &AtlasSettings) -> bool {
        let is_valid = |totals: &Totals| totals.is_valid(settings.opponents.len());
        self.lacking.len() <= 3 && self.lacking.iter().all(is_valid) && is_valid(&self.whole)
    }

    pub fn merge(&mut self, more: &Self) {
        self.whole.merge(&more.whole);
        self.lacking.resize(more.lacking.len(), Totals::default());
        self.lacking.iter_mut().zip(&more.lacking).for_each(|(mine, more)| mine.merge(more));
    }

    pub fn measurement(&self, settings: &AtlasSettings) -> Measurement {
        self.whole.measurement(&settings.criteria)
    }

    /// Each ability's worth, by slot. It is empty unless the ablations were played.
    pub fn worths(&self) -> Vec<Worth> {
        let won = |totals: &Totals| {
            let measurement = totals.measurement(&[]);
            let spread = spread(Metric::CharacterWon, &measurement);
            (measurement.metrics.character_won, spread * spread / measurement.games as f64)
        };
        let (with, variance) = won(&self.whole);
        let worth = |(without, other): (f64, f64)| {
            let (value, error) = (with - without, (variance + other).sqrt());
            Worth { value, error, needless: value + 2.0 * error < 0.0 }
        };
        self.lacking.iter().map(won).map(worth).collect()
    }

    /// How far the character lies inside each criterion, and then above the minimum worth if there
    /// is one, in standard deviations of one match.
    pub fn slacks(&self, settings: &AtlasSettings) -> Vec<f64> {
        let measurement = self.measurement(settings);
        let Measurement { metrics, games, .. } = &measurement;
        let slack = |each: &Criterion| each.slack(metrics) / spread(each.metric, &measurement);
        let worth = settings.least_worth.map(|min| {
            let slack = |worth: &Worth| (worth.value - min) / worth.error / (*games as f64).sqrt();
            self.worths().iter().map(slack).fold(f64::INFINITY, f64::min)
        });
        settings.criteria.iter().map(slack).chain(worth).collect()
    }

    pub fn evaluation(&self, settings: &AtlasSettings) -> Evaluation {
        let Measurement { style, games, .. } = self.measurement(settings);
        let slack = self.slacks(settings).into_iter().fold(f64::INFINITY, f64::min);
        Evaluation { cell: cell_of(&style), slack, samples: games as f64 }
    }
}

/// Estimates a metric's standard deviation in one match.
pub fn spread(metric: Metric, Measurement { games, standard_errors, .. }: &Measurement) -> f64 {
    let (games, error) = (*games as f64, metric.of(standard_errors));
    let prior = metric.of(&Metrics::of(PRIOR_SPREADS));
    let squares = error * error * games * games + prior * prior * PRIOR_MATCHES;
    (squares / (games + PRIOR_MATCHES)).sqrt()
}
