//! A run of the balanced search. Its result is a function of its config.

use serde::{Deserialize, Serialize};

use super::archive::Archive;
use super::judges::{Counts, Judge, Judges};
use super::settings::BalancedSettings;
use super::shipped;
use crate::game::Job;
use crate::games::sol::character::Character;
use crate::games::sol::map_run::{MapRun, MapSearch, check_start};
use crate::games::sol::measure::{Engine, Pairing, Progress};
use crate::reading::ParseError;
use crate::search::Random;
use crate::share::{Link, LinkKind};

/// All that decides a run of the balanced search.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BalancedConfig {
    pub settings: BalancedSettings,
    /// The budget of matches, including those that confirm elites.
    pub games: u64,
    pub seed: u64,
    pub start: Start,
}

/// What a run breeds from at first. Links store it, so variants are only added at the end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Start {
    Random,
    /// The balanced characters that come with Solarium.
    Shipped,
    Like(Vec<Character>),
}

impl BalancedConfig {
    pub const DEFAULT_GAMES: u64 = 100_000;

    /// A run with the default settings.
    pub fn new(games: u64, seed: u64) -> Self {
        Self { settings: BalancedSettings::default(), games, seed, start: Start::Shipped }
    }

    /// Runs the whole search.
    pub fn run(self, engine: Engine) -> Archive {
        BalancedRun::new(self, Archive::default(), engine).finish()
    }

    pub fn founders(&self) -> &[Character] {
        match &self.start {
            Start::Random => &[],
            Start::Shipped => shipped::starters(),
            Start::Like(founders) => founders,
        }
    }

    /// How often a founder is a parent, where a confirmed character counts 1.
    pub(super) fn founder_weight(&self) -> f64 {
        /// Together, a designer's own founders count as much as so many results.
        const LIKE_WEIGHT: f64 = 20.0;
        match &self.start {
            Start::Like(founders) => LIKE_WEIGHT / founders.len() as f64,
            Start::Random | Start::Shipped => 1.0,
        }
    }

    /// The founders that a designer gave.
    pub fn like(&self) -> &[Character] {
        if self.start == Start::Shipped { &[] } else { self.founders() }
    }
}

impl Link for BalancedConfig {
    const KIND: LinkKind = LinkKind::BALANCED_RUN;

    fn check(&self) -> Result<(), ParseError> {
        check_start(self.games, self.like(), "a search")?;
        self.settings.check()
    }
}

/// The job that fills the balanced search's map.
pub type BalancedRun = MapRun<BalancedConfig>;

impl MapSearch for BalancedConfig {
    type Archive = Archive;
    type Matches = Judges;
    const NAME: &str = "balanced";

    fn seed(&self) -> u64 {
        self.seed
    }

    fn budget(&self, archive: &Archive) -> u64 {
        self.games.saturating_add(archive.extra_games)
    }

    fn played(archive: &Archive) -> (u64, Progress) {
        (archive.rounds, archive.progress)
    }

    fn confirmed_count(archive: &Archive) -> usize {
        archive.confirmed().count()
    }

    fn fits(&self, archive: &Archive) -> bool {
        archive.is_valid(&self.settings)
    }

    fn matches(&self, engine: Engine, progress: Progress) -> Judges {
        Judges::new(self.settings.judges(), engine, progress)
    }

    fn ask(
        &self,
        archive: &mut Archive,
        left: u64,
        random: &mut Random,
    ) -> Option<Vec<(Judge, Pairing)>> {
        Some(archive.ask(self, left, random)).filter(|pairings| !pairings.is_empty())
    }

    fn tell(
        &self,
        archive: &mut Archive,
        counts: Vec<Counts>,
        progress: Progress,
        random: &mut Random,
    ) {
        archive.tell(self, counts, random);
        (archive.rounds, archive.progress) = (archive.rounds + 1, progress);
    }
}
