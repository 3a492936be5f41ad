//! A run of the atlas. Its result is a function of its config.

use rand::RngExt;
use serde::{Deserialize, Serialize};

use super::archive::Archive;
use super::map;
use super::settings::AtlasSettings;
use super::statistics::Statistics;
use crate::game::Job;
use crate::games::sol::character::Character;
use crate::games::sol::map_run::{MapRun, MapSearch, check_start};
use crate::games::sol::measure::{Engine, Pairing, Progress, Sums, Tournament};
use crate::reading::ParseError;
use crate::search::Random;
use crate::search::atlas::{Evaluation, Problem};
use crate::share::{Link, LinkKind};

/// All that decides a run of the atlas.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AtlasConfig {
    pub settings: AtlasSettings,
    /// The budget of matches, including those that confirm elites.
    pub games: u64,
    pub seed: u64,
    /// Characters to breed from at first, in place of random ones.
    pub founders: Vec<Character>,
}

impl AtlasConfig {
    /// As many matches as a run in Skjærseth and Vinje (2020).
    pub const DEFAULT_GAMES: u64 = 48_000;

    /// A run with the default settings and no founders.
    pub fn new(games: u64, seed: u64) -> Self {
        Self { settings: AtlasSettings::default(), games, seed, founders: Vec::new() }
    }

    /// Runs the whole search.
    pub fn run(self, engine: Engine) -> Archive {
        AtlasRun::new(self, Archive::default(), engine).finish()
    }
}

impl Link for AtlasConfig {
    const KIND: LinkKind = LinkKind::ATLAS_RUN;

    fn check(&self) -> Result<(), ParseError> {
        check_start(self.games, &self.founders, "an atlas")?;
        self.settings.check()
    }
}

impl Problem for AtlasConfig {
    type Genome = Character;
    type Statistics = Statistics;
    const CELLS: usize = map::CELLS;

    fn sample(&self, index: usize, random: &mut Random) -> Character {
        let founder = |index: usize| self.founders.get(index % self.founders.len().max(1));
        match founder(index).zip(founder(index + 1)) {
            Some((founder, mate)) => self.settings.bounds.vary(founder, mate, random),
            None => self.settings.bounds.random_character(random),
        }
    }

    fn vary(&self, parent: &Character, mate: &Character, random: &mut Random) -> Character {
        self.settings.bounds.vary(parent, mate, random)
    }

    fn merge(statistics: &mut Statistics, more: &Statistics) {
        statistics.merge(more);
    }

    fn evaluate(&self, statistics: &Statistics) -> Evaluation {
        statistics.evaluation(&self.settings)
    }

    fn cost(&self, samples: u32) -> u64 {
        self.settings.cost(samples)
    }

    fn distance(a: usize, b: usize) -> usize {
        map::steps_between(a, b)
    }
}

/// The job that fills an atlas.
pub type AtlasRun = MapRun<AtlasConfig>;

impl MapSearch for AtlasConfig {
    type Archive = Archive;
    type Matches = Tournament;
    const NAME: &str = "atlas";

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
        archive.confirmed_count()
    }

    fn fits(&self, archive: &Archive) -> bool {
        let fits = |statistics: &Statistics| statistics.is_valid(&self.settings);
        archive.atlas.is_valid::<Self>(|character| character.check().is_ok(), fits)
    }

    fn matches(&self, engine: Engine, progress: Progress) -> Tournament {
        Tournament::new(self.settings.player, engine, progress)
    }

    fn ask(&self, archive: &mut Archive, left: u64, random: &mut Random) -> Option<Vec<Pairing>> {
        let asked = archive.atlas.ask(self, left, random);
        let pairings = |(each, matches)| self.settings.pairings(each, random.random(), matches);
        let pairings: Vec<_> = asked.into_iter().flat_map(pairings).collect();
        (!pairings.is_empty()).then_some(pairings)
    }

    fn tell(&self, archive: &mut Archive, sums: Vec<Sums>, progress: Progress, _: &mut Random) {
        archive.atlas.tell(self, &self.settings.statistics(&sums));
        (archive.rounds, archive.progress) = (archive.rounds + 1, progress);
    }
}
