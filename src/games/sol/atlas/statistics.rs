//! What a character's matches show, under a brief.

use serde::{Deserialize, Serialize};

use super::map::cell_of;
use super::settings::AtlasSettings;
use crate::games::sol::character::Character;
use crate::games::sol::measure::{
    Candidate, Engine, Measurement, Metric, Metrics, Pairing, Sums, Task, Totals,
};
use crate::search::atlas::Evaluation;

/// A metric's usual standard deviation in one match. A handful of matches can show none, so this
/// is mixed in as if from so many more.
const USUAL_SPREADS: [f64; 7] = [0.5, 1300.0, 0.05, 0.045, 3.0, 80.0, 7.0];
const USUAL_MATCHES: f64 = 8.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Statistics {
    whole: Totals,
    /// Of the character without each ability in turn, where that was tried.
    lacking: Vec<Totals>,
}

/// How much of its win rate a character loses without one of its abilities.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Worth {
    pub value: f64,
    pub error: f64,
    /// The character clearly wins more without it: its others do its job better.
    pub needless: bool,
}

/// Takes each ability away in turn, over 2,000 matches each.
pub fn weigh_abilities(
    character: Character,
    settings: AtlasSettings,
    seed: u64,
    engine: Engine,
) -> Task<Vec<Worth>> {
    Task::new(settings.player, engine, async move |runner| {
        let sums = runner.play(settings.pairings(&character, seed, 2000, true)).await;
        settings.statistics(&sums, true)[0].worths()
    })
}

impl AtlasSettings {
    /// At least `matches` of the whole character, and with `lacking` as many without each ability.
    pub fn pairings(
        &self,
        character: &Character,
        seed: u64,
        matches: u32,
        lacking: bool,
    ) -> Vec<Pairing> {
        let variants =
            (0..3).filter(|_| lacking).map(|gone| character.with_abilities(|slot| slot != gone));
        let pairings = |(variant, index): (Character, u64)| {
            Candidate::new(variant, seed.wrapping_add(index))
                .pairings(&self.opponents, self.repeats(matches))
        };
        std::iter::once(character.clone()).chain(variants).zip(0..).flat_map(pairings).collect()
    }

    /// From the sums of one character's [`Self::pairings`] after another's.
    pub fn statistics(&self, sums: &[Sums], lacking: bool) -> Vec<Statistics> {
        let opponents = self.opponents.len();
        let of_one = |sums: &[Sums]| Statistics {
            whole: sums[..opponents].into(),
            lacking: sums[opponents..].chunks(opponents).map(Totals::from).collect(),
        };
        sums.chunks(opponents * variants(lacking)).map(of_one).collect()
    }

    pub fn cost(&self, matches: u32, lacking: bool) -> u64 {
        u64::from(self.repeats(matches)) * (self.opponents.len() * variants(lacking)) as u64
    }

    pub fn weighs_abilities(&self) -> bool {
        self.least_worth.is_some()
    }

    fn repeats(&self, matches: u32) -> u32 {
        matches.div_ceil(self.opponents.len() as u32)
    }
}

fn variants(lacking: bool) -> usize {
    if lacking { 4 } else { 1 }
}

impl Statistics {
    pub fn is_valid(&self, settings: &AtlasSettings) -> bool {
        let mut all = self.lacking.iter().chain([&self.whole]);
        self.lacking.len() < variants(true)
            && all.all(|totals| totals.is_valid(settings.opponents.len()))
    }

    pub fn merge(&mut self, more: &Self) {
        self.whole.merge(&more.whole);
        self.lacking.resize(more.lacking.len(), Totals::default());
        self.lacking.iter_mut().zip(&more.lacking).for_each(|(mine, more)| mine.merge(more));
    }

    pub fn measurement(&self, settings: &AtlasSettings) -> Measurement {
        self.whole.measurement(&settings.criteria)
    }

    /// By slot; empty unless it was tried without its abilities.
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

    /// How far inside each criterion it lies, and then inside the least worth if there is one, in
    /// standard deviations of one match.
    pub fn slacks(&self, settings: &AtlasSettings) -> Vec<f64> {
        let measurement = self.measurement(settings);
        let criteria = settings
            .criteria
            .iter()
            .map(|c| c.slack(&measurement.metrics) / spread(c.metric, &measurement));
        let worth = settings.least_worth.map(|least| {
            let slack = |worth: &Worth| {
                (worth.value - least) / worth.error / (measurement.games as f64).sqrt()
            };
            self.worths().iter().map(slack).fold(f64::INFINITY, f64::min)
        });
        criteria.chain(worth).collect()
    }

    pub fn evaluation(&self, settings: &AtlasSettings) -> Evaluation {
        let Measurement { style, games, .. } = self.measurement(settings);
        let slack = self.slacks(settings).into_iter().fold(f64::INFINITY, f64::min);
        Evaluation { cell: cell_of(&style), slack, samples: games as f64 }
    }
}

fn spread(metric: Metric, Measurement { games, standard_errors, .. }: &Measurement) -> f64 {
    let (games, error, usual) =
        (*games as f64, metric.of(standard_errors), metric.of(&Metrics::of(USUAL_SPREADS)));
    ((error * error * games * games + usual * usual * USUAL_MATCHES) / (games + USUAL_MATCHES))
        .sqrt()
}
